package org.gearwright.tasks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.ToothCharts;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.part.Part;

/** The summary of a toothed part: its outline and the standard grid of each flank. */
final class PartSummary {
    private PartSummary() {}

    static ModelSummary of(Model model) {
        Part part = Part.of(model);
        List<FlankGrid> grids = new ArrayList<>();
        List<Drawing> drawings = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        try {
            drawings.add(
                    ToothCharts.axialSection(part.outline(), part.gridArea().divided(GridShape.STANDARD)));
        } catch (InputException fault) {
            return new ModelSummary(model, List.of(), grids, drawings, List.of(String.valueOf(fault.getMessage())));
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
        if (!surfaces.isEmpty()) {
            drawings.add(ToothCharts.alongAxis(surfaces));
        }
        return new ModelSummary(model, List.of(), grids, drawings, warnings);
    }
}
