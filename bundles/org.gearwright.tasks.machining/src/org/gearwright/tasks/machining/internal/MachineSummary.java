package org.gearwright.tasks.machining.internal;

import java.util.List;
import org.gearwright.base.internal.InputException;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.machining.internal.model.Machine;

/** The summary of a machine: its chain, and how many errors it knows. */
public final class MachineSummary {
    private MachineSummary() {}

    public static ModelSummary of(Machine machine) {
        try {
            MachineSetup setup = MachineSetup.of(machine);
            return new ModelSummary(
                    machine,
                    List.of(
                            new ModelSummary.Figure(
                                    "axis_count",
                                    "Axes, in the order " + setup.chainText(),
                                    setup.mill().chain().size(),
                                    0),
                            new ModelSummary.Figure(
                                    "error_count",
                                    "Errors stored in the model",
                                    setup.errors().curves().size(),
                                    0)),
                    List.of(),
                    List.of(),
                    List.of());
        } catch (InputException fault) {
            return new ModelSummary(
                    machine, List.of(), List.of(), List.of(), List.of(String.valueOf(fault.getMessage())));
        }
    }
}
