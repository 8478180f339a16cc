package org.gearwright.cli.internal.cam;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProbeFlags;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.cli.internal.common.SheetFlags;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.CamInspection;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.SheetFields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright cam-inspect}. */
@Command(
        name = "cam-inspect",
        description = "From points on a made cam, state the lift error that the follower will have.")
final class CamInspectCommand extends ReportingCommand {
    @Parameters(index = "0", paramLabel = "CAM", description = "A cam's .gw file.")
    private @Nullable Path cam;

    @Parameters(
            index = "1",
            paramLabel = "POINTS",
            description = "Columns x and y, and for a barrel z, in the cam's frame.")
    private @Nullable Path points;

    @Mixin
    private ProbeFlags probe = new ProbeFlags();

    @Option(
            names = "--tolerance",
            paramLabel = "LIMIT",
            description =
                    "Of the lift error, in µm, or degrees for a swinging follower: 20 or -10:25. Exit 1 if it fails.")
    private List<String> tolerances = new ArrayList<>();

    @Mixin
    private SheetFlags sheet = new SheetFlags();

    @Override
    protected Outcome execute() {
        SheetFields fields = sheet.fields(tolerances);
        InputFile input = ModelFiles.open(given(cam));
        CamInspection inspection =
                CamInspection.of(CamDesign.of(ModelFiles.read(input)), given(points), probe.options());
        String unit = inspection.design().swings() ? "deg" : "um";
        JsonObject json = new JsonObject();
        json.addProperty("min_lift_error_" + unit, inspection.range().getMin());
        json.addProperty("max_lift_error_" + unit, inspection.range().getMax());
        json.addProperty("max_deviation_um", inspection.largestDeviationUm());
        json.add("curves", Json.array(inspection.error().curves().stream().map(curve -> {
            JsonObject one = new JsonObject();
            one.addProperty("side", curve.side());
            one.add("angles_deg", Json.numbers(Datasets.stream(inspection.degrees(curve))));
            one.add("lift_errors_" + unit, Json.numbers(Datasets.stream(inspection.errors(curve))));
            return one;
        })));
        json.add(
                "deviations_um",
                Json.numbers(inspection.error().points().stream().mapToDouble(point -> 1000 * point.deviationMm())));
        return new Outcome(inspection.report(fields), json).from(List.of(input, inspection.file()));
    }
}
