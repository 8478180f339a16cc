package org.gearwright.nc.internal.cl;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/** Whether a cycle is on, so that a GOTO is a hole and not a move. */
final class ClCycles {
    private final ClContext context;
    private final ClMotion motion;
    private final ClMachineState state;
    private Optional<DrillCycle> last = Optional.empty();
    private OptionalDouble isoRapidMm = OptionalDouble.empty();
    private double isoClearanceMm;
    private boolean on;
    private boolean awaitsValues;
    private boolean feedStated;
    private boolean rapidStated;
    private int unusedSince;

    ClCycles(ClContext context, ClMotion motion, ClMachineState state) {
        this.context = context;
        this.motion = motion;
        this.state = state;
    }

    void read(ClValues values) {
        rapidStated = false;
        switch (values.size() == 1 ? values.takeOneOf("OFF", "ON", "INIT", "CLEAR") : "") {
            case "OFF" -> end();
            case "INIT" -> awaitsValues = true;
            // CAMWorks writes ON before each cycle's values. Elsewhere it brings back the last cycle.
            case "ON" -> {
                on = last.isPresent();
                awaitsValues = !on;
            }
            // Asks for the clearance height, to which each hole has gone back already.
            case "CLEAR" -> {}
            default -> define(values);
        }
    }

    void end() {
        requireHoles();
        on = false;
        awaitsValues = false;
        rapidStated = false;
    }

    void noteFeed() {
        feedStated = true;
    }

    void noteRapid() {
        rapidStated = on;
    }

    void requireOff(String record) {
        if (on) {
            throw new InputException(record + " within a cycle is not understood; is its CYCLE/OFF lost?");
        }
    }

    /** Whether the next GOTO is a hole. NX alone is known to move round obstacles by rapids within a cycle. */
    boolean takesPoint() {
        if (awaitsValues) {
            throw new InputException("CYCLE/ON or CYCLE/INIT is not followed by the cycle's values");
        }
        if (rapidStated && !context.isFrom(CamSystem.NX)) {
            throw new InputException(
                    "a RAPID within a cycle may be a hole or only a move; have CAM write CYCLE/OFF before it");
        }
        boolean hole = on && !rapidStated;
        rapidStated = false;
        return hole;
    }

    void drill(Vec3 point) {
        DrillCycle cycle = last.orElseThrow();
        unusedSince = 0;
        if (isoRapidMm.isPresent() && feedStated && context.isFrom(CamSystem.FUSION)) {
            drillFromBottom(cycle, point);
            return;
        }
        if (isoRapidMm.orElse(0) != 0 || isoClearanceMm < 0) {
            throw new InputException("a cycle with both a clearance and RAPTO is read only as Fusion writes it");
        }
        if (isoRapidMm.isPresent()) {
            context.warn(
                    "the cycle's points were taken as the tops of the holes, and its last bare value as the clearance above them; check that against CAM");
        }
        cycle.drill(context, motion, state, point);
    }

    /** Fusion repeats the feed before each hole, gives the hole's bottom, and counts the clearance from the origin. */
    private void drillFromBottom(DrillCycle cycle, Vec3 bottom) {
        context.warn(
                "the cycle's points were taken as the bottoms of the holes, as Fusion writes them; check that against CAM");
        Vec3 top = bottom.plus(motion.axis().times(cycle.depth()));
        double retract = isoClearanceMm - top.dot(motion.axis());
        cycle.between(retract - isoRapidMm.orElse(0), retract).drill(context, motion, state, top);
    }

    private void define(ClValues values) {
        requireHoles();
        CycleForms forms = new CycleForms(context, values);
        last = Optional.of(forms.read());
        forms.rpm().ifPresent(state::changeSpeed);
        isoRapidMm = forms.isIso() ? OptionalDouble.of(forms.isoRapidMm()) : OptionalDouble.empty();
        isoClearanceMm = forms.isoClearanceMm();
        on = true;
        awaitsValues = false;
        feedStated = false;
        unusedSince = context.line();
    }

    private void requireHoles() {
        if (unusedSince > 0) {
            context.warn(unusedSince, "no GOTO follows this cycle, so it makes no hole");
        }
        unusedSince = 0;
    }
}
