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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.PlotsCanvas;
import org.gearwright.ui.internal.widgets.SceneCanvas;
import org.junit.jupiter.api.Test;

/** Walks the manual's three tutorials by mouse. Their pictures are these screenshots. */
class TutorialsTest extends WorkbenchCase {
    private String tutorial = "";

    private void read(String role) throws IOException {
        tutorial =
                Files.readString(Path.of("../../docs/tutorial-" + role + ".md")).replaceAll("\\s+", " ");
    }

    /** Each stands in the tutorial, and on the screen. */
    private void printed(String... values) {
        String screen = screen();
        if (Stream.of(values).anyMatch(value -> !screen.contains(value))) {
            // A small window shows the charts first.
            User.press("Show the values");
        }
        String shown = screen + screen();
        for (String value : values) {
            Pattern whole = Pattern.compile("(?<![\\d.])" + Pattern.quote(value) + "(?!\\.?\\d)");
            assertTrue(whole.matcher(tutorial).find(), "the tutorial does not say " + value);
            assertTrue(whole.matcher(shown).find(), value + " is not in " + shown);
        }
    }

    private static String screen() {
        return Stream.concat(
                        User.visible(StyledText.class).map(StyledText::getText),
                        User.visible(Table.class)
                                .flatMap(table -> Arrays.stream(table.getItems())
                                        .flatMap(row -> IntStream.range(0, table.getColumnCount())
                                                .mapToObj(row::getText))))
                .collect(Collectors.joining(" | ", "", " | "));
    }

    private static void enter(String field, String value) {
        User.enter(field, value);
        User.key("Return");
    }

    private static String savedText(String button, Path file) throws IOException {
        User.pressAndPickFile(button, file);
        return Files.readString(file);
    }

    /** Fills one field of the title block, and saves the sheet. */
    private static void signSheet(String field, String value, Path file, String picture) {
        User.inDialog(() -> User.press("Sheet…"), () -> {
            User.enter(field, value);
            assertTrue(User.find(DrawingCanvas.class, "pages").drawings().get(0).marks().stream()
                    .anyMatch(mark ->
                            mark instanceof Drawing.Label label && label.text().equals(value)));
            User.screenshot(picture);
            User.pressAndPickFile("Save…", file);
            User.press("Close");
        });
    }

    @Test
    void theDesignEngineerFitsAPairAndHandsOverItsPinion() throws IOException {
        read("design");
        User.tool("Design");
        User.inDialog(() -> Menus.choose("File", "New Model"), () -> {
            User.press("Gear pair");
            User.enter("Folder", example("cylindrical").toString());
            User.enter("File name", "drive");
            User.press("Finish");
        });
        User.turnTo("Design");
        enter("module", "2");
        enter("helixAngle", "15");
        enter("pinion.teeth", "19");
        enter("wheel.teeth", "47");
        User.turnTo("Mesh");
        User.choose("solveFor", "wheel-shift");
        enter("centerDistance", "69");
        printed("0.3472", "1.519");
        User.screenshot("tutorial-mesh");
        User.turnTo("3D");
        SceneCanvas solid = User.find(SceneCanvas.class, "solid");
        List<Drawing> still = solid.drawings();
        User.click(User.find(Scale.class, "position"));
        assertNotEquals(still, solid.drawings());
        User.screenshot("tutorial-pair");
        User.turnTo("Mesh");
        User.pressAndPickFile("Save pinion…", example("cylindrical/drive-pinion.gw"));
        User.openExample("cylindrical/drive-pinion.gw");
        User.turnTo("Tolerances");
        printed("24");
        User.screenshot("tolerances");
        User.turnTo("Data Sheet");
        printed("15.3482", "43.9877");
        User.screenshot("data-sheet");
        Path sheet = example("cylindrical/sheet.html");
        signSheet("Drawing number", "4711-02", sheet, "tutorial-data-sheet");
        assertTrue(Files.readString(sheet).matches("(?s).*4711-02.*15\\.3482.*"));
    }

    @Test
    void theProcessEngineerFindsTheErrorsAndPostsAgainstThem() throws IOException {
        read("process");
        User.tool("Process");
        User.openExample("five-axis/table-ac.gw");
        User.turnTo("3D");
        User.screenshot("machine-3d");
        User.turnTo("Ball Test");
        assertEquals(
                32,
                savedText("Save program…", example("five-axis/ball-test.ngc"))
                        .lines()
                        .filter(line -> line.contains("G4 P"))
                        .count());
        User.choose("Known errors", "laser-errors.csv");
        printed("117.70", "0.82");
        User.screenshot("tutorial-ball-test");
        User.pressAndPickFile("Save errors…", example("five-axis/found-errors.csv"));
        Workspace.openAll(example("five-axis/hemisphere.apt").toString());
        User.settle();
        User.pressAndPickFile("Browse for Errors file", example("five-axis/found-errors.csv"));
        User.press("Post");
        printed("245.13", "0.08");
        User.choose("Show", "machine");
        User.click(User.find(PlotsCanvas.class, "plots"));
        Table program = User.find(Table.class, "program");
        User.waitUntil(
                "the block's line is in sight",
                () -> program.getClientArea().intersects(program.getSelection()[0].getBounds(1)));
        User.screenshot("tutorial-program");
        assertTrue(User.page().getActiveEditor().isDirty(), "the program is not saved yet");
        assertTrue(
                savedText("Save program…", example("five-axis/hemisphere.ngc")).contains("M2"));
        assertFalse(User.page().getActiveEditor().isDirty());
        assertTrue(savedText("Save report…", example("five-axis/proof.html")).contains("245.13"));
    }

    @Test
    void theMetrologistSignsASheetAndCorrectsAPinion() throws IOException {
        read("metrology");
        User.tool("Metrology");
        User.openExample("cylindrical/spur-simulated.mka");
        User.choose("Class", "5");
        printed("OUT OF TOLERANCE", "class 7");
        User.screenshot("machine-file");
        User.choose("Class", "7");
        assertTrue(User.status().startsWith("Within tolerance"), User.status());
        Path sheet = example("cylindrical/sheet.html");
        signSheet("Serial number", "0042", sheet, "tutorial-sheet");
        assertTrue(Files.readString(sheet).contains("0042"));

        User.openExample("hypoid/pinion-concave-measured.csv");
        User.choose("Points are in", "inches");
        enter("Tolerance, µm", "20");
        printed("18.31", "17 of 45 values");
        User.screenshot("grid-inspection");
        User.press("Correct the settings…");
        User.click(User.find(Button.class, "convex"));
        printed("1.81");
        User.screenshot("correction-charts");
        User.turnTo("On the part");
        User.screenshot("tutorial-correction");
        double radial = value("concave.radial");
        User.press("Apply");
        assertNotEquals(radial, value("concave.radial"));
        User.tool("Save");
        assertTrue(
                savedText("Save report…", example("hypoid/applied.html")).contains("18.31"),
                "the report of what was applied");
        User.turnTo("Set-up Sheet");
        assertTrue(savedText("Save report…", example("hypoid/set-up.html"))
                .contains(Decimals.fixed(value("concave.radial"), 4)));
    }
}
