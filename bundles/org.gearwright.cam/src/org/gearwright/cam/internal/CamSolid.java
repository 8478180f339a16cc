package org.gearwright.cam.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Chords;
import org.gearwright.geometry.internal.mesh.EarClipping;
import org.gearwright.geometry.internal.mesh.Outline;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.nc.internal.CurveFit;

/** A cam's outline and solid. A disc lies under z = 0, as it is milled. */
public final class CamSolid {
    /** Of the roller's radius: the metal left beyond the groove at each end of a barrel. */
    private static final double BARREL_RIM = 1;

    private static final int MOST_VERTICES = 2_000_000;
    private static final int MOST_PASSES = 40;
    private static final double SETTLED_MM = 1e-11;

    private final CamProfile profile;
    private final double thickness;

    /** The profile must not be undercut. A barrel takes its groove's depth from the profile, and ignores the thickness. */
    public CamSolid(CamProfile profile, double thickness) {
        this.profile = profile;
        this.thickness = thickness;
    }

    /** A disc's profile, or a barrel's groove, unrolled at the surface. */
    public List<Outline> outlines(double tolerance) {
        return profile.mechanism().isBarrel()
                ? unrolledGroove(tolerance)
                : List.of(new Outline("profile", disc(tolerance)));
    }

    public TriangleMesh mesh(double tolerance) {
        return profile.mechanism().isBarrel() ? barrel(tolerance) : prism(tolerance);
    }

    /** In the order of the cam's angle, from 0. */
    private List<Vec3> disc(double tolerance) {
        return angles(angle -> profile.at(angle).position(), tolerance).stream()
                .map(angle -> profile.at(angle).position())
                .map(point -> new Vec3(point.x(), point.y(), 0))
                .toList();
    }

    private TriangleMesh prism(double tolerance) {
        List<Vec3> outline = new ArrayList<>(disc(tolerance));
        if (!profile.mechanism().clockwise()) {
            Collections.reverse(outline);
        }
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        int bottom = mesh.add(outline.stream()
                .map(point -> point.plus(new Vec3(0, 0, -thickness)))
                .toList());
        int top = mesh.add(outline);
        mesh.wall(bottom, top, outline.size());
        for (int[] corners : EarClipping.triangles(outline)) {
            mesh.triangle(top + corners[0], top + corners[1], top + corners[2]);
            mesh.triangle(bottom + corners[0], bottom + corners[2], bottom + corners[1]);
        }
        return mesh.build();
    }

    /** x is the way round the surface, and y the place along the axis. */
    private List<Outline> unrolledGroove(double tolerance) {
        double radius = profile.mechanism().heights().get(1);
        List<Vec3> points = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            DoubleFunction<Vec3> wall = angle -> {
                Vec3 point = wallAt(angle, radius, side);
                return new Vec3(
                        radius
                                * (angle
                                        + profile.followerAt(angle, 0).z().angleAbout(Pose.IDENTITY.x(), point)
                                                * (profile.mechanism().clockwise() ? 1 : -1)),
                        point.x(),
                        0);
            };
            Stream.concat(angles(wall, tolerance).stream(), Stream.of(2 * Math.PI))
                    .map(wall::apply)
                    .forEach(points::add);
            Collections.reverse(points);
        }
        return List.of(new Outline("groove", points));
    }

    /** Rings round the axis, from one end, down one wall, up the other, to the other end. The floor is a cylinder. */
    private TriangleMesh barrel(double tolerance) {
        double floor = profile.mechanism().heights().get(0);
        double surface = profile.mechanism().heights().get(1);
        int levels = 1
                + (int) Math.sqrt(new CamChecks(profile)
                                .greatest(contact -> Math.tan(contact.pressureAngle()))
                                .value()
                        * (surface - floor)
                        / (8 * tolerance));
        // The circle alone needs this many chords, and dividing the wall itself takes seconds.
        requireModest((double) levels * Chords.forArc(surface, 2 * Math.PI, tolerance / 4));
        List<Double> angles = new ArrayList<>(angles(angle -> wallAt(angle, surface, 1), tolerance / 4));
        requireModest((double) levels * angles.size());
        if (!profile.mechanism().clockwise()) {
            Collections.reverse(angles);
        }
        List<List<Vec3>> rings = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            for (int level = 0; level <= levels; level++) {
                double radius = side > 0
                        ? surface + (floor - surface) * level / levels
                        : floor + (surface - floor) * level / levels;
                rings.add(angles.stream()
                        .map(angle -> wallAt(angle, radius, side))
                        .toList());
            }
        }
        double rim = (1 + BARREL_RIM) * profile.mechanism().rollerRadius();
        double far = Extreme.greatest(
                                profile.motion(),
                                angle -> profile.motion().at(angle).value())
                        .value()
                + rim;
        rings.add(
                0,
                rings.get(0).stream()
                        .map(point -> new Vec3(-rim, point.y(), point.z()))
                        .toList());
        rings.add(rings.get(rings.size() - 1).stream()
                .map(point -> new Vec3(far, point.y(), point.z()))
                .toList());
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        int count = angles.size();
        rings.forEach(mesh::add);
        IntStream.range(1, rings.size()).forEach(ring -> mesh.wall((ring - 1) * count, ring * count, count));
        int centres = mesh.add(List.of(new Vec3(-rim, 0, 0), new Vec3(far, 0, 0)));
        for (int i = 0; i < count; i++) {
            mesh.triangle(centres, (i + 1) % count, i);
            mesh.triangle(centres + 1, centres - count + i, centres - count + (i + 1) % count);
        }
        return mesh.build();
    }

    private static void requireModest(double vertices) {
        if (vertices > MOST_VERTICES) {
            throw new InputException(
                    "the solid would have more than " + MOST_VERTICES + " points; give a larger tolerance");
        }
    }

    /**
     * The point of a barrel's wall at this distance from the axis, which lies a little beside the roller's own height.
     * Throws {@link ConvergenceException} where the roller touches nowhere at that distance.
     */
    public Vec3 wallAt(double angle, double radius, int side) {
        double height = radius;
        double lastHeight = 0;
        double lastReached = 0;
        // The secant method, as scaling the height alone crawls in a steep groove near the axis.
        for (int pass = 0; pass < MOST_PASSES && height > 0 && height <= radius; pass++) {
            Vec3 point = profile.at(angle, new CamProfile.Track(height, side)).position();
            double reached = Math.hypot(point.y(), point.z());
            if (Math.abs(reached - radius) < SETTLED_MM) {
                return point;
            }
            double next = height + (radius - reached) * (height - lastHeight) / (reached - lastReached);
            lastHeight = height;
            lastReached = reached;
            height = next;
        }
        throw new ConvergenceException("the groove's wall is not found " + Decimals.upTo(radius, 3)
                + " mm from the axis at " + Decimals.fixed(Math.toDegrees(angle), 1)
                + "°; use a larger barrel, a shallower groove or a smaller roller");
    }

    /** From 0, without the repeat at 2π. */
    private List<Double> angles(DoubleFunction<Vec3> curve, double tolerance) {
        List<Double> angles = new ArrayList<>(List.of(0.0));
        CurveFit.of(curve, profile.motion().breaks(0, 1), tolerance, false, Progress.NONE)
                .pieces()
                .forEach(piece -> angles.add(piece.parameter()));
        return angles.subList(0, angles.size() - 1);
    }
}
