package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.tasks.internal.measure.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gearwright inspect}. */
@Command(
        name = "inspect",
        description = "State a measured flank's deviations from its nominal grid. Positive is extra metal.")
final class InspectCommand extends ReportingCommand {
    @Option(
            names = "--nominal",
            required = true,
            paramLabel = "CSV",
            description = "Columns section, point, x, y, z, nx, ny, nz.")
    private @Nullable Path nominal;

    @Option(names = "--measured", required = true, paramLabel = "CSV", description = "Columns section, point, x, y, z.")
    private @Nullable Path measured;

    @Option(
            names = "--match",
            paramLabel = "none|rotation",
            description = "Take out the best turn about the axis first (default: none).")
    private Inspection.Match match = Inspection.Match.NONE;

    @Mixin
    private ProbeFlags points = new ProbeFlags();

    @Override
    Outcome execute() {
        Inspection inspection = Inspection.of(given(nominal), given(measured), points.options(), match);
        JsonObject json = new JsonObject();
        json.addProperty("rms_um", inspection.deviations().rmsUm());
        json.addProperty("max_um", inspection.deviations().maxUm());
        json.addProperty("unmatched_rms_um", inspection.unmatched().rmsUm());
        inspection.match().ifPresent(turned -> json.addProperty("rotation_deg", Math.toDegrees(turned.turn())));
        json.add(
                "deviations_um",
                Json.deviations(
                        inspection.deviations(),
                        inspection.measurement().measured().fileOrder()));
        return new Outcome(inspection.report(), json)
                .from(inspection.measurement().files());
    }
}
