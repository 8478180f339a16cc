package org.gearwright.tasks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.ToothCharts;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.part.Part;

/**
 * What a model holds and what follows from it.
 *
 * @param grids the standard grid of each flank that the settings can generate
 * @param warnings why the others are missing; such a model is still good for further editing
 */
public record ModelSummary(Model model, List<FlankGrid> grids, List<Drawing> drawings, List<String> warnings) {
    public static ModelSummary of(Model model) {
        Part part = Part.of(model);
        List<FlankGrid> grids = new ArrayList<>();
        List<Drawing> drawings = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        try {
            drawings.add(ToothCharts.axialSection(part.outline(), part.gridArea().divided(GridShape.STANDARD)));
        } catch (InputException fault) {
            return new ModelSummary(model, grids, drawings, List.of(String.valueOf(fault.getMessage())));
        }
        Map<String, Grid<SurfacePoint>> surfaces = new LinkedHashMap<>();
        for (String flank : part.flankNames()) {
            try {
                FlankGrid grid = FlankGrid.of(part, flank, GridShape.STANDARD, OptionalDouble.empty());
                grids.add(grid);
                surfaces.put(flank, grid.points());
            } catch (InputException fault) {
                warnings.add(fault.getMessage());
            }
        }
        if (!surfaces.isEmpty()) { drawings.add(ToothCharts.alongAxis(surfaces)); }
        return new ModelSummary(model, grids, drawings, List.copyOf(warnings));
    }

    /** The kind's label, with the model's name if it has one. */
    public static String titleOf(Model model) { return Kind.of(model).label() + (model.getName().isBlank() ? "" : ": " + model.getName()); }

    public Report report() {
        List<Report.Block> blocks = new ArrayList<>();
        warnings.forEach(warning -> blocks.add(new Report.Warning(warning)));
        if (!drawings.isEmpty()) { blocks.add(new Report.Figures(drawings)); }
        Attribute.allOf(model).stream().collect(Collectors.groupingBy(Attribute::section, LinkedHashMap::new, Collectors.toList())).forEach((section, attributes) -> {
            blocks.add(new Report.Heading(section));
            blocks.add(new Report.Tabular(List.of(), attributes.stream().map(attribute -> List.of(attribute.name(), attribute.text(), attribute.unit().key(), attribute.label())).toList()));
        });
        if (!grids.isEmpty()) {
            blocks.add(new Report.Heading("Reference points on the measuring machine"));
            blocks.add(new Report.Tabular(List.of("Flank", "x, mm", "y, mm", "z, mm", "Table rotation, deg"), grids.stream().map(FlankGrid::referenceRow).toList()));
        }
        return new Report(titleOf(model), blocks);
    }
}
