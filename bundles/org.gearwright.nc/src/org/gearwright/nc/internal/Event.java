package org.gearwright.nc.internal;

/** Something other than a move that a tool path asks of the machine. */
public sealed interface Event {
    /**
     * Loads a tool. For the one that is loaded, it only picks the offset.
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
        MIST,
        /** Through the spindle. */
        THRU
    }

    /** Leaves for the top of Z. The next move comes in from there. */
    record Retract() implements Event {}

    /**
     * Cuts a thread along the tool's axis, with spindle and feed in step, and comes back. The spindle's direction gives
     * the thread's hand.
     *
     * @param clearanceMm from where the tool stands to the hole's top
     * @param depthMm from the top
     */
    record Tap(double clearanceMm, double depthMm, double pitchMm) implements Event {}

    /** The number of the radius offset, until the next tool; 0 for that of the tool's length offset. */
    record RadiusOffset(int number) implements Event {}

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
