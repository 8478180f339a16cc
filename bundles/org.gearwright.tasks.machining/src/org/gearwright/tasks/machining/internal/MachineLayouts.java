package org.gearwright.tasks.machining.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gearwright.tasks.machining.internal.model.Carrier;
import org.gearwright.tasks.machining.internal.model.ChainAxis;
import org.gearwright.tasks.machining.internal.model.LinearAxis;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.tasks.machining.internal.model.MachineFactory;
import org.gearwright.tasks.machining.internal.model.RotaryAxis;

/** The chains of the named machine layouts. */
public final class MachineLayouts {
    private static final double HEAD_PIVOT_MM = 150;

    /** Top speeds that nearly any mill reaches. */
    private static final double USUAL_MM_PER_MINUTE = 15_000;

    private static final double USUAL_DEGREES_PER_MINUTE = 3600;

    private MachineLayouts() {}

    /** Rebuilds the chain for the machine's layout. Axes that stay keep their limits, senses and errors. */
    static void apply(Machine machine) {
        String[] sides = switch (machine.getLayout()) {
            case MILL_3 -> new String[] {"XY", "Z"};
            case TABLE_A -> new String[] {"AXY", "Z"};
            case TABLE_B -> new String[] {"BXY", "Z"};
            case TABLE_AC -> new String[] {"CAXY", "Z"};
            case TABLE_BC, TABLE_NUTATING -> new String[] {"CBXY", "Z"};
            case HEAD_TABLE -> new String[] {"CXY", "ZB"};
            case HEAD_HEAD -> new String[] {"", "XYZCA"};
            case HEAD_BC, HEAD_NUTATING -> new String[] {"", "XYZCB"};
            case CUSTOM -> machine.getAxes().isEmpty() ? new String[] {"XY", "Z"} : new String[0];
        };
        if (sides.length == 0) {
            return;
        }
        List<ChainAxis> chain = new ArrayList<>();
        for (char letter : (sides[0] + sides[1]).toCharArray()) {
            ChainAxis axis = find(machine, String.valueOf(letter)).orElseGet(() -> newAxis(letter));
            place(axis, sides[0].indexOf(letter) >= 0 ? Carrier.TABLE : Carrier.HEAD);
            if (axis instanceof RotaryAxis rotary) {
                aim(rotary, letter == 'B' && machine.getLayout().getLiteral().endsWith("nutating"));
            }
            chain.add(axis);
        }
        List.copyOf(machine.getAxes()).stream()
                .filter(axis -> !chain.contains(axis))
                .forEach(axis -> remove(machine, axis));
        machine.getAxes().clear();
        machine.getAxes().addAll(chain);
    }

    public static Optional<ChainAxis> find(Machine machine, String letter) {
        return machine.getAxes().stream()
                .filter(axis -> axis.getLetter().equals(letter))
                .findFirst();
    }

    /** On the table's side, along or about its letter's direction, and without travel limits. */
    public static ChainAxis newAxis(char letter) {
        ChainAxis axis = letter >= 'X'
                ? MachineFactory.eINSTANCE.createLinearAxis()
                : MachineFactory.eINSTANCE.createRotaryAxis();
        axis.eClass().getEAllAttributes().forEach(feature -> axis.eSet(feature, feature.getDefaultValue()));
        axis.setLetter(String.valueOf(letter));
        if (axis instanceof RotaryAxis rotary) {
            aim(rotary, false);
            rotary.setEndless(letter == 'C');
            rotary.setTopSpeed(USUAL_DEGREES_PER_MINUTE);
        } else if (axis instanceof LinearAxis linear) {
            linear.setTopSpeed(USUAL_MM_PER_MINUTE);
        }
        return axis;
    }

    /** A pivot counts from another place on the other side of the base, so it starts afresh there. */
    public static void place(ChainAxis axis, Carrier carrier) {
        if (axis instanceof RotaryAxis rotary && axis.getCarrier() != carrier) {
            rotary.setPivotX(0);
            rotary.setPivotY(0);
            rotary.setPivotZ(carrier == Carrier.HEAD ? HEAD_PIVOT_MM : 0);
        }
        axis.setCarrier(carrier);
    }

    /** Takes the axis out, with its errors. */
    public static void remove(Machine machine, ChainAxis axis) {
        machine.getAxes().remove(axis);
        machine.getErrors().removeIf(error -> error.getName().endsWith(axis.getLetter()));
    }

    private static void aim(RotaryAxis axis, boolean nutating) {
        axis.setDirectionX(axis.getLetter().equals("A") ? 1 : 0);
        axis.setDirectionY(axis.getLetter().equals("B") ? 1 : 0);
        axis.setDirectionZ(axis.getLetter().equals("C") || nutating ? 1 : 0);
    }
}
