package org.gearwright.measuring.internal.collision;

import java.util.Optional;
import org.gearwright.devices.internal.Position;
import org.gearwright.geometry.internal.Vec3;

/**
 * Carries a capsule along a move of all four axes, as the table sees it.
 *
 * <p>Nothing is sampled. A stretch of the move is cleared by one capsule that contains everything swept on it, and is
 * halved where that touches. So no obstacle is too thin to be found, and one nearer than {@code resolution} counts as hit.
 */
public record Sweep(ProbeBody.Capsule body, Obstacle obstacle, double margin, double resolution) {
    /** The first place at which the body comes within the margin. */
    public Optional<Position> firstContact(Position from, Position to) {
        Vec3 startFoot = from.moved(body.from()).onTable();
        Vec3 endFoot = to.moved(body.from()).onTable();
        Vec3 startTop = from.moved(body.to()).onTable();
        Vec3 endTop = to.moved(body.to()).onTable();
        double turn = Math.abs(from.turnTo(to));
        double shift = from.ball().distanceTo(to.ball());
        // A path leaves its chord by at most an eighth of its largest second derivative.
        double slack = (turn * turn * (Math.max(startFoot.radius(), startTop.radius()) + shift) + 2 * turn * shift) / 8;
        double length = startFoot.distanceTo(endFoot);
        boolean touches;
        if (body.from().equals(body.to())) {
            touches = obstacle.touches(startFoot, endFoot, body.radius() + margin + slack);
        } else {
            slack += Math.max(length, startTop.distanceTo(endTop)) / 2;
            touches = obstacle.touches(
                    startFoot.towards(endFoot, 0.5), startTop.towards(endTop, 0.5), body.radius() + margin + slack);
        }
        if (!touches) {
            return Optional.empty();
        }
        if (slack < resolution && length < resolution) {
            return Optional.of(from);
        }
        Position middle = from.towards(to, 0.5);
        return firstContact(from, middle).or(() -> firstContact(middle, to));
    }
}
