package org.gearwright.cli.internal.bevel;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.envelope.internal.hypoid.CutterMotion;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.bevel.internal.CutterPath;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright cutter-path}. */
@Command(name = "cutter-path", description = "Turn a bevel gear's cradle settings into five-axis motion of the cutter.")
final class CutterPathCommand extends BaseCommand {
    private static final int USUAL_STEPS = 20;

    @Parameters(paramLabel = "GEAR", description = "A bevel-gear, or a bevel-pair with --member.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.{csv,apt}",
            description = "A table of the axes, or a CL file for post.")
    private @Nullable Path output;

    @Option(
            names = "--roll",
            split = ",",
            paramLabel = "RAD",
            description = "The table's first and last roll, as in --roll=-0.2,0.2 (default: all that the flanks need).")
    private List<Double> roll = new ArrayList<>();

    @Option(names = "--steps", paramLabel = "N", description = "Of the table (default: 20).")
    private @Nullable Integer steps;

    @Option(
            names = "--spaces",
            paramLabel = "N",
            description = "How many tooth spaces the CL file cuts (default: all).")
    private @Nullable Integer spaces;

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        CutterPath path = CutterPath.of(member.part(input));
        Path target = given(output);
        String text = textOf(path, target);
        List<CutterMotion> motions = path.motions();
        JsonObject json = new JsonObject();
        json.add(
                "roll_rad",
                Json.object(
                        motions,
                        CutterPath::nameOf,
                        motion -> Json.numbers(DoubleStream.of(motion.fromRoll(), motion.toRoll()))));
        Report.Tabular rolls = new Report.Tabular(
                List.of("Flank", "Roll from, rad", "to"),
                motions.stream()
                        .map(motion -> List.of(
                                CutterPath.nameOf(motion),
                                Decimals.fixed(motion.fromRoll(), 4),
                                Decimals.fixed(motion.toRoll(), 4)))
                        .toList());
        return new Outcome(new Report("Saved " + target, List.of(rolls)), json)
                .from(List.of(input))
                .writing(target, text.getBytes(StandardCharsets.UTF_8));
    }

    private String textOf(CutterPath path, Path target) {
        String name = target.toString().toLowerCase(Locale.ROOT);
        Integer rows = steps;
        Integer count = spaces;
        if (name.endsWith(".csv") && count == null) {
            return path.table(roll, rows == null ? USUAL_STEPS : rows);
        }
        if (name.endsWith(".apt") && rows == null && roll.isEmpty()) {
            return path.clFile(count == null ? OptionalInt.empty() : OptionalInt.of(count));
        }
        throw new InputException(
                target
                        + ": write a table as .csv, which takes --roll and --steps, or a CL file as .apt, which takes --spaces");
    }
}
