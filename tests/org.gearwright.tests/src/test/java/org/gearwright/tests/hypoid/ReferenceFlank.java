package org.gearwright.tests.hypoid;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.hypoid.FormateGear;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.hypoid.SpiralHand;
import org.gearwright.envelope.internal.hypoid.TiltedPinion;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * The report's surfaces in closed form, sharing no code with the engine but Vec3. It stands in for the machine that
 * cuts simulated parts.
 *
 * @param settings in millimetres and radians, without a flank's prefix
 */
record ReferenceFlank(
        boolean pinion, boolean concave, boolean leftHand, Map<String, Double> settings, double tableRotation) {
    /** {@code alongBlade} is the distance from the blade's tip. */
    record Point(SurfacePoint surface, double alongBlade) {}

    static ReferenceFlank nasa(String part, String side) {
        boolean concave = side.equals("concave");
        if (part.equals("gear")) {
            return new ReferenceFlank(
                    false,
                    concave,
                    false,
                    named(
                            "vertical horizontal rootAngle centerToBack cutterDiameter pointWidth bladeAngle",
                            103.25255,
                            27.4666,
                            Math.toRadians(60.723),
                            0.009677,
                            228.6,
                            2.032,
                            Math.toRadians(21.25)),
                    0);
        }
        String names =
                "tilt swivel rootAngle cradleAngle radial slidingBase centerToBack offset ratio pointRadius bladeAngle";
        return new ReferenceFlank(
                true,
                concave,
                false,
                concave
                        ? named(
                                names, 0.4104054, 6.000656, 6.229372, 1.566173, 109.6660, 14.82, -3.10, -34.58,
                                0.3230215, 113.03, 0.2443461)
                        : named(
                                names,
                                0.3761899,
                                5.766247,
                                6.233736,
                                1.436986,
                                114.0236,
                                23.87,
                                3.28,
                                -40.12,
                                0.3020446,
                                114.935,
                                -0.5410521),
                0);
    }

    static boolean isLength(String name) {
        return !name.matches("tilt|swivel|ratio|.*Angle");
    }

    String side() {
        return concave ? "concave" : "convex";
    }

    String prefix() {
        return pinion ? side() + "." : "";
    }

    ReferenceFlank changed(ToDoubleBiFunction<String, Double> newValue) {
        Map<String, Double> next = new LinkedHashMap<>();
        settings.forEach((name, value) -> next.put(name, newValue.applyAsDouble(name, value)));
        return new ReferenceFlank(pinion, concave, leftHand, next, tableRotation);
    }

    /** The same flank from the engine. */
    GeneratedFlank generated() {
        Settings values = Settings.NONE;
        for (Map.Entry<String, Double> setting : settings.entrySet()) {
            values = values.with(prefix() + setting.getKey(), setting.getValue());
        }
        Side side = concave ? Side.CONCAVE : Side.CONVEX;
        SpiralHand hand = leftHand ? SpiralHand.LEFT : SpiralHand.RIGHT;
        return pinion ? TiltedPinion.flank(values, side, hand) : FormateGear.flank(values, side, hand);
    }

    /** The second parameter is the roll of a pinion, or a hundredth of the distance up a gear's blade. */
    Point at(double cutterAngle, double second) {
        Point point = pinion ? pinionAt(cutterAngle, second) : gearAt(cutterAngle, 100 * second);
        UnaryOperator<Vec3> mount = vector ->
                new Vec3(vector.x(), leftHand ? -vector.y() : vector.y(), vector.z()).turnedAboutZ(-tableRotation);
        return new Point(
                new SurfacePoint(mount.apply(point.surface.position()), mount.apply(point.surface.normal())),
                point.alongBlade);
    }

    Point locate(double radius, double z) {
        return solve(
                point -> point.surface.position().radius() - radius,
                point -> point.surface.position().z() - z);
    }

    Point solve(ToDoubleFunction<Point> first, ToDoubleFunction<Point> second) {
        double t = pinion ? -1.1 : 1;
        double s = pinion ? 0 : 0.05;
        for (int step = 0; step < 80; step++) {
            Point here = at(t, s);
            double f = first.applyAsDouble(here);
            double g = second.applyAsDouble(here);
            if (Math.hypot(f, g) < 1e-11) {
                return here;
            }
            double a = first.applyAsDouble(at(t + 1e-7, s)) - f;
            double b = first.applyAsDouble(at(t, s + 1e-7)) - f;
            double c = second.applyAsDouble(at(t + 1e-7, s)) - g;
            double d = second.applyAsDouble(at(t, s + 1e-7)) - g;
            double dt = 1e-7 * (d * f - b * g) / (a * d - b * c);
            double ds = 1e-7 * (a * g - c * f) / (a * d - b * c);
            double shortening = Math.max(1, Math.hypot(dt, ds) / 0.1);
            t -= dt / shortening;
            s -= ds / shortening;
        }
        throw new IllegalStateException("The reference surface has no such point");
    }

    private Point gearAt(double t, double u) {
        double alpha = (concave ? -1 : 1) * get("bladeAngle");
        double rho = get("cutterDiameter") / 2 + (concave ? 0.5 : -0.5) * get("pointWidth") - u * Math.sin(alpha);
        Vec3 p = aboutY(
                -get("rootAngle"),
                new Vec3(
                        -u * Math.cos(alpha),
                        rho * Math.sin(t) - get("vertical"),
                        rho * Math.cos(t) + get("horizontal")));
        Vec3 n = aboutY(
                -get("rootAngle"),
                new Vec3(Math.sin(alpha), -Math.cos(alpha) * Math.sin(t), -Math.cos(alpha) * Math.cos(t))
                        .times(-Math.signum(alpha)));
        return new Point(
                new SurfacePoint(new Vec3(p.x(), -p.y(), get("centerToBack") - p.z()), new Vec3(n.x(), -n.y(), -n.z())),
                u);
    }

    private Point pinionAt(double t, double roll) {
        double alpha = get("bladeAngle");
        Vec3 tip = onCradle(roll, new Vec3(Math.cos(t), Math.sin(t), 0).times(get("pointRadius")))
                .plus(cutterCentre(roll));
        Vec3 blade = onCradle(
                roll, new Vec3(Math.sin(alpha) * Math.cos(t), Math.sin(alpha) * Math.sin(t), -Math.cos(alpha)));
        Vec3 normal = onCradle(
                roll, new Vec3(-Math.cos(alpha) * Math.cos(t), -Math.cos(alpha) * Math.sin(t), -Math.sin(alpha)));
        Vec3 workSpin = new Vec3(Math.cos(get("rootAngle")), 0, Math.sin(get("rootAngle")));
        Vec3 spin = new Vec3(0, 0, get("ratio")).minus(workSpin);
        double u = -normal.dot(spin.cross(tip).plus(workSpin.cross(workOrigin()))) / normal.dot(spin.cross(blade));
        return new Point(
                new SurfacePoint(
                        pointOnWork(roll, tip.plus(blade.times(u))),
                        upright(roll, aboutY(get("rootAngle"), normal)).times(Math.signum(alpha))),
                u);
    }

    /** A point of the cutter's cone at any roll, in contact or not, at table rotation zero. */
    Vec3 cutterPoint(double t, double u, double roll) {
        double rho = get("pointRadius") + u * Math.sin(get("bladeAngle"));
        return pointOnWork(
                roll,
                onCradle(roll, new Vec3(rho * Math.cos(t), rho * Math.sin(t), -u * Math.cos(get("bladeAngle"))))
                        .plus(cutterCentre(roll)));
    }

    private Vec3 cutterCentre(double roll) {
        return new Vec3(get("radial"), 0, 0).turnedAboutZ(get("cradleAngle") + get("ratio") * roll);
    }

    private Vec3 onCradle(double roll, Vec3 vector) {
        return aboutY(get("tilt"), vector)
                .turnedAboutZ(get("cradleAngle") + get("ratio") * roll - get("swivel") - Math.PI / 2);
    }

    private Vec3 workOrigin() {
        return new Vec3(0, -get("offset"), get("slidingBase"));
    }

    private Vec3 pointOnWork(double roll, Vec3 point) {
        return upright(
                roll, aboutY(get("rootAngle"), point.minus(workOrigin())).minus(new Vec3(get("centerToBack"), 0, 0)));
    }

    private static Vec3 upright(double roll, Vec3 v) {
        return new Vec3(
                v.y() * Math.sin(roll) - v.z() * Math.cos(roll),
                -v.y() * Math.cos(roll) - v.z() * Math.sin(roll),
                -v.x());
    }

    private static Vec3 aboutY(double angle, Vec3 v) {
        return new Vec3(
                v.x() * Math.cos(angle) + v.z() * Math.sin(angle),
                v.y(),
                v.z() * Math.cos(angle) - v.x() * Math.sin(angle));
    }

    private double get(String name) {
        return settings.get(name);
    }

    private static Map<String, Double> named(String names, double... values) {
        Map<String, Double> settings = new LinkedHashMap<>();
        for (String name : names.split(" ")) {
            settings.put(name, values[settings.size()]);
        }
        return settings;
    }
}
