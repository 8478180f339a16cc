package org.gearwright.cli.internal;

import java.util.List;

/** The commands for milling machines, in the order of the help text. */
final class MachiningCommands {
    static final List<Class<?>> ALL =
            List.of(PostCommand.class, DialectCommand.class, BallTestCommand.class, IdentifyCommand.class);

    private MachiningCommands() {}
}
