package org.gearwright.probing.internal.pretravel;

import java.util.Locale;

/** The models of pre-travel that a calibration trains. */
public enum Method {
    SMOOTH,
    CNN,
    PSO_CNN;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Makes a trained model again from its {@link Regression#numbers}. */
    public Regression restore(double[] numbers) {
        return this == SMOOTH ? Harmonics.from(numbers) : Network.from(numbers);
    }
}
