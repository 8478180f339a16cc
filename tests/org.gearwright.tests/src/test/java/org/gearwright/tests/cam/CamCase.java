package org.gearwright.tests.cam;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.kind.cam.internal.model.Follower;
import org.gearwright.kind.cam.internal.model.Rotation;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.io.TempDir;

/** Makes cams in a scratch folder, and lays followers on them with no help from the engine. */
abstract class CamCase {
    static final String CASE_B = "motion=rise 20 90 cycloidal; dwell 90; fall 20 90 cycloidal; dwell 90";

    @TempDir
    Path folder;

    Path cam(String... assignments) {
        Cli.json("new", "cam", folder.resolve("cam.gw"), "--force", List.of(assignments));
        return folder.resolve("cam.gw");
    }

    static Cam model(Path file) {
        return (Cam) ModelFiles.read(file);
    }

    /** The default motion's shape, from 0 to 1. */
    static double cycloidal(double degrees) {
        double x = degrees < 180 ? Math.min(1, degrees / 120) : Math.max(0, (300 - degrees) / 120);
        return x - Math.sin(2 * Math.PI * x) / (2 * Math.PI);
    }

    /** The lift at which the follower just clears the outline: first its corners, then the edges beside the nearest. */
    static double restingLift(Cam cam, List<Vec3> outline, double degrees) {
        double mirror = cam.getRotation() == Rotation.CW ? 1 : -1;
        List<Vec3> points = outline.stream()
                .map(point -> new Vec3(mirror * point.x(), point.y(), 0).turnedAboutZ(-Math.toRadians(degrees)))
                .toList();
        double onCorners = clearingLift(cam, 20, 25, points);
        ToDoubleFunction<Vec3> resting = clearance(cam, onCorners);
        int count = points.size();
        return clearingLift(
                cam,
                onCorners,
                0.1,
                IntStream.range(0, count)
                        .filter(i -> resting.applyAsDouble(points.get(i)) < 0.002
                                || resting.applyAsDouble(points.get((i + 1) % count)) < 0.002)
                        .boxed()
                        .flatMap(i -> IntStream.rangeClosed(0, 16)
                                .mapToObj(step -> points.get(i).towards(points.get((i + 1) % count), step / 16.0)))
                        .toList());
    }

    private static double clearingLift(Cam cam, double near, double within, List<Vec3> points) {
        List<Vec3> inTheWay = points.stream().filter(point -> point.y() < 0).toList();
        double clear = near + within;
        double touching = near - within;
        for (int halving = 0; halving < 30; halving++) {
            double lift = (clear + touching) / 2;
            ToDoubleFunction<Vec3> clearance = clearance(cam, lift);
            List<Vec3> touched = inTheWay.stream()
                    .filter(point -> clearance.applyAsDouble(point) <= 0)
                    .toList();
            if (touched.isEmpty()) {
                clear = lift;
            } else {
                touching = lift;
                inTheWay = clear - touching < 1 ? touched : inTheWay;
            }
        }
        return clear;
    }

    /** In the frame, with the follower starting on −y. */
    private static ToDoubleFunction<Vec3> clearance(Cam cam, double lift) {
        double base = cam.getBaseRadius();
        double reach = base + cam.getRollerRadius();
        double distance = Math.abs(cam.getPivotDistance());
        double side = Math.signum(cam.getPivotDistance());
        double swing = side * Math.toRadians(lift);
        if (cam.getFollower() == Follower.FLAT) {
            return point -> base + lift + point.y();
        }
        if (cam.getFollower() == Follower.OSCILLATING_FLAT) {
            Vec3 pivot = new Vec3(
                    side * Math.sqrt(distance * distance - Math.pow(base + cam.getOffset(), 2)),
                    -base - cam.getOffset(),
                    0);
            Vec3 towardsCam = new Vec3(0, 1, 0).turnedAboutZ(swing);
            return point -> point.minus(pivot).dot(towardsCam) - cam.getOffset();
        }
        double below = (distance * distance + reach * reach - cam.getArmLength() * cam.getArmLength()) / (2 * reach);
        Vec3 pivot = new Vec3(side * Math.sqrt(distance * distance - below * below), -below, 0);
        Vec3 centre = cam.getFollower() == Follower.ROLLER
                ? new Vec3(cam.getOffset(), -Math.sqrt(reach * reach - cam.getOffset() * cam.getOffset()) - lift, 0)
                : pivot.plus(new Vec3(0, -reach, 0).minus(pivot).turnedAboutZ(swing));
        // A point beyond the roller's centre has passed through it.
        return point -> point.minus(centre).radius()
                - cam.getRollerRadius()
                - (point.radius() > centre.radius() && point.angleTo(centre) < 0.05 ? 1e3 : 0);
    }
}
