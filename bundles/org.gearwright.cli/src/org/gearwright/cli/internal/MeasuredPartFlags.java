package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.CentreJob;
import org.gearwright.tasks.centre.internal.CentrePart;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.MeasuredPart;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.part.PairKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The part, the centre and the plan's recipe. */
final class MeasuredPartFlags {
    @Parameters(
            paramLabel = "GEAR",
            arity = "0..1",
            description = "Any model that has flanks, or a closed wall as a cam has.")
    private Optional<Path> gear = Optional.empty();

    @Option(
            names = "--fitted",
            paramLabel = "CSV",
            description = "In place of GEAR: a nominal grid of each flank, so twice.")
    private List<Path> fitted = new ArrayList<>();

    @Option(names = "--units", paramLabel = "UNIT", description = "Of the fitted grids: mm (default) or in.")
    private LengthUnit unit = LengthUnit.MILLIMETRE;

    @Option(names = "--centre", paramLabel = "FILE", description = "A measuring-centre model (default: the usual one).")
    private Optional<Path> centreFile = Optional.empty();

    @Option(names = "--plan", paramLabel = "FILE", description = "A measuring-plan model (default: the usual one).")
    private Optional<Path> planFile = Optional.empty();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change an attribute of the plan or the centre for this run. Repeatable.")
    private List<String> changes = new ArrayList<>();

    @Option(
            names = "--program",
            paramLabel = "NC",
            description = "Take the moves from this G-code, and do not plan them.")
    private Optional<Path> program = Optional.empty();

    @Mixin
    private MemberFlag member = new MemberFlag();

    Optional<PairKind.Member> member() {
        return member.chosen();
    }

    /** All that the flags name, read. */
    record Inputs(
            CentreSetup centre, MeasuringPlan recipe, CentrePart part, Optional<Path> program, List<InputFile> models) {
        CentreJob job() {
            return part.job(centre, recipe, program, Progress.NONE);
        }

        List<InputFile> filesOf(CentreJob job) {
            return Stream.concat(job.files().stream(), models.stream()).toList();
        }
    }

    Inputs read() {
        Optional<InputFile> model = gear.map(ModelFiles::open);
        if (model.isPresent() != fitted.isEmpty()) {
            throw new InputException("give either a GEAR or two grids with --fitted");
        }
        member.requireModel(gear);
        Optional<InputFile> centreModel = centreFile.map(ModelFiles::open);
        Optional<InputFile> planModel = planFile.map(ModelFiles::open);
        CentreSetup centre = CentreSetup.of(centreModel);
        MeasuringPlan recipe = CentreSetup.planOf(planModel);
        change(changes, List.of(recipe, centre.model()));
        CentrePart part = model.map(file -> CentrePart.of(member.part(file), file, recipe))
                .orElseGet(() -> MeasuredPart.fitted(fitted, unit, recipe));
        return new Inputs(
                centre,
                recipe,
                part,
                program,
                Stream.concat(centreModel.stream(), planModel.stream()).toList());
    }

    /** Each change goes to the first model that has its attribute. */
    static void change(List<String> changes, List<Model> models) {
        List<Attribute> all = models.stream()
                .flatMap(model -> Attribute.allOf(model).stream())
                .toList();
        for (String change : changes) {
            String[] sides = change.split("=", 2);
            all.stream()
                    .filter(attribute -> sides.length == 2 && attribute.name().equalsIgnoreCase(sides[0].strip()))
                    .findFirst()
                    .orElseThrow(() -> new InputException("--set " + Texts.quoted(change)
                            + " must be NAME=VALUE, with one of "
                            + all.stream().map(Attribute::name).distinct().collect(Collectors.joining(", "))))
                    .set(sides[1]);
        }
        models.forEach(Validation::require);
    }
}
