package org.gearwright.cli.internal.cam;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.ModelOutcomes;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.LiftImport;
import org.gearwright.kind.cam.internal.LiftOptions;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.EditModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright cam-lift}. */
@Command(name = "cam-lift", description = "Set a cam's motion to the periodic spline through a lift table.")
final class CamLiftCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "CAM", description = "The .gw file to change.")
    private @Nullable Path cam;

    @Parameters(
            index = "1",
            paramLabel = "TABLE",
            description = "Columns angle and lift, of a whole turn or of the event.")
    private @Nullable Path table;

    @Option(
            names = "--smooth",
            paramLabel = "auto|MM",
            description =
                    "Smooth within the table's last digit, or within this change of lift; 0 keeps every point (default: auto, but only if rounding undercuts the cam).")
    private String smoothing = "";

    @Option(names = "--crank", description = "The angles are crank degrees, two to each of the cam's.")
    private boolean crank;

    @Option(
            names = "--units",
            paramLabel = "mm|in|thou",
            description = "The unit of lifts whose heading states none (default: mm, or degrees of swing).")
    private String unit = "";

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description =
                    "The file's own heading or position for angle, lift or closing (the other flank, about the nose), as in lift=Exhaust or lift=3. Repeatable.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Override
    protected Outcome execute() {
        LiftOptions options = new LiftOptions(crank, LiftOptions.parseUnit(unit), columns, smoothing);
        LiftImport lift = LiftImport.of(given(table), CamDesign.of(ModelFiles.read(given(cam))), options);
        JsonObject json = new JsonObject();
        String suffix = "_" + lift.design().liftUnit();
        json.addProperty("last_digit" + suffix, lift.lastDigit());
        json.addProperty("smoothing" + suffix, lift.allowedChange());
        json.addProperty("largest_change" + suffix, lift.largestChange());
        return ModelOutcomes.saved(given(cam), EditModel.change(given(cam), List.of("motion=" + lift.motion())))
                .saying(lift.remarks(), json)
                .from(List.of(lift.file()));
    }
}
