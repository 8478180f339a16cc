package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.gearwright.ui.internal.widgets.Reports;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TemplateEditorTest extends WorkbenchCase {
    @AfterEach
    void forgetTheTemplate() {
        Reports.useTemplate(Optional.empty());
    }

    @Test
    void aPageIsLaidOutByMouseAndUsedForAReport() throws IOException {
        User.tool("Metrology");
        User.openExample("cylindrical/helical.gw");
        User.tool("Design");
        User.openExample("reports/company.gw");
        Canvas sheet = User.find(Canvas.class, "sheet");
        Rectangle chart = boxOf(sheet, "chart1"::equals);
        double pixelsPerMm = chart.width / value("chart1.width");
        double top = value("chart1.top");
        Point middle = new Point(chart.x + chart.width / 2, chart.y + chart.height / 2);
        User.drag(sheet, middle, new Point(middle.x, middle.y + 30));
        assertEquals(top + 30 / pixelsPerMm, value("chart1.top"), 1.5);
        User.key("ctrl+z");
        assertEquals(top, value("chart1.top"));

        Canvas palette = User.find(Canvas.class, "palette");
        User.click(
                palette,
                boxOf(palette, model -> model instanceof PaletteEntry entry && "Text".equals(entry.getLabel())),
                1);
        int foot = 10 + (int) (266 * pixelsPerMm);
        User.drag(sheet, new Point(chart.x, foot), new Point(chart.x + 200, foot + 20));
        assertEquals(200 / pixelsPerMm, value("text1.width"), 2);
        User.enter("text1.text", "Checked by");
        User.key("Return");
        User.screenshot("template");
        User.key("ctrl+s");
        User.click(User.find(Button.class, "use"));

        User.tool("Metrology");
        User.openExample("cylindrical/helical.gw");
        Path report = example("cylindrical/laid-out.html");
        User.pressAndPickFile("Save report…", report);
        User.waitUntil("the report is written", () -> Files.exists(report));
        assertTrue(Files.readString(report).contains(">Checked by</text>"));
        assertTrue(Files.readString(report).contains(">Eccentricity</text>"));
    }

    private static Rectangle boxOf(Canvas canvas, Predicate<Object> model) {
        Map<?, ?> parts = ((EditPartViewer) canvas.getData()).getEditPartRegistry();
        var box = parts.values().stream()
                .filter(GraphicalEditPart.class::isInstance)
                .map(GraphicalEditPart.class::cast)
                .filter(part -> model.test(part.getModel()))
                .findAny()
                .orElseThrow()
                .getFigure()
                .getBounds();
        return new Rectangle(box.x, box.y, box.width, box.height);
    }
}
