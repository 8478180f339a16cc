package org.gearwright.cli.internal.common;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.EditModel;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.part.FlankGrid;

/** What commands print of a model and its grids. */
public final class ModelOutcomes {
    private ModelOutcomes() {}

    /** For a command that writes a model. */
    public static Outcome saved(Path file, Model model) {
        ModelSummary summary = ModelSummary.of(model);
        return new Outcome(
                new Report("Saved " + file, List.of())
                        .followedBy(summary.warnings().stream()
                                .map(Report.Warning::new)
                                .toList()),
                json(model, summary));
    }

    public static Outcome saved(Path file, EditModel.Changed changed) {
        return saved(file, changed.model()).havingKept(changed.copies());
    }

    /** The attributes are those of the file. A solved value is among the figures. */
    public static JsonObject json(Model model, ModelSummary summary) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", Kind.of(model).name());
        json.addProperty("format_version", model.getFormatVersion());
        summary.figures().stream()
                .collect(Collectors.groupingBy(ModelSummary.Figure::key, LinkedHashMap::new, Collectors.toList()))
                .forEach((key, figures) -> json.add(
                        key,
                        figures.size() == 1
                                ? new JsonPrimitive(figures.get(0).value())
                                : Json.numbers(figures.stream().mapToDouble(ModelSummary.Figure::value))));
        json.add(
                "attributes",
                Json.object(
                        Attribute.allOf(model).stream()
                                .filter(attribute -> !attribute.isAbsent())
                                .toList(),
                        Attribute::name,
                        ModelOutcomes::value));
        json.add("flanks", Json.object(summary.grids(), FlankGrid::flank, ModelOutcomes::json));
        return json;
    }

    private static JsonElement value(Attribute attribute) {
        Object value = attribute.value();
        return value instanceof Number number
                ? new JsonPrimitive(number)
                : value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }

    public static JsonObject json(FlankGrid grid) {
        JsonObject json = new JsonObject();
        json.addProperty("points", grid.points().shape().size());
        json.add("reference_point_mm", Json.of(grid.reference().position()));
        json.add("reference_normal", Json.of(grid.reference().normal()));
        json.addProperty("table_rotation_deg", Math.toDegrees(grid.tableRotation()));
        return json;
    }
}
