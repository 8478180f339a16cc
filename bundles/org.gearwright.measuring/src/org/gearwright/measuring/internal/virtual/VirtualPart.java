package org.gearwright.measuring.internal.virtual;

import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.collision.Obstacle;

/**
 * What really stands on the virtual table. A ball rests on an exact surface where the meshes agree that one is there,
 * to 1e-8 mm, and on the meshes themselves anywhere else, such as on tips, edges and clamps.
 *
 * @param slack how far the meshes may lie from the exact surfaces
 */
public record VirtualPart(List<Obstacle> obstacles, List<Surface> surfaces, double slack) {
    private static final int MOST_STEPS = 12;
    private static final double SETTLED_MM = 1e-8;
    private static final double LEAST_COSINE = 0.3;
    private static final int HALVINGS = 24;

    /** A surface without edges, in the table's frame. */
    @FunctionalInterface
    public interface Surface {
        /** The point nearest the ball. Throws {@link ConvergenceException} if there is none nearby. */
        SurfacePoint footOf(Vec3 centre, double radius);
    }

    /**
     * The share of its way after which a ball first touches.
     *
     * @param expected the share at which the search on the exact surfaces starts
     */
    public OptionalDouble contact(Vec3 from, Vec3 to, double radius, double expected) {
        OptionalDouble exact = surfaces.stream()
                .flatMapToDouble(surface -> rest(surface, from, to, radius, expected).stream())
                .min();
        if (exact.isPresent() && !touches(from, from.towards(to, exact.getAsDouble()), Math.max(0, radius - slack))) {
            return exact;
        }
        if (!touches(from, to, radius)) {
            return OptionalDouble.empty();
        }
        double free = 0;
        for (int i = 1; i <= HALVINGS; i++) {
            double next = free + Math.scalb(1.0, -i);
            free = touches(from.towards(to, free), from.towards(to, next), radius) ? free : next;
        }
        return OptionalDouble.of(free);
    }

    /** Newton's method on the gap. A ball that starts in the metal has no contact ahead of it. */
    private OptionalDouble rest(Surface surface, Vec3 from, Vec3 to, double radius, double start) {
        Vec3 way = to.minus(from);
        double share = start;
        try {
            for (int step = 0; step < MOST_STEPS && Math.abs(share) < 3; step++) {
                Vec3 centre = from.towards(to, share);
                SurfacePoint foot = surface.footOf(centre, radius);
                double closing = -way.dot(foot.normal());
                double gap = foot.heightOf(centre) - radius;
                if (!(closing > LEAST_COSINE * way.length())) {
                    break;
                }
                if (Math.abs(gap) < SETTLED_MM) {
                    boolean real = share >= 0 && share <= 1 && touches(foot.position(), foot.position(), slack);
                    return real ? OptionalDouble.of(share) : OptionalDouble.empty();
                }
                share += gap / closing;
            }
            return OptionalDouble.empty();
        } catch (ConvergenceException offSurface) {
            return OptionalDouble.empty();
        }
    }

    private boolean touches(Vec3 from, Vec3 to, double radius) {
        return obstacles.stream().anyMatch(obstacle -> obstacle.touches(from, to, radius));
    }
}
