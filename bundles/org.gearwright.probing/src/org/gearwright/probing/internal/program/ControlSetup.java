package org.gearwright.probing.internal.program;

import java.util.OptionalInt;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;

/**
 * What a probing program must know of the machine that runs it.
 *
 * @param workOffset from 1 to 6; empty for the program's usual one
 * @param tool the probe's number; empty if nobody has named it
 * @param tableDegreesPerMinute no turn of the table is faster
 */
public record ControlSetup(
        Controller controller, OptionalInt workOffset, OptionalInt tool, double tableDegreesPerMinute) {
    public static final double USUAL_TABLE_DEGREES_PER_MINUTE = 720;
    public static final int ASSUMED_TOOL = 1;

    private static final int MOST_TOOL = 32_000;
    private static final double FASTEST_TABLE = 36_000;

    public ControlSetup {
        tool.ifPresent(number -> {
            if (number < 1 || number > MOST_TOOL) {
                throw new InputException("the tool is " + number + "; it must be from 1 to " + MOST_TOOL);
            }
        });
        if (!(tableDegreesPerMinute >= 1 && tableDegreesPerMinute <= FASTEST_TABLE)) {
            throw new InputException("the table's speed must be from 1 to " + Decimals.exact(FASTEST_TABLE) + " °/min");
        }
    }
}
