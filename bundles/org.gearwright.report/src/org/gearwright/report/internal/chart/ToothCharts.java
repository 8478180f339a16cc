package org.gearwright.report.internal.chart;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** True-scale views of a tooth and its measuring grid. */
public final class ToothCharts {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 290;
    private static final double BORDER = 38;
    private static final List<Colour> FLANK_COLOURS = List.of(Colour.ACCENT, Colour.EXTRA_METAL);

    private ToothCharts() {}

    /** The axial section, with the part's axis level and −z to the right. */
    public static Drawing axialSection(GridArea tooth, Grid<AxialPoint> grid) {
        Sketch sketch = new Sketch();
        sketch.name("Axial section");
        sketch.title("Tooth and grid in the axial section");
        Function<AxialPoint, Xy> place = drawTooth(sketch, tooth);
        Nets.draw(sketch, grid.shape(), position -> place.apply(grid.get(position)), Colour.ACCENT, 0.9);
        sketch.dot(place.apply(grid.centre()), 3.5, Colour.EXTRA_METAL);
        sketch.label(
                new Xy(10, HEIGHT - 8), "Mean point: " + grid.centre(), 10, Drawing.Anchor.START, Colour.EXTRA_METAL);
        return sketch.finish("The tooth's outline and the measuring grid in the axial section", WIDTH, HEIGHT);
    }

    /** The same view, with a colour for each named set of places. The sparser sets have larger dots. */
    public static Drawing places(String title, GridArea tooth, Map<String, List<AxialPoint>> sets) {
        Sketch sketch = new Sketch();
        sketch.title(title);
        Function<AxialPoint, Xy> place = drawTooth(sketch, tooth);
        double left = 10;
        int index = 0;
        for (Map.Entry<String, List<AxialPoint>> set : sets.entrySet()) {
            Colour colour = Plot.PALETTE.get(index++ % Plot.PALETTE.size());
            int count = set.getValue().size();
            set.getValue()
                    .forEach(point ->
                            sketch.dot(place.apply(point), count == 1 ? 4.5 : count < 100 ? 2.5 : 1.3, colour));
            if (count > 0) {
                String legend = set.getKey() + " " + count;
                sketch.dot(new Xy(left + 3, HEIGHT - 11.5), 3, colour);
                sketch.label(new Xy(left + 10, HEIGHT - 8), legend, 10, Drawing.Anchor.START, colour);
                left += 20 + 5.5 * legend.length();
            }
        }
        return sketch.finish(title + ", in the axial section", WIDTH, HEIGHT);
    }

    /** Gives where a point of the section lies on the sketch. */
    private static Function<AxialPoint, Xy> drawTooth(Sketch sketch, GridArea tooth) {
        Function<AxialPoint, Xy> section = point -> new Xy(-point.z(), point.radius());
        List<Xy> corners = Stream.of(
                        tooth.toeRoot(), tooth.toeTip(), tooth.heelTip(), tooth.heelRoot(), tooth.toeRoot())
                .map(section)
                .toList();
        Viewport view = Viewport.around(corners, WIDTH, HEIGHT, BORDER);
        List<Xy> outline = corners.stream().map(view::place).toList();
        sketch.area(new Drawing.Area(outline, Colour.PANEL));
        sketch.line(Colour.INK, 1.2, outline);
        List<String> edges = List.of("Toe", "Tip", "Heel", "Root");
        // The outline runs one way round an external gear's tooth, and the other way round an internal one's.
        double sense = Math.signum(IntStream.range(0, edges.size())
                .mapToDouble(i -> outline.get(i).x() * outline.get(i + 1).y()
                        - outline.get(i + 1).x() * outline.get(i).y())
                .sum());
        for (int i = 0; i < edges.size(); i++) {
            Xy from = outline.get(i);
            Xy to = outline.get(i + 1);
            double outwards = sense * 17 / Math.hypot(to.x() - from.x(), to.y() - from.y());
            Xy at = new Xy(
                    (from.x() + to.x()) / 2 + outwards * (to.y() - from.y()) * 1.25,
                    (from.y() + to.y()) / 2 - outwards * (to.x() - from.x()) * 0.8 + 4);
            sketch.label(at, edges.get(i), 11, Drawing.Anchor.MIDDLE, Colour.MUTED);
        }
        view.drawScaleBar(sketch, new Xy(WIDTH - 12, HEIGHT - 8));
        return section.andThen(view::place);
    }

    /** The flanks side by side, seen from +z, each as it stands on the table. Their spacing is not the tooth's. */
    public static Drawing alongAxis(Map<String, Grid<SurfacePoint>> flanks) {
        Sketch sketch = new Sketch();
        sketch.name("Along the axis");
        sketch.title("Flanks seen along the axis, from the apex");
        double panel = WIDTH / flanks.size();
        Function<SurfacePoint, Xy> plan =
                point -> new Xy(point.position().x(), point.position().y());
        Viewport view = Viewport.around(
                flanks.values().stream()
                        .flatMap(grid -> grid.values().stream())
                        .map(plan)
                        .toList(),
                panel,
                HEIGHT - 12,
                BORDER);
        int index = 0;
        for (Map.Entry<String, Grid<SurfacePoint>> flank : flanks.entrySet()) {
            Grid<SurfacePoint> grid = flank.getValue();
            double left = panel * index;
            Colour colour = FLANK_COLOURS.get(index++ % FLANK_COLOURS.size());
            IntFunction<Xy> place =
                    position -> view.place(plan.apply(grid.get(position))).moved(left, 0);
            Nets.draw(sketch, grid.shape(), place, colour, 0.9);
            sketch.label(place.apply(0).moved(-5, -4), "Toe", 10, Drawing.Anchor.END, Colour.MUTED);
            sketch.label(new Xy(left + panel / 2, HEIGHT - 24), flank.getKey(), 11, Drawing.Anchor.MIDDLE, colour);
        }
        view.drawScaleBar(sketch, new Xy(WIDTH - 12, HEIGHT - 8));
        return sketch.finish("The measuring grids seen along the part's axis", WIDTH, HEIGHT);
    }
}
