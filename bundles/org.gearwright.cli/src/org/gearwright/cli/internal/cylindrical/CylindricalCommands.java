package org.gearwright.cli.internal.cylindrical;

import java.util.List;

/** The commands for spur and helical gears, in the order of the help text. */
public final class CylindricalCommands {
    public static final List<Class<?>> ALL = List.of(
            MeshCommand.class,
            MouldCommand.class,
            HobCommand.class,
            TolerancesCommand.class,
            CorrectMouldCommand.class);

    private CylindricalCommands() {}
}
