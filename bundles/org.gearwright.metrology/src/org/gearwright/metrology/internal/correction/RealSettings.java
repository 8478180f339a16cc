package org.gearwright.metrology.internal.correction;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.metrology.internal.Topography;

/**
 * The settings that a measured part was really cut with, if settings are its only error (NASA CR-4383, chapter 5).
 *
 * <p>The report solves a square system on a few points; this fits all points by least squares. Noise of 1 µm can
 * move a pinion's settings by half a millimetre, so no value means anything without its uncertainty. A setting that
 * the conditioning does not separate has no value of its own. Throws if the fit does not converge.
 *
 * @param errors real minus set, for each setting
 * @param remainder the measured points' deviations from the surface of the real settings
 */
public record RealSettings(
        List<SettingChange> errors, List<Topography> remainder, double noiseUm, Conditioning conditioning) {
    public static RealSettings find(
            List<MeasuredFlank> flanks, List<FreeSetting> free, OptionalDouble noiseMm, Progress progress) {
        SettingProblem problem = SettingProblem.ofMeasuredPart(flanks, free);
        Linearisation best;
        try {
            best = problem.minimise(problem.unchanged(), 0, progress);
        } catch (ConvergenceException failure) {
            throw new ConvergenceException("the search for "
                    + Texts.listed(free.stream().map(FreeSetting::name).toList())
                    + " did not converge, as the measurement hardly tells them apart; lock some of them");
        }
        Conditioning conditioning = Conditioning.of(best, free);
        double noise = noiseMm.orElse(conditioning.noiseMm(best));
        double[] extraMetal =
                Arrays.stream(best.residuals()).map(residual -> -residual).toArray();
        return new RealSettings(
                conditioning.changes(best, free, problem.bounds(), 0, noise),
                problem.topographies(extraMetal),
                1000 * noise,
                conditioning);
    }
}
