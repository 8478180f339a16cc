package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.gearwright.report.internal.chart.ChartTable;
import org.gearwright.report.internal.chart.ReadOut;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.ui.internal.widgets.ChartCanvas;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.PlotsCanvas;
import org.junit.jupiter.api.Test;

/** Zoom, read-out and copying, which every chart has. */
class ChartsTest extends WorkbenchCase {
    private static void pointAt(ChartCanvas canvas, Xy place) {
        Point on = canvas.toDisplay((int) Math.round(place.x()), (int) Math.round(place.y()));
        User.xdotool("mousemove", on.x, on.y);
    }

    @Test
    void aChartIsReadZoomedAndCopied() {
        User.tool("Metrology");
        User.openExample("hypoid/pinion.gw");
        DrawingCanvas charts = User.find(DrawingCanvas.class, "charts");
        Drawing.Series measured = charts.drawings().get(0).series().get(0);
        Xy point = measured.places().get(2);
        pointAt(charts, charts.placeOf(0, point));
        assertEquals(new ReadOut(measured, 2).lines(), charts.readOut());

        Xy before = charts.placeOf(0, measured.places().get(3));
        Xy fixed = charts.placeOf(0, point);
        User.xdotool("keydown", "ctrl", "click", "--repeat", 3, "--delay", 0, 4, "keyup", "ctrl");
        assertEquals(fixed.x(), charts.placeOf(0, point).x(), 1.5, "what is under the pointer stays there");
        assertEquals(
                Math.pow(1.25, 3) * (before.y() - fixed.y()),
                charts.placeOf(0, measured.places().get(3)).y()
                        - charts.placeOf(0, point).y(),
                1e-6);
        User.screenshot("chart-zoomed");

        User.xdotool("click", 3);
        User.waitUntil("the menu", () -> charts.getDisplay().getActiveShell() != null);
        User.key("t");
        Clipboard clipboard = new Clipboard(charts.getDisplay());
        assertEquals(ChartTable.of(charts.drawings().get(0), '\t'), clipboard.getContents(TextTransfer.getInstance()));
        clipboard.dispose();

        User.choose("Chart", charts.drawings().get(1).title());
        assertEquals(1, charts.drawings().size());
        User.click(charts, charts.getClientArea(), 2);
        assertEquals(4, charts.drawings().size());
    }

    @Test
    void plotsZoomTogether() {
        User.tool("Process");
        User.openExample("five-axis/table-ac.gw");
        User.press("Post");
        PlotsCanvas plots = User.find(PlotsCanvas.class, "plots");
        int blocks = plots.drawings().get(1).series().get(0).x().length;
        pointAt(plots, new Xy(plots.getSize().x / 2.0, 60));
        User.xdotool("keydown", "ctrl", "click", "--repeat", 3, "--delay", 0, 4, "keyup", "ctrl");
        assertEquals(
                blocks / Math.pow(1.25, 3),
                plots.drawings().get(1).series().get(0).x().length,
                0.02 * blocks);
    }
}
