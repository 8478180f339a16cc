package org.gearwright.contact.internal;

import java.util.function.Function;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/**
 * The V-H check of a rolling tester: the changes of offset (V, which is E) and of the pinion's axial place (H, which is P) that take
 * the pattern's centre to a quarter of the face from the toe, and from the heel, at the height that it has. G and alpha stay.
 *
 * <p>By Newton's method with halved steps, to 0.001 of the face and of the depth. Throws {@link ConvergenceException} where V and H
 * cannot put the pattern there.
 */
public record VhCheck(Shift toe, Shift heel) {
    public static final double FROM_END = 0.25;

    private static final int MOST_STEPS = 25;
    private static final int MOST_HALVINGS = 6;
    private static final double SETTLED_SHARE = 1e-3;
    private static final double DIFFERENCE_DEPTHS = 1e-3;
    private static final double LONGEST_STEP_DEPTHS = 0.05;

    /** In millimetres, from the mounting that was given. */
    public record Shift(double v, double h) {
        public Misalignment from(Misalignment start) {
            return new Misalignment(start.e() + v, start.p() + h, start.g(), start.alpha());
        }
    }

    public static VhCheck of(FlankPair flanks, Misalignment start) {
        if (flanks.pair().hasParallelAxes()) {
            throw new InputException("the V-H check needs axes that cross, and this pair's are parallel");
        }
        Contact contact = flanks.contact(start);
        if (contact.isLineContact()) {
            throw new InputException("the V-H check needs a crowned pair, and this one touches along a line");
        }
        double height = contact.patternCentre()[1];
        return new VhCheck(shiftTo(flanks, start, FROM_END, height), shiftTo(flanks, start, 1 - FROM_END, height));
    }

    private static Shift shiftTo(FlankPair flanks, Misalignment start, double along, double height) {
        Function<Vec3, Vec3> missAt = shift -> {
            double[] centre =
                    flanks.contact(new Shift(shift.x(), shift.y()).from(start)).patternCentre();
            return new Vec3(centre[0] - along, centre[1] - height, 0);
        };
        double depth = flanks.pair().wheel().outline().depth();
        double difference = DIFFERENCE_DEPTHS * depth;
        Vec3 shift = Vec3.ZERO;
        Vec3 miss = missAt.apply(shift);
        for (int count = 0; miss.length() > SETTLED_SHARE; count++) {
            Vec3 perV = missAt.apply(shift.plus(new Vec3(difference, 0, 0))).minus(miss);
            Vec3 perH = missAt.apply(shift.plus(new Vec3(0, difference, 0))).minus(miss);
            Vec3 step = new Vec3(perH.cross(miss).z(), miss.cross(perV).z(), 0)
                    .times(difference / perV.cross(perH).z());
            step = step.times(Math.min(1, LONGEST_STEP_DEPTHS * depth / step.length()));
            Vec3 before = miss;
            for (int halving = 0; !(miss.length() < before.length()); halving++) {
                if (count == MOST_STEPS || halving == MOST_HALVINGS || !Double.isFinite(step.length())) {
                    throw new ConvergenceException("no V and H take the pattern to the "
                            + (along < 0.5 ? "toe" : "heel") + " at its height; it comes no nearer than "
                            + Decimals.fixed(100 * (along + before.x()), 0) + " % of the face");
                }
                step = halving == 0 ? step : step.times(0.5);
                miss = missAt.apply(shift.plus(step));
            }
            shift = shift.plus(step);
        }
        return new Shift(shift.x(), shift.y());
    }
}
