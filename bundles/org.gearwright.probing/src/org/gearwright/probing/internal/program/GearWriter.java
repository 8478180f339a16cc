package org.gearwright.probing.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.Targets;

/** Writes the touches and turns of a gear's program. Its points are in the gear's frame, for the table's present angle. */
final class GearWriter {
    private static final int TURN_DECIMALS = 6;
    private static final int USUAL_WORK_OFFSET = 1;

    private final Macro macro;
    private final Toucher toucher;
    private final Targets targets;
    private final Stylus stylus;
    private final ProbeMotion motion;
    private final double tableDegreesPerMinute;
    private final List<String> columns = new ArrayList<>(Steps.GEAR_COLUMNS);
    private double tableDegrees;

    /** Starts the program. {@code highest} is the gear's top in the work offset. */
    GearWriter(
            ControlSetup setup,
            String resultName,
            String subject,
            Targets targets,
            Stylus stylus,
            ProbeMotion motion,
            double highest) {
        this.targets = targets;
        this.stylus = stylus;
        this.motion = motion;
        tableDegreesPerMinute = setup.tableDegreesPerMinute();
        macro = setup.controller().open(resultName);
        String workOffset = setup.controller().workOffset(setup.workOffset().orElse(USUAL_WORK_OFFSET));
        String room = Toucher.number(2 * stylus.ballRadius() + motion.approach() + motion.overtravel());
        macro.comment(subject + " of " + targets.part().teeth() + " teeth, with a ball of radius "
                + Toucher.number(stylus.ballRadius()) + " mm.");
        if (targets.hasLevelTops()) {
            macro.comment("Set " + workOffset
                    + " with X0 Y0 on the axis, Z0 on the tips, and C0 with space 1 centred on +X.");
            macro.comment("Nothing may stand above the tips, or within " + room + " mm of the rim.");
        } else {
            describeSetUp(workOffset, room);
            columns.add(Steps.TILT);
        }
        toucher = new Toucher(
                macro,
                motion,
                highest + stylus.ballRadius() + 2 * motion.approach(),
                setup.tool(),
                workOffset,
                columns);
        if (targets.tilt() > 0) {
            // No guard sees a table that is not tilted, as only the ball can trip the probe.
            macro.set(Steps.TILT, tiltText());
            macro.comment(
                    "Go on only if the table is tilted by " + tiltText() + " degrees. This program does not tilt it.");
            macro.pause();
        }
    }

    private void describeSetUp(String workOffset, String room) {
        macro.comment(
                targets.tilt() == 0
                        ? "The axis of the gear is that of C, and points up."
                        : "The axis of the gear is that of C, tilted by " + tiltText()
                                + " degrees from +Z towards -X.");
        macro.comment(
                "Set " + workOffset + " with X0 Y0 Z0 on that axis, level with the highest corner of the teeth, at z = "
                        + Toucher.number(targets.workOrigin().z()) + " of the model.");
        macro.comment("Set C0 with the middle of space 1 " + (targets.tilt() == 0 ? "on +X" : "on top, at Y0") + ", at "
                + targets.part().gridArea().meanPoint() + ".");
        macro.comment(
                "All must hold within " + Toucher.number(motion.clearance()) + " mm. The table turns once round.");
        macro.comment("Nothing may stand above the gear, or within " + room
                + " mm of the tips and the upper ends of the teeth.");
    }

    private String tiltText() {
        return Toucher.number(Math.toDegrees(targets.tilt()));
    }

    Macro macro() {
        return macro;
    }

    Toucher toucher() {
        return toucher;
    }

    /** Lifts the ball and turns the table by this much, to a place that counts as {@code table} from then on. */
    void index(double degrees, double table) {
        String turn = Decimals.upTo(degrees + rounded(table) - tableDegrees, TURN_DECIMALS);
        if (Double.parseDouble(turn) != 0) {
            toucher.lift();
            turn(Macro.Watch.GUARD, turn, tableDegreesPerMinute);
        }
        tableDegrees = rounded(table);
    }

    /** So that the turns add up to what is meant. */
    private static double rounded(double table) {
        return Double.parseDouble(Decimals.upTo(Math.toDegrees(table), TURN_DECIMALS));
    }

    /** Near the axis, a modest speed of the ball is a fast turn. */
    void turn(Macro.Watch watch, String degrees, double degreesPerMinute) {
        macro.turn(watch, degrees, Math.min(degreesPerMinute, tableDegreesPerMinute));
    }

    Vec3 inWork(Vec3 point) {
        return targets.gearInWork(Math.toRadians(tableDegrees)).point(point);
    }

    /** From above. {@code onTrip} may use the result too. */
    void datum(SurfacePoint onPart, String step, int space, GridIndex index, Runnable onTrip) {
        SurfacePoint contact = onPart.offset(stylus.ballRadius());
        toucher.overTo(inWork(contact.offset(motion.approach()).position()));
        touch(contact, motion.approach(), () -> {
            log(step, space, index, motion.approach());
            onTrip.run();
        });
    }

    /** {@code contact} is the ball's centre. */
    void touch(SurfacePoint contact, double approach, Runnable onTrip) {
        SurfacePoint inWork = contact.moved(targets.gearInWork(Math.toRadians(tableDegrees)));
        toucher.touch(inWork.offset(approach).position(), inWork, motion.speed(), onTrip);
    }

    void log(String step, int space, GridIndex index, double approach) {
        macro.log(List.of(
                        step,
                        "" + space,
                        "" + index.section(),
                        "" + index.point(),
                        "{tripX}",
                        "{tripY}",
                        "{tripZ}",
                        "{tripC}",
                        Toucher.number(motion.speed()),
                        Toucher.number(approach),
                        Toucher.number(stylus.ballRadius()),
                        tiltText())
                .subList(0, columns.size()));
    }

    String end() {
        return toucher.end(columns.size());
    }
}
