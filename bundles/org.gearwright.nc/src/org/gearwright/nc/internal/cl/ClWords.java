package org.gearwright.nc.internal.cl;

import java.util.Set;
import java.util.regex.Pattern;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** The kinds of record, and how a record is told from text. */
final class ClWords {
    private static final String REMARKS = "PARTNO|PPRINT|TPRINT|DISPLY|INSERT|OPFEATSTART|OPFEATEND|TOOL PATH|REMARK";
    private static final String BARE = "RAPID|FINI|END-OF-PATH|END|OPSTOP|STOP|MULTAX|AUTOPS|GOHOME|RETRCT|NURBS|GOTO";
    private static final String MOVING = "GO[A-Z]*|FROM|RAPID|CIRCLE|MOVARC|CYCLE|NURBS|KNOT|CNTRL|RETRCT|CLEARP|CLRSRF"
            + "|TRACUT|TRANS|ORIGIN|REFSYS|COPY|INDEX|ROTABL|ROTHED|ROTATE|MOVETO|HELICAL|TLAXIS|MULTAX|TL(?:ON|LFT|RGT),GO[A-Z]+";
    private static final String SETTING =
            "FEDRAT|SPINDL|COOLNT|CUTCOM|LOAD|LOADTL|OFSTNO|CUTTER|TLDATA|TOOLNO|UNITS?|MSYS"
                    + "|CSYS|TRNTYP|INDIRV|SET|SETUP|MODE|MACHIN|DELAY|SELECT|SELCTL|PAINT";

    static final Pattern REMARK = Pattern.compile("(?i)(" + REMARKS + ")\\b\\s*/?(.*)", Pattern.DOTALL);

    private static final Pattern BARE_WORD = Pattern.compile("(?i)" + BARE);
    private static final Pattern MOVING_WORD = Pattern.compile(MOVING);
    private static final Pattern WHOLE = Pattern.compile("(?i)\\s*+(?:(?:" + MOVING + "|" + SETTING + "|" + BARE
            + ")\\s*+/.*|(?:" + BARE + ")\\s*+(?:\\$\\$.*)?|(?:" + REMARKS + ")\\b.*)");
    private static final Pattern SWALLOWED_BY_TEXT =
            Pattern.compile("(?:GOTO|GODLTA|GOHOME|CIRCLE|MOVARC|CYCLE|FEDRAT|SPINDL|COOLNT|CUTCOM|LOADTL|LOAD|UNITS"
                    + "|TLAXIS|MULTAX|TLDATA|CUTTER) *+/|[^\\s,]RAPID/?$|'\\s*+(?:OP)?STOP$");
    private static final Pattern SWALLOWED_BY_VALUES =
            Pattern.compile("(?i)/|(?:RAPID|GOHOME|STOP|FINI|END|END-OF-PATH|MULTAX|RETRCT)\\s*$");

    /** They speak to CAM's screen, its listing or its own calculation, which the points already hold. */
    private static final Set<String> HARMLESS = Set.of(
            "PAINT",
            "INTOL",
            "OUTTOL",
            "TOLER",
            "AUTOPS",
            "REWIND",
            "BOX",
            "MOVE_ATTRIB",
            "CSI_SET_FLUTE_LENGTH",
            "CSI_SET_EXTENSION_LENGTH",
            "SEQNO",
            "CLPRNT",
            "LEADER");

    private ClWords() {}

    static boolean isRemark(String record) {
        return REMARK.matcher(record).matches();
    }

    static boolean isBare(String record) {
        return BARE_WORD.matcher(record).matches();
    }

    static boolean isWholeRecord(String line) {
        return WHOLE.matcher(line).matches();
    }

    /** Whether the record is known to move the tool, or to change where later moves go. */
    static boolean moves(String major) {
        return MOVING_WORD.matcher(major).matches();
    }

    static boolean isHarmless(String major) {
        return HARMLESS.contains(major);
    }

    /** A lost line end leaves the next record within this one. At the very start, it was put there on purpose. */
    static boolean textHoldsRecord(String text) {
        String stripped = text.replaceFirst("^[\\s$>-]+", "").strip();
        return SWALLOWED_BY_TEXT.matcher(stripped).results().anyMatch(found -> found.start() > 0);
    }

    /** For arguments that nothing reads. */
    static void requireNoRecordWithin(String major, String arguments) {
        if (SWALLOWED_BY_VALUES.matcher(arguments).find()) {
            throw new InputException(
                    major + " runs into another record, so a line end is lost: " + Texts.quoted(arguments));
        }
    }
}
