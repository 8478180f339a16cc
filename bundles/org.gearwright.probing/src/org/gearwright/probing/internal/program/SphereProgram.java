package org.gearwright.probing.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;

/**
 * Calibrates the probe on a sphere (Li and others, section 2.1): five touches find its centre, and then each speed
 * takes 36 longitudes on 9 latitudes, and the pole, from which a top plane is touched.
 */
public final class SphereProgram {
    /** The gear has the first, so both can stay set. */
    private static final int USUAL_WORK_OFFSET = 2;

    private static final int STEP_DEGREES = 10;
    private static final int MOST_SPEEDS = 12;
    private static final double FASTEST = 2000;
    /** Half the longest step between two starts, which is the diagonal one to the next latitude. */
    private static final double HALF_STEP = Math.toRadians(STEP_DEGREES) / Math.sqrt(2);

    private final Macro macro;
    private final Toucher toucher;
    private final Stylus stylus;
    private final ProbeMotion motion;
    private final double reach;

    private SphereProgram(
            ControlSetup setup, String resultName, Stylus stylus, ProbeMotion motion, double sphereRadius) {
        macro = setup.controller().open(resultName);
        String workOffset = setup.controller().workOffset(setup.workOffset().orElse(USUAL_WORK_OFFSET));
        this.stylus = stylus;
        this.motion = motion;
        reach = sphereRadius + stylus.ballRadius();
        macro.comment("Probe calibration on a sphere of radius " + Toucher.number(sphereRadius)
                + " mm, whose post points down.");
        macro.comment("Set " + workOffset + " to the centre of the sphere, within "
                + Toucher.number(motion.overtravel() / 2) + " mm.");
        toucher = new Toucher(
                macro, motion, reach + 2 * motion.approach(), setup.tool(), workOffset, Steps.SPHERE_COLUMNS);
    }

    /** Throws {@link UnfitException} if the probe would hit the sphere anywhere but with its ball. */
    public static ProbingProgram of(
            ControlSetup setup,
            String resultName,
            Stylus stylus,
            ProbeMotion motion,
            double sphereRadius,
            List<Double> speeds) {
        if (speeds.isEmpty()
                || speeds.size() > MOST_SPEEDS
                || speeds.stream().anyMatch(speed -> speed < 1 || speed > FASTEST)) {
            throw new InputException(
                    "give 1 to " + MOST_SPEEDS + " speeds, each from 1 to " + Decimals.exact(FASTEST) + " mm/min");
        }
        double standOff = sphereRadius + stylus.ballRadius() + motion.approach();
        double least = Math.min(
                StylusClearance.require(
                        motion,
                        motion.approach() - standOff * (1 - Math.cos(HALF_STEP)),
                        "the ball",
                        "the sphere between two touches",
                        "raise approach"),
                StylusClearance.requireBeside(stylus, motion, sphereRadius, "the sphere"));
        SphereProgram program = new SphereProgram(setup, resultName, stylus, motion, sphereRadius);
        program.locate();
        speeds.forEach(program::calibrate);
        return new ProbingProgram(
                program.toucher.end(Steps.SPHERE_COLUMNS.size()),
                5 + speeds.size() * directions().size(),
                List.of(directions().stream()
                        .map(direction -> direction.unit().times(program.reach))
                        .toList()),
                least,
                motion.approach());
    }

    /** The normals that are touched, in order. The last is the pole. */
    public static List<Direction> directions() {
        List<Direction> all = new ArrayList<>();
        for (int latitude = 0; latitude < 90; latitude += STEP_DEGREES) {
            for (int longitude = 0; longitude < 360; longitude += STEP_DEGREES) {
                all.add(Direction.ofDegrees(latitude, longitude));
            }
        }
        all.add(Direction.ofDegrees(90, 0));
        return all;
    }

    private void locate() {
        macro.comment("Find the centre");
        touchFromAbove(Direction.ofDegrees(90, 0), () -> macro.set("top", "{tripZ}"));
        touchFromAbove(Direction.ofDegrees(0, 0), () -> macro.set("sumx", "{tripX}"));
        touchFromAbove(Direction.ofDegrees(0, 90), () -> macro.set("sumy", "{tripY}"));
        touchFromAbove(Direction.ofDegrees(0, 180), () -> macro.set("sumx", "{sumx}+{tripX}"));
        touchFromAbove(Direction.ofDegrees(0, 270), () -> macro.set("sumy", "{sumy}+{tripY}"));
        toucher.lift();
        macro.set("x0", "{sumx}/2");
        macro.set("y0", "{sumy}/2");
        macro.set("z0", "{top}" + Toucher.plus(-reach));
    }

    private void touchFromAbove(Direction direction, Runnable onTrip) {
        toucher.overTo(toucher.startOf(contact(direction)));
        toucher.touch(contact(direction), motion.speed(), onTrip);
    }

    private void calibrate(double speed) {
        macro.comment("At " + Toucher.number(speed) + " mm/min");
        toucher.overTo(toucher.startOf(contact(directions().get(0))));
        for (Direction direction : directions()) {
            List<String> cells = new ArrayList<>(List.of(Steps.SPHERE, "{tripX}", "{tripY}", "{tripZ}"));
            DoubleStream.of(
                            Math.toDegrees(direction.latitude()),
                            Math.toDegrees(direction.longitude()),
                            speed,
                            motion.approach(),
                            stylus.delayMs(),
                            stylus.length(),
                            stylus.ballRadius())
                    .forEach(value -> cells.add(Toucher.number(value)));
            toucher.touch(contact(direction), speed, () -> macro.log(cells));
        }
    }

    private SurfacePoint contact(Direction direction) {
        return new SurfacePoint(direction.unit().times(reach), direction.unit());
    }
}
