package org.gearwright.envelope.internal.grid;

import java.util.List;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Newton;

/** The four-sided part of the axial section that a grid covers evenly (NASA CR-4383, section 4.1). */
public record GridArea(AxialPoint toeRoot, AxialPoint toeTip, AxialPoint heelRoot, AxialPoint heelTip) {
    /** The middle: the reference point at which the part is aligned on the table. */
    public AxialPoint meanPoint() {
        return at(0.5, 0.5);
    }

    public Grid<AxialPoint> divided(GridShape shape) {
        return Grid.generate(
                shape,
                position -> at(
                        position / shape.points() / (shape.sections() - 1.0),
                        position % shape.points() / (shape.points() - 1.0)));
    }

    /** How far a place lies towards the heel, and towards the tip: the inverse of {@link #at}. */
    public double[] sharesOf(AxialPoint place) {
        double[] shares = {0.5, 0.5};
        Newton.Equations miss = (tried, residuals) -> {
            residuals[0] = at(tried[0], tried[1]).radius() - place.radius();
            residuals[1] = at(tried[0], tried[1]).z() - place.z();
        };
        if (!new Newton(miss, new double[] {1, 1}).solve(shares)) {
            throw new ConvergenceException("the grid does not reach " + place);
        }
        return shares;
    }

    /** From root to tip at mid-face, in the plane y = 0. */
    public Vec3 tipDirection() {
        return at(0.5, 1).point().minus(at(0.5, 0).point()).unit();
    }

    /** The mean of toe and heel. */
    public double depth() {
        return (toeRoot.distanceTo(toeTip) + heelRoot.distanceTo(heelTip)) / 2;
    }

    /** Once round, and back to the first. */
    public List<AxialPoint> corners() {
        return List.of(toeRoot, toeTip, heelTip, heelRoot, toeRoot);
    }

    /** Shares outside 0 to 1 lie beyond the area. */
    public AxialPoint at(double towardsHeel, double towardsTip) {
        return toeRoot.towards(heelRoot, towardsHeel).towards(toeTip.towards(heelTip, towardsHeel), towardsTip);
    }
}
