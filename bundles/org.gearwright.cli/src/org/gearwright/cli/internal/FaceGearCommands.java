package org.gearwright.cli.internal;

import java.util.List;

/** The commands for probing face gears on the machine, in the order of the help text. */
final class FaceGearCommands {
    static final List<Class<?>> ALL = List.of(
            ProbeProgramCommand.class, ProbeSimulateCommand.class, ProbeTrainCommand.class, ProbeEvaluateCommand.class);

    private FaceGearCommands() {}
}
