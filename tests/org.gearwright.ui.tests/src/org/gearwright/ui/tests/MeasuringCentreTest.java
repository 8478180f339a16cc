package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.editor.FormEditor;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.PlotsCanvas;
import org.junit.jupiter.api.Test;

/** Drives the measuring centre's pages. */
class MeasuringCentreTest extends WorkbenchCase {
    private static String axes() {
        return Stream.of("X", "Y", "Z", "C")
                .map(axis -> User.find(Label.class, "axis " + axis).getText())
                .collect(Collectors.joining(" "));
    }

    private static boolean says(String words) {
        return User.visible(StyledText.class).anyMatch(text -> text.getText().contains(words));
    }

    private static void open(String example, String page) {
        User.openExample(example);
        ((FormEditor) User.page().getActiveEditor()).setActivePage(page);
        User.settle();
    }

    @Test
    void aMeasurementIsWatchedPausedStoppedAndResumedToItsReport() {
        User.tool("Metrology");
        open("centre/master.gw", "measure");
        User.enter("Planted errors", "fHa=8 fHb=-12");
        User.enter("Journal", "run.journal");
        User.choose("Class", "2 of ISO 1328-1:2013");
        User.press("Run");
        User.waitUntil("a trace", () -> says("Measuring profile") || says("Measuring helix"));
        String moving = axes();
        User.waitUntil("motion", () -> !axes().equals(moving));
        User.press("Pause");
        User.waitUntil("the pause", () -> says("Paused in"));
        User.screenshot("measure-live");
        assertEquals(3, User.find(PlotsCanvas.class, "live plots").drawings().size());

        User.press("Stop");
        User.waitUntil("the halt", () -> says("the machine was stopped"));
        User.choose("Virtual pace", "no waiting");
        User.press("Resume journal");
        User.waitUntil("the report", () -> says("Simulated on the virtual centre"));
        assertTrue(says("OUT OF TOLERANCE"));
        assertTrue(User.page().getActiveEditor().isDirty(), "the report is not saved yet");
        User.screenshot("measure-report");
        assertTrue(User.visible(Table.class)
                .flatMap(table -> Arrays.stream(table.getItems()))
                .anyMatch(row ->
                        row.getText(0).startsWith("fHb") && row.getText(1).equals("* -12.0")));
    }

    @Test
    void aCamIsMeasuredRoundItsWallAndAPlanIsShownOnIt() throws IOException {
        User.tool("Metrology");
        open("cam/barrel.gw", "measure");
        User.enter("Planted errors", "ffa=8 turn=35");
        User.enter("Points", "360");
        User.press("Run");
        User.waitUntil("a wall", () -> says("Measuring wall"));
        User.screenshot("measure-cam-live");
        User.waitUntil("the report", () -> says("Simulated on the virtual centre"));
        User.screenshot("measure-cam-report");
        assertTrue(User.visible(Table.class)
                .flatMap(table -> Arrays.stream(table.getItems()))
                .anyMatch(row -> row.getText(0).startsWith("Deviation, lifting wall")
                        && Math.abs(Double.parseDouble(row.getText(3)) - 4) < 1));
        assertTrue(User.visible(Button.class)
                .anyMatch(button -> button.getText().equals("Save points…") && button.isEnabled()));

        Files.copy(example("centre/master-plan.gw"), example("cam/flat-plan.gw"));
        Workspace.refresh(example("cam/flat-plan.gw"));
        User.openExample("cam/flat-plan.gw");
        User.waitUntil("the wall's points", () -> legends().contains("wall 720"));
        User.enter("wallPoints", "360");
        User.key("Return");
        User.waitUntil("fewer points", () -> legends().contains("wall 360"));
        User.screenshot("plan-cam");
    }

    @Test
    void devicesStayOffUntilChosenAndTheSphereIsCalibratedVirtually() {
        User.tool("Metrology");
        open("centre/centre.gw", "devices");
        User.press("Test connection");
        User.waitUntil("the refusal", () -> says("has no driver"));
        User.press("Calibrate");
        User.waitUntil("the result", () -> says("Simulated: 25 points"));
        User.screenshot("centre-devices");
        assertTrue(User.visible(Table.class)
                .flatMap(table -> Arrays.stream(table.getItems()))
                .anyMatch(row -> row.getText(1).equals("3.00000")));
    }

    @Test
    void aPlanShowsItsPointsOnTheFlanksAndItsCollisionsAsItIsEdited() throws IOException {
        User.tool("Metrology");
        User.openExample("centre/master-plan.gw");
        User.waitUntil("the plan", () -> says("No move collides"));
        assertTrue(
                legends().containsAll(List.of("grid 45", "profile 200", "helix 150", "pitch 1")),
                legends().toString());
        User.screenshot("plan");

        User.enter("gridSections", "4");
        User.click(User.find(Button.class, "pitch"));
        User.waitUntil(
                "the smaller grid",
                () -> legends().contains("grid 20") && !legends().contains("pitch 1"));
        User.enter("mountHeight", "399");
        User.key("Return");
        User.waitUntil(
                "the refusal", () -> !says("No move collides") && !legends().contains("grid 20"));
        User.screenshot("plan-refused");

        open("centre/master.gw", "measure");
        User.press("Run");
        User.waitUntil("the unsaved plan is refused", () -> says("master-plan.gw has changes that are not saved"));
        Files.copy(example("centre/master-plan.gw"), example("centre/another.gw"));
        Combo plans = User.find(Combo.class, "Plan");
        Point over = plans.toDisplay(10, 10);
        User.xdotool("mousemove", over.x, over.y);
        assertEquals(List.of("(none)", "master-plan.gw", "another.gw"), List.of(plans.getItems()));

        User.openExample("hypoid/gear-plan.gw");
        User.waitUntil("the hypoid's grid", () -> legends().contains("Points on the convex flank"));
        User.screenshot("plan-hypoid");
    }

    private static List<String> legends() {
        return User.find(DrawingCanvas.class, "picture").drawings().stream()
                .flatMap(drawing -> drawing.marks().stream())
                .filter(Drawing.Label.class::isInstance)
                .map(mark -> ((Drawing.Label) mark).text())
                .toList();
    }
}
