package org.gearwright.metrology.internal.correction;

import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.solve.BoundedStep;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.metrology.internal.Topography;

/**
 * Corrects the settings of any generated flanks (NASA CR-4383, chapter 7, made nonlinear).
 *
 * <p>The measured error is assumed to repeat. Machine settings are nearly dependent, so the best fit may buy its last
 * tenths of a micrometre with millimetres of change. The gentle method minimises mean(r²) + ridge² |change|² with the
 * ridge at which the RMS is 0.5 µm above the best; no smaller change does as well. Throws if the best fit is not
 * found, which happens when noise draws it out to settings that generate no tooth.
 */
public final class Corrector {
    public static final double GENTLE_ALLOWANCE_MM = 0.0005;
    private static final double LEAST_RIDGE = 1e-8;
    private static final double MOST_RIDGE = 1e4;
    private static final double FIRST_RIDGE = 1e-2;
    private static final double RIDGE_FACTOR = 5;
    private static final double LOG_RIDGE_TOLERANCE = 1e-5;

    private final List<FreeSetting> free;
    private final SettingProblem problem;
    private final Linearisation unchanged;
    private final Progress progress;

    private record Solution(Linearisation state, double ridge) {}

    public Corrector(List<MeasuredFlank> flanks, List<FreeSetting> free, Progress progress) {
        this.free = free;
        this.progress = progress;
        problem = SettingProblem.ofNextPart(flanks, free);
        unchanged = problem.unchanged();
    }

    /** The deviations that the best fit leaves. */
    public List<Topography> remainder() {
        return problem.topographies(best().residuals());
    }

    /** Without a given noise on one point, it is estimated from what the best fit leaves. */
    public Correction correct(CorrectionMethod method, OptionalDouble noiseMm) {
        Linearisation best = best();
        Solution solution = switch (method) {
            case FIT -> new Solution(best, 0);
            case LINEAR -> new Solution(problem.at(BoundedStep.solve(unchanged, problem.bounds(), 0, 0)), 0);
            case GENTLE -> gentlest(best);
        };
        Conditioning conditioning = Conditioning.of(unchanged, free);
        double noise = noiseMm.orElse(conditioning.noiseMm(best));
        return new Correction(
                conditioning.changes(solution.state, free, problem.bounds(), solution.ridge, noise),
                problem.topographies(unchanged.residuals()),
                problem.topographies(solution.state.residuals()),
                problem.topographies(unchanged.predictedAt(solution.state.unknowns())),
                1000 * best.rms(),
                1000 * noise,
                conditioning);
    }

    private Linearisation best() {
        try {
            return problem.minimise(unchanged, 0, progress);
        } catch (ConvergenceException failure) {
            throw new ConvergenceException("the best fit of "
                    + Texts.listed(free.stream().map(FreeSetting::name).toList())
                    + " did not converge, as the measurement hardly tells them apart; lock or bound some of them");
        }
    }

    private Solution gentlest(Linearisation best) {
        double wantedRms = best.rms() + GENTLE_ALLOWANCE_MM;
        RidgePath path = new RidgePath();
        if (unchanged.rms() <= wantedRms) {
            return new Solution(unchanged, MOST_RIDGE);
        }
        double tooStiff = FIRST_RIDGE;
        while (path.at(tooStiff).rms() <= wantedRms) {
            if (tooStiff > MOST_RIDGE) {
                return new Solution(path.at(tooStiff), tooStiff);
            }
            tooStiff *= RIDGE_FACTOR;
        }
        while (path.at(tooStiff / RIDGE_FACTOR).rms() > wantedRms) {
            tooStiff /= RIDGE_FACTOR;
            if (tooStiff < LEAST_RIDGE) {
                return new Solution(best, 0);
            }
        }
        return path.narrow(tooStiff / RIDGE_FACTOR, tooStiff, wantedRms);
    }

    /** Solutions for falling or rising ridges, each started from the one before. */
    private final class RidgePath {
        private Linearisation last = unchanged;

        Linearisation at(double ridge) {
            last = problem.minimise(last, ridge, progress);
            return last;
        }

        /** Bisection: the solutions are exact only to the solver's tolerance, which would mislead a faster method. */
        Solution narrow(double softEnough, double tooStiff, double wantedRms) {
            Solution good = new Solution(at(softEnough), softEnough);
            double bad = tooStiff;
            while (Math.log(bad / good.ridge) > LOG_RIDGE_TOLERANCE) {
                double middle = Math.sqrt(bad * good.ridge);
                if (at(middle).rms() <= wantedRms) {
                    good = new Solution(last, middle);
                } else {
                    bad = middle;
                }
            }
            return good;
        }
    }
}
