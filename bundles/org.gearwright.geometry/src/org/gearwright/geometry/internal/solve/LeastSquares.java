package org.gearwright.geometry.internal.solve;

import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Progress;

/**
 * Minimises mean(r²) + ridge² |x|² within bounds, by Levenberg-Marquardt. Residuals are millimetres and the unknowns
 * share one scale, with 1 about as significant as a millimetre.
 *
 * <p>Hipparchus's optimiser has no true bounds, and creeps along the narrow curved valleys of machine settings. Here
 * a step that overshoots the valley gets two damped steps to come back to its floor before it is judged, which lets
 * most steps go undamped. The optimum is local. It is accepted when an undamped step would move the residuals by
 * under 1e-4 of their size or 1e-10 mm; otherwise a {@link ConvergenceException} is thrown.
 */
public final class LeastSquares {
    private static final int MAX_STEPS = 300;
    private static final int RECOVERY_STEPS = 2;
    private static final double RELATIVE_TOLERANCE = 1e-4;
    private static final double ABSOLUTE_TOLERANCE_MM = 1e-10;
    private static final double RECOVERY_DAMPING = 1e-3;
    private static final double LEAST_DAMPING = 1e-6;
    private static final double MOST_DAMPING = 1e3;

    /** Residuals as a function of the unknowns. */
    @FunctionalInterface
    public interface Problem {
        /** Throws {@link ConvergenceException} where the residuals do not exist; the solver then steps shorter. */
        Linearisation at(double[] unknowns);
    }

    private final Problem problem;
    private final Bounds bounds;
    private final double ridge;
    private final double relativeTolerance;
    private final Progress progress;

    public LeastSquares(Problem problem, Bounds bounds, double ridge, Progress progress) {
        this(problem, bounds, ridge, RELATIVE_TOLERANCE, progress);
    }

    /** With another share than 1e-4, for a fit whose result is judged in another way. */
    public LeastSquares(Problem problem, Bounds bounds, double ridge, double relativeTolerance, Progress progress) {
        this.relativeTolerance = relativeTolerance;
        this.problem = problem;
        this.bounds = bounds;
        this.ridge = ridge;
        this.progress = progress;
    }

    /** The start must lie within the bounds. */
    public Linearisation minimise(Linearisation start) {
        Linearisation current = start;
        double damping = 0;
        for (int count = 0; count < MAX_STEPS && damping < MOST_DAMPING; count++) {
            progress.checkCancelled();
            double[] undamped = BoundedStep.solve(current, bounds, ridge, 0);
            if (isNegligible(current, undamped)) {
                return current;
            }
            Linearisation next = descend(
                    current, damping == 0 ? undamped : BoundedStep.solve(current, bounds, ridge, damping), damping);
            if (next == null) {
                damping = Math.max(LEAST_DAMPING, 4 * damping);
            } else {
                current = next;
                damping = damping > LEAST_DAMPING ? damping / 3 : 0;
            }
        }
        throw new ConvergenceException("the least-squares search did not converge");
    }

    private @Nullable Linearisation descend(Linearisation current, double[] target, double damping) {
        double before = cost(current.residuals(), current.unknowns());
        double wanted = before - 0.25 * (before - cost(current.predictedAt(target), target));
        try {
            Linearisation trial = problem.at(target);
            for (int count = 0; cost(trial.residuals(), trial.unknowns()) >= wanted; count++) {
                if (count == RECOVERY_STEPS) {
                    return null;
                }
                trial = problem.at(BoundedStep.solve(trial, bounds, ridge, Math.max(RECOVERY_DAMPING, damping)));
            }
            return trial;
        } catch (ConvergenceException outOfReach) {
            return null;
        }
    }

    private boolean isNegligible(Linearisation current, double[] target) {
        double before = cost(current.residuals(), current.unknowns());
        double gain = before - cost(current.predictedAt(target), target);
        double tolerance = Math.max(ABSOLUTE_TOLERANCE_MM, relativeTolerance * Math.sqrt(before));
        return gain < tolerance * tolerance;
    }

    private double cost(double[] residuals, double[] unknowns) {
        return Linearisation.sumOfSquares(residuals) / residuals.length
                + ridge * ridge * Linearisation.sumOfSquares(unknowns);
    }
}
