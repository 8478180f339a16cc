package org.gearwright.cli.internal.cylindrical;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.hob.HobJob;
import org.gearwright.kind.cylindrical.internal.hob.HobMethod;
import org.gearwright.kind.cylindrical.internal.hob.HobReport;
import org.gearwright.kind.cylindrical.internal.hob.HobSetup;
import org.gearwright.model.internal.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright hob}. */
@Command(name = "hob", description = "Find the hobbing settings for a crowning, and the twist that they leave.")
final class HobCommand extends ReportingCommand {
    @Parameters(paramLabel = "GEAR", description = "An external gear.")
    private @Nullable Path file;

    @Option(
            names = "--hob-helix",
            required = true,
            paramLabel = "DEG",
            description = "90 less the hob's lead angle; negative for a left hand.")
    private double hobHelix;

    @Option(
            names = "--method",
            required = true,
            paramLabel = "vtt|center-distance",
            description = "A variable-tooth-thickness hob with diagonal feed, or a plain hob that plunges.")
    private String method = "";

    @Option(
            names = "--crowning",
            required = true,
            paramLabel = "UM",
            description = "The relief at both faces, along the normal.")
    private double crowning;

    @Option(names = "--starts", paramLabel = "N", description = "The hob's threads (default: 1).")
    private int starts = 1;

    @Option(
            names = "--diagonal",
            paramLabel = "C",
            description = "Keep this diagonal ratio instead of the twist-free one.")
    private @Nullable Double diagonal;

    @Option(
            names = "--radii",
            split = ",",
            paramLabel = "MM",
            description = "The three radii at which relief is judged (default: form, reference and tip).")
    private List<Double> radii = new ArrayList<>();

    @Option(
            names = "--paper-normal",
            description = "Use the simplified normal of Hsu and Fong, to reproduce their figures.")
    private boolean paperNormal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "HOBBED.gw",
            description = "Write the gear with these settings, for 'grid' and 'correct'.")
    private Optional<Path> output = Optional.empty();

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        HobSetup setup = HobSetup.solve(
                new HobJob(
                        GearModels.require(member.part(input)),
                        hobHelix,
                        starts,
                        HobMethod.named(method),
                        crowning,
                        optional(diagonal),
                        radii,
                        paperNormal),
                Progress.NONE);
        JsonObject json = new JsonObject();
        json.addProperty("method", setup.job().method().key());
        HobReport.figures(setup).forEach(figure -> json.addProperty(figure.key(), figure.value()));
        json.add("radii_mm", Json.numbers(Arrays.stream(setup.radii())));
        json.add(
                "topography_um",
                Json.object(
                        List.of(FlankSide.values()),
                        FlankSide::label,
                        side -> Json.deviations(setup.topographies().get(side), GridShape.STANDARD.indices())));
        json.add(
                "evenness_curve",
                Json.array(
                        setup.evenness().stream().map(point -> Json.numbers(DoubleStream.of(point.x(), point.y())))));
        Outcome outcome = new Outcome(HobReport.of(setup), json).from(List.of(input));
        output.ifPresent(path -> outcome.writing(path, ModelFiles.toBytes(setup.modelToSave())));
        return outcome;
    }
}
