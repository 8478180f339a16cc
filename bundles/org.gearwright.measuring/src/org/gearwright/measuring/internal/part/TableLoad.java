package org.gearwright.measuring.internal.part;

import java.util.List;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.measuring.internal.collision.Obstacle;
import org.gearwright.measuring.internal.machine.CentreSpec;

/** Everything on the table, as the collision check needs it. */
public interface TableLoad {
    /** While the part's turn has not been found, its teeth or walls count as a full ring. */
    List<Obstacle> obstacles(Alignment alignment, boolean teethFound);

    /** What ball and stem keep from the surfaces that they do not touch. */
    double clearance();

    /** How far the obstacles' facets may lie from the true surfaces. */
    double slack();

    /** The table's face, out to the largest part's edge. */
    static Obstacle table(CentreSpec spec) {
        double radius = spec.largestDiameter() / 2;
        return new Obstacle(
                "table",
                Obstacle.Role.FIXTURE,
                new TriangleTree(Solids.revolved(Solids.line(0, 0, radius, 0, radius, -50), 0.5)),
                Pose.IDENTITY);
    }
}
