package org.gearwright.nc.internal.cl;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;

/**
 * Interprets CL records. Only records known to be harmless are passed over; a line that is no APT at all is passed
 * over with a warning; any other record that is not understood is an error, and so is any argument that nothing read.
 */
final class ClReader {
    private static final Pattern RECORD =
            Pattern.compile("([A-Za-z][\\w-]*+(?:\\s*+,\\s*+\\w++)?)\\s*+(?:/(.*))?", Pattern.DOTALL);
    private static final Pattern DAMAGED = Pattern.compile(
            "(?i:^(GOTO|CIRCLE|MOVARC|FEDRAT|SPINDL|RAPID|CYCLE|LOAD|COOLNT|CUTCOM|UNIT))|\\d\\s*[,;]\\s*[-+.\\d]+\\s*[,;]|^[A-Z]{4,}(\\s+[-+.\\d]|,)|^[-+.\\d]+$|^[GM]\\d");
    private static final Pattern LISTING = Pattern.compile(
            "Tool Path Listing has .*|(Information listing|Date|Current work part|Node name)\\b.*|=+|\\x1a|");

    private final ClContext context;
    private final ClFrames frames;
    private final Optional<OneSetup> oneSetup;
    private final ClMotion motion;
    private final ClMachineState state;
    private final ClTools tools;
    private final ClArcs arcs;
    private final ClCycles cycles;
    private final ClRemarks remarks;
    private final ClEnding ending;
    private final double[] plain = new double[6];
    private @Nullable ClSpline spline;
    private boolean finished;

    ClReader(ClContext context, PathSink sink) {
        this.context = context;
        frames = new ClFrames(context);
        oneSetup = context.options().setup().stream()
                .mapToObj(wanted -> new OneSetup(sink, frames, wanted))
                .findAny();
        motion = new ClMotion(context, oneSetup.isPresent() ? oneSetup.get() : sink);
        state = new ClMachineState(context, motion);
        tools = new ClTools(context, motion, state);
        arcs = new ClArcs(context, frames, motion);
        cycles = new ClCycles(context, motion, state);
        remarks = new ClRemarks(context, motion);
        ending = new ClEnding(context);
    }

    boolean hasMoved() {
        return motion.moves() > 0;
    }

    LengthUnit unit() {
        return context.unit();
    }

    /** {@code ended} is false for a last line with no line end. */
    void read(int line, String record, String comment, boolean ended) {
        if (spline != null && !record.matches("(?is)((KNOT|CNTRL|PAINT)\\b.*)?")) {
            endSpline();
        }
        context.atLine(line);
        remarks.beforeRecord(record);
        if (!comment.isEmpty()) {
            context.recognise("", comment);
            frames.comment(comment);
            remarks.doubt(comment);
        }
        if (record.regionMatches(0, "GOTO", 0, 4) || record.regionMatches(true, 0, "GOTO", 0, 4)) {
            ending.point(record, ended || !comment.isEmpty());
            int slash = record.indexOf('/');
            int count = slash == 4 || slash > 4 && record.substring(4, slash).isBlank()
                    ? ClValues.readPlain(record, slash + 1, plain)
                    : -1;
            if (count == 3 || count == 6) {
                goTo(
                        new Vec3(plain[0], plain[1], plain[2]),
                        count == 6 ? new Vec3(plain[3], plain[4], plain[5]) : null);
                return;
            }
        } else {
            ending.record(record, ended || !comment.isEmpty());
        }
        readAnyOther(record);
    }

    /** Gives a doubt about the file's end. */
    Optional<String> finish() {
        endSpline();
        arcs.requireNoneOpen();
        if (!hasMoved()) {
            throw new InputException("there is no GOTO record; is this an APT CL file?");
        }
        remarks.beforeRecord("FINI");
        cycles.end();
        if (motion.isRapid()) {
            context.warn("the last RAPID has no move; is a GOTO lost?");
        }
        oneSetup.ifPresent(OneSetup::finish);
        return ending.doubt();
    }

    private void readAnyOther(String record) {
        context.recognise(record, "");
        Matcher text = ClWords.REMARK.matcher(record);
        Matcher parts = RECORD.matcher(record);
        if (LISTING.matcher(record).matches()) {
            remarks.doubt(record);
        } else if (text.matches()) {
            text(text.group(1).toUpperCase(Locale.ROOT), text.group(2).strip());
        } else if (parts.matches()
                && (parts.group(2) != null
                        || record.equals(record.toUpperCase(Locale.ROOT))
                        || ClWords.isBare(record))) {
            record(
                    parts.group(1).replaceAll("\\s", "").toUpperCase(Locale.ROOT),
                    Objects.requireNonNullElse(parts.group(2), ""));
        } else if (DAMAGED.matcher(record).find()) {
            throw new InputException(Texts.quoted(record) + " is not a whole APT record");
        } else {
            context.warnOfStrayText(record);
        }
    }

    private void record(String major, String arguments) {
        Set<String> ignored = context.options().ignored();
        if (ignored.contains(major)) {
            if (ClWords.moves(major)) {
                context.warn(major + " is ignored as asked, but it moves the tool or changes later moves");
            }
        } else if (ClWords.isHarmless(major)) {
            ClWords.requireNoRecordWithin(major, arguments);
        } else if (major.equals("TLON,GOFWD")) {
            goTo(arcs.catia(arguments), null);
        } else {
            ClValues values = new ClValues(major, arguments);
            values.remove(ignored);
            if (values.size() > 0 || arguments.isBlank() || ignored.isEmpty()) {
                if (!move(major, values) && !setting(major, values, arguments)) {
                    throw new InputException("the record " + major + " is not understood, and "
                            + (ClWords.moves(major)
                                    ? "moves the tool or changes later moves; have CAM write plain GOTO moves"
                                    : "may move or change the machine; if it does neither, "
                                            + Choice.IGNORED_WORDS.asked(major)));
                }
                values.requireAllUsed();
            }
        }
    }

    /** False for a record of another kind. */
    private boolean move(String major, ClValues values) {
        switch (major) {
            case "GOTO" -> goTo(pointOf(values, major), values.size() == 6 ? values.vector(3) : null);
            case "FROM" -> from(values);
            case "GODLTA" -> goBy(values);
            case "GOHOME" -> goHome(values);
            case "RAPID" -> {
                motion.setRapid();
                cycles.noteRapid();
            }
            case "CIRCLE" -> arcs.circle(values);
            case "MOVARC" -> arcs.movarc(values);
            case "INDIRV" -> arcs.tangent(values);
            case "NURBS" -> startSpline(values);
            case "KNOT" -> openSpline(major).knots(values);
            case "CNTRL" -> openSpline(major).control(values, frames);
            case "CYCLE" -> cycles.read(values);
            case "TLAXIS" -> motion.stateAxis(values.vector(0));
            case "MULTAX" -> motion.setMultiAxis(!values.takeOneOf("OFF", "ON").equals("OFF"));
            case "MSYS" ->
                frames.enter(
                        major,
                        Arrays.stream(values.numbersFrom(0))
                                .mapToObj(value -> Decimals.upTo(value, 4))
                                .toList()
                                .toString());
            case "CSYS" -> motion.stateAxis(frames.enterPartSystem(values));
            case "ROTABL" -> frames.turnTable(values);
            case "TRNTYP" -> requireOneOf(major, values, "WORLD,0,0,0");
            case "ORIGIN", "TRANS" -> requireOneOf(major, values, "0,0,0");
            default -> {
                return false;
            }
        }
        return true;
    }

    /** False for a record of another kind. */
    private boolean setting(String major, ClValues values, String arguments) {
        switch (major) {
            case "FEDRAT" -> {
                state.feed(values);
                cycles.noteFeed();
            }
            case "SPINDL" -> state.spindle(values);
            case "COOLNT" -> state.coolant(values);
            case "CUTCOM" -> state.cutterCompensation(values);
            case "DELAY" -> state.dwell(values);
            case "LOAD", "LOADTL" -> {
                arcs.requireNoneOpen();
                cycles.requireOff("a tool change");
                tools.load(values);
            }
            case "OFSTNO" -> tools.offset(values);
            case "SELECT", "SELCTL" -> tools.select(values);
            case "CUTTER", "TLDATA", "TOOLNO" -> {
                ClWords.requireNoRecordWithin(major, arguments);
                tools.describe(major, values);
            }
            case "UNITS", "UNIT" -> context.stateUnit(values);
            case "SET" -> {
                if (!tools.setOffset(values)) {
                    requireOneOf(major, values, "MODE,ABSOL");
                }
            }
            case "MODE", "MACHIN" -> machine(major, values, arguments);
            case "SETUP" -> setup(values);
            case "STOP" -> motion.event(Event.Stop.ALWAYS);
            case "OPSTOP" -> motion.event(Event.Stop.OPTIONAL);
            case "FINI", "END", "END-OF-PATH" -> {
                finished |= major.equals("FINI");
                cycles.end();
                motion.startOperation();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void text(String major, String text) {
        if (major.equals("TOOL PATH")) {
            tools.name(text.replaceFirst("(?i)^.*?,\\s*TOOL\\s*,|^.*", ""));
        }
        if (major.equals("TOOL PATH") || major.equals("OPFEATSTART")) {
            motion.startOperation();
        }
        remarks.read(major, text);
    }

    /** MACHIN names the post that CAM expected, with that post's own settings. */
    private void machine(String major, ClValues values, String arguments) {
        if (values.word(0).matches("TURN.*|LATHE.*|UNCL.*")) {
            throw new InputException(
                    major + "/" + values.word(0) + " is for turning, and this is a milling post-processor");
        }
        if (major.equals("MODE")) {
            requireOneOf(major, values, "MILL", "DRILL", "ABSOL");
        } else {
            ClWords.requireNoRecordWithin(major, arguments);
            values.normalised();
        }
    }

    /** The start or end of a set-up, whose frame CSYS gives. */
    private void setup(ClValues values) {
        if (values.takeOneOf("START", "END").isEmpty()) {
            throw new InputException("SETUP is read only with START or END");
        }
        if (values.isNumber(1)) {
            values.wholeNumber(1);
        }
        motion.retract();
    }

    private void goTo(Vec3 point, @Nullable Vec3 axis) {
        if (axis != null) {
            motion.setAxis(frames.inPart(axis));
        }
        Vec3 target = frames.point(point);
        if (cycles.takesPoint()) {
            arcs.requireNoneOpen();
            beforeMove(true);
            cycles.drill(target);
        } else {
            beforeMove(motion.isRapid());
            motion.move(target, feed(), arcs.endAt(target));
        }
    }

    private double feed() {
        return motion.isRapid() ? Move.RAPID : state.mmPerMinute(state.feed());
    }

    private void beforeMove(boolean rapid) {
        if (finished) {
            throw new InputException("a move follows FINI; split the file into its programs");
        }
        ending.moved();
        frames.beforeMove(motion.axis(), motion.hasStopped());
        state.beforeMove();
        tools.beforeMove(rapid);
        if (rapid) {
            motion.linkOperations();
        }
    }

    private void from(ClValues values) {
        arcs.requireNoneOpen();
        if (values.size() == 6) {
            motion.setAxis(frames.inPart(values.vector(3)));
        }
        motion.startFrom(frames.point(pointOf(values, "FROM")));
    }

    private void goBy(ClValues values) {
        cycles.requireOff("GODLTA");
        Vec3 step = values.size() == 1
                ? motion.axis().times(values.number(0) * context.unitMm())
                : frames.point(pointOf(values, "GODLTA"));
        Vec3 target = place("GODLTA").plus(step);
        beforeMove(false);
        motion.move(target, feed(), arcs.endAt(target));
    }

    /** Without a point, home is the top of Z. */
    private void goHome(ClValues values) {
        arcs.requireNoneOpen();
        if (values.size() == 0) {
            motion.goHome();
            return;
        }
        if (values.size() == 6) {
            motion.setAxis(frames.inPart(values.vector(3)));
        }
        Vec3 home = frames.point(pointOf(values, "GOHOME"));
        beforeMove(true);
        motion.move(home, Move.RAPID, null);
    }

    private void startSpline(ClValues values) {
        arcs.requireNoneOpen();
        cycles.requireOff("NURBS");
        beforeMove(false);
        spline = new ClSpline(context.line(), place("NURBS"), values);
    }

    private ClSpline openSpline(String major) {
        ClSpline open = spline;
        if (open == null) {
            throw new InputException(major + " has no NURBS before it");
        }
        return open;
    }

    private void endSpline() {
        ClSpline ended = spline;
        spline = null;
        if (ended != null) {
            context.atLine(ended.line());
            List<Vec3> chords;
            double feed;
            try {
                feed = feed();
                chords = ended.chords(context);
            } catch (InputException fault) {
                throw fault.atLine(ended.line());
            }
            chords.forEach(end -> motion.move(end, feed, null));
        }
    }

    private Vec3 place(String major) {
        return motion.tip().orElseThrow(() -> new InputException(major + " has no point to start from"));
    }

    private static Vec3 pointOf(ClValues values, String major) {
        if (values.size() != 3 && values.size() != 6) {
            throw new InputException(major + " has " + values.size() + " values, not 3 or 6; decimals need a point");
        }
        return values.vector(0);
    }

    private static void requireOneOf(String major, ClValues values, String... known) {
        String stated = values.normalised();
        if (!List.of(known).contains(stated)) {
            throw new InputException(major + "/" + stated + " is not understood");
        }
    }
}
