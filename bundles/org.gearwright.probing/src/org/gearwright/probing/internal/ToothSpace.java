package org.gearwright.probing.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.geometry.internal.Vec3;

/**
 * Distances to the metal round a face gear's tooth space, found on sections at close radii. They have no sign, so a
 * path must be tried in steps shorter than the distance that matters. With sections a fifth of that distance apart,
 * they are too long by under 1 % of it. Not thread-safe.
 */
public final class ToothSpace {
    private static final int MOST_SECTIONS = 4000;
    private static final int FLANK_CHORDS = 24;
    private static final int OTHER_CHORDS = 6;

    /** The nearest point of the metal, and how far away it is. */
    public record Nearest(Vec3 point, double distance) {}

    private final FaceBody body;
    private final int steps;
    private final Map<Integer, List<Vec3>> sections = new HashMap<>();

    /** {@code size} is the distance that matters, such as the ball's radius. */
    public ToothSpace(FaceBody body, double size) {
        this.body = body.sound();
        steps = (int) Math.min(MOST_SECTIONS, Math.ceil(5 * body.faceWidth() / size));
    }

    /** The same point relative to the nearest space, mirrored if need be onto the side of its right flank. */
    public Vec3 folded(Vec3 point) {
        return new Vec3(point.radius(), 0, point.z())
                .turnedAboutZ(Math.abs(
                        Math.IEEEremainder(point.azimuth(), body.teeth().angularPitch())));
    }

    /** On the half of the space that has the right flank. Nothing farther than {@code reach} is looked for. */
    public Optional<Nearest> nearestOnRight(Vec3 point, double reach) {
        double spacing = body.faceWidth() / steps;
        double place = (point.radius() - body.innerRadius()) / spacing;
        double best = reach;
        Optional<Nearest> found = Optional.empty();
        for (int i = (int) Math.max(0, place - reach / spacing); i <= Math.min(steps, place + reach / spacing); i++) {
            List<Vec3> section = sections.computeIfAbsent(i, this::section);
            for (int k = 1; k < section.size() && Math.abs(i - place) * spacing < best; k++) {
                Vec3 foot = footOnChord(point, section.get(k - 1), section.get(k));
                if (foot.distanceTo(point) < best) {
                    best = foot.distanceTo(point);
                    found = Optional.of(new Nearest(foot, best));
                }
            }
        }
        return found;
    }

    private List<Vec3> section(int index) {
        return body.halfSection(
                body.innerRadius() + body.faceWidth() * index / steps,
                zone -> zone == FaceBody.Zone.FLANK ? FLANK_CHORDS : OTHER_CHORDS);
    }

    private static Vec3 footOnChord(Vec3 point, Vec3 from, Vec3 to) {
        Vec3 chord = to.minus(from);
        double along = point.minus(from).dot(chord) / Math.max(chord.dot(chord), Double.MIN_NORMAL);
        return from.plus(chord.times(Math.max(0, Math.min(1, along))));
    }
}
