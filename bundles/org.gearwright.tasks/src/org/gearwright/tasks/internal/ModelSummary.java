package org.gearwright.tasks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Part;

/**
 * What a model holds and what follows from it.
 *
 * @param figures derived values, such as diameters
 * @param grids the grid of each flank that the settings can generate
 * @param warnings what cannot be computed, or is doubtful; such a model is still good for further editing
 */
public record ModelSummary(
        Model model, List<Figure> figures, List<FlankGrid> grids, List<Drawing> drawings, List<String> warnings) {
    /**
     * One derived value.
     *
     * @param key its JSON name, which ends in its unit; figures that share one form a list
     * @param label for people, with the unit
     */
    public record Figure(String key, String label, double value, int decimals) {
        public String text() {
            return Decimals.fixed(value, decimals);
        }
    }

    /** A kind that sums itself up. A part's kind need not. */
    public interface Source {
        ModelSummary summary(Model model);
    }

    public static ModelSummary of(Model model) {
        return Kind.of(model)
                .as(Source.class)
                .map(kind -> kind.summary(model))
                .orElseGet(() -> PartSummary.of(Part.of(model)));
    }

    /** The kind's label, with the model's name if it has one. */
    public static String titleOf(Model model) {
        return Kind.of(model).label() + (model.getName().isBlank() ? "" : ": " + model.getName());
    }

    public Report report() {
        List<Report.Block> blocks = new ArrayList<>();
        warnings.forEach(warning -> blocks.add(new Report.Warning(warning)));
        if (!drawings.isEmpty()) {
            blocks.add(new Report.Figures(drawings));
        }
        Attribute.allOf(model).stream()
                .collect(Collectors.groupingBy(Attribute::section, LinkedHashMap::new, Collectors.toList()))
                .forEach((section, attributes) -> {
                    blocks.add(new Report.Heading(section));
                    blocks.add(new Report.Tabular(
                            List.of(),
                            attributes.stream()
                                    .map(attribute -> List.of(
                                            attribute.name(),
                                            attribute.isAbsent()
                                                    ? attribute.whenAbsent().orElseThrow()
                                                    : attribute.text(),
                                            attribute.isAbsent()
                                                    ? ""
                                                    : attribute.unit().key(),
                                            attribute.label()))
                                    .toList()));
                });
        if (!figures.isEmpty()) {
            blocks.add(new Report.Heading("Derived values"));
            blocks.add(new Report.Tabular(
                    List.of(),
                    figures.stream()
                            .map(figure -> List.of(figure.label(), figure.text()))
                            .toList()));
        }
        if (!grids.isEmpty()) {
            blocks.add(new Report.Heading("Reference points on the measuring machine"));
            blocks.add(new Report.Tabular(
                    List.of("Flank", "x, mm", "y, mm", "z, mm", "Table rotation, deg"),
                    grids.stream().map(FlankGrid::referenceRow).toList()));
        }
        return new Report(titleOf(model), blocks);
    }
}
