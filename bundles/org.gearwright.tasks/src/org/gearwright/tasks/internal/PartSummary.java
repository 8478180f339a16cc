package org.gearwright.tasks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.model.internal.cylindrical.Gear;
import org.gearwright.model.internal.cylindrical.GearPair;
import org.gearwright.model.internal.face.FaceGear;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.ToothCharts;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.cylindrical.GearSummary;
import org.gearwright.tasks.internal.cylindrical.PairDesign;
import org.gearwright.tasks.internal.face.FaceSummary;
import org.gearwright.tasks.internal.part.Part;

/** The summary of a toothed part: its outline and the grid of each flank. */
final class PartSummary {
    private PartSummary() {}

    static ModelSummary of(Model model) {
        if (model instanceof GearPair pair) {
            return PairDesign.summaryOf(pair);
        }
        if (model instanceof FaceGear gear) {
            return withGrids(FaceSummary.of(gear));
        }
        if (model instanceof Gear gear) {
            return withGrids(GearSummary.of(gear));
        }
        Part part = Part.of(model);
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
        return new ModelSummary(model, List.of(), grids, drawings, warnings);
    }

    /** A gear that cannot be drawn has no flanks either, and has said why. */
    private static ModelSummary withGrids(ModelSummary summary) {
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
