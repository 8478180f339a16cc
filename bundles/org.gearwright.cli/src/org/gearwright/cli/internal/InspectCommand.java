package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProbeFlags;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.cli.internal.common.SheetFlags;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.internal.measure.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright inspect}. */
@Command(
        name = "inspect",
        description =
                "State a cylindrical gear's profile, helix, pitch and runout, or a measured grid's deviations from its nominal. Positive is extra metal.")
final class InspectCommand extends ReportingCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A Klingelnberg .mka or .mew file, or a table of traces, ball centres or scanned points.")
    private Optional<Path> file = Optional.empty();

    @Option(names = "--nominal", paramLabel = "CSV", description = "Columns section, point, x, y, z, nx, ny, nz.")
    private @Nullable Path nominal;

    @Option(names = "--measured", paramLabel = "CSV", description = "Columns section, point, x, y, z.")
    private @Nullable Path measured;

    @Option(names = "--match", paramLabel = "KIND", description = MatchJson.KINDS + " (default: none).")
    private RigidMatch.Freedom match = RigidMatch.Freedom.NONE;

    @Option(names = "--match-limit", paramLabel = "MM", description = MatchJson.LIMIT)
    private double limit = RigidMatch.USUAL_LIMIT_MM;

    @Mixin
    private ProbeFlags points = new ProbeFlags();

    @Mixin
    private GearInspectionFlags traces = new GearInspectionFlags();

    @Mixin
    private SheetFlags sheet = new SheetFlags();

    @Override
    protected Outcome execute() {
        if (file.isPresent() && nominal == null && measured == null && match == RigidMatch.Freedom.NONE) {
            return traces.inspect(file.get(), points.options(), sheet.fields());
        }
        if (file.isPresent() || nominal == null || measured == null || traces.areUsed()) {
            throw new InputException(
                    "give either a FILE of traces, with its classes and ranges, or both --nominal and --measured, with --match; see 'gearwright inspect --help'");
        }
        SheetFields fields = sheet.fields(traces.tolerances());
        Inspection inspection = Inspection.of(given(nominal), given(measured), points.options(), match, limit);
        JsonObject json = new JsonObject();
        json.addProperty("rms_um", inspection.deviations().rmsUm());
        json.addProperty("max_um", inspection.deviations().maxUm());
        json.addProperty("unmatched_rms_um", inspection.unmatched().rmsUm());
        inspection.match().ifPresent(found -> {
            json.addProperty("rotation_deg", Math.toDegrees(found.angles().z()));
            json.add("motion", MatchJson.of(found));
        });
        inspection.throughSpline().ifPresent(exact -> json.addProperty("spline_rms_um", exact.rmsUm()));
        json.add(
                "deviations_um",
                Json.deviations(
                        inspection.deviations(),
                        inspection.measurement().measured().fileOrder()));
        return new Outcome(inspection.report(fields), json)
                .from(inspection.measurement().files());
    }
}
