package org.gearwright.cli.internal.cam;

import java.util.List;

/** The commands for cams, in the order of the help text. */
public final class CamCommands {
    public static final List<Class<?>> ALL = List.of(CamCommand.class, CamLiftCommand.class, CamInspectCommand.class);

    private CamCommands() {}
}
