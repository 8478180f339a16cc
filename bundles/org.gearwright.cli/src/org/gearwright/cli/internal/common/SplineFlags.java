package org.gearwright.cli.internal.common;

import org.gearwright.geometry.internal.spline.Spacing;
import org.gearwright.geometry.internal.spline.SplineOptions;
import picocli.CommandLine.Option;

/** The flags that say how a spline is laid through points. */
public final class SplineFlags {
    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description = "Smooth the spline until its points are this far from it (default: 0, through every point).")
    private double tolerance = SplineOptions.CUBIC.tolerance();

    @Option(names = "--degree", paramLabel = "N", description = "Of the spline (default: 3).")
    private int degree = SplineOptions.CUBIC.degree();

    @Option(
            names = "--parameters",
            paramLabel = "chord|centripetal|uniform",
            description = "How the spline's parameter is spaced (default: chord).")
    private Spacing spacing = SplineOptions.CUBIC.spacing();

    public SplineOptions options() {
        return new SplineOptions(degree, spacing, tolerance);
    }
}
