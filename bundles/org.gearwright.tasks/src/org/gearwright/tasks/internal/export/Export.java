package org.gearwright.tasks.internal.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.mesh.Outline;
import org.gearwright.io.internal.shapes.DxfFile;
import org.gearwright.io.internal.shapes.PointsCsv;
import org.gearwright.io.internal.shapes.StlFile;
import org.gearwright.io.internal.shapes.SvgFile;
import org.gearwright.model.internal.gw.Model;

/**
 * A model as a DXF, SVG, CSV or STL file.
 *
 * @param count of triangles in a solid, or of points in outlines
 */
public record Export(Format format, byte[] content, int count, double tolerance, List<String> warnings) {
    private static final double FINEST_MM = 0.00001;
    private static final double COARSEST_MM = 1;
    private static final double OUTLINE_TOLERANCE_MM = 0.001;
    private static final double SOLID_TOLERANCE_MM = 0.01;
    private static final int MOST_POINTS = 2_000_000;

    /** The kinds of file. */
    public enum Format {
        DXF,
        SVG,
        STL,
        CSV;

        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Format of(Path file) {
            return Arrays.stream(values())
                    .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                    .findFirst()
                    .orElseThrow(() -> new InputException(file + ": the name must end in .dxf, .svg, .stl or .csv"));
        }
    }

    /** The tolerance is how far a chord or facet may leave the true shape: by default 1 µm, or 10 µm for a solid. */
    public static Export of(Model model, Format format, OptionalDouble toleranceMm) {
        double tolerance = toleranceMm.orElse(format == Format.STL ? SOLID_TOLERANCE_MM : OUTLINE_TOLERANCE_MM);
        if (tolerance < FINEST_MM || tolerance > COARSEST_MM) {
            throw new InputException(
                    "the tolerance is " + Decimals.exact(tolerance) + "; it must be from 0.00001 to 1 mm");
        }
        Shapes shapes = Shapes.of(model);
        if (format == Format.STL) {
            byte[] stl = StlFile.of(shapes.solid().apply(tolerance));
            return new Export(format, stl, StlFile.triangleCount(stl), tolerance, shapes.warnings());
        }
        List<Outline> outlines = shapes.outlines().apply(tolerance);
        int points =
                outlines.stream().mapToInt(outline -> outline.points().size()).sum();
        if (points > MOST_POINTS) {
            throw new InputException("the outline would have " + points + " points, and the limit is " + MOST_POINTS
                    + "; give a larger tolerance");
        }
        byte[] content = switch (format) {
            case DXF -> DxfFile.of(outlines);
            case SVG -> SvgFile.of(outlines);
            case CSV -> PointsCsv.ofOutlines(outlines);
            case STL -> throw new IllegalStateException("A solid has no outlines");
        };
        return new Export(format, content, points, tolerance, shapes.warnings());
    }

    /** What {@link #count} counts. */
    public String counted() {
        return format == Format.STL ? "triangles" : "points";
    }
}
