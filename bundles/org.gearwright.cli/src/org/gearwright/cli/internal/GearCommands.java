package org.gearwright.cli.internal;

import java.util.List;

/** The commands for gears, in the order of the help text. */
final class GearCommands {
    static final List<Class<?>> ALL = List.of(
            GridCommand.class,
            InspectCommand.class,
            CorrectCommand.class,
            RealSettingsCommand.class,
            CalibrateRingCommand.class);

    private GearCommands() {}
}
