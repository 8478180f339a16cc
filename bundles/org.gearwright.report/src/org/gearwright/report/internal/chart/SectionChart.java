package org.gearwright.report.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Outline;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Flat parts at true scale, seen from +z, whole or through a window. */
public final class SectionChart {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 290;
    private static final double TOP = 28;
    private static final double BOTTOM = HEIGHT - 24;
    private static final double SIDE = 10;
    private static final Colour AIR = new Colour(255, 255, 255);

    private final String title;
    private final Viewport view;
    private final Sketch sketch = new Sketch();
    private final Map<String, Integer> kept = new HashMap<>();
    private double legendX = SIDE;

    /** Shows at least this far above and below the centre, and 1.8 times as far to each side. */
    public SectionChart(String title, Vec3 centre, double halfHeight) {
        this.title = title;
        double scale = (BOTTOM - TOP) / (2 * halfHeight);
        view = new Viewport(scale, new Xy(WIDTH / 2 - scale * centre.x(), (TOP + BOTTOM) / 2 + scale * centre.y()));
    }

    /** With room for all these points. */
    public static SectionChart around(String title, List<Vec3> points) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Vec3::y).summaryStatistics();
        return new SectionChart(
                title,
                new Vec3(xs.getMin() + xs.getMax(), ys.getMin() + ys.getMax(), 0).times(0.5),
                0.52 * Math.max(1e-6, Math.max(ys.getMax() - ys.getMin(), (xs.getMax() - xs.getMin()) / 1.8)));
    }

    /** The chord error that cannot be seen in a chart of this half height. */
    public static double toleranceFor(double halfHeight) {
        return halfHeight / 1200;
    }

    /** The widest outline is filled, and the others are holes in it. Draw a ring before what lies inside it. */
    public SectionChart body(List<Outline> outlines) {
        Colour fill = Colour.PANEL;
        for (Outline outline : outlines.stream()
                .sorted(Comparator.comparingDouble(SectionChart::width).reversed())
                .toList()) {
            List<Xy> inside = new ArrayList<>();
            for (Vec3 point : outline.points()) {
                Xy place = clamped(place(point));
                if (inside.isEmpty() || !place.equals(inside.get(inside.size() - 1))) {
                    inside.add(place);
                }
            }
            sketch.area(new Drawing.Area(inside, fill));
            stroke(closed(outline), Colour.INK, 1);
            keep("Outline", outline.points());
            fill = AIR;
        }
        return this;
    }

    /** A thin circle about a centre, named in the legend. */
    public SectionChart circle(String name, Vec3 centre, double radius, Colour colour) {
        stroke(closed(Outline.circle("circle", radius, 0.005 / view.scale()).moved(centre::plus)), colour, 0.6);
        return legend(name, colour);
    }

    /** An open line; what leaves the window is left out. */
    public SectionChart line(List<Vec3> points, Colour colour, double width) {
        keep("Line", points);
        stroke(points, colour, width);
        return this;
    }

    private void stroke(List<Vec3> points, Colour colour, double width) {
        List<Xy> run = new ArrayList<>();
        for (int i = 0; i <= points.size(); i++) {
            Xy place = place(points.get(Math.min(i, points.size() - 1)));
            if (i < points.size() && clamped(place).equals(place)) {
                run.add(place);
            } else {
                if (run.size() > 1) {
                    sketch.line(colour, width, List.copyOf(run));
                }
                run.clear();
            }
        }
    }

    /** The points inside the window, as a series with a number of its own. */
    private void keep(String kind, List<Vec3> points) {
        List<Vec3> seen = points.stream()
                .filter(point -> clamped(place(point)).equals(place(point)))
                .toList();
        if (!seen.isEmpty()) {
            sketch.series(new Drawing.Series(
                    kind + " " + kept.merge(kind, 1, Integer::sum),
                    "x, mm",
                    "y, mm",
                    seen.stream().mapToDouble(Vec3::x).toArray(),
                    seen.stream().mapToDouble(Vec3::y).toArray(),
                    seen.stream().map(this::place).toList()));
        }
    }

    public SectionChart dots(List<Vec3> points, Colour colour) {
        points.forEach(point -> sketch.dot(place(point), 1.8, colour));
        keep("Points", points);
        return this;
    }

    public SectionChart legend(String name, Colour colour) {
        sketch.label(new Xy(legendX, HEIGHT - 8), name, 10, Drawing.Anchor.START, colour);
        legendX += name.isEmpty() ? 0 : 6.5 * name.length() + 12;
        return this;
    }

    public Drawing finish() {
        sketch.title(title);
        view.drawScaleBar(sketch, new Xy(WIDTH - 12, HEIGHT - 8));
        return sketch.finish(title, WIDTH, HEIGHT);
    }

    private static double width(Outline outline) {
        DoubleSummaryStatistics xs =
                outline.points().stream().mapToDouble(Vec3::x).summaryStatistics();
        return xs.getMax() - xs.getMin();
    }

    private static List<Vec3> closed(Outline outline) {
        return Stream.concat(
                        outline.points().stream(), Stream.of(outline.points().get(0)))
                .toList();
    }

    private Xy place(Vec3 point) {
        return view.place(new Xy(point.x(), point.y()));
    }

    private static Xy clamped(Xy place) {
        return new Xy(Math.max(SIDE, Math.min(WIDTH - SIDE, place.x())), Math.max(TOP, Math.min(BOTTOM, place.y())));
    }
}
