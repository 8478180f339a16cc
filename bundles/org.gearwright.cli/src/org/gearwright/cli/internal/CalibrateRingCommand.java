package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.TableFlags;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.metrology.internal.RingCalibration;
import org.gearwright.tasks.internal.measure.CalibrateOnRing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright calibrate-ring}. */
@Command(
        name = "calibrate-ring",
        description = "Find the table's axis and the probe's effective radius from touches on a ring.")
final class CalibrateRingCommand extends BaseCommand {
    @Parameters(paramLabel = "POINTS", description = "Ball centres, in columns x, y, z.")
    private @Nullable Path points;

    @Option(
            names = "--ring-diameter",
            required = true,
            paramLabel = "MM",
            description = "The ring's certified diameter.")
    private double ringDiameter;

    @Option(names = "--inside", description = "The ring's bore was probed, not its outside.")
    private boolean inside;

    @Option(
            names = "--height",
            paramLabel = "MM",
            description = "The ball centre's true height in the part's frame. Without it, z is not calibrated.")
    private @Nullable Double height;

    @Mixin
    private TableFlags table = new TableFlags();

    @Override
    protected Outcome execute() {
        PointCloud touches = table.options(OptionalDouble.empty(), Vec3.ZERO).readCloud(given(points));
        RingCalibration calibration = CalibrateOnRing.run(touches, ringDiameter, inside);
        Vec3 origin = CalibrateOnRing.origin(calibration, optional(height));
        JsonObject json = new JsonObject();
        json.addProperty("probe_radius_mm", calibration.probeRadius());
        json.add("probe_radius_uncertainty_mm", Json.of(calibration.radiusUncertaintyMm()));
        json.add("origin_mm", Json.of(origin));
        json.addProperty("range_um", 1000 * calibration.rangeMm());
        return new Outcome(CalibrateOnRing.report(calibration, origin), json).from(List.of(touches.file()));
    }
}
