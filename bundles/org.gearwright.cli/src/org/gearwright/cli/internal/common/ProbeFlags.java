package org.gearwright.cli.internal.common;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tasks.internal.measure.PointOptions;
import picocli.CommandLine.Option;

/** The flags that say what measured points are. */
public final class ProbeFlags extends TableFlags {
    @Option(
            names = "--probe-radius",
            paramLabel = "MM",
            description = "The measured points are centres of a ball of this radius, always in mm.")
    private @Nullable Double probeRadius;

    @Option(
            names = "--origin",
            paramLabel = "X,Y,Z",
            description = "Subtract this from the measured points, in mm; see calibrate-ring.")
    private String origin = "0,0,0";

    public PointOptions options() {
        List<OptionalDouble> parts =
                Arrays.stream(origin.split(",", -1)).map(Decimals::parseTyped).toList();
        if (parts.size() != 3 || parts.stream().anyMatch(OptionalDouble::isEmpty)) {
            throw new InputException("--origin is " + Texts.quoted(origin)
                    + "; it must be three numbers with decimal points, like 0.1,-0.2,0");
        }
        return options(
                BaseCommand.optional(probeRadius),
                new Vec3(
                        parts.get(0).getAsDouble(),
                        parts.get(1).getAsDouble(),
                        parts.get(2).getAsDouble()));
    }
}
