package org.gearwright.cli.internal;

import java.util.List;

/** The commands for gears, in the order of the help text. */
final class GearCommands {
    static final List<Class<?>> ALL = List.of(
            MeshCommand.class,
            MouldCommand.class,
            ExportCommand.class,
            HobCommand.class,
            GridCommand.class,
            TolerancesCommand.class,
            InspectCommand.class,
            CorrectCommand.class,
            RealSettingsCommand.class,
            CalibrateRingCommand.class,
            FitCommand.class,
            EaseOffCommand.class,
            CorrectMouldCommand.class);

    private GearCommands() {}
}
