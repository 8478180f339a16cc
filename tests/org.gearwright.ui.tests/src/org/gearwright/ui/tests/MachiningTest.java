package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.machining.internal.MachineEdits;
import org.gearwright.tasks.machining.internal.model.ErrorValue;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.SceneCanvas;
import org.junit.jupiter.api.Test;

class MachiningTest extends WorkbenchCase {
    private static final int CHAIN_MIDDLE = 43;

    @Test
    void linksAreEditedReorderedAndUndone() {
        User.tool("Design");
        User.openExample("five-axis/table-ac.gw");
        List<String> before = links();
        Canvas chain = User.find(Canvas.class, "chain");
        User.click(chain, new Rectangle(middleOf("A"), CHAIN_MIDDLE, 1, 1), 1);
        User.enter("A.max", "25");
        User.key("Return");
        assertEquals(25, value("A.max"));

        User.choose("Error", "EY0A");
        assertTrue(User.find(Combo.class, "Error").isFocusControl());
        User.enter("is", "12,5");
        User.press("Set error");
        assertEquals(
                List.of(12.5),
                machine().getErrors().stream().map(ErrorValue::getValue).toList());
        assertEquals("EY0A", User.find(Table.class, "errors").getItem(0).getText(0));
        User.screenshot("machine");
        User.tool("Undo");
        assertEquals(List.of(), machine().getErrors());

        User.drag(chain, new Point(middleOf("Z"), CHAIN_MIDDLE), new Point(middleOf("X") - 40, CHAIN_MIDDLE));
        assertTrue(links().indexOf("Z") < links().indexOf("X"), links().toString());
        User.tool("Undo");
        assertEquals(before, links());

        User.choose("layout", "mill-3");
        assertFalse(links().contains("A"));
        User.tool("Undo");
        assertEquals(25, value("A.max"));
    }

    @Test
    void aProgramIsPostedPickedAndSaved() throws IOException {
        User.tool("Process");
        User.openExample("five-axis/table-ac.gw");
        User.press("Post");
        assertTrue(User.find(Button.class, "Save program…").isEnabled(), User.status());
        Table text = User.find(Table.class, "program");
        User.click(User.find(Canvas.class, "plots"));
        assertTrue(User.find(Label.class, "readout").getText().startsWith("Block "));
        assertTrue(text.getSelectionIndex() > 10);
        User.screenshot("program");
        SceneCanvas scene = User.find(SceneCanvas.class, "scene");
        List<Drawing> before = scene.drawings();
        User.drag(scene, new Point(100, 100), new Point(140, 120));
        assertNotEquals(before, scene.drawings());

        Path saved = example("five-axis/saved.nc");
        User.pressAndPickFile("Save program…", saved);
        User.waitUntil("the program is written", () -> Files.exists(saved));
        assertEquals(text.getItemCount(), Files.readAllLines(saved).size());

        User.enter("Tolerance, mm", "fine");
        assertFalse(User.find(Button.class, "Save program…").isEnabled());
        User.press("Post");
        assertTrue(User.status().contains("not a number"), User.status());
    }

    @Test
    void aCamsKnotIsDraggedAndUndone() {
        User.tool("Design");
        User.openExample("cam/flat.gw");
        String before = motion();
        Canvas timing = User.find(Canvas.class, "timing");
        Plot lift = CamDesign.of(User.document().model()).plots().get(0);
        Point size = timing.getSize();
        BiFunction<Double, Double, Point> place = (degrees, mm) ->
                new Point((int) Math.round(lift.placeOf(degrees, size.x)), (int) Math.round(lift.heightOf(mm, size.y)));
        User.drag(timing, place.apply(120.0, 20.0), place.apply(140.0, 20.0));
        assertTrue(motion().matches("rise 20 1(39|40|41) cycloidal; dwell (41|40|39); .*"), motion());
        User.key("ctrl+z");
        assertEquals(before, motion());
        User.drag(timing, place.apply(120.0, 20.0), place.apply(120.0, 15.0));
        assertTrue(motion().matches("rise (1[45](\\.\\d+)?) 120 cycloidal; dwell 60; return \\1 .*"), motion());

        List<Drawing> atZero = User.find(DrawingCanvas.class, "mechanism").drawings();
        User.click(User.find(Scale.class, "angle"));
        assertNotEquals(atZero, User.find(DrawingCanvas.class, "mechanism").drawings());
        User.screenshot("cam-motion");

        User.enter("motion", "rise 20 120 cycloidal; dwell 240");
        User.key("Return");
        assertTrue(User.status().contains("close"), User.status());
    }

    @Test
    void aLiftTableIsSmoothedAndBecomesTheMotion() {
        User.tool("Design");
        User.openExample("cam/flat.gw");
        String before = motion();
        User.turnTo("Lift Table");
        assertFalse(User.find(Button.class, "Use as the motion").isEnabled());
        User.choose("Lift table", "lift-table.csv");
        User.press("Crank degrees");
        assertTrue(User.status().contains("are halved"), User.status());
        User.press("Crank degrees");
        User.choose("Lift table", "engine-lift.csv");
        User.enter("Smooth within", "auto");
        User.key("Return");
        assertTrue(User.status().matches("(?s).*are halved.*within 0.00254 mm.*largest change.*"), User.status());
        User.screenshot("cam-lift-table");
        User.press("Use as the motion");
        assertTrue(motion().startsWith("spline"), motion());
        User.key("ctrl+z");
        assertEquals(before, motion());

        User.enter("Columns", "lift=Exhaust");
        User.key("Return");
        assertTrue(User.status().contains("no column headed 'Exhaust'"), User.status());
        assertFalse(User.find(Button.class, "Use as the motion").isEnabled());
    }

    @Test
    void aCamIsMilledAndInspected() {
        User.tool("Process");
        User.openExample("cam/rocker.gw");
        User.choose("Passes", "roughing and finishing");
        assertTrue(User.status().contains("needs a diameter of"), User.status());
        User.enter("Blank diameter, mm", "140");
        assertTrue(User.find(Button.class, "Save program…").isEnabled(), User.status());
        User.screenshot("cam-milling");
        User.enter("Cutter diameter, mm", "-1");
        assertFalse(User.find(Button.class, "Save program…").isEnabled());

        User.tool("Metrology");
        User.openExample("cam/flat.gw");
        assertTrue(User.status().contains("lift errs"), User.status());
        User.screenshot("cam-lift-error");
    }

    private static Machine machine() {
        return (Machine) User.document().model();
    }

    private static List<String> links() {
        return MachineEdits.links(machine());
    }

    private static String motion() {
        return ((Cam) User.document().model()).getMotion();
    }

    /** Boxes are 150 wide for an axis and 84 for the rest, 18 apart. */
    private static int middleOf(String axis) {
        GraphicalViewer chain =
                (GraphicalViewer) User.find(Canvas.class, "chain").getData();
        return ((GraphicalEditPart) chain.getEditPartRegistry().get(axis))
                .getFigure()
                .getBounds()
                .getCenter()
                .x;
    }

    @Test
    void aRecordIsIgnoredOnRequestAndTheProgramsUnitChosen() throws IOException {
        Path cl = example("five-axis/hemisphere.apt");
        Files.writeString(cl, "OPTYPE/MILL\n" + Files.readString(cl));
        User.tool("Process");
        User.openExample("five-axis/table-ac.gw");
        User.press("Post");
        assertTrue(User.status().contains("OPTYPE is not understood"), User.status());
        assertTrue(User.status().contains("enter \"OPTYPE\" under \"Ignore records\""), User.status());

        User.enter("Ignore records", "optype");
        User.choose("Program's unit", "in");
        User.press("Post");
        assertTrue(User.status().contains("in inches"), User.status());
    }

    @Test
    void barePointsGetTheirFeedToolAndNumbersFromTheForm() throws IOException {
        Files.writeString(example("five-axis/hemisphere.apt"), "UNITS/MM\nGOTO/0,0,5\nGOTO/9,0,5\nFINI\n");
        User.tool("Process");
        User.openExample("five-axis/table-ac.gw");
        User.press("Post");
        assertTrue(User.status().matches("(?s).*no FEDRAT.*fill in \"Feed, mm/min\".*"), User.status());

        User.enter("Feed, mm/min", "250");
        User.enter("Spindle, rpm", "900");
        User.enter("Tool to load", "7");
        User.enter("Program number", "42");
        User.choose("Work offset", "3");
        User.choose("Dialect", "fanuc");
        User.press("Post");
        Path saved = example("five-axis/saved.nc");
        User.pressAndPickFile("Save program…", saved);
        User.waitUntil("the program is written", () -> Files.exists(saved));
        String program = Files.readString(saved);
        assertTrue(program.matches("(?s).*O0042.*G56.*T7 M6.*S900.*F250\\..*"), program);
    }
}
