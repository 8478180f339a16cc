package org.gearwright.cli.internal.common;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.tasks.internal.fit.FlankComparison;
import org.gearwright.tasks.internal.measure.Inspection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that compare a fitted flank with something share. */
public abstract class FittedFlankCommand extends ReportingCommand {
    @Option(
            names = "--measured",
            required = true,
            paramLabel = "CSV",
            description = "The grid to fit: columns section, point, x, y, z. Any size.")
    @Nullable
    protected Path measured;

    @Option(
            names = "--match",
            paramLabel = "none|rotation",
            description = "Take out the best turn about the axis first (default: none).")
    protected Inspection.Match match = Inspection.Match.NONE;

    @Mixin
    protected SplineFlags spline = new SplineFlags();

    @Mixin
    protected ProbeFlags points = new ProbeFlags();

    protected static JsonObject json(FlankComparison comparison) {
        JsonObject json = new JsonObject();
        json.addProperty("rms_um", comparison.easeOff().rmsUm());
        json.addProperty("max_um", comparison.easeOff().maxUm());
        json.addProperty("rotation_deg", Math.toDegrees(comparison.turn()));
        json.add(
                "deviations_um",
                Json.deviations(
                        comparison.easeOff(), comparison.easeOff().shape().indices()));
        return json;
    }
}
