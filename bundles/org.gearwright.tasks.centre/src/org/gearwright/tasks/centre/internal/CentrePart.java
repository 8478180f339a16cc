package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.internal.inspect.ToleranceSheet;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tasks.internal.part.WallKind;
import org.gearwright.tasks.internal.part.WalledPart;

/** The part to be measured: one with teeth, or one with closed walls. */
public sealed interface CentrePart permits MeasuredPart, MeasuredWall {
    /** Whether {@link #of} takes the model. */
    static boolean exists(Model model) {
        return Part.exists(model) || WalledPart.exists(model);
    }

    static CentrePart of(Model model, InputFile file, MeasuringPlan plan) {
        return Kind.of(model)
                .as(WallKind.class)
                .<CentrePart>map(kind -> MeasuredWall.of(model.getName(), kind.walled(model), file))
                .orElseGet(() -> MeasuredPart.of(model, file, plan));
    }

    String name();

    List<InputFile> files();

    /** What had to be assumed about its shape. */
    List<String> warnings();

    /** Present for a spur or helical gear. */
    Optional<GearBody> gear();

    /** Throws unless the part can be held to this, which is asked before anything moves. */
    default void requireJudgeable(Requirement requirement) {
        requirement
                .toleranceClass()
                .ifPresent(wanted -> new ToleranceSheet(
                                gear().orElseThrow(() -> new InputException("a class is for spur and helical gears"))
                                        .teeth(),
                                requirement.standard(),
                                wanted)
                        .um(Item.RUNOUT));
        if (this instanceof MeasuredWall && !requirement.own().isEmpty()) {
            throw new InputException("a wall's tolerance is of its lift error and has no name, as in 20 or -10:25");
        }
    }

    /** Throws an {@link UnfitException} if it is too large or too heavy for the centre. */
    ArborLoad mount(CentreSpec spec, MeasuringPlan recipe);

    /** Plans the moves, or reads them from a G-code program. Throws an {@link UnfitException} if they collide or leave the travel. */
    CentreJob job(CentreSetup centre, MeasuringPlan recipe, Optional<Path> program, Progress progress);
}
