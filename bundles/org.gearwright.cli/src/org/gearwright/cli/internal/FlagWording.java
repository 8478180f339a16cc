package org.gearwright.cli.internal;

import org.gearwright.base.internal.Choice;

/** Words each choice as the flag or command that makes it. */
final class FlagWording implements Choice.Wording {
    @Override
    public String name(Choice choice, String value) {
        if (value.isEmpty()) {
            return flag(choice) + (choice == Choice.SETUP ? " N" : "");
        }
        // An origin may start with a minus sign, and would then look like a flag.
        return flag(choice) + (choice == Choice.POINT_ORIGIN ? "=" : " ") + value;
    }

    private static String flag(Choice choice) {
        return switch (choice) {
            case CL_UNIT, POINT_UNIT, LIFT_UNIT -> "--units";
            case ARC_DIRECTION -> "--arcs";
            case IGNORED_WORDS -> "--ignore";
            case NUMBER_TOOLS -> "--number-tools";
            case ROTABL_ABOUT_ORIGIN -> "--rotabl-about-origin";
            case SETUP -> "--setup";
            case SPINDLE_SPEED -> "--spindle";
            case FEED -> "--feed";
            case TOOL -> "--tool";
            case TOOL_TIP_MODE -> "--tcp";
            case PROGRAM_NUMBER -> "--program-number";
            case PROGRAM_UNIT -> "--output-units";
            case DECIMALS -> "--decimals";
            case KNOWN_ERRORS -> "--errors";
            case POINT_ORIGIN -> "--origin";
            case PROBE_RADIUS -> "--probe-radius";
            case COLUMNS -> "--column";
            case COLUMNS_WHERE_OFFERED -> "where the command has --column";
            case FACING -> "--facing";
            case INSIDE -> "--inside";
            case CRANK_DEGREES -> "--crank";
            case SMOOTHING -> "--smooth";
            case MEMBER -> "--member";
            case REPLACE_FILE -> "--force";
            case EDIT_MODEL -> "'set'";
            case SAVE_GRID -> "'grid'";
            case HOB -> "'hob -o'";
            case CORRECT_MOULD -> "'correct-mould'";
            case NEW_PROBE -> "'new probe'";
            case PROBING_PROGRAM -> "'probe-program'";
            case TRAIN_PROBE -> "'probe-train'";
            case MEASURE -> "'measure'";
            case LOAD_SMOOTHED_LIFT -> "cam-lift --smooth auto";
        };
    }
}
