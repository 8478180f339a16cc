package org.gearwright.geometry.internal.mesh;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.gearwright.geometry.internal.ClosedWall;

/**
 * A body whose working surface is one closed wall, or the two of a groove, round its axis z.
 *
 * @param mesh takes the tolerance in millimetres
 * @param isGroove whether the walls stand out from the axis, and not along it
 * @param roomMm the radius of the largest ball that can touch the walls everywhere
 */
public record WalledSolid(List<ClosedWall> walls, DoubleFunction<TriangleMesh> mesh, boolean isGroove, double roomMm) {
    public Optional<ClosedWall> wall(String name) {
        return walls.stream().filter(wall -> wall.name().equals(name)).findAny();
    }
}
