package org.gearwright.cli.internal;

import java.util.List;

/** The commands of the measuring centre, in the order of the help text. */
final class CentreCommands {
    static final List<Class<?>> ALL = List.of(
            MeasureCommand.class,
            MeasuringPlanCommand.class,
            ServeCommand.class,
            CalibrateProbeCommand.class,
            CalibrateCentreCommand.class);

    private CentreCommands() {}
}
