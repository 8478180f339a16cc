package org.gearwright.nc.internal.cl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.nc.internal.Event;

/** The records that hold text. Most are remarks, but INSERT is meant for the control, and may be a stop or NC code. */
final class ClRemarks {
    private static final Pattern STOP = Pattern.compile(
            "(?i)\\W*(?:(?:(OPSTOP|OPT(?:IONAL)?\\.? ?STOP)|(?:PROGRAM )?STOP)\\b|(?:(M0?1)|M00?)(?=\\s*(?:$|[(;'\"])|\\s+[-:]?\\s*\\p{L}{2}))\\W*(.*)");
    private static final Pattern NC_WORDS = Pattern.compile(
            "(?i)\\s*(N\\d+\\s*)?([GMTS]\\d{1,5}(\\.\\d)?|[XYZABC][-+.\\d]+)(\\s*[A-Z][-+.\\d]+)*\\s*([(;].*)?");
    private static final Pattern AN_ORDER =
            Pattern.compile("(?i)^(G\\d|M0)|\\b(STOP|PAUSE|HALT|WAIT|REMOVE|MOVE|FLIP|CLAMPS?)\\b");
    private static final Pattern THREAD_NAME = Pattern.compile("(?i)M\\d+(\\.\\d)? ?X ?[\\d.]+");
    private static final Pattern PLAIN_REMARK = Pattern.compile("\\([^()]*\\)|;.*|Stock Size .*|\\[HOLDER=.*");

    private final ClContext context;
    private final ClMotion motion;
    private String inserted = "";
    private int insertedAt;

    ClRemarks(ClContext context, ClMotion motion) {
        this.context = context;
        this.motion = motion;
    }

    void read(String major, String text) {
        if (major.equals("PPRINT") && text.matches("TOOL-POSITION,(?!TOOL-NOSE).*")) {
            throw new InputException("the points are not those of the tool's tip: " + Texts.quoted(text));
        }
        doubt(major + " " + text);
        if (major.equals("INSERT") && !context.options().ignored().contains(major)) {
            insert(text.replaceFirst("^'(.*)'$", "$1").strip());
        } else if (!major.equals("OPFEATEND") && !(major.equals("PPRINT") && context.isFrom(CamSystem.MAKINO))) {
            comment(text);
        }
    }

    /** For any text that is not acted on. */
    void doubt(String text) {
        if (!text.isEmpty() && ClWords.textHoldsRecord(text)) {
            context.warn("a remark holds a record, which is not acted on; is a line end lost? "
                    + Texts.quoted(text.strip()));
        }
    }

    /** SolidWorks CAM names each cutter by an INSERT just before it. Any other may be meant for the control. */
    void beforeRecord(String record) {
        if (!inserted.isEmpty() && !record.isEmpty()) {
            if (!record.regionMatches(true, 0, "CUTTER", 0, "CUTTER".length())
                    || AN_ORDER.matcher(inserted).find()) {
                context.warn(
                        insertedAt,
                        "INSERT became a remark, so the control does not act on it: " + Texts.quoted(inserted));
            }
            inserted = "";
        }
    }

    private void insert(String text) {
        Matcher stop = STOP.matcher(text);
        if (stop.matches()) {
            comment(stop.group(3));
            motion.event(stop.group(1) == null && stop.group(2) == null ? Event.Stop.ALWAYS : Event.Stop.OPTIONAL);
            return;
        }
        if (NC_WORDS.matcher(text).matches() && !THREAD_NAME.matcher(text).matches()) {
            throw new InputException("INSERT holds NC code, whose effect cannot be checked: " + Texts.quoted(text)
                    + "; " + Choice.IGNORED_WORDS.asked("INSERT") + " to make it a comment");
        }
        comment(text);
        inserted = PLAIN_REMARK.matcher(text).matches() ? "" : text;
        insertedAt = context.line();
    }

    private void comment(String text) {
        if (!text.isEmpty()) {
            motion.event(new Event.Comment(text));
        }
    }
}
