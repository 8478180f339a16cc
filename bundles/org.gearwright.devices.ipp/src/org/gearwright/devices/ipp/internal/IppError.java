package org.gearwright.devices.ipp.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.DeviceFault.Cause;

/** The errors that client or server tell apart, with the number, severity and text of section 8.2 of the specification. */
enum IppError {
    ILLEGAL_TAG(1, 2, "Illegal tag"),
    NO_SPACE(2, 2, "No space at pos. 6"),
    ILLEGAL_CHARACTER(7, 3, "Illegal character"),
    PROTOCOL(8, 3, "Protocol error"),
    UNSUPPORTED(501, 3, "Unsupported command"),
    ARGUMENTS(502, 3, "Incorrect arguments"),
    OUT_OF_RANGE(504, 1, "Argument out of range"),
    UNKNOWN_ARGUMENT(505, 3, "Argument not recognized"),
    UNSUPPORTED_ARGUMENT(506, 3, "Argument not supported"),
    ILLEGAL_COMMAND(507, 3, "Illegal command"),
    BAD_CONTEXT(508, 3, "Bad context"),
    BAD_ARGUMENT(509, 3, "Bad argument"),
    BAD_PROPERTY(510, 3, "Bad property"),
    FAILED(511, 3, "Error processing method"),
    NOT_CLEARED(514, 2, "Use ClearAllErrors to continue"),
    NO_SUCH_AXIS(1002, 9, "Axis does not exist"),
    NO_NORM(1010, 2, "Vector has no norm"),
    NO_SUCH_TOOL(1502, 3, "Tool not found"),
    WRONG_PROBE(2002, 3, "Type of probe does not allow this operation"),
    EMERGENCY_STOP(500, 3, "Emergency stop", Cause.STOPPED),
    ABORTED(6, 2, "Transaction aborted (Use ClearAllErrors To Continue)", Cause.STOPPED),
    ILLEGAL_TOUCH(1001, 2, "Illegal touch", Cause.UNEXPECTED_TOUCH),
    NO_SURFACE(1006, 2, "Surface not found", Cause.NO_SURFACE),
    AIR(1009, 3, "Air pressure out of range", Cause.LOW_PRESSURE),
    LIMIT(2500, 3, "Machine limit encountered [Move Out Of Limits]", Cause.LIMIT),
    OUT_OF_VOLUME(1008, 3, "Target position out of machine volume", Cause.LIMIT),
    COLLISION(2504, 3, "Collision", Cause.OVER_DEFLECTION),
    EXCESSIVE_FORCE(2001, 2, "Head error excessive force", Cause.OVER_DEFLECTION);

    /** From this severity on, the server takes nothing until its errors are cleared. */
    static final int BLOCKING_SEVERITY = 2;

    private final int number;
    private final int severity;
    private final String text;
    private final Cause cause;

    /** A request that the server turns down with a certain error. */
    static final class Refusal extends InputException {
        private static final long serialVersionUID = 1L;

        private final IppError error;

        private Refusal(IppError error, String why) {
            super(why);
            this.error = error;
        }
    }

    IppError(int number, int severity, String text) {
        this(number, severity, text, Cause.REFUSED);
    }

    IppError(int number, int severity, String text, Cause cause) {
        this.number = number;
        this.severity = severity;
        this.text = text;
        this.cause = cause;
    }

    /** What the server reports for a command that failed so. */
    static IppError of(RuntimeException failure) {
        if (failure instanceof DeviceFault fault) {
            return Arrays.stream(values())
                    .filter(error -> error.cause == fault.why() && error.cause != Cause.REFUSED)
                    .findFirst()
                    .orElse(FAILED);
        }
        return failure instanceof Refusal refusal ? refusal.error : ARGUMENTS;
    }

    /** Empty for an error that needs no telling apart. */
    static Optional<IppError> in(Term.Call reply) {
        double reported = reply.number(1);
        return Arrays.stream(values()).filter(error -> error.number == reported).findFirst();
    }

    static DeviceFault faultOf(Term.Call reply) {
        return new DeviceFault(
                in(reply).map(error -> error.cause).orElse(Cause.REFUSED),
                "the machine reports error " + (int) reply.number(1) + ", " + reply.textOrWord(3) + ", in "
                        + reply.textOrWord(2));
    }

    /** Whether it says that the machine lacks what was asked for, and so has done nothing. */
    boolean meansNotServed() {
        return switch (this) {
            case UNSUPPORTED, ARGUMENTS, UNKNOWN_ARGUMENT, UNSUPPORTED_ARGUMENT, ILLEGAL_COMMAND -> true;
            case BAD_CONTEXT, BAD_ARGUMENT, BAD_PROPERTY, NO_SUCH_AXIS, WRONG_PROBE -> true;
            default -> false;
        };
    }

    Refusal because(String why) {
        return new Refusal(this, why);
    }

    void unless(boolean condition, String why) {
        if (!condition) {
            throw because(why);
        }
    }

    /** The text is fixed, so details go with the place. The number has four digits, which {@link Term.Num} would not keep. */
    String reply(String tag, String where) {
        return tag + " ! Error(" + severity + ", " + String.format(Locale.ROOT, "%04d", number) + ", "
                + new Term.Str(where) + ", " + new Term.Str(text) + ")";
    }
}
