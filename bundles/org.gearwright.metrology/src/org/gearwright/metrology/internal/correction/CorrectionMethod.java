package org.gearwright.metrology.internal.correction;

import java.util.Locale;

/** How a correction is chosen. */
public enum CorrectionMethod {
    GENTLE("the smallest change that comes within 0.5 µm RMS of the best fit"),
    FIT("the best fit, on the re-generated surface"),
    LINEAR("one linear least-squares step, as in NASA CR-4383; for comparison");

    private final String description;

    CorrectionMethod(String description) {
        this.description = description;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }
}
