package org.gearwright.ui.internal;

import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.LengthUnit;

/** Words each choice by the label of its field, or in plain words where the workbench has none. */
public final class FieldWording implements Choice.Wording {
    /** How a choice is made. */
    private enum Control {
        TEXT,
        LIST,
        BOX,
        NONE
    }

    /** A control and its label. */
    private record Field(Control control, String label) {}

    @Override
    public String name(Choice choice, String value) {
        Field field = fieldOf(choice);
        if (field.control == Control.NONE) {
            return (field.label + " " + value).strip();
        }
        // That list spells its units out.
        String shown = choice == Choice.POINT_UNIT
                ? LengthUnit.named(value).map(LengthUnit::plural).orElse(value)
                : value;
        return (value.isEmpty() ? "" : '"' + shown + "\" under ") + '"' + field.label + '"';
    }

    @Override
    public String verb(Choice choice, String value) {
        return switch (fieldOf(choice).control) {
            case TEXT -> value.isEmpty() ? "fill in" : "enter";
            case LIST, NONE -> "choose";
            case BOX -> "tick";
        };
    }

    private static Field fieldOf(Choice choice) {
        return switch (choice) {
            case CL_UNIT -> new Field(Control.LIST, "CL unit");
            case ARC_DIRECTION -> new Field(Control.LIST, "Arcs");
            case IGNORED_WORDS -> new Field(Control.TEXT, "Ignore records");
            case NUMBER_TOOLS -> new Field(Control.BOX, "Number the tools");
            case ROTABL_ABOUT_ORIGIN -> new Field(Control.BOX, "ROTABL about the origin");
            case SETUP -> new Field(Control.TEXT, "Only set-up");
            case SPINDLE_SPEED -> new Field(Control.TEXT, "Spindle, rpm");
            case FEED -> new Field(Control.TEXT, "Feed, mm/min");
            case TOOL -> new Field(Control.TEXT, "Tool to load");
            case TOOL_TIP_MODE -> new Field(Control.BOX, "Tool-tip mode");
            case PROGRAM_NUMBER -> new Field(Control.TEXT, "Program number");
            case PROGRAM_UNIT -> new Field(Control.LIST, "Program's unit");
            case DECIMALS -> new Field(Control.NONE, "the dialect's decimals");
            case KNOWN_ERRORS -> new Field(Control.NONE, "a file of errors");
            case POINT_UNIT -> new Field(Control.LIST, "Points are in");
            case POINT_ORIGIN -> new Field(Control.NONE, "move the points' origin in their file if need be");
            case PROBE_RADIUS -> new Field(Control.TEXT, "Probe radius, mm");
            case COLUMNS -> new Field(Control.TEXT, "Columns");
            case COLUMNS_WHERE_OFFERED -> new Field(Control.NONE, "where the page has \"Columns\"");
            case FACING, INSIDE -> new Field(Control.LIST, "Probe's side");
            case CRANK_DEGREES -> new Field(Control.BOX, "Crank degrees");
            case LIFT_UNIT -> new Field(Control.LIST, "Lift's unit");
            case SMOOTHING -> new Field(Control.TEXT, "Smooth within");
            case MEMBER -> new Field(Control.NONE, "the member");
            case REPLACE_FILE -> new Field(Control.NONE, "Save As");
            case EDIT_MODEL -> new Field(Control.NONE, "its form");
            case SAVE_GRID -> new Field(Control.NONE, "a flank's grid button");
            case HOB -> new Field(Control.NONE, "the Hobbing page");
            case CORRECT_MOULD -> new Field(Control.NONE, "the Mould Correction page");
            case NEW_PROBE -> new Field(Control.NONE, "File > New > Model");
            case PROBING_PROGRAM -> new Field(Control.NONE, "the On the Machine page");
            case TRAIN_PROBE -> new Field(Control.NONE, "\"Sphere\" on the On the Machine page");
            case MEASURE -> new Field(Control.NONE, "the Measure page");
            case LOAD_SMOOTHED_LIFT ->
                new Field(Control.NONE, "\"auto\" under \"Smooth within\" on the Lift Table page");
        };
    }
}
