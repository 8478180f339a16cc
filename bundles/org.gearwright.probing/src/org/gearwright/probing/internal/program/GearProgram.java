package org.gearwright.probing.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.envelope.internal.face.FaceMachine;
import org.gearwright.envelope.internal.face.FaceTeeth;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.FaceTargets;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;

/**
 * Probes a face gear on its table: top plane, outer circle, centring on a tooth space, then both flanks along their
 * normals (Li and others, section 1). The work offset has x and y on the gear's axis and z on its tip plane.
 *
 * <p>Each further space is turned onto +x and gets its own plane and circle, so the results need no knowledge of where
 * the table's axis lies. Positive C turns the table clockwise seen from above, as ISO 841 has it.
 */
public final class GearProgram {
    public static final int TOP_TOUCHES = 8;
    public static final int OUTER_TOUCHES = 12;
    private static final int CENTRING_RADII = 9;
    private static final int USUAL_WORK_OFFSET = 1;
    private static final Vec3 UP = new Vec3(0, 0, 1);

    private final Macro macro;
    private final FaceTargets targets;
    private final FaceBody body;
    private final Stylus stylus;
    private final ProbeMotion motion;
    private final double tableDegreesPerMinute;
    private final StylusClearance clearance;
    private final Toucher toucher;
    private final List<Vec3> route = new ArrayList<>();

    public GearProgram(ControlSetup setup, String resultName, FaceTargets targets, Stylus stylus, ProbeMotion motion) {
        this.targets = targets;
        this.stylus = stylus;
        this.motion = motion;
        body = targets.body();
        clearance = new StylusClearance(body, stylus, motion);
        tableDegreesPerMinute = setup.tableDegreesPerMinute();
        macro = setup.controller().open(resultName);
        String workOffset = setup.controller().workOffset(setup.workOffset().orElse(USUAL_WORK_OFFSET));
        macro.comment("Face gear of " + body.teeth().teeth() + " teeth, with a ball of radius "
                + Toucher.number(stylus.ballRadius()) + " mm.");
        macro.comment(
                "Set " + workOffset + " with X0 Y0 on the axis, Z0 on the tips, and C0 with space 1 centred on +X.");
        macro.comment("Nothing may stand above the tips, or within "
                + Toucher.number(2 * stylus.ballRadius() + motion.approach() + motion.overtravel())
                + " mm of the rim.");
        toucher = new Toucher(
                macro,
                motion,
                stylus.ballRadius() + 2 * motion.approach(),
                setup.tool(),
                workOffset,
                Steps.GEAR_COLUMNS);
    }

    /**
     * Writes the program, once. Throws {@link UnfitException} if the probe does not fit.
     *
     * @param spaces numbered from 1, anticlockwise seen from the tips
     * @param settledMm the change of the running mean, as an arc, at which centring stops
     */
    public ProbingProgram write(List<Integer> spaces, double settledMm) {
        int teeth = body.teeth().teeth();
        if (spaces.isEmpty()
                || spaces.stream().anyMatch(space -> space < 1 || space > teeth)
                || Set.copyOf(spaces).size() < spaces.size()) {
            throw new InputException(
                    "the spaces are " + Texts.listed(spaces) + "; give numbers from 1 to " + teeth + ", each once");
        }
        macro.set("mean", "0");
        turnToMean(tableDegreesPerMinute);
        datums(1);
        centre(settledMm);
        int facing = 1;
        for (int space : spaces.stream().sorted().toList()) {
            if (space != facing) {
                toucher.lift();
                turn(Macro.Watch.GUARD, Decimals.upTo(360.0 * (space - facing) / teeth, 6), tableDegreesPerMinute);
                datums(space);
            }
            route.clear();
            Arrays.stream(FlankSide.values()).forEach(side -> flank(space, side, space == Collections.min(spaces)));
            facing = space;
        }
        int touches = (spaces.size() + (spaces.contains(1) ? 0 : 1)) * (TOP_TOUCHES + OUTER_TOUCHES)
                + 2 * CENTRING_RADII
                + 2 * spaces.size() * targets.places().shape().size();
        return new ProbingProgram(toucher.end(Steps.GEAR_COLUMNS.size()), touches, route, clearance.least());
    }

    private void datums(int space) {
        FaceTeeth teeth = body.teeth();
        double topRadius = body.innerRadius() + body.faceWidth() / 4;
        StylusClearance.require(
                motion,
                teeth.topLand(topRadius) / 2,
                "the touch on a tooth's top",
                "its edge",
                "the top land is too narrow for a datum");
        macro.comment("Top plane, for space " + space);
        Stream.of("sumx", "sumy", "sumz").forEach(name -> macro.set(name, "0"));
        for (int i = 0; i < TOP_TOUCHES; i++) {
            double azimuth = (i * teeth.teeth() / TOP_TOUCHES + 0.5) * teeth.angularPitch();
            datum(
                    new SurfacePoint(new Vec3(topRadius, 0, teeth.tipZ()).turnedAboutZ(azimuth), UP),
                    cells(Steps.TOP, space, 1, i + 1),
                    "z");
        }
        toucher.lift();
        macro.set("z0", "{sumz}/" + TOP_TOUCHES + Toucher.plus(-stylus.ballRadius()));
        macro.comment("Outer circle");
        double z = teeth.rootZ() - Math.min(body.rimThickness() / 2, 2 * stylus.ballRadius());
        clearance.besideRim(z);
        for (int i = 0; i < OUTER_TOUCHES; i++) {
            Vec3 outwards = Pose.IDENTITY.x().turnedAboutZ(2 * Math.PI * i / OUTER_TOUCHES);
            datum(
                    new SurfacePoint(outwards.times(body.outerRadius()).plus(UP.times(z)), outwards),
                    cells(Steps.OUTER, space, 1, i + 1),
                    "x",
                    "y");
        }
        toucher.lift();
        // A touch moves only along its own normal, so the mean of a ring of them shows half of the offset.
        macro.set("x0", "2*{sumx}/" + OUTER_TOUCHES + "-{x0}");
        macro.set("y0", "2*{sumy}/" + OUTER_TOUCHES + "-{y0}");
    }

    private void datum(SurfacePoint onPart, List<String> cells, String... summed) {
        SurfacePoint contact = inWork(onPart.offset(stylus.ballRadius()));
        toucher.overTo(toucher.startOf(contact));
        toucher.touch(contact, motion.speed(), () -> {
            macro.log(cells);
            for (String axis : summed) {
                macro.set("sum" + axis, "{sum" + axis + "}+{trip" + axis.toUpperCase(Locale.ROOT) + "}");
            }
        });
    }

    /** The table swings each flank against the ball, at one radius after another, until the mean of the middles settles. */
    private void centre(double settledMm) {
        Grid<AxialPoint> places = targets.places();
        double toe = places.get(0).radius();
        double halfWayUp = places.get(0)
                .towards(places.get(places.shape().points() - 1), 0.5)
                .z();
        double z = body.teeth()
                .flank(toe, halfWayUp)
                .offset(stylus.ballRadius())
                .position()
                .z();
        double heel = places.get(places.shape().size() - 1).radius();
        macro.comment("Centre on the tooth space");
        macro.set("sumc", "0");
        macro.set("change", "360");
        String settled = Decimals.upTo(Math.toDegrees(settledMm / body.meanRadius()), 8);
        clearance.traverse(new Vec3(toe, 0, z), new Vec3(heel, 0, z), "the middle of the space");
        toucher.overTo(inWork(new Vec3(toe, 0, z)));
        for (int i = 1; i <= CENTRING_RADII; i++) {
            int count = i;
            Vec3 middle = new Vec3(toe + (heel - toe) * (i - 1) / (CENTRING_RADII - 1), 0, z);
            macro.ifLess(settled, "{change}", () -> swing(middle, count));
        }
        macro.ifLess(settled, "{change}", () -> macro.stop(Alarm.NOT_CENTRED));
        // Where the ball now stands depends on the run, so it leaves by a point that differs from all of them.
        toucher.straightTo(inWork(new Vec3(toe, 0, z + motion.clearance())));
    }

    private void swing(Vec3 middle, int count) {
        double perMm = Math.toDegrees(1 / middle.x());
        double toContact = clearance.swing(middle.x(), middle.z());
        clearance.touch(middle, middle.turnedAboutZ(toContact), 1, "the centring touch");
        toucher.straightTo(inWork(middle));
        for (int way : new int[] {1, -1}) {
            turn(
                    Macro.Watch.TOUCH,
                    Toucher.number(way * (Math.toDegrees(toContact) + motion.overtravel() * perMm)),
                    motion.speed() * perMm);
            macro.log(cells(Steps.SLOT, 1, count, way > 0 ? 1 : 2));
            readAngle("{tripC}");
            macro.set("sumc", "{sumc}+{angle}");
            turnToMean(motion.traverse() * perMm);
        }
        if (count > 1) {
            macro.set("change", "ABS({sumc}/" + 2 * count + "-{mean})");
        }
        macro.set("mean", "{sumc}/" + 2 * count);
        turnToMean(motion.speed() * perMm);
    }

    private void turnToMean(double degreesPerMinute) {
        readAngle("{nowC}");
        turn(Macro.Watch.NONE, "{mean}-{angle}", degreesPerMinute);
    }

    /** Near the axis, a modest speed of the ball is a fast turn. */
    private void turn(Macro.Watch watch, String degrees, double degreesPerMinute) {
        macro.turn(watch, degrees, Math.min(degreesPerMinute, tableDegreesPerMinute));
    }

    /** A table that wraps reads 359° for −1°. */
    private void readAngle(String reading) {
        macro.set("angle", reading);
        macro.ifLess("180", "{angle}", () -> macro.set("angle", "{angle}-360"));
    }

    /** Down one section and up the next. All spaces are alike, so only the first is checked. */
    private void flank(int space, FlankSide side, boolean check) {
        Grid<SurfacePoint> centres = targets.nominal(side).map(point -> point.offset(stylus.ballRadius()));
        GridShape shape = centres.shape();
        macro.comment("Space " + space + ", " + side.label() + " flank");
        Vec3 last = toucher.startOf(centres.get(shape.points() - 1));
        toucher.overTo(inWork(last));
        for (int i = 0; i < shape.size(); i++) {
            int section = i / shape.points();
            GridIndex index =
                    shape.indexAt(section % 2 == 1 ? i : (section + 1) * shape.points() - 1 - i % shape.points());
            SurfacePoint contact = centres.get(index);
            Vec3 start = toucher.startOf(contact);
            if (check) {
                clearance.touch(start, contact.position(), FaceMachine.signOf(side), side.label() + " " + index);
                clearance.traverse(last, start, side.label() + " " + index);
                // The way in or out is straight up, where the stem was just checked but the ball was not.
                if (i == 0 || i == shape.size() - 1) {
                    clearance.traverse(
                            start,
                            new Vec3(
                                    start.x(),
                                    start.y(),
                                    Math.max(start.z(), body.teeth().tipZ())),
                            side.label() + " " + index);
                }
            }
            toucher.touch(
                    inWork(contact),
                    motion.speed(),
                    () -> macro.log(cells(side.label(), space, index.section(), index.point())));
            route.addAll(List.of(start, contact.position(), start));
            last = start;
        }
    }

    private List<String> cells(String step, int space, int section, int point) {
        return List.of(
                step,
                "" + space,
                "" + section,
                "" + point,
                "{tripX}",
                "{tripY}",
                "{tripZ}",
                "{tripC}",
                Toucher.number(motion.speed()),
                Toucher.number(motion.approach()),
                Toucher.number(stylus.ballRadius()));
    }

    private Vec3 inWork(Vec3 point) {
        return point.minus(UP.times(body.teeth().tipZ()));
    }

    private SurfacePoint inWork(SurfacePoint point) {
        return new SurfacePoint(inWork(point.position()), point.normal());
    }
}
