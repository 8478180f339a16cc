package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.FittedFlankCommand;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.io.internal.GridFile;
import org.gearwright.tasks.internal.fit.FlankComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gearwright ease-off}. */
@Command(
        name = "ease-off",
        description = "Fit a surface to a grid and compare it with a reference. Positive is extra metal.")
final class EaseOffCommand extends FittedFlankCommand {
    @Option(
            names = "--nominal",
            required = true,
            paramLabel = "CSV",
            description = "The reference, with normals, from 'grid' or 'fit surface'.")
    private @Nullable Path nominal;

    @Override
    protected Outcome execute() {
        GridFile<SurfacePoint> reference = points.options().reader().readNominal(given(nominal));
        FlankComparison comparison =
                FlankComparison.of(reference.grid(), given(measured), points.options(), spline.options(), match);
        return new Outcome(comparison.report(), json(comparison))
                .from(List.of(reference.file(), comparison.surface().file()));
    }
}
