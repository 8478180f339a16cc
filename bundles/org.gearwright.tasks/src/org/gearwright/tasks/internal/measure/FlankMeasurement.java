package org.gearwright.tasks.internal.measure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.io.internal.GridFile;
import org.gearwright.metrology.internal.correction.MeasuredFlank;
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

    private static FlankMeasurement read(Part part, FlankFiles files, PointOptions options) {
        String flank = part.flankNamed(files.flank());
        GridFile<SurfacePoint> nominal = options.reader().readNominal(files.nominal());
        List<String> warnings = new ArrayList<>(NominalCheck.warnings(part, flank, nominal));
        Measurement measurement = Measurement.read(nominal, files.measured(), options);
        warnings.addAll(measurement.warnings());
        try {
            return new FlankMeasurement(
                    flank,
                    measurement,
                    MeasuredFlank.of(
                                    part.flank(flank),
                                    nominal.grid().map(SurfacePoint::position),
                                    measurement.points(),
                                    measurement.probeRadius())
                            .inOneFrame(measurement.measured().inOneFrame()),
                    warnings);
        } catch (InputException fault) {
            throw fault.at(files.measured().toString());
        }
    }
}
