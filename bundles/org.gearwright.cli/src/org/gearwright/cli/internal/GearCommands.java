package org.gearwright.cli.internal;

import java.util.List;

/** The commands for any toothed part, in the order of the help text. */
final class GearCommands {
    static final List<Class<?>> ALL = List.of(
            ExportCommand.class,
            GridCommand.class,
            ContactCommand.class,
            InspectCommand.class,
            CorrectCommand.class,
            RealSettingsCommand.class,
            CalibrateRingCommand.class,
            FitCommand.class,
            EaseOffCommand.class);

    private GearCommands() {}
}
