package org.gearwright.tasks.internal.measure;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.GridFile;
import org.gearwright.io.internal.InputFile;

/**
 * A nominal and a measured grid that have been found to belong together.
 *
 * @param points the measured points in the nominal's frame
 */
public record Measurement(
        GridFile<SurfacePoint> nominal,
        GridFile<Vec3> measured,
        Grid<Vec3> points,
        double probeRadius,
        List<String> warnings) {
    static Measurement read(GridFile<SurfacePoint> nominal, Path measuredFile, PointOptions options) {
        return of(nominal, options.reader().readMeasured(measuredFile), options);
    }

    static Measurement of(GridFile<SurfacePoint> nominal, GridFile<Vec3> measured, PointOptions options) {
        Path measuredFile = measured.file().path();
        try {
            requireSamePoints(nominal.grid().shape(), measured.grid().shape());
            Grid<Vec3> points = measured.grid().map(point -> point.minus(options.origin()));
            List<String> warnings = new MeasuredCheck(nominal.grid(), points, options.probeRadius()).warnings();
            return new Measurement(
                    nominal,
                    measured,
                    points,
                    options.probeRadiusMm(),
                    Stream.concat(
                                    InputFile.warningsOf(Stream.of(nominal.file(), measured.file())
                                                    .distinct()
                                                    .toList())
                                            .stream(),
                                    warnings.stream().map(warning -> measuredFile + ": " + warning))
                            .toList());
        } catch (InputException fault) {
            throw fault.at(measuredFile.toString());
        }
    }

    public List<InputFile> files() {
        return Stream.of(nominal.file(), measured.file()).distinct().toList();
    }

    /** The same for the same points, however their file was saved. */
    public String fingerprint() {
        String text = measured.grid().values().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .mapToObj(value -> Decimals.fixed(value, 6))
                .collect(Collectors.joining(" "));
        return InputFile.sha256(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void requireSamePoints(GridShape nominal, GridShape measured) {
        List<GridIndex> missing = nominal.indices().stream()
                .filter(index -> !measured.contains(index))
                .toList();
        List<GridIndex> surplus = measured.indices().stream()
                .filter(index -> !nominal.contains(index))
                .toList();
        if (!missing.isEmpty() && !surplus.isEmpty()) {
            throw new InputException("the points run from " + span(measured) + ", but the nominal's from "
                    + span(nominal) + "; is this the other flank, or another grid?");
        }
        if (!missing.isEmpty()) {
            throw new InputException(Texts.listed(missing) + (missing.size() == 1 ? " is" : " are") + " missing");
        }
        if (!surplus.isEmpty()) {
            throw new InputException("the nominal grid lacks " + Texts.listed(surplus));
        }
    }

    private static String span(GridShape shape) {
        return shape.indexAt(0) + " to " + shape.indexAt(shape.size() - 1);
    }
}
