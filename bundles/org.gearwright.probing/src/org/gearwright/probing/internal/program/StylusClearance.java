package org.gearwright.probing.internal.program;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.geometry.internal.solve.Bisection;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.Targets;

/**
 * Checks that ball, stem and body keep clear of a gear's solid. Points are ball centres in the gear's frame, with the table at the angle
 * given. Each check throws {@link UnfitException} with the place and the cure. Gaps are good to the facets' tolerance, a two-thousandth of
 * the depth. Clamps and the table are not known.
 */
final class StylusClearance {
    /** Metal that lies more than 60° off the normal, seen from the ball, is not the surface being touched. */
    private static final double OTHER_SURFACE_COSINE = 0.5;

    private static final int HALVINGS = 12;
    private static final int ROUND_A_DATUM = 8;

    private final Targets targets;
    private final TriangleTree solid;
    private final double tolerance;
    private final Stylus stylus;
    private final ProbeMotion motion;
    private final double highest;
    private double least = Double.POSITIVE_INFINITY;

    StylusClearance(Targets targets, Stylus stylus, ProbeMotion motion) {
        this.targets = targets;
        this.stylus = stylus;
        this.motion = motion;
        solid = targets.solid();
        tolerance = targets.facetTolerance();
        Pose inWork = targets.gearInWork(0);
        highest = solid.mesh().vertices().stream()
                .mapToDouble(
                        vertex -> inWork.point(AxialPoint.of(vertex).point()).z())
                .max()
                .orElseThrow();
    }

    double least() {
        return least;
    }

    /** Of the gear in the work offset, however the table turns. */
    double highest() {
        return highest;
    }

    /** Why the checks fail, if they do. Their gaps count only if all pass. */
    Optional<UnfitException> faultOf(Runnable checks) {
        double before = least;
        try {
            checks.run();

            return Optional.empty();
        } catch (UnfitException fault) {
            least = before;
            return Optional.of(fault);
        }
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

    /** For an upright rim, touched at this height. */
    void besideRim(double z) {
        keep(requireBeside(stylus, motion, targets.workOrigin().z() - z, "the gear"));
        keep(require(
                motion,
                z - stylus.ballRadius() - targets.part().blank().backZ(),
                "the ball",
                "the plane of the gear's back",
                "use a smaller ball"));
    }

    /** A datum on a tooth must be met even if the gear is off by the clearance. */
    void onLand(SurfacePoint datum) {
        Vec3 aside = datum.normal().perpendicular().times(motion.clearance());
        for (int i = 0; i < ROUND_A_DATUM; i++) {
            Vec3 point = datum.position()
                    .plus(Pose.turn(datum.normal(), 2 * Math.PI * i / ROUND_A_DATUM)
                            .direction(aside));
            if (!solid.touches(point, point, 2 * tolerance)) {
                throw new UnfitException("the touch on a tooth at " + AxialPoint.of(datum.position())
                        + " would lie within " + Decimals.exact(motion.clearance())
                        + " mm of its edge; the top land is too narrow for a datum");
            }
        }
    }

    /** A move on which nothing may be touched. */
    void traverse(Vec3 from, Vec3 to, double table, String place) {
        keep(require(
                motion,
                gap(from, to, stylus.ballRadius()),
                "the ball",
                "the teeth on the way to " + place,
                "use a smaller ball"));
        along(from, to).forEach(centre -> stem(centre, table, place));
    }

    /** The way in and out, which is straight up. */
    void lift(Vec3 centre, double table, String place) {
        keep(require(
                motion,
                gap(centre, above(centre, table), stylus.ballRadius()),
                "the ball",
                "the teeth on the way to " + place,
                "use a smaller ball"));
    }

    /** {@code contact} is the ball's centre as it touches, with the surface's normal. */
    void touch(Vec3 start, SurfacePoint contact, double table, String place) {
        double radius = stylus.ballRadius();
        for (Vec3 centre : along(contact.position(), start)) {
            solid.nearest(
                            centre,
                            radius + Math.max(motion.clearance(), Math.min(least, radius)),
                            foot -> centre.minus(foot).unit().dot(contact.normal()) < OTHER_SURFACE_COSINE)
                    .ifPresent(foot -> keep(require(
                            motion,
                            foot.distanceTo(centre) - radius + tolerance,
                            "the ball",
                            nameOf(centre.minus(foot).unit(), contact) + " at " + place,
                            "use a smaller ball, or keep the grid further from the root")));
            stem(centre, table, place);
        }
        // A flank may be cut a little off the solid, which is the design's.
        Vec3 touched = contact.offset(-radius).position();
        double off = solid.nearest(touched, radius, foot -> true)
                .map(touched::distanceTo)
                .orElse(0.0);
        if (solid.touches(contact.position(), contact.position(), radius - off - 2 * tolerance)) {
            throw new UnfitException("the ball would touch the fillet before " + place
                    + "; use a smaller ball, or keep the grid further from the root");
        }
    }

    private String nameOf(Vec3 away, SurfacePoint contact) {
        Vec3 toTips = targets.part()
                .outline()
                .tipDirection()
                .turnedAboutZ(contact.position().azimuth());
        return away.dot(toTips) > -away.dot(contact.normal()) ? "the root" : "the opposite flank";
    }

    private void stem(Vec3 centre, double table, String place) {
        keep(require(
                motion,
                gap(centre, above(centre, table), stylus.stemRadius()),
                "the stem",
                "the teeth at " + place,
                "use a thinner stem, or another tilt"));
        keep(require(
                motion,
                stylus.length() - depthOf(centre, table),
                "the probe's body",
                "the gear at " + place,
                "use a longer stylus"));
    }

    private double depthOf(Vec3 centre, double table) {
        return highest - targets.gearInWork(table).point(centre).z();
    }

    private Vec3 above(Vec3 centre, double table) {
        return centre.plus(targets.gearInWork(table)
                .inverse()
                .z()
                .times(Math.max(0, depthOf(centre, table)) + stylus.ballRadius()));
    }

    /** Between a capsule and the solid. A gap too wide to matter is given as only that wide. */
    private double gap(Vec3 from, Vec3 to, double radius) {
        double widest = Math.max(motion.clearance(), Math.min(least, stylus.ballRadius()));
        DoublePredicate isFree = gap -> !solid.touches(from, to, radius + gap - tolerance);
        return isFree.test(widest)
                ? widest
                : isFree.test(0) ? Bisection.boundary(isFree, 0, widest, HALVINGS) : -radius;
    }

    private void keep(double gap) {
        least = Math.min(least, gap);
    }

    private List<Vec3> along(Vec3 from, Vec3 to) {
        int count = (int) Math.max(1, Math.ceil(2 * from.distanceTo(to) / stylus.stemRadius()));
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> from.towards(to, (double) i / count))
                .toList();
    }
}
