package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.measuring.internal.part.MountedWall;
import org.gearwright.measuring.internal.part.WallPiece;
import org.gearwright.measuring.internal.plan.WallPlanner;
import org.gearwright.measuring.internal.plan.WallRecipe;
import org.gearwright.measuring.internal.result.WallEvaluation;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.part.WalledPart;

/** A part with closed walls, to be measured. */
public record MeasuredWall(String name, WalledPart design, WallPiece piece, List<InputFile> files)
        implements CentrePart {
    private static final int USUAL_POINTS = 720;

    static MeasuredWall of(String name, WalledPart design, InputFile file) {
        return new MeasuredWall(name, design, WallPiece.of(design.solid()), List.of(file));
    }

    @Override
    public List<String> warnings() {
        return design.warnings();
    }

    @Override
    public Optional<GearBody> gear() {
        return Optional.empty();
    }

    @Override
    public MountedWall mount(CentreSpec spec, MeasuringPlan recipe) {
        CentreSetup.requireRoom(spec, recipe, piece, true);
        return new MountedWall(
                spec,
                piece,
                recipe.getMountHeight(),
                recipe.getArborDiameter() / 2,
                Clamp.parseAll(recipe.getClamps()));
    }

    @Override
    public WallJob job(CentreSetup centre, MeasuringPlan recipe, Optional<Path> program, Progress progress) {
        MountedWall mounted = mount(centre.spec(), recipe);
        WallRecipe wanted = new WallRecipe(
                recipe.isFindAxis(),
                recipe.isSetWallPoints() ? recipe.getWallPoints() : USUAL_POINTS,
                CentreSetup.stylusOf(recipe),
                CentreSetup.headOf(recipe));
        CheckedPlan checked = CheckedPlan.of(
                centre,
                this,
                mounted,
                program,
                () -> WallPlanner.plan(centre.spec(), mounted, wanted, progress),
                plan -> WallEvaluation.requireFit(plan, mounted),
                progress);
        return new WallJob(centre, recipe, this, mounted, checked.plan(), checked.files());
    }
}
