package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.gearwright.io.internal.JobFile;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.jobs.JobHost;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.junit.jupiter.api.Test;

/** Jobs as documents: remembered, saved, started by their files, and never lost without a question. */
class JobsTest extends WorkbenchCase {
    private static String chosen(String list) {
        return User.find(Combo.class, list).getText();
    }

    private static void open(Path file) {
        Workspace.openAll(file.toString());
        User.settle();
    }

    @Test
    void aClFileStartsAPostThatIsRememberedSavedAndNotLost() throws IOException {
        Path inches = Files.writeString(
                example("five-axis/inches.apt"), "SPINDL/900\nFEDRAT/10\nGOTO/0,0,1\nGOTO/1,0,1\nFINI\n");
        open(inches);
        assertEquals("table-ac.gw", User.page().getActiveEditor().getTitle());
        assertEquals("inches.apt", chosen("CL file"));
        User.choose("CL unit", "in");
        User.choose("Dialect", "haas");
        User.press("Post");
        assertTrue(User.status().contains("haas, in inches"), User.status());

        User.inDialog(() -> User.key("ctrl+w"), () -> User.press("Keep it"));
        assertTrue(User.find(Button.class, "Save program…").isEnabled());
        User.inDialog(() -> User.key("ctrl+w"), () -> User.press("Discard"));
        assertEquals(0, User.page().getEditorReferences().length);

        User.tool("Process");
        User.openExample("five-axis/table-ac.gw");
        assertEquals(
                List.of("inches.apt", "in", "haas"),
                Stream.of("CL file", "CL unit", "Dialect").map(JobsTest::chosen).toList());
        Path job = example("five-axis/inches.gwjob");
        FilePicker picker = FilePicker.expecting(job);
        User.tool("Save job…");
        User.waitUntil("the job is saved", () -> picker.isDone() && Files.exists(job));
        assertEquals("in", JobFile.read(job).settings().get("cl-unit"));
        assertFalse(User.page().getActiveEditor().isDirty());

        User.choose("CL file", "hemisphere.apt");
        assertEquals("as stated", chosen("CL unit"), "one file's unit is not the next one's");
        User.waitUntil("the job is marked", () -> User.page().getActiveEditor().isDirty());
        User.inDialog(() -> open(inches), () -> User.press("Discard"));
        assertEquals(
                List.of("inches.apt", "in", "haas"),
                Stream.of("CL file", "CL unit", "Dialect").map(JobsTest::chosen).toList());
    }

    @Test
    void aJobThatDoesNotFitChangesNothing() throws IOException {
        Path job = Files.writeString(
                example("five-axis/bad.gwjob"),
                "format = 1\njob = program\nof = table-ac.gw\ntolerance-mm = 0.5\ndialect = gone.dialect\n");
        User.inDialog(() -> open(job), () -> {
            assertTrue(User.visible(Label.class)
                    .anyMatch(label -> label.getText().contains("bad.gwjob: dialect: 'gone.dialect' is not among")));
            User.press("OK");
        });
        assertNotEquals("0.5", User.find(Text.class, "Tolerance, mm").getText());
    }

    @Test
    void theCentresCalibrationsAndTheRealSettingsHaveTheirPages() {
        User.openExample("centre/centre.gw");
        User.turnTo("Ring");
        User.enter("Ring's diameter, mm", "50");
        User.key("Return");
        assertEquals(
                1,
                Double.parseDouble(User.find(Table.class, "values").getItem(0).getText(1)),
                0.001,
                "the simulated ball is 2 mm");
        User.turnTo("Probe Map");
        assertTrue(User.find(Button.class, "Save map…").isEnabled(), User.status());
        User.openExample("hypoid/gear.gw");
        User.turnTo("Real Settings");
        assertTrue(User.find(Button.class, "Save report…").isEnabled(), User.status());
    }

    @Test
    void theVirtualCentreIsServedWhileItsButtonIsDown() {
        User.openExample("centre/master.gw");
        User.turnTo("Measure");
        User.press("Serve");
        assertTrue(User.status().contains("serves I++ DME on 127.0.0.1:1294"), User.status());
        User.press("Serve");
        User.press("Serve");
        assertTrue(User.status().contains("serves I++ DME"), "the port was given back: " + User.status());
    }

    /** Names in job files come from the fields' labels, so a new label would orphan files. */
    @Test
    void theFrozenJobsOpenWithEverySetting() throws IOException {
        for (Path frozen : FileCombo.filesIn(Path.of("frozen-jobs"))) {
            Path file = Files.copy(frozen, example("cam").resolveSibling(frozen.getFileName()));
            JobFile before = JobFile.read(file);
            open(file);
            ((JobHost) User.page().getActiveEditor())
                    .showJob(before.kind())
                    .orElseThrow()
                    .saveTo(file);
            assertTrue(
                    JobFile.read(file)
                            .settings()
                            .entrySet()
                            .containsAll(before.settings().entrySet()),
                    file.toString());
        }
        assertEquals(
                Stream.concat(
                                Stream.of("fit", "gridInspection", "machineFile"),
                                Arrays.stream(Platform.getExtensionRegistry()
                                                .getConfigurationElementsFor("org.gearwright.ui.editorPages"))
                                        .filter(page -> page.getAttribute("job") != null)
                                        .map(page -> page.getAttribute("id")))
                        .collect(Collectors.toSet()),
                FileCombo.filesIn(Path.of("frozen-jobs")).stream()
                        .map(file -> JobFile.read(file).kind())
                        .collect(Collectors.toSet()));
    }
}
