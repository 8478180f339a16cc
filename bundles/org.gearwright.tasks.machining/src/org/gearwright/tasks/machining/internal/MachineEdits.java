package org.gearwright.tasks.machining.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.tasks.machining.internal.model.Carrier;
import org.gearwright.tasks.machining.internal.model.ChainAxis;
import org.gearwright.tasks.machining.internal.model.ErrorValue;
import org.gearwright.tasks.machining.internal.model.Layout;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.tasks.machining.internal.model.MachineFactory;

/** The changes that the machine editor makes. Each refuses what would leave a chain that cannot be solved. */
public final class MachineEdits {
    public static final String WORK = "Work";
    public static final String BASE = "Base";
    public static final String TOOL = "Tool";

    private MachineEdits() {}

    /** The axes' letters, with the work, the base and the tool in their places. */
    public static List<String> links(Machine machine) {
        Function<Carrier, Stream<String>> side = carrier -> machine.getAxes().stream()
                .filter(axis -> axis.getCarrier() == carrier)
                .map(ChainAxis::getLetter);
        return Stream.of(
                        Stream.of(WORK),
                        side.apply(Carrier.TABLE),
                        Stream.of(BASE),
                        side.apply(Carrier.HEAD),
                        Stream.of(TOOL))
                .flatMap(links -> links)
                .toList();
    }

    /** What errors of a link are named after: an axis's letter, W or S. Empty for the base. */
    public static String subjectOf(String link) {
        return link.equals(WORK) ? "W" : link.equals(TOOL) ? "S" : link.equals(BASE) ? "" : link;
    }

    /** Puts an axis, or the base, in front of another link. */
    public static void move(Machine machine, String link, String before) {
        List<String> order = new ArrayList<>(links(machine));
        order.remove(link);
        order.add(Math.max(1, order.indexOf(before)), link);
        List<ChainAxis> axes = order.stream()
                .flatMap(letter -> MachineLayouts.find(machine, letter).stream())
                .toList();
        axes.forEach(axis -> MachineLayouts.place(
                axis, order.indexOf(axis.getLetter()) < order.indexOf(BASE) ? Carrier.TABLE : Carrier.HEAD));
        machine.getAxes().clear();
        machine.getAxes().addAll(axes);
        finish(machine);
    }

    /** A new rotary axis goes into the table; C, which cannot tilt the tool, stays next to the work. */
    public static void add(Machine machine, char letter) {
        machine.getAxes()
                .add(
                        !machine.getAxes().isEmpty()
                                        && machine.getAxes().get(0).getLetter().equals("C")
                                ? 1
                                : 0,
                        MachineLayouts.newAxis(letter));
        finish(machine);
    }

    public static void remove(Machine machine, String letter) {
        MachineLayouts.find(machine, letter).ifPresent(axis -> MachineLayouts.remove(machine, axis));
        finish(machine);
    }

    /** Adds a value, or replaces the one of this name and position. */
    public static void setError(Machine machine, ErrorRows.Entry entry) {
        removeError(machine, entry);
        machine.getErrors().add(valueOf(entry));
        MachineSetup.of(machine);
    }

    public static void removeError(Machine machine, ErrorRows.Entry entry) {
        machine.getErrors()
                .removeIf(error -> ErrorName.parse(error.getName()).equals(entry.name())
                        && Math.abs(error.getPosition() - entry.position().orElse(0)) < 1e-6);
    }

    /** Stores these errors in the model, in place of any of the same names. */
    public static void store(Machine machine, MachineErrors errors) {
        machine.getErrors().removeIf(error -> errors.curves().containsKey(ErrorName.parse(error.getName())));
        ErrorRows.of(errors).forEach(entry -> machine.getErrors().add(valueOf(entry)));
    }

    private static ErrorValue valueOf(ErrorRows.Entry entry) {
        ErrorValue error = MachineFactory.eINSTANCE.createErrorValue();
        error.setName(entry.name().toString());
        entry.position().ifPresent(error::setPosition);
        error.setValue(entry.micro());
        return error;
    }

    private static void finish(Machine machine) {
        machine.setLayout(Layout.CUSTOM);
        MachineSetup.of(machine);
    }
}
