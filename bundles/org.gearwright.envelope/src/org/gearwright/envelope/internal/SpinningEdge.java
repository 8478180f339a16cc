package org.gearwright.envelope.internal;

import java.util.OptionalDouble;
import org.gearwright.geometry.internal.Vec3;

/**
 * A cutting edge that spins about the tool's z axis, with u as its angle and v along the edge. A chain may use that angle under the
 * name {@link #SPIN}, as in face hobbing. The edge then sweeps another surface against the part than it does in the tool's frame.
 */
public interface SpinningEdge extends ToolSurface {
    String SPIN = "spin";

    /** The edge's direction. */
    Vec3 tangent(double u, double v);

    /** How fast the point moves as a setting grows. */
    Vec3 velocity(int settingIndex, double u, double v);

    /** The v at which the edge has a hollow corner, if it has one. Both its sides then generate, and the deeper cut counts. */
    OptionalDouble corner();

    /** The v under which the edge is rounded towards its tip; empty if the tip is sharp. */
    OptionalDouble roundedBelow();

    @Override
    default double normalRate(int settingIndex, double u, double v) {
        return velocity(settingIndex, u, v).dot(at(u, v).normal());
    }
}
