package org.gearwright.cli.internal.bevel;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.ContactJson;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.bevel.internal.Synthesis;
import org.gearwright.kind.bevel.internal.SynthesisTargets;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright synthesize}. */
@Command(name = "synthesize", description = "Find a bevel pair's machine settings for a wanted contact.")
final class SynthesizeCommand extends ReportingCommand {
    @Parameters(paramLabel = "PAIR", description = "A bevel-pair with an ISO blank.")
    private @Nullable Path file;

    @Option(
            names = "--transmission-error",
            paramLabel = "URAD",
            description = "Peak to peak, of the wheel (default: 60).")
    private double error = SynthesisTargets.USUAL.errorUrad();

    @Option(
            names = "--pattern-length",
            paramLabel = "SHARE",
            description = "Of the wheel's face (default: about 0.45).")
    private @Nullable Double length;

    @Option(
            names = "--towards-heel",
            paramLabel = "SHARE",
            description = "Where the contact lies, from 0 at the toe to 1 at the heel (default: 0.5).")
    private double towardsHeel = SynthesisTargets.USUAL.towardsHeel();

    @Option(
            names = "--towards-tip",
            paramLabel = "SHARE",
            description = "The same from the wheel's root to its tip (default: the middle of what meshes).")
    private @Nullable Double towardsTip;

    @Option(
            names = "--bias",
            paramLabel = "SHARE",
            description =
                    "How far the path of contact goes along the face while it crosses the depth (default: as needed).")
    private @Nullable Double bias;

    @Option(
            names = "--range",
            paramLabel = "NAME=MIN:MAX",
            description = "What the machine can do, as in tilt=0:30 or roll6D=0:0. Repeatable.")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.gw",
            description = "Write the pair with its new settings.")
    private Optional<Path> output = Optional.empty();

    @Override
    protected Optional<Path> updatedFile() {
        return Optional.of(given(file));
    }

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        Synthesis found = Synthesis.of(
                ModelFiles.read(input),
                new SynthesisTargets(
                        error, optional(length), towardsHeel, optional(towardsTip), optional(bias), ranges),
                Progress.NONE);
        JsonObject json = new JsonObject();
        json.add("drive", ContactJson.of(found.running(MeshSide.DRIVE)));
        json.add("coast", ContactJson.of(found.running(MeshSide.COAST)));
        json.addProperty("normal_backlash_mm", found.backlash().normal());
        json.add(
                "settings",
                Json.object(found.settings(), Attribute::name, setting -> new JsonPrimitive(setting.number())));
        Outcome outcome =
                new Outcome(found.summary(), json).withDetails(found::details).replaceableFrom(List.of(input));
        output.ifPresent(path -> outcome.writing(path, ModelFiles.toBytes(found.model())));
        return outcome;
    }
}
