package org.gearwright.probing.internal.program;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A program with variables, being written for one control. Expressions have no spaces, use round brackets, and name
 * variables in braces. The control gives {tripX}, {tripY}, {tripZ}, {tripC} and {nowC}.
 */
interface Macro {
    Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");

    /** What a move does about the probe. */
    enum Watch {
        /** Nothing: for backing off, while it is still deflected. */
        NONE,
        /** It must not trip. */
        GUARD,
        /** It must trip. */
        TOUCH
    }

    /** The text is the program's own, never a user's. */
    void comment(String text);

    /** Cancels the modes that a stopped program may have left on, retracts, and loads the tool. */
    void load(int tool);

    /** Waits for the operator. */
    void pause();

    /** Applies the tool's length and the work offset, retracts, and starts the file of results with its header. */
    void begin(int tool, String workOffset, List<String> columns);

    /** A rapid in x and y. Its path need not be straight, so it is only for use while retracted. */
    void rapid(String x, String y);

    void move(Watch watch, List<String> xyz, double feed);

    /** Always incremental: an absolute move of a table that wraps at 360° may go the long way round. */
    void turn(Watch watch, String degrees, double degreesPerMinute);

    void set(String variable, String expression);

    /** The lines that {@code body} writes run only if {@code smaller} is less than {@code larger}. */
    void ifLess(String smaller, String larger, Runnable body);

    void stop(Alarm alarm);

    /** One row of results. A cell is plain text, or one variable. */
    void log(List<String> cells);

    /** Retracts, and returns the whole program. */
    String end();
}
