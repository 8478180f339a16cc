package org.gearwright.cli.internal;

import java.util.List;

/** The commands that probe a gear on the machine. */
final class ProbingCommands {
    static final List<Class<?>> ALL = List.of(
            ProbeProgramCommand.class, ProbeSimulateCommand.class, ProbeTrainCommand.class, ProbeEvaluateCommand.class);

    private ProbingCommands() {}
}
