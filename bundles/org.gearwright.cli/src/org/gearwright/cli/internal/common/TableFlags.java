package org.gearwright.cli.internal.common;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tasks.internal.measure.PointOptions;
import picocli.CommandLine.Option;

/** The flags that say how to read point files. */
public class TableFlags {
    @Option(
            names = "--units",
            paramLabel = "mm|in",
            description = "The unit of point files whose header states none (default: mm).")
    private Optional<LengthUnit> unit = Optional.empty();

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "A file's own heading or position for a column, as in section=Col or x=2. Repeatable.")
    private Map<String, String> columns = new LinkedHashMap<>();

    public PointOptions options(OptionalDouble probeRadius, Vec3 origin) {
        return new PointOptions(unit, probeRadius, origin, columns);
    }
}
