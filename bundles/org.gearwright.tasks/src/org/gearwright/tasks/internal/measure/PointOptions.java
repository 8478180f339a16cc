package org.gearwright.tasks.internal.measure;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.tasks.internal.part.FlankGrid;

/**
 * How to read a job's point files.
 *
 * @param unit for files whose header states none; millimetres if empty
 * @param probeRadius in millimetres, if the measured points are ball centres; surface points if empty
 * @param origin in millimetres, where the part's origin lies in the measured coordinates
 * @param columns the files' own heading for any column that they name in another way
 */
public record PointOptions(
        Optional<LengthUnit> unit, OptionalDouble probeRadius, Vec3 origin, Map<String, String> columns) {
    public PointOptions {
        probeRadius.ifPresent(FlankGrid::checkedProbeRadius);
    }

    /** Surface points with the usual headings. */
    public static PointOptions in(LengthUnit unit) {
        return new PointOptions(Optional.of(unit), OptionalDouble.empty(), Vec3.ZERO, Map.of());
    }

    public PointFiles reader() {
        return new PointFiles(unit.orElse(LengthUnit.MILLIMETRE), columns);
    }

    public double probeRadiusMm() {
        return probeRadius.orElse(0);
    }

    /** Loose points, less the origin. */
    public PointCloud readCloud(Path path) {
        return read(path, reader()::readCloud);
    }

    /** As {@link #readCloud}, but a table may lack z. */
    public PointCloud readCircleCloud(Path path) {
        return read(path, reader()::readCircleCloud);
    }

    private PointCloud read(Path path, Function<Path, PointCloud> tables) {
        PointCloud cloud = PointCloud.read(path, tables, unit.orElse(LengthUnit.MILLIMETRE));
        return new PointCloud(cloud.file(), cloud.points().minus(origin));
    }
}
