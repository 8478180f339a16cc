package org.gearwright.base.internal;

/** Bad input. The message names the place, the value and the cure, and is shown to the user as it is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault, with a file, flank or point named in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }

    /** With the line in front, unless it names one: work that lags behind the reading knows its own line better. */
    public InputException atLine(int line) {
        return String.valueOf(getMessage()).startsWith("line ") ? this : at("line " + line);
    }
}
