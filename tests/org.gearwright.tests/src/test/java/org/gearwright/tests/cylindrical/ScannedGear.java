package org.gearwright.tests.cylindrical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;

/**
 * What a ball scans on a gear of module 2, as the textbook unwinds it, with no code of the product in it.
 *
 * @param ball the radius; zero gives surface points
 * @param extraUm the extra metal in the transverse plane, by roll length and height
 */
record ScannedGear(int teeth, boolean internal, double helixDeg, double ball, DoubleBinaryOperator extraUm) {
    static final double MODULE = 2;
    static final double FACE = 20;

    String assignments() {
        return "teeth=" + teeth + " module=2 faceWidth=20 internal=" + internal + " helixAngle=" + helixDeg;
    }

    double radius() {
        return teeth * MODULE / 2 / Math.cos(Math.toRadians(helixDeg));
    }

    double pressureAngle() {
        return Math.atan(Math.tan(Math.toRadians(20)) / Math.cos(Math.toRadians(helixDeg)));
    }

    /** At so many modules from the reference circle towards the tip. */
    double roll(double modules) {
        return Math.sqrt(Math.max(0, Math.pow(radius() + outwards() * modules * MODULE, 2) - base() * base()));
    }

    Vec3 onFlank(int tooth, boolean left, double roll, double z) {
        return surface(tooth, left, roll, z).plus(normal(tooth, left, roll, z).times(ball));
    }

    List<Vec3> helix(int tooth, boolean left, int points) {
        return IntStream.range(0, points)
                .mapToObj(i -> onFlank(tooth, left, roll(0), FACE * 0.98 * (i / (points - 1.0) - 0.5)))
                .toList();
    }

    /** Both flanks with so many points each, the ball's way over the tip, and the root beside them. */
    List<Vec3> section(int tooth, double z, int points) {
        List<Vec3> scan = new ArrayList<>();
        for (boolean left : new boolean[] {true, false}) {
            double from = roll(-1);
            double to = roll(1);
            for (int i = 0; i < points; i++) {
                scan.add(onFlank(tooth, left, from + (to - from) * (i + 0.5) / points, z));
            }
            Vec3 corner = surface(tooth, left, to, z);
            Vec3 otherCorner = surface(tooth, !left, to, z);
            Vec3 up = new Vec3(corner.x(), corner.y(), 0).unit().times(outwards());
            Vec3 foot = onFlank(tooth, left, from, z);
            double middle = corner.angleTo(otherCorner) / 2;
            for (int i = 1; i <= 10; i++) {
                scan.add(corner.plus(
                        normal(tooth, left, to, z).towards(up, i / 10.0).unit().times(ball)));
                scan.add(corner.plus(up.times(ball)).turnedAboutZ(-facing(left) * middle * i / 10));
                double sunk = 1 - outwards() * 0.025 * i * MODULE / foot.radius();
                scan.add(new Vec3(foot.x() * sunk, foot.y() * sunk, foot.z())
                        .turnedAboutZ(facing(left) * 0.003 * i * i * MODULE / radius()));
            }
        }
        return scan;
    }

    private Vec3 surface(int tooth, boolean left, double roll, double z) {
        return new Vec3(base(), facing(left) * outwards() * roll, z).turnedAboutZ(tangent(tooth, left, roll, z));
    }

    private Vec3 normal(int tooth, boolean left, double roll, double z) {
        return new Vec3(0, facing(left), -facing(left) * base() * turnPerHeight())
                .unit()
                .turnedAboutZ(tangent(tooth, left, roll, z));
    }

    private double tangent(int tooth, boolean left, double roll, double z) {
        return (2 * tooth - 1) * Math.PI / teeth
                + facing(left) * extraUm.applyAsDouble(roll, z) / 1000 / base()
                + z * turnPerHeight()
                + facing(left) * (Math.PI / 2 / teeth + outwards() * (Gears.involute(pressureAngle()) - roll / base()));
    }

    private double base() {
        return radius() * Math.cos(pressureAngle());
    }

    private double turnPerHeight() {
        return Math.tan(Math.toRadians(helixDeg)) / radius();
    }

    private int facing(boolean left) {
        return left != internal ? 1 : -1;
    }

    private int outwards() {
        return internal ? -1 : 1;
    }
}
