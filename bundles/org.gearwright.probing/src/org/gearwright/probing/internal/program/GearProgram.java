package org.gearwright.probing.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.Targets;

/** Probes a gear on its table: the datums, centring on a tooth space, then both flanks along their normals (Li and others, section 1). */
public final class GearProgram {
    private final Targets targets;
    private final Stylus stylus;
    private final ProbeMotion motion;
    private final StylusClearance clearance;
    private final GearWriter writer;

    /**
     * One touch of a flank.
     *
     * @param contact the ball's centre, with the flank's normal
     * @param entered whether the ball comes from above, as it does after a turn of the table
     */
    private record Leg(String flank, GridIndex index, SurfacePoint contact, double table, boolean entered) {
        Vec3 start(double approach) {
            return contact.offset(approach).position();
        }

        String place() {
            return flank + " " + index;
        }
    }

    /** {@code subject} names the kind of gear in the first line. */
    public GearProgram(
            ControlSetup setup, String resultName, String subject, Targets targets, Stylus stylus, ProbeMotion motion) {
        this.targets = targets;
        this.stylus = stylus;
        this.motion = motion;
        clearance = new StylusClearance(targets, stylus, motion);
        writer = new GearWriter(setup, resultName, subject, targets, stylus, motion, clearance.highest());
    }

    /**
     * Writes the program, once. Throws {@link UnfitException} if the probe does not fit.
     *
     * @param spaces numbered from 1, anticlockwise seen from the gear's +z
     * @param settledMm the change of the running mean, as an arc, at which centring stops
     */
    public ProbingProgram write(List<Integer> spaces, double settledMm) {
        int teeth = targets.part().teeth();
        if (spaces.isEmpty()
                || spaces.stream().anyMatch(space -> space < 1 || space > teeth)
                || Set.copyOf(spaces).size() < spaces.size()) {
            throw new InputException(
                    "the spaces are " + Texts.listed(spaces) + "; give numbers from 1 to " + teeth + ", each once");
        }
        List<List<Leg>> flanks =
                targets.part().flanks().stream().map(this::legs).toList();
        List<Leg> legs = flanks.stream().flatMap(List::stream).toList();
        DatumTouches datums = new DatumTouches(targets, stylus, motion, clearance);
        double approach = longestApproach(legs);
        Centring centring = new Centring(targets, stylus, motion, clearance, writer);
        centring.start();
        datums.write(writer, 1);
        centring.write(settledMm);
        int facing = 1;
        int touches = datums.count() + 2 * Centring.MOST_SWINGS + spaces.size() * legs.size();
        for (int space : spaces.stream().sorted().toList()) {
            writer.index(360.0 * (space - facing) / teeth, legs.get(0).table);
            if (space != facing && datums.areRepeated()) {
                datums.write(writer, space);
                touches += datums.count();
            }
            flanks.forEach(flank -> write(space, flank, approach));
            facing = space;
        }
        List<List<Vec3>> route = new ArrayList<>();
        for (Leg leg : legs) {
            if (leg.entered) {
                route.add(new ArrayList<>());
            }
            route.get(route.size() - 1)
                    .addAll(List.of(leg.start(approach), leg.contact.position(), leg.start(approach)));
        }
        return new ProbingProgram(writer.end(), touches, route, clearance.least(), approach);
    }

    /** Down one section and up the next. */
    private List<Leg> legs(ToothFlank flank) {
        GridShape shape = targets.places().shape();
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < shape.size(); i++) {
            int section = i / shape.points();
            GridIndex index =
                    shape.indexAt(section % 2 == 1 ? i : (section + 1) * shape.points() - 1 - i % shape.points());
            double table = targets.tableFor(index.section());
            double hollow = -flank.curvaturesAt(targets.places().get(index))[0];
            if (hollow * stylus.ballRadius() > 1) {
                throw new UnfitException("the " + flank.name() + " flank is hollow with a radius of "
                        + Decimals.fixed(1 / hollow, 3) + " mm at " + index + "; use a smaller ball");
            }
            legs.add(new Leg(
                    flank.name(),
                    index,
                    targets.nominal(flank).get(index).offset(stylus.ballRadius()),
                    table,
                    i == 0 || table != legs.get(i - 1).table));
        }
        return legs;
    }

    /** The probe's own, halved as often as a narrow space needs. All spaces are alike, so one is checked. */
    private double longestApproach(List<Leg> legs) {
        for (double approach = motion.approach(); ; approach = Math.max(motion.shortestApproach(), approach / 2)) {
            double tried = approach;
            Optional<UnfitException> fault = clearance.faultOf(() -> check(legs, tried));
            if (fault.isEmpty()) {
                return approach;
            }
            if (approach <= motion.shortestApproach()) {
                throw fault.get();
            }
        }
    }

    private void check(List<Leg> legs, double approach) {
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            clearance.touch(leg.start(approach), leg.contact, leg.table, leg.place());
            if (!leg.entered) {
                clearance.traverse(legs.get(i - 1).start(approach), leg.start(approach), leg.table, leg.place());
            }
            if (leg.entered || i == legs.size() - 1 || legs.get(i + 1).entered) {
                clearance.lift(leg.start(approach), leg.table, leg.place());
            }
        }
    }

    private void write(int space, List<Leg> legs, double approach) {
        writer.macro().comment("Space " + space + ", " + legs.get(0).flank + " flank");
        for (Leg leg : legs) {
            if (leg.entered) {
                writer.index(0, leg.table);
                writer.toucher().overTo(writer.inWork(leg.start(approach)));
            }
            writer.touch(leg.contact, approach, () -> writer.log(leg.flank, space, leg.index, approach));
        }
    }
}
