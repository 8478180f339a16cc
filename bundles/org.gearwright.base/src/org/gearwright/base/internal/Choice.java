package org.gearwright.base.internal;

import java.util.Locale;

/**
 * Something that the user can give or do, and that a message offers as its cure. The code that finds a fault names the
 * choice, and the front end that is running has the words for it. Those go into the message as it is made, so that a
 * message is finished text wherever it travels. For that reason, never keep one in a constant.
 */
public enum Choice {
    CL_UNIT,
    ARC_DIRECTION,
    IGNORED_WORDS,
    NUMBER_TOOLS,
    ROTABL_ABOUT_ORIGIN,
    SETUP,
    SPINDLE_SPEED,
    FEED,
    TOOL,
    TOOL_TIP_MODE,
    PROGRAM_NUMBER,
    PROGRAM_UNIT,
    DECIMALS,
    KNOWN_ERRORS,
    POINT_UNIT,
    POINT_ORIGIN,
    PROBE_RADIUS,
    COLUMNS,
    /** As a clause, for a reader that also serves where columns cannot be mapped. */
    COLUMNS_WHERE_OFFERED,
    FACING,
    INSIDE,
    CRANK_DEGREES,
    LIFT_UNIT,
    SMOOTHING,
    MEMBER,
    REPLACE_FILE,
    /** This and the rest are whole tasks: commands, or pages and buttons. */
    EDIT_MODEL,
    SAVE_GRID,
    HOB,
    CORRECT_MOULD,
    MEASURE,
    NEW_PROBE,
    PROBING_PROGRAM,
    TRAIN_PROBE,
    LOAD_SMOOTHED_LIFT;

    /** A front end's words. The value is empty if any will do. */
    public interface Wording {
        /** Such as a flag, or a field's label. */
        String name(Choice choice, String value);

        /** The verb that goes before the name. */
        default String verb(Choice choice, String value) {
            return "give";
        }
    }

    private static volatile Wording wording = (choice, value) ->
            ("the " + choice.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + value).strip();

    /** A process has one front end, which calls this as it starts. */
    public static void wordWith(Wording words) {
        wording = words;
    }

    public String named() {
        return named("");
    }

    public String named(String value) {
        return wording.name(this, value);
    }

    /** A clause that tells the user to make this choice. */
    public String asked() {
        return asked("");
    }

    public String asked(String value) {
        return wording.verb(this, value) + " " + named(value);
    }
}
