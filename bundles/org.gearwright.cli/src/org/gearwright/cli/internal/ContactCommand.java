package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.common.ContactJson;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProbeFlags;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.contact.ContactJob;
import org.gearwright.tasks.internal.contact.ContactResult;
import org.gearwright.tasks.internal.contact.Mount;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright contact}. */
@Command(
        name = "contact",
        description = "Roll a pair without load: pattern, transmission error, edge contact and backlash.")
final class ContactCommand extends ReportingCommand {
    @Parameters(paramLabel = "PAIR", description = "The .gw file of any pair.")
    private @Nullable Path model;

    @Option(
            names = "--side",
            paramLabel = "drive|coast",
            description =
                    "drive (default): a bevel pinion's concave flank, or the flank of any other that faces counter-clockwise.")
    private MeshSide side = MeshSide.DRIVE;

    @Option(
            names = "--mount",
            paramLabel = "NAME=VALUE",
            description = "A mounting error: E, P or G in mm, or alpha in degrees. Repeatable.")
    private List<String> mount = new ArrayList<>();

    @Option(
            names = "--measured",
            paramLabel = "FLANK=CSV",
            description = "Run this flank as it was made, as in pinion.concave=points.csv. Repeatable.")
    private List<String> measured = new ArrayList<>();

    @Option(
            names = "--nominal",
            paramLabel = "FLANK=CSV",
            description = "The grid that was measured (default: the model's, of the same size). Repeatable.")
    private List<String> nominal = new ArrayList<>();

    @Option(names = "--vh", description = "Find the V and H that take the pattern to the toe and to the heel.")
    private boolean vhCheck;

    @Mixin
    private ProbeFlags points = new ProbeFlags();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(model));
        Misalignment errors = Mount.parse(mount);
        ContactJob job = new ContactJob(ModelFiles.read(input), files(), points.options());
        ContactResult result = job.run(side, errors, vhCheck);
        JsonObject json = ContactJson.of(result.actual());
        json.add("mount", Json.object(List.of(Mount.values()), Mount::key, each -> new JsonPrimitive(each.in(errors))));
        json.add("measured", Json.strings(result.measuredFlanks()));
        result.made().ifPresent(made -> json.add("as_designed", ContactJson.of(result.designed())));
        return new Outcome(result.summary(), json)
                .withDetails(result::details)
                .from(List.of(input))
                .from(job.files());
    }

    private List<ContactJob.MeasuredFile> files() {
        Map<String, Path> measuredByFlank = SettingsCommand.byFlank("--measured", measured);
        Map<String, Path> nominalByFlank = SettingsCommand.byFlank("--nominal", nominal);
        for (String flank : nominalByFlank.keySet()) {
            if (!measuredByFlank.containsKey(flank)) {
                throw new InputException("--nominal is given for " + flank + ", but --measured is not");
            }
        }
        nominalByFlank.values().forEach(outputs()::protect);
        measuredByFlank.values().forEach(outputs()::protect);
        return measuredByFlank.entrySet().stream()
                .map(file -> new ContactJob.MeasuredFile(
                        file.getKey(), file.getValue(), Optional.ofNullable(nominalByFlank.get(file.getKey()))))
                .toList();
    }
}
