package org.gearwright.tasks.internal.measure;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.GridFile;
import org.gearwright.metrology.internal.correction.MeasuredFlank;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Part;

/** A measurement of one flank of a model, checked against that model. */
public record FlankMeasurement(String flank, Measurement measurement, MeasuredFlank onModel, List<String> warnings) {
    public static List<FlankMeasurement> readAll(Part part, List<FlankFiles> files, PointOptions options) {
        if (files.isEmpty()) {
            throw new InputException("no flank is measured; give a nominal and a measured file for "
                    + String.join(" or ", part.flankNames()));
        }
        Set<String> seen = new HashSet<>();
        for (FlankFiles flank : files) {
            if (!seen.add(part.flankNamed(flank.flank()))) {
                throw new InputException("the " + flank.flank() + " flank is given twice");
            }
        }
        return files.stream().map(flank -> read(part, flank, options)).toList();
    }

    /** Against the model's own grid, with as many sections and points as the file has. */
    public static FlankMeasurement readOnOwnGrid(Part part, String flankName, Path file, PointOptions options) {
        GridFile<Vec3> measured = options.reader().readMeasured(file);
        GridShape shape = measured.grid().shape();
        if (Math.min(shape.sections(), shape.points()) < 2) {
            throw new InputException(file + ": a flank needs at least 2 sections of 2 points");
        }
        FlankGrid own = FlankGrid.of(part, flankName, shape, OptionalDouble.empty());
        GridFile<SurfacePoint> nominal = new GridFile<>(
                measured.file(),
                new Grid<>(shape, own.points().values()),
                measured.fileOrder(),
                measured.unit(),
                true,
                false);
        return onModel(part, own.flank(), Measurement.of(nominal, measured, options), List.of());
    }

    public static FlankMeasurement read(Part part, FlankFiles files, PointOptions options) {
        String flank = part.flankNamed(files.flank());
        GridFile<SurfacePoint> nominal = options.reader().readNominal(files.nominal());
        List<String> doubts = NominalCheck.warnings(part, flank, nominal);
        return onModel(part, flank, Measurement.read(nominal, files.measured(), options), doubts);
    }

    private static FlankMeasurement onModel(Part part, String flank, Measurement measurement, List<String> doubts) {
        List<String> warnings =
                Stream.concat(doubts.stream(), measurement.warnings().stream()).toList();
        try {
            return new FlankMeasurement(
                    flank,
                    measurement,
                    MeasuredFlank.of(
                                    part.flank(flank),
                                    measurement.nominal().grid().map(SurfacePoint::position),
                                    measurement.points(),
                                    measurement.probeRadius())
                            .inOneFrame(measurement.measured().inOneFrame()),
                    warnings);
        } catch (InputException fault) {
            throw fault.at(measurement.measured().file().path().toString());
        }
    }
}
