package org.gearwright.tasks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.ToothCharts;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Part;

/** The summary of a toothed part: its outline and the grid of each flank. */
public final class PartSummary {
    private PartSummary() {}

    public static ModelSummary of(Part part) {
        Model model = part.model();
        List<FlankGrid> grids = new ArrayList<>();
        List<Drawing> drawings = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        try {
            drawings.add(ToothCharts.axialSection(part.outline(), part.gridPoints(part.gridShape())));
        } catch (InputException fault) {
            return new ModelSummary(model, List.of(), grids, drawings, List.of(String.valueOf(fault.getMessage())));
        }
        addGrids(part, grids, warnings);
        Map<String, Grid<SurfacePoint>> surfaces = new LinkedHashMap<>();
        grids.forEach(grid -> surfaces.put(grid.flank(), grid.points()));
        if (!surfaces.isEmpty()) {
            drawings.add(ToothCharts.alongAxis(surfaces));
        }
        List<ModelSummary.Figure> figures = new ArrayList<>();
        if (warnings.isEmpty() && part.teeth().isPresent()) {
            try {
                ToothedPart toothed = part.toothed();
                figures.add(new ModelSummary.Figure(
                        "reference_thickness_mm",
                        "Transverse thickness, mm",
                        toothed.thicknessArc(part.gridArea().meanPoint()),
                        4));
            } catch (InputException fault) {
                warnings.add(String.valueOf(fault.getMessage()));
            }
        }
        return new ModelSummary(model, figures, grids, drawings, warnings);
    }

    /** A gear that cannot be drawn has no flanks either, and has said why. */
    public static ModelSummary withGrids(ModelSummary summary) {
        List<FlankGrid> grids = new ArrayList<>();
        List<String> warnings = new ArrayList<>(summary.warnings());
        if (!summary.drawings().isEmpty()) {
            addGrids(Part.of(summary.model()), grids, warnings);
        }
        return new ModelSummary(summary.model(), summary.figures(), grids, summary.drawings(), warnings);
    }

    private static void addGrids(Part part, List<FlankGrid> grids, List<String> warnings) {
        for (String flank : part.flankNames()) {
            try {
                grids.add(FlankGrid.of(part, flank, part.gridShape(), OptionalDouble.empty()));
            } catch (InputException fault) {
                warnings.add(fault.getMessage());
            }
        }
    }
}
