package org.gearwright.report.internal.chart;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Draws the lines of a grid. */
final class Nets {
    private Nets() {}

    static void draw(Sketch sketch, GridShape shape, IntFunction<Xy> placeOfPosition, Colour colour, double width) {
        for (int section = 0; section < shape.sections(); section++) {
            sketch.line(
                    colour,
                    width,
                    IntStream.range(section * shape.points(), (section + 1) * shape.points())
                            .mapToObj(placeOfPosition)
                            .toList());
        }
        for (int point = 0; point < shape.points(); point++) {
            sketch.line(
                    colour,
                    width,
                    IntStream.iterate(point, position -> position < shape.size(), position -> position + shape.points())
                            .mapToObj(placeOfPosition)
                            .toList());
        }
    }
}
