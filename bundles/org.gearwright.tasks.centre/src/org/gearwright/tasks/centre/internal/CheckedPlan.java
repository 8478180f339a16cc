package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.plan.PlanCheck;
import org.gearwright.measuring.internal.plan.PlanReader;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.tasks.machining.internal.ErrorFile;

/**
 * Moves that have passed the checks for travel and collisions.
 *
 * @param files all that was read for the job
 */
record CheckedPlan(ProbePlan plan, List<InputFile> files) {
    /**
     * Plans the moves, or reads them from a G-code program. Throws an {@link UnfitException} if they collide or leave the travel.
     *
     * @param fit refuses a plan whose features are not the part's
     */
    static CheckedPlan of(
            CentreSetup centre,
            CentrePart part,
            ArborLoad mounted,
            Optional<Path> program,
            Supplier<ProbePlan> planner,
            Consumer<ProbePlan> fit,
            Progress progress) {
        progress.step("Planning and checking the moves");
        CentreSpec spec = centre.spec();
        Optional<InputFile> file = program.map(CentreSetup::openText);
        ProbePlan plan;
        try {
            plan = file.map(read -> PlanReader.read(read.text(), spec)).orElseGet(planner);
            fit.accept(plan);
            PlanCheck.require(spec, mounted, Alignment.NOMINAL, plan.start(), plan.features(), progress);
        } catch (InputException fault) {
            throw program.map(path -> fault.at(path.toString())).orElse(fault);
        }
        return new CheckedPlan(
                plan,
                Stream.of(part.files().stream(), file.stream(), centre.errorFile().map(ErrorFile::file).stream())
                        .flatMap(Function.identity())
                        .toList());
    }
}
