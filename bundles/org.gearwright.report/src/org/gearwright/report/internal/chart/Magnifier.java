package org.gearwright.report.internal.chart;

import java.util.List;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pen;
import org.gearwright.report.internal.drawing.Xy;

/** Takes marks that are zoomed and passes them on with text, lines and dots at their former size, so that detail comes apart. */
public record Magnifier(Pen pen, double zoom) implements Pen {
    private static final double LARGEST_DOT = 12;

    @Override
    public void line(Drawing.Line line) {
        pen.line(new Drawing.Line(line.points(), line.colour(), line.width() / zoom));
    }

    @Override
    public void area(Drawing.Area area) {
        List<Xy> points = area.points();
        Xy middle = new Xy(
                points.stream().mapToDouble(Xy::x).average().orElse(0),
                points.stream().mapToDouble(Xy::y).average().orElse(0));
        boolean dot = zoom > 1
                && points.size() > 4
                && points.stream()
                        .allMatch(point ->
                                Math.hypot(point.x() - middle.x(), point.y() - middle.y()) < zoom * LARGEST_DOT / 2);
        pen.area(
                dot
                        ? new Drawing.Area(
                                points.stream()
                                        .map(point -> middle.moved(
                                                (point.x() - middle.x()) / zoom, (point.y() - middle.y()) / zoom))
                                        .toList(),
                                area.colour())
                        : area);
    }

    @Override
    public void label(Drawing.Label label) {
        pen.label(new Drawing.Label(
                label.at(),
                label.text(),
                label.size() * Math.min(zoom, 1.4) / zoom,
                label.anchor(),
                label.colour(),
                label.bold()));
    }

    @Override
    public void picture(Drawing.Picture picture) {
        pen.picture(picture);
    }
}
