package org.gearwright.probing.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.envelope.internal.part.TurnedFace;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.Targets;

/**
 * The touches that show where a gear stands, all on its blank.
 *
 * <p>Level tops and a rim give a plane and a circle. The program moves its origin onto them, and repeats them for each space, so the
 * results need no knowledge of the table's axis (Li and others, section 1). Any other gear is touched on two rings of its tips and one on
 * its teeth's ends, from three directions at each of four angles of the table, which shows that axis too.
 */
public final class DatumTouches {
    public static final int TOP_TOUCHES = 8;
    public static final int OUTER_TOUCHES = 12;
    public static final int TIP_RINGS = 2;
    public static final int RING_TOUCHES = 12;
    private static final int TABLE_ANGLES = 4;
    private static final double WIDEST = Math.toRadians(120);

    /** Within less than this either way, the size of a ring cannot be told from the height of the axis. */
    private static final double NARROWEST = Math.toRadians(25);

    private record Planned(String step, GridIndex index, SurfacePoint onPart, double table) {}

    private final Targets targets;
    private final Stylus stylus;
    private final ProbeMotion motion;
    private final StylusClearance clearance;
    private final List<Planned> planned = new ArrayList<>();

    /** Throws {@link UnfitException} if the probe cannot reach them. */
    DatumTouches(Targets targets, Stylus stylus, ProbeMotion motion, StylusClearance clearance) {
        this.targets = targets;
        this.stylus = stylus;
        this.motion = motion;
        this.clearance = clearance;
        if (targets.hasLevelTops()) {
            planTopsAndRim();
            return;
        }
        for (int quarter = 0; quarter < TABLE_ANGLES; quarter++) {
            planRing(Steps.TOP, 1, targets.part().blank().tips(), 0.15, quarter);
            planRing(Steps.TOP, TIP_RINGS, targets.part().blank().tips(), 0.85, quarter);
            planRing(Steps.SIDE, 1, targets.upperEnd(), 0.5, quarter);
        }
    }

    int count() {
        return planned.size();
    }

    private void planTopsAndRim() {
        ToothedPart part = targets.part();
        for (int i = 0; i < TOP_TOUCHES; i++) {
            SurfacePoint top = part.blank().tips().at(0.25, (i * part.teeth() / TOP_TOUCHES + 0.5) * part.pitchAngle());
            clearance.onLand(top);
            planned.add(new Planned(Steps.TOP, new GridIndex(1, i + 1), top, 0));
        }
        AxialPoint root = part.outline().heelRoot();
        double z = root.z() - Math.min((root.z() - part.blank().backZ()) / 2, 2 * stylus.ballRadius());
        clearance.besideRim(z);
        for (int i = 0; i < OUTER_TOUCHES; i++) {
            SurfacePoint rim = new SurfacePoint(new Vec3(root.radius(), 0, z), Pose.IDENTITY.x());
            planned.add(new Planned(
                    Steps.OUTER, new GridIndex(1, i + 1), rim.turnedAboutZ(2 * Math.PI * i / OUTER_TOUCHES), 0));
        }
    }

    /** The tooth nearest the top, and the farthest on either side that the probe reaches. */
    private void planRing(String step, int ring, TurnedFace face, double share, int quarter) {
        ToothedPart part = targets.part();
        double table = 2 * Math.PI * quarter / TABLE_ANGLES;
        double pitch = part.pitchAngle();
        double top = Math.IEEEremainder(
                part.middleOfSpaceNear(face.from().towards(face.to(), share)) + pitch / 2 - table, pitch);
        clearance.onLand(face.at(share, table + top));
        for (int side = -1; side <= 1; side++) {
            int teeth = side == 0 ? 0 : (int) ((WIDEST - side * top) / pitch);
            Optional<UnfitException> fault = faultAt(face.at(share, table + top + side * teeth * pitch), table);
            while (fault.isPresent()) {
                teeth--;
                if (teeth < 0 || side * top + teeth * pitch < NARROWEST) {
                    throw fault.get();
                }
                fault = faultAt(face.at(share, table + top + side * teeth * pitch), table);
            }
            planned.add(new Planned(
                    step,
                    new GridIndex(ring, 3 * quarter + side + 2),
                    face.at(share, table + top + side * teeth * pitch),
                    table));
        }
    }

    private Optional<UnfitException> faultAt(SurfacePoint onPart, double table) {
        SurfacePoint contact = onPart.offset(stylus.ballRadius());
        Vec3 start = contact.offset(motion.approach()).position();
        String place = "the datum at " + AxialPoint.of(onPart.position());
        return clearance.faultOf(() -> {
            if (targets.gearInWork(table).direction(onPart.normal()).z() < -1e-9) {
                throw new UnfitException(place + " faces down, where the probe is not calibrated; use another tilt");
            }
            clearance.touch(start, contact, table, place);
            clearance.lift(start, table, place);
        });
    }

    /** Whether each space that is turned to the probe needs them again. */
    boolean areRepeated() {
        return targets.hasLevelTops();
    }

    void write(GearWriter writer, int space) {
        if (targets.hasLevelTops()) {
            writeTopsAndRim(writer, space);
            return;
        }
        writer.macro().comment("Tips and ends of the teeth, all round");
        for (Planned touch : planned) {
            writer.index(0, touch.table);
            writer.datum(touch.onPart, touch.step, space, touch.index, () -> {});
        }
        // Back the way it came, so that a table with limits is no worse off than one without.
        writer.index(0, 0);
    }

    private void writeTopsAndRim(GearWriter writer, int space) {
        Macro macro = writer.macro();
        macro.comment("Top plane, for space " + space);
        Stream.of("sumx", "sumy", "sumz").forEach(name -> macro.set(name, "0"));
        planned.subList(0, TOP_TOUCHES)
                .forEach(touch -> writer.datum(
                        touch.onPart, touch.step, space, touch.index, () -> macro.set("sumz", "{sumz}+{tripZ}")));
        writer.toucher().lift();
        macro.set("z0", "{sumz}/" + TOP_TOUCHES + Toucher.plus(-stylus.ballRadius()));
        macro.comment("Outer circle");
        planned.subList(TOP_TOUCHES, planned.size())
                .forEach(touch -> writer.datum(touch.onPart, touch.step, space, touch.index, () -> {
                    macro.set("sumx", "{sumx}+{tripX}");
                    macro.set("sumy", "{sumy}+{tripY}");
                }));
        writer.toucher().lift();
        // A touch moves only along its own normal, so the mean of a ring of them shows half of the offset.
        macro.set("x0", "2*{sumx}/" + OUTER_TOUCHES + "-{x0}");
        macro.set("y0", "2*{sumy}/" + OUTER_TOUCHES + "-{y0}");
    }
}
