package org.gearwright.envelope.internal.hobbing;

import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * Finds the settings that hob a wanted crowning, by a root search on the generated flank. The first-order values are 11 to 14 %
 * off, as the contact runs ahead of the feed, and serve only as starts. Good to 1e-8 mm; throws if it does not get there.
 *
 * @param radii as for {@link EndRelief#of}
 */
public record CrowningSolver(Hobbing hobbing, double[] radii, double crowning) {
    private static final int MAX_STEPS = 40;
    private static final double TOLERANCE_MM = 1e-8;
    private static final double DIFFERENCE = 1e-4;

    public Settings byCentreDistance() {
        double start =
                crowning / (halfWidth() * halfWidth() * Math.sin(hobbing.mesh().pressureAngle()));
        return Hobbing.settings(root(start, a -> relief(a, 0, 0).crowning() - crowning), 0, 0);
    }

    /** b for a given diagonal ratio, which must not be zero. */
    public Settings byThickness(double c) {
        double alongThread = c * halfWidth() / Math.cos(hobbing.mesh().hobHelix());
        double start = 2
                * crowning
                / (alongThread * alongThread * Math.cos(hobbing.mesh().pressureAngle()));
        return Hobbing.settings(0, root(start, b -> relief(0, b, c).crowning() - crowning), c);
    }

    /** b and c such that the four corners show no twist. The gear must be helical. */
    public Settings withoutTwist() {
        return byThickness(root(
                hobbing.mesh().twistFreeDiagonal(),
                c -> relief(0, byThickness(c).get(Hobbing.B), c).fourCornerTwist()));
    }

    private double halfWidth() {
        return hobbing.gear().teeth().faceWidth() / 2;
    }

    private EndRelief relief(double a, double b, double c) {
        return EndRelief.of(hobbing, FlankSide.LEFT, Hobbing.settings(a, b, c), radii);
    }

    /** A secant search that shortens its step where the flank ceases to exist. */
    private static double root(double start, DoubleUnaryOperator miss) {
        double last = 0;
        double lastMiss = Double.NaN;
        double next = start;
        for (int count = 0; count < MAX_STEPS; count++) {
            double nextMiss;
            try {
                nextMiss = miss.applyAsDouble(next);
            } catch (ConvergenceException outOfReach) {
                next = (last + next) / 2;
                continue;
            }
            if (Math.abs(nextMiss) < TOLERANCE_MM) {
                return next;
            }
            double step = Double.isNaN(lastMiss) ? DIFFERENCE * next : nextMiss * (next - last) / (nextMiss - lastMiss);
            last = next;
            lastMiss = nextMiss;
            next -= step;
        }
        throw new ConvergenceException(
                "no settings hob this crowning over the whole flank; ask for less, or raise the lowest radius");
    }
}
