package org.gearwright.probing.internal.program;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.FaceTargets;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.ToothSpace;

/**
 * Checks that ball, stem and body keep clear of a face gear's teeth. Points are ball centres in the gear's frame.
 * Each check throws {@link UnfitException} with the place and the cure. Clamps and the table are not known.
 */
final class StylusClearance {
    /** Of the module: the chords of a section stand this near the flank. */
    private static final double CHORD_ERROR = 0.002;

    private static final double TOUCHING_MM = 1e-5;

    private final FaceBody body;
    private final ToothSpace space;
    private final Stylus stylus;
    private final ProbeMotion motion;
    private double least = Double.POSITIVE_INFINITY;

    StylusClearance(FaceBody body, Stylus stylus, ProbeMotion motion) {
        this.body = body;
        this.stylus = stylus;
        this.motion = motion;
        space = new ToothSpace(body, stylus.stemRadius());
    }

    double least() {
        return least;
    }

    static double require(ProbeMotion motion, double gap, String what, String from, String cure) {
        if (gap < motion.clearance()) {
            throw new UnfitException(what
                    + (gap < 0
                            ? " would hit " + from
                            : " would pass " + Decimals.fixed(gap, 3) + " mm from " + from + ", and must keep "
                                    + Decimals.exact(motion.clearance()) + " mm")
                    + "; " + cure);
        }
        return gap;
    }

    /** For a touch on an upright wall, this far under the top of it. */
    static double requireBeside(Stylus stylus, ProbeMotion motion, double depth, String wall) {
        return Math.min(
                require(motion, stylus.ballRadius() - stylus.stemRadius(), "the stem", wall, "use a thinner stem"),
                require(motion, stylus.length() - depth, "the probe's body", wall, "use a longer stylus"));
    }

    /** For the outer circle, touched at this height. */
    void besideRim(double z) {
        keep(requireBeside(stylus, motion, body.teeth().tipZ() - z, "the gear"));
        keep(require(
                motion,
                z - stylus.ballRadius() - body.teeth().rootZ() + body.rimThickness(),
                "the ball",
                "the plane of the gear's back",
                "use a smaller ball"));
    }

    /** A move on which nothing may be touched. */
    void traverse(Vec3 from, Vec3 to, String place) {
        for (Vec3 centre : along(from, to, stylus.stemRadius())) {
            keep(require(
                    motion,
                    gap(space.folded(centre), stylus.ballRadius()),
                    "the ball",
                    "the teeth on the way to " + place,
                    "lower approach, or use a smaller ball"));
            stem(centre, place);
        }
    }

    /** A touch on the flank whose y has this sign. */
    void touch(Vec3 start, Vec3 contact, int side, String place) {
        String cure = "use a smaller ball, or raise grid.profileMargin";
        keep(require(
                motion,
                contact.z() - stylus.ballRadius() - body.teeth().rootZ(),
                "the ball",
                "the root at " + place,
                cure));
        if (gap(FaceTargets.onSide(contact, side), stylus.ballRadius())
                < -CHORD_ERROR * body.teeth().module()) {
            throw new UnfitException("the ball would touch the fillet before " + place + "; " + cure);
        }
        for (Vec3 centre : along(contact, start, stylus.stemRadius())) {
            keep(require(
                    motion,
                    gap(FaceTargets.onSide(centre, -side), stylus.ballRadius()),
                    "the ball",
                    "the opposite flank at " + place,
                    "lower approach, or use a smaller ball"));
            stem(centre, place);
        }
    }

    /** The azimuth at which the ball, swung from the middle of the space, meets the right flank. */
    double swing(double radius, double z) {
        double azimuth = 0;
        // Distances have no sign, so it steps up to the flank from the air and never past it.
        for (double gap = 1;
                gap > TOUCHING_MM && azimuth < body.teeth().angularPitch() / 2;
                azimuth += Math.max(0, gap) / radius) {
            gap = gap(new Vec3(radius, 0, z).turnedAboutZ(azimuth), stylus.ballRadius());
        }
        return azimuth;
    }

    private void stem(Vec3 centre, String place) {
        Vec3 foot = space.folded(centre);
        for (Vec3 point : along(
                foot,
                new Vec3(foot.x(), foot.y(), Math.max(foot.z(), body.teeth().tipZ())),
                2 * stylus.stemRadius())) {
            keep(require(
                    motion,
                    gap(point, stylus.stemRadius()),
                    "the stem",
                    "a flank at " + place,
                    "lower approach, or use a thinner stem"));
        }
    }

    /** A gap wider than the ball's radius, beyond the clearance, is given as that wide. */
    private double gap(Vec3 point, double radius) {
        double reach = radius + motion.clearance() + stylus.ballRadius();
        return space.nearestOnRight(point, reach)
                        .map(ToothSpace.Nearest::distance)
                        .orElse(reach)
                - radius;
    }

    private void keep(double gap) {
        least = Math.min(least, gap);
    }

    private static List<Vec3> along(Vec3 from, Vec3 to, double step) {
        int count = (int) Math.max(1, Math.ceil(from.distanceTo(to) / step));
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> from.towards(to, (double) i / count))
                .toList();
    }
}
