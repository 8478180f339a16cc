package org.gearwright.tasks.internal.centre;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.face.FaceSolid;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.part.ToothFlank;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.model.internal.centre.MeasuringPlan;
import org.gearwright.model.internal.cylindrical.Gear;
import org.gearwright.model.internal.face.FaceGear;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.model.internal.hypoid.HypoidPinion;
import org.gearwright.tasks.internal.cylindrical.GearModels;
import org.gearwright.tasks.internal.fit.FitSurface;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.FacePart;
import org.gearwright.tasks.internal.part.Part;

/**
 * The part to be measured.
 *
 * @param design empty if it is known only from point files
 * @param warnings what had to be assumed about its shape
 */
public record MeasuredPart(
        String name, Workpiece workpiece, Optional<Part> design, List<InputFile> files, List<String> warnings) {
    private static final int FEWEST_TEETH = 3;

    /** How far the tooth is taken to reach beyond a fitted grid, in shares of the grid. */
    private static final double BEYOND_ENDS = 0.1;

    private static final double BEYOND_TIP = 0.1;
    private static final double BEYOND_ROOT = 0.3;

    public static MeasuredPart of(Model model, InputFile file, MeasuringPlan plan) {
        Part part = Part.of(model);
        List<String> warnings = new ArrayList<>();
        Workpiece workpiece;
        if (model instanceof Gear gear) {
            workpiece = Workpiece.cylindrical(GearModels.body(gear), side -> part.flank(side.label()));
        } else if (model instanceof FaceGear face) {
            workpiece = Workpiece.withSolid(
                    face.getTeeth(),
                    flanksOf(part),
                    part.outline(),
                    part.gridArea(),
                    tolerance -> FaceSolid.of(new FacePart(face).body().sound(), tolerance));
        } else {
            int count = teethOf(plan);
            GridArea area = part.gridArea();
            // A pinion's flanks are cut one at a time, so its model does not fix the space between them.
            workpiece = Workpiece.general(
                    count,
                    flanksOf(part),
                    part.outline(),
                    area,
                    model instanceof HypoidPinion || plan.getSpaceWidth() > 0
                            ? spaceArc(plan, count, area, warnings)
                            : OptionalDouble.empty());
        }
        return new MeasuredPart(model.getName(), workpiece, Optional.of(part), List.of(file), warnings);
    }

    /** From a nominal grid of each flank, over the same area. The one that faces counter-clockwise is called left. */
    public static MeasuredPart fitted(List<Path> grids, LengthUnit unit, MeasuringPlan plan) {
        if (grids.size() != 2) {
            throw new InputException("fitted flanks need two nominal grids, one for each side of the tooth");
        }
        List<FitSurface> fits = grids.stream()
                .map(path -> FitSurface.of(path, PointOptions.in(unit), SplineOptions.CUBIC, Optional.empty()))
                .toList();
        List<AxialPoint> corners = fits.get(0)
                .flank()
                .resampled(GridShape.of(2, 2))
                .map(point -> AxialPoint.of(point.position()))
                .values();
        GridArea area = new GridArea(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
        List<ToothFlank> flanks = fits.stream()
                .map(fit -> ToothFlank.of(
                        ToothFlank.heightPerTurn(fit.flank().nodes().centre().surface()) > 0 ? "left" : "right",
                        fit.flank(),
                        area))
                .toList();
        List<String> warnings = new ArrayList<>(
                List.of("the part's shape beyond the grids is assumed, so the collision check holds only if"
                        + " the grids reach within a tenth of the tips and ends"));
        GridArea outline = new GridArea(
                Workpiece.placeIn(area, -BEYOND_ENDS, -BEYOND_ROOT),
                        Workpiece.placeIn(area, -BEYOND_ENDS, 1 + BEYOND_TIP),
                Workpiece.placeIn(area, 1 + BEYOND_ENDS, -BEYOND_ROOT),
                        Workpiece.placeIn(area, 1 + BEYOND_ENDS, 1 + BEYOND_TIP));
        int count = teethOf(plan);
        return new MeasuredPart(
                "",
                Workpiece.general(count, flanks, outline, area, spaceArc(plan, count, area, warnings)),
                Optional.empty(),
                fits.stream().map(FitSurface::file).toList(),
                warnings);
    }

    private static List<ToothFlank> flanksOf(Part part) {
        return part.flankNames().stream()
                .map(name -> ToothFlank.of(name, part.flank(name), part.gridArea()))
                .toList();
    }

    private static int teethOf(MeasuringPlan plan) {
        if (plan.getTeeth() < FEWEST_TEETH) {
            throw new InputException(
                    "the number of teeth is not known; set the plan's teeth to 3 or more, as with --set teeth=41");
        }
        return plan.getTeeth();
    }

    private static OptionalDouble spaceArc(MeasuringPlan plan, int count, GridArea area, List<String> warnings) {
        if (plan.getSpaceWidth() > 0) {
            return OptionalDouble.of(plan.getSpaceWidth());
        }
        double half = Math.PI * area.meanPoint().radius() / count;
        warnings.add("the tooth space is taken as half the pitch, " + Decimals.fixed(half, 3)
                + " mm; set the plan's spaceWidth if it is not");
        return OptionalDouble.of(half);
    }

    public Optional<Gear> gear() {
        return design.map(Part::model).filter(Gear.class::isInstance).map(Gear.class::cast);
    }

    /** Of the part's own size, where the plan sets none. */
    Grid<AxialPoint> gridPoints(MeasuringPlan plan) {
        GridShape own = design.map(Part::gridShape).orElse(GridShape.STANDARD);
        GridShape shape = GridShape.of(
                plan.getGridSections() == 0 ? own.sections() : plan.getGridSections(),
                plan.getGridPoints() == 0 ? own.points() : plan.getGridPoints());
        return design.map(part -> part.gridPoints(shape))
                .orElseGet(() -> workpiece.gridArea().divided(shape));
    }
}
