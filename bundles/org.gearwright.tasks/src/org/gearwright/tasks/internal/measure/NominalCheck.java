package org.gearwright.tasks.internal.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.GridFile;
import org.gearwright.tasks.internal.part.Part;

/**
 * Refuses a nominal grid that is not of the model's flank, and finds what it is of instead. Some misfit is right: a
 * corrected model differs from its nominal by the error it cancels.
 */
public final class NominalCheck {
    private static final double LARGEST_MISFIT_FRACTION = 0.03;
    private static final double LARGEST_NORMAL_ANGLE = Math.toRadians(6);
    private static final double NOTABLE_MISFIT_MM = 0.005;

    private NominalCheck() {}

    /** The unit in which the file's points lie on the flank, if there is one. */
    public static Optional<LengthUnit> fittingUnit(Part part, String flank, Path nominal) {
        return Arrays.stream(LengthUnit.values())
                .filter(unit -> misfit(
                                part.flank(flank),
                                PointOptions.in(unit)
                                        .reader()
                                        .readNominal(nominal)
                                        .grid())
                        .isPresent())
                .findFirst();
    }

    static List<String> warnings(Part part, String flank, GridFile<SurfacePoint> nominal) {
        String place = nominal.file().path() + ": ";
        double misfit = misfit(part.flank(flank), nominal.grid())
                .orElseThrow(() -> new InputException(place + "the points do not lie on the model's " + flank
                        + " flank; " + hint(part, flank, nominal)));
        boolean corrected = !part.model().getApplied().isEmpty();
        return corrected || misfit < NOTABLE_MISFIT_MM
                ? List.of()
                : List.of(place + "the nominal points lie up to " + Decimals.fixed(1000 * misfit, 1)
                        + " µm off the model's " + flank
                        + " flank; check that the model holds the settings the part was cut with");
    }

    private static String hint(Part part, String flank, GridFile<SurfacePoint> nominal) {
        for (LengthUnit unit : List.of(nominal.unit(), nominal.unit().other())) {
            double scale = unit.millimetres() / nominal.unit().millimetres();
            Grid<SurfacePoint> grid = nominal.grid()
                    .map(point -> new SurfacePoint(point.position().times(scale), point.normal()));
            List<String> findings = new ArrayList<>();
            if (unit != nominal.unit()) {
                findings.add("they look to be in " + unit.plural() + ", so the unit is wrong ("
                        + (nominal.statesUnit() ? "mend the header" : Choice.POINT_UNIT.asked(unit.symbol())) + ")");
            }
            Optional<String> mixUp = mixUp(part, flank, grid);
            mixUp.ifPresent(findings::add);
            if (mixUp.isPresent() || misfit(part.flank(flank), grid).isPresent()) {
                return String.join(", and ", findings);
            }
        }
        return "check that this is the right model, and that the points are in mm or in, in the part's frame";
    }

    private static Optional<String> mixUp(Part part, String flank, Grid<SurfacePoint> grid) {
        for (String other : part.flankNames()) {
            if (!other.equals(flank) && misfit(part.flank(other), grid).isPresent()) {
                return Optional.of("they look to be from the other flank, the " + other + " one");
            }
        }
        if (misfit(
                        part.flank(flank),
                        grid.map(point -> new SurfacePoint(mirrored(point.position()), mirrored(point.normal()))))
                .isPresent()) {
            return Optional.of("they look to be from a part of the other hand");
        }
        if (misfit(
                        part.flank(flank),
                        grid.map(point -> new SurfacePoint(
                                point.position(), point.normal().times(-1))))
                .isPresent()) {
            return Optional.of("their normals point into the metal, and must point out of it");
        }
        return Optional.empty();
    }

    private static Vec3 mirrored(Vec3 vector) {
        return new Vec3(vector.x(), -vector.y(), vector.z());
    }

    /** The largest distance of the points from the flank; empty if they are not of it. */
    private static OptionalDouble misfit(GeneratedFlank unaligned, Grid<SurfacePoint> nominal) {
        try {
            Vec3 middle = nominal.centre().position();
            Grid<FlankPoint> located = FlankGrids.locate(
                    Mounting.aligned(unaligned, AxialPoint.of(middle), middle.azimuth()),
                    nominal.map(point -> AxialPoint.of(point.position())));
            double distance = 0;
            double angle = 0;
            for (int i = 0; i < nominal.shape().size(); i++) {
                distance = Math.max(
                        distance,
                        Math.abs(
                                located.get(i).surface().heightOf(nominal.get(i).position())));
                angle = Math.max(
                        angle, located.get(i).normal().angleTo(nominal.get(i).normal()));
            }
            return distance <= LARGEST_MISFIT_FRACTION * MeasuredCheck.diagonal(nominal) && angle < LARGEST_NORMAL_ANGLE
                    ? OptionalDouble.of(distance)
                    : OptionalDouble.empty();
        } catch (ConvergenceException offTheFlank) {
            return OptionalDouble.empty();
        }
    }
}
