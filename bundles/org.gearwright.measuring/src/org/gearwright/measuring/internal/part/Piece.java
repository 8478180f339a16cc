package org.gearwright.measuring.internal.part;

import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleTree;

/** What mounting and the collision check need of any part, in its own frame with the axis along z. */
public interface Piece {
    TriangleTree solid();

    /** How far the solid's facets may lie from the true surfaces. */
    double slack();

    /** How far from the surface the ball stops before it probes. */
    double approach();

    /** The line in the axial section that bounds whatever moves when the part is turned. */
    List<AxialPoint> ring();

    /** What a message calls that ring. */
    String ringName();

    /** The radius within which a part that sits on a neck is solid, and the height up to which it is. */
    AxialPoint core();

    /** For a part that sits in a pot, the radius from which it rests on the pot's rim. */
    OptionalDouble potRadius();

    default double outerRadius() {
        return solid().mesh().vertices().stream()
                .mapToDouble(Vec3::radius)
                .max()
                .orElseThrow();
    }
}
