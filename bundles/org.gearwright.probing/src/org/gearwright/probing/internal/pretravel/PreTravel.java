package org.gearwright.probing.internal.pretravel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gearwright.base.internal.InputException;

/**
 * A probe's trained models. They predict the whole pre-travel, mean included, so they go with the ball's true radius:
 * contact = centre + (pre-travel − radius) × normal. With the effective radius the mean would count twice.
 *
 * @param mean over the calibration, in millimetres
 */
public record PreTravel(CalibratedRange range, double mean, List<Fit> fits) {
    /** The millimetres that a model's output of 1 stands for. */
    static final double SCALE_MM = 0.01;

    /** One model, with its absolute errors on directions that it never saw. */
    public record Fit(
            Method method, Regression model, double heldOutMeanUm, double heldOutRmsUm, double heldOutMaxUm) {}

    /** By the RMS, which counts a few large misses more than the mean does. */
    public Fit best() {
        return Collections.min(fits, Comparator.comparingDouble(Fit::heldOutRmsUm));
    }

    public Fit fit(Method method) {
        return fits.stream()
                .filter(fit -> fit.method == method)
                .findFirst()
                .orElseThrow(() -> new InputException("the calibration has no " + method.label() + " model"));
    }

    /** In millimetres. */
    public double predict(Fit fit, Conditions conditions) {
        return mean + SCALE_MM * fit.model.at(range.inputs(conditions));
    }
}
