package org.gearwright.tasks.machining.internal;

import java.util.OptionalInt;
import org.gearwright.base.internal.InputException;

/**
 * The numbers by which a controller knows a program, its work offset and its tool.
 *
 * @param program empty to take it from the file's name
 * @param workOffset counted from 1, which it is if empty
 * @param tool for a path that moves before it loads one; empty for the one in the spindle
 */
public record ShopNumbers(OptionalInt program, OptionalInt workOffset, OptionalInt tool) {
    public static final ShopNumbers NONE =
            new ShopNumbers(OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());

    public ShopNumbers {
        if (tool.orElse(0) < 0) {
            throw new InputException(
                    "the tool is " + tool.orElse(0) + "; it must be 1 or more, or 0 for the one in the spindle");
        }
        tool = tool.orElse(0) == 0 ? OptionalInt.empty() : tool;
    }
}
