package org.gearwright.cli.internal.bevel;

import java.util.List;

/** The commands for spiral bevel and hypoid pairs, in the order of the help text. */
public final class BevelCommands {
    public static final List<Class<?>> ALL = List.of(SynthesizeCommand.class, CutterPathCommand.class);

    private BevelCommands() {}
}
