package org.gearwright.probing.internal.pretravel;

/** A trained function of the scaled inputs. */
public interface Regression {
    double at(double[] inputs);

    /** All that is needed to make it again. */
    double[] numbers();
}
