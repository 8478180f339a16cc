package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.part.Blank;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.fit.FitSurface;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Part;

/**
 * A toothed part to be measured.
 *
 * @param design empty if it is known only from point files
 * @param thicknessKnown whether its model says how thick the teeth should be; the plan's numbers are only for keeping clear of them
 * @param warnings what had to be assumed about its shape
 */
public record MeasuredPart(
        String name,
        Workpiece workpiece,
        Optional<Part> design,
        boolean thicknessKnown,
        List<InputFile> files,
        List<String> warnings)
        implements CentrePart {
    private static final int FEWEST_TEETH = 3;

    /** How far the tooth is taken to reach beyond a fitted grid, in shares of the grid. */
    private static final double BEYOND_ENDS = 0.1;

    private static final double BEYOND_TIP = 0.1;
    private static final double BEYOND_ROOT = 0.3;

    public static MeasuredPart of(Model model, InputFile file, MeasuringPlan plan) {
        Part part = Part.of(model);
        List<String> warnings = new ArrayList<>();
        OptionalInt teeth = part.teeth().isPresent() && plan.getTeeth() < FEWEST_TEETH
                ? OptionalInt.empty()
                : OptionalInt.of(teethOf(plan));
        Workpiece workpiece = Workpiece.of(part.toothed(new Part.Given(teeth, spaceArc(plan)), warnings::add));
        boolean known = part.teeth().equals(OptionalInt.of(workpiece.count()))
                && spaceArc(plan).isEmpty();
        return new MeasuredPart(model.getName(), workpiece, Optional.of(part), known, List.of(file), warnings);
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
                area.at(-BEYOND_ENDS, -BEYOND_ROOT), area.at(-BEYOND_ENDS, 1 + BEYOND_TIP),
                area.at(1 + BEYOND_ENDS, -BEYOND_ROOT), area.at(1 + BEYOND_ENDS, 1 + BEYOND_TIP));
        int count = teethOf(plan);
        double space = spaceArc(plan).orElseGet(() -> ToothedPart.halfPitchArc(count, area.meanPoint(), warnings::add));
        return new MeasuredPart(
                "",
                Workpiece.of(
                        ToothedPart.swept(count, flanks, Blank.assumedUnder(outline), area, OptionalDouble.of(space))),
                Optional.empty(),
                false,
                fits.stream().map(FitSurface::file).toList(),
                warnings);
    }

    private static int teethOf(MeasuringPlan plan) {
        if (plan.getTeeth() < FEWEST_TEETH) {
            throw new InputException(
                    "the number of teeth is not known; set the model's teeth, or the plan's to 3 or more");
        }
        return plan.getTeeth();
    }

    private static OptionalDouble spaceArc(MeasuringPlan plan) {
        return plan.getSpaceWidth() > 0 ? OptionalDouble.of(plan.getSpaceWidth()) : OptionalDouble.empty();
    }

    @Override
    public MountedPart mount(CentreSpec spec, MeasuringPlan recipe) {
        CentreSetup.requireRoom(spec, recipe, workpiece, gear().isPresent());
        return new MountedPart(
                spec,
                workpiece,
                recipe.getMountHeight(),
                recipe.getArborDiameter() / 2,
                Clamp.parseAll(recipe.getClamps()));
    }

    @Override
    public MeasureJob job(CentreSetup centre, MeasuringPlan recipe, Optional<Path> program, Progress progress) {
        return MeasureJob.of(centre, recipe, this, program, progress);
    }

    @Override
    public Optional<GearBody> gear() {
        return workpiece.cylindrical();
    }

    /** Of the part's own size, where the plan sets none. */
    Grid<AxialPoint> gridPoints(MeasuringPlan plan) {
        GridShape own = design.map(Part::gridShape).orElse(GridShape.STANDARD);
        GridShape shape = GridShape.of(
                plan.getGridSections() == 0 ? own.sections() : plan.getGridSections(),
                plan.getGridPoints() == 0 ? own.points() : plan.getGridPoints());
        return design.map(part -> part.gridPoints(shape))
                .orElseGet(() -> workpiece.toothed().gridArea().divided(shape));
    }
}
