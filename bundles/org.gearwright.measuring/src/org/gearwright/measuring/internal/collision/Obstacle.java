package org.gearwright.measuring.internal.collision;

import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleTree;

/**
 * Something on the table.
 *
 * @param fromTable takes the table's frame to the mesh's
 */
public record Obstacle(String name, Role role, TriangleTree solid, Pose fromTable) {
    /** The stylus may come close to what it measures; all else gets a wide berth. */
    public enum Role {
        TEETH,
        DATUM,
        FIXTURE
    }

    /** The capsule is in the table's frame. */
    public boolean touches(Vec3 from, Vec3 to, double radius) {
        return solid.touches(fromTable.point(from), fromTable.point(to), radius);
    }
}
