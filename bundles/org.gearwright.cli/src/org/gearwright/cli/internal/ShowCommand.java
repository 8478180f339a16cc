package org.gearwright.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.EditModel;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.part.FlankGrid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gearwright show}. */
@Command(name = "show", description = "List a model's attributes and what follows from them.")
final class ShowCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = "A .gw file.")
    private @Nullable Path file;

    @Override
    Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        ModelSummary summary = ModelSummary.of(ModelFiles.read(input));
        return new Outcome(summary.report(), json(summary)).from(List.of(input));
    }

    /** What {@code new} and {@code set} print. */
    static Outcome saved(Path file, Model model) {
        ModelSummary summary = ModelSummary.of(model);
        return new Outcome(
                new Report("Saved " + file, List.of())
                        .followedBy(summary.warnings().stream()
                                .map(Report.Warning::new)
                                .toList()),
                json(summary));
    }

    static Outcome saved(Path file, EditModel.Changed changed) {
        return saved(file, changed.model()).havingKept(changed.copies());
    }

    private static JsonObject json(ModelSummary summary) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", Kind.of(summary.model()).name());
        json.addProperty("format_version", summary.model().getFormatVersion());
        summary.figures().forEach(figure -> json.addProperty(figure.key(), figure.value()));
        json.add(
                "attributes",
                Json.object(
                        Attribute.allOf(summary.model()).stream()
                                .filter(attribute -> !attribute.isAbsent())
                                .toList(),
                        Attribute::name,
                        ShowCommand::value));
        json.add("flanks", Json.object(summary.grids(), FlankGrid::flank, GridCommand::json));
        return json;
    }

    private static JsonElement value(Attribute attribute) {
        Object value = attribute.value();
        return value instanceof Number number
                ? new JsonPrimitive(number)
                : value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }
}
