package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.EditModel;
import org.gearwright.tasks.internal.cams.CamDesign;
import org.gearwright.tasks.internal.cams.LiftTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gearwright cam-lift}. */
@Command(name = "cam-lift", description = "Set a cam's motion to the periodic spline through a lift table.")
final class CamLiftCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "CAM", description = "The .gw file to change.")
    private @Nullable Path cam;

    @Parameters(index = "1", paramLabel = "TABLE", description = "Columns angle and lift.")
    private @Nullable Path table;

    @Override
    Outcome execute() {
        String motion = LiftTable.motionOf(given(table), CamDesign.of(ModelFiles.read(given(cam))));
        return ShowCommand.saved(given(cam), EditModel.change(given(cam), List.of("motion=" + motion)));
    }
}
