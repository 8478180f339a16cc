package org.gearwright.contact.internal;

import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.geometry.internal.spline.SplineSurface;

/**
 * What a measured flank has beyond its nominal, as a turn about the part's axis at each place.
 *
 * <p>A cubic spline runs through the measured points, noise included. Beyond the grid it goes on along its tangent, which is an
 * assumption. Throws {@link ConvergenceException} if the grid is folded in the axial section.
 */
public final class MadeFlank {
    private static final int MOST_STEPS = 50;
    private static final double SETTLED = 1e-11;
    private static final double STEP_MM = 1e-4;

    /** Its points are (radius, z, turn). */
    private final SplineSurface spline;

    /** The nominal points may be turned about the axis in any way. Extra metal is along the normal, in millimetres, in the grid's order. */
    public MadeFlank(Grid<SurfacePoint> nominal, double[] extraMetal) {
        spline = SplineSurface.fit(
                Grid.generate(
                                nominal.shape(),
                                i -> new Vec3(
                                        nominal.get(i).position().radius(),
                                        nominal.get(i).position().z(),
                                        extraMetal[i] / ToothFlank.heightPerTurn(nominal.get(i))))
                        .sections(),
                SplineOptions.CUBIC);
    }

    /** Whether the place lies within the measured grid. */
    public boolean covers(AxialPoint place) {
        Vec3 found = find(place);
        return Math.max(Math.abs(found.x() - 0.5), Math.abs(found.y() - 0.5)) <= 0.5;
    }

    double turnAt(AxialPoint place) {
        return find(place).z();
    }

    /** The spline's two parameters, and the turn. */
    private Vec3 find(AxialPoint place) {
        double u = 0.5;
        double v = 0.5;
        for (int step = 0; step < MOST_STEPS; step++) {
            double inU = Math.max(0, Math.min(1, u));
            double inV = Math.max(0, Math.min(1, v));
            SplineSurface.Patch patch = spline.at(inU, inV);
            Vec3 here = patch.position()
                    .plus(patch.alongU().times(u - inU))
                    .plus(patch.alongV().times(v - inV));
            Vec3 miss = new Vec3(place.radius() - here.x(), place.z() - here.y(), 0);
            Vec3 normal = patch.alongU().cross(patch.alongV());
            double du = miss.cross(patch.alongV()).z() / normal.z();
            double dv = patch.alongU().cross(miss).z() / normal.z();
            if (Math.abs(du) + Math.abs(dv) < SETTLED) {
                return new Vec3(u, v, here.z());
            }
            u += du;
            v += dv;
        }
        throw new ConvergenceException(
                "the measured grid cannot be continued to " + place + "; measure more of the flank");
    }

    /** With the slopes of the continuation itself, which twists beyond the grid. */
    Bearing addedTo(Bearing nominal) {
        AxialPoint place = nominal.place();
        double turn = turnAt(place);
        return new Bearing(
                place,
                nominal.angle() + turn,
                nominal.perRadius() + (turnAt(new AxialPoint(place.radius() + STEP_MM, place.z())) - turn) / STEP_MM,
                nominal.perZ() + (turnAt(new AxialPoint(place.radius(), place.z() + STEP_MM)) - turn) / STEP_MM);
    }
}
