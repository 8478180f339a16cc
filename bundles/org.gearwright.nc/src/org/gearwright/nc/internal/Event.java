package org.gearwright.nc.internal;

/** Something other than a move that a tool path asks of the machine. */
public sealed interface Event {
    /**
     * Loads a tool.
     *
     * @param number 0 for the tool that is in the spindle already
     * @param offset the number of its length and radius offsets; 0 for those of the tool in the spindle
     */
    record Tool(int number, int offset) implements Event {}

    /** Positive is clockwise, seen from the spindle; zero stops it. */
    record Spindle(double rpm) implements Event {}

    /** The coolant. */
    enum Coolant implements Event {
        OFF,
        FLOOD,
        MIST
    }

    /** The side of the path on which the controller keeps the cutter, from the next move on. */
    enum CutterSide implements Event {
        OFF,
        LEFT,
        RIGHT
    }

    /** Halts until the operator goes on. */
    enum Stop implements Event {
        ALWAYS,
        OPTIONAL
    }

    /** Waits. */
    record Dwell(double seconds) implements Event {}

    /** Free text for the operator. */
    record Comment(String text) implements Event {}
}
