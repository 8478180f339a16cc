package org.gearwright.cli.internal.common;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.WorkOffsets;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.post.Post;
import org.gearwright.fiveaxis.internal.post.Proof;
import org.gearwright.tasks.machining.internal.PostedProgram;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import org.gearwright.tasks.machining.internal.ShopNumbers;
import picocli.CommandLine.Option;

/** The flags of every command that writes an NC program. */
public final class ProgramFlags {
    public static final String ERRORS_HELP =
            "Machine errors: a table, or a laser file as EXX=x.rtl[@SHIFT]. Repeatable.";

    @Option(
            names = "--dialect",
            paramLabel = "NAME|FILE",
            description = "linuxcnc (default), fanuc, haas, sinumerik, heidenhain, or a dialect file.")
    private String dialect = ProgramOptions.USUAL.dialect();

    @Option(names = "--decimals", paramLabel = "N", description = "Of lengths and angles (default: the dialect's).")
    private Optional<Integer> decimals = Optional.empty();

    @Option(
            names = "--output-units",
            paramLabel = "mm|in",
            description = "The program's unit (default: that of its source).")
    private Optional<LengthUnit> unit = Optional.empty();

    @Option(
            names = "--tool",
            paramLabel = "N",
            description = "Load this tool, unless the path loads one (default: use the one in the spindle).")
    private int tool;

    @Option(names = "--work-offset", paramLabel = "N", description = "1 to 6, or G54 to G59 (default: 1).")
    private String workOffset = "";

    @Option(
            names = "--program-number",
            paramLabel = "N",
            description = "Default: the number in the output's name, or else 1.")
    private Optional<Integer> programNumber = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "NC",
            description = "The program to write.")
    private @Nullable Path output;

    public int tool() {
        return tool;
    }

    public Path output() {
        return BaseCommand.given(output);
    }

    public ProgramOptions options(double toleranceMm) {
        return options(toleranceMm, false, CompensationMethod.DAMPED, Optional.empty(), true);
    }

    public ProgramOptions options(
            double toleranceMm,
            boolean toolTipMode,
            CompensationMethod method,
            Optional<Integer> passes,
            boolean allowsRewinds) {
        return new ProgramOptions(
                        dialect,
                        unit,
                        BaseCommand.optional(decimals),
                        toleranceMm,
                        toolTipMode,
                        method,
                        BaseCommand.optional(passes),
                        allowsRewinds)
                .with(new ShopNumbers(
                        BaseCommand.optional(programNumber), WorkOffsets.parse(workOffset), OptionalInt.of(tool)));
    }

    public static JsonObject json(PostedProgram posted) {
        Post post = posted.post();
        Proof proof = post.proof();
        JsonObject json = new JsonObject();
        json.addProperty("points", post.points());
        json.addProperty("blocks", post.blocks());
        json.addProperty("written", posted.isProven());
        json.addProperty("max_tip_error_um", 1000 * proof.worst().tipErrorMm().value());
        json.addProperty(
                "max_axis_error_deg", Math.toDegrees(proof.worst().axisError().value()));
        json.addProperty(
                "max_tip_error_before_rounding_um",
                1000 * proof.worst().exactTipErrorMm().value());
        json.addProperty("max_between_blocks_um", 1000 * proof.worst().strayMm().value());
        json.addProperty(
                "uncompensated_tip_error_um",
                1000 * proof.worst().uncompensatedTipErrorMm().value());
        json.addProperty(
                "uncompensated_axis_error_deg",
                Math.toDegrees(proof.worst().uncompensatedAxisError().value()));
        json.addProperty(
                "max_rotary_compensation_deg",
                Math.toDegrees(proof.worst().rotaryShift().value()));
        json.addProperty("rewinds", post.rewinds());
        json.addProperty("slowed_blocks", post.slowedBlocks());
        json.addProperty("cutting_time_min", proof.cuttingMinutes());
        return json;
    }
}
