package org.gearwright.envelope.internal;

import java.util.List;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.chain.Settings;

/** The surface that a tool's edges sweep, in the tool's frame, with two parameters u and v. Immutable. */
public interface ToolSurface {
    /** The same tool with its dimensions taken from other values of the same settings. */
    ToolSurface withSettings(Settings settings);

    /** The normal is that of the part being cut: it points into the tool. */
    SurfacePoint at(double u, double v);

    /** How fast the point moves along its normal as a setting grows; zero if the tool does not depend on it. */
    double normalRate(int settingIndex, double u, double v);

    /** For u and v, a change over which the surface is still nearly linear. */
    double[] parameterScales();

    /** Pairs of u and v, spread over the working part, from which a search can start. */
    List<double[]> samples();

    /** The distance along the cutting edge from its tip; negative on the surface's extension beyond it. */
    double distanceFromTip(double u, double v);

    /** Whether the point is on or near the tool. The surface's far reaches give roots that are no tooth. */
    boolean isNearWorkingPart(double u, double v);
}
