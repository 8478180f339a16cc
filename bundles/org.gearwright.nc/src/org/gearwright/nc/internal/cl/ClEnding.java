package org.gearwright.nc.internal.cl;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gearwright.base.internal.InputException;

/** Tells whether a CL file is whole. A number that has lost its last digits is still a number, so only the end can show it. */
final class ClEnding {
    private static final Pattern CLOSING =
            Pattern.compile("(?i)(FINI|END|END-OF-PATH)\\s*/?|PPRINT/END-SECTION,PROCESS-END-PATH");
    private static final Pattern OPENING =
            Pattern.compile("(?i)TOOL PATH|RAPID|FEDRAT|CIRCLE|MOVARC|CYCLE(?!.*OFF)|NURBS");
    private static final String CUT_SHORT =
            "the file ends here with no line end and no FINI, so it is cut short; if it is whole, add a line FINI";

    private final ClContext context;
    private boolean closed;
    private boolean onlyPoints = true;
    private String lastPoint = "";

    ClEnding(ClContext context) {
        this.context = context;
    }

    /** A GOTO. */
    void point(String record, boolean ended) {
        if (!ended) {
            if (!onlyPoints || !hasAllDigitsOfLastPoint(record)) {
                throw new InputException(CUT_SHORT);
            }
            context.warn("the file ends with no line end, so it may be cut short");
        }
        lastPoint = record;
    }

    /** Any other record. */
    void record(String record, boolean ended) {
        if (record.isEmpty() || record.equals("\u001a") || closed && record.startsWith("Tool Path Listing")) {
            return;
        }
        onlyPoints = false;
        closed = CLOSING.matcher(record).matches()
                || closed && !OPENING.matcher(record).lookingAt();
        if (!ended
                && (!closed || ClWords.moves(record.replaceFirst("\\s*/.*", "").toUpperCase(Locale.ROOT)))) {
            throw new InputException(CUT_SHORT);
        }
    }

    void moved() {
        closed = false;
    }

    /** A bare list of points has no closing record to lack. */
    Optional<String> doubt() {
        return closed || onlyPoints
                ? Optional.empty()
                : Optional.of("the file lacks its closing "
                        + (context.isFrom(CamSystem.MAKINO) ? "section" : "FINI or END-OF-PATH")
                        + ", so it may be cut short");
    }

    /** Scripts often leave out the last line end, but print every number alike. */
    private boolean hasAllDigitsOfLastPoint(String record) {
        int decimals = record.length() - record.lastIndexOf('.');
        return record.split(",", -1).length == 6
                && lastPoint.split(",", -1).length == 6
                && record.lastIndexOf('.') > record.lastIndexOf(',')
                && decimals == lastPoint.length() - lastPoint.lastIndexOf('.');
    }
}
