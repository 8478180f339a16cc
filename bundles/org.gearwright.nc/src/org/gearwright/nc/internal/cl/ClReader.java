package org.gearwright.nc.internal.cl;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.PathSink;

/**
 * Interprets CL records. Only records known to be harmless are passed over; a line that is no APT at all is passed
 * over with a warning; anything else that is not understood is an error.
 */
final class ClReader {
    private static final Set<String> HARMLESS = Set.of(
            "PAINT",
            "MACHIN",
            "MULTAX",
            "INTOL",
            "OUTTOL",
            "TOLER",
            "AUTOPS",
            "REWIND",
            "BOX",
            "OPFEATEND",
            "MOVE_ATTRIB",
            "CSI_SET_FLUTE_LENGTH",
            "CSI_SET_EXTENSION_LENGTH",
            "SELECT",
            "SELCTL",
            "SEQNO",
            "CLPRNT",
            "REMARK",
            "LEADER");
    private static final Pattern TEXT_RECORD = Pattern.compile(
            "(?i)(PARTNO|PPRINT|TPRINT|INSERT|OPFEATSTART|TOOL PATH|REMARK)\\b\\s*/?(.*)", Pattern.DOTALL);
    private static final Pattern RECORD =
            Pattern.compile("([A-Za-z][\\w-]*+(?:\\s*+,\\s*+\\w++)?)\\s*+(?:/(.*))?", Pattern.DOTALL);
    private static final Pattern BARE_WORDS =
            Pattern.compile("(?i)RAPID|FINI|END|END-OF-PATH|STOP|OPSTOP|MULTAX|AUTOPS|GOHOME|RETRCT|GOTO");
    private static final Pattern DAMAGED = Pattern.compile(
            "(?i:^(GOTO|CIRCLE|FEDRAT|SPINDL|RAPID|CYCLE|LOAD|COOLNT|CUTCOM|UNIT))|\\d\\s*[,;]\\s*[-+.\\d]+\\s*[,;]|^[A-Z]{4,}(\\s+[-+.\\d]|,)|^[-+.\\d]+$|^[GM]\\d");
    private static final Pattern NC_WORDS =
            Pattern.compile("\\s*([GMTS]\\d{1,5}|[XYZABC][-+.\\d]+)(\\s*[A-Z][-+.\\d]+)*\\s*(\\(.*)?");
    private static final Pattern CATIA_ARC = Pattern.compile("\\(CIRCLE/([^)]*)\\),ON,(?:2,INTOF,)?\\(LINE/([^)]*)\\)");

    private final ClOptions options;
    private final Consumer<String> warn;
    private final ClMotion motion;
    private final ClMachineState state;
    private final ClFrames frames;
    private final Set<CamSystem> systems = EnumSet.noneOf(CamSystem.class);
    private final double[] plain = new double[6];
    private Optional<LengthUnit> unit;
    private Optional<DrillCycle> cycle = Optional.empty();
    private Optional<Vec3> tangent = Optional.empty();
    private boolean finished;
    private boolean closed;
    private boolean awaitingCycle;
    private boolean rapidInCycle;
    private int line;

    ClReader(ClOptions options, PathSink sink, Consumer<String> warn) {
        this.options = options;
        this.warn = warn;
        unit = options.unit();
        motion = new ClMotion(sink);
        state = new ClMachineState(motion, options.numberTools());
        frames = new ClFrames(options.rotablAboutOrigin());
    }

    boolean hasMoved() {
        return motion.moves() > 0;
    }

    LengthUnit unit() {
        return unit.orElseThrow(() -> new InputException(
                "the file states no unit; give --units mm or --units in (the unit of its feeds proves nothing)"));
    }

    void read(int number, String record, String comment) {
        line = number;
        motion.atLine(number);
        int count = record.startsWith("GOTO")
                        && record.substring(4, Math.max(4, record.indexOf('/'))).isBlank()
                ? ClValues.readPlain(record, record.indexOf('/') + 1, plain)
                : -1;
        if (count == 3 || count == 6) {
            goTo(new Vec3(plain[0], plain[1], plain[2]), count == 6 ? new Vec3(plain[3], plain[4], plain[5]) : null);
            return;
        }
        Arrays.stream(CamSystem.values())
                .filter(system -> !systems.contains(system) && system.wrote(record, comment))
                .forEach(systems::add);
        frames.comment(comment);
        Matcher text = TEXT_RECORD.matcher(record);
        Matcher parts = RECORD.matcher(record);
        if (text.matches()) {
            text(text.group(1).toUpperCase(Locale.ROOT), text.group(2).strip());
        } else if (parts.matches()
                && (parts.group(2) != null
                        || record.equals(record.toUpperCase(Locale.ROOT))
                        || BARE_WORDS.matcher(record).matches())) {
            String major = parts.group(1).replaceAll("\\s", "").toUpperCase(Locale.ROOT);
            if (!HARMLESS.contains(major) && !options.ignored().contains(major)) {
                interpret(major, Objects.requireNonNullElse(parts.group(2), ""));
            }
        } else if (DAMAGED.matcher(record).find()) {
            throw new InputException(Texts.quoted(record) + " is not a whole APT record");
        } else if (!record.isEmpty()
                && !record.matches(
                        "Tool Path Listing has .*|(Information listing|Date|Current work part|Node name)\\b.*|=+|\\x1a")) {
            warn.accept("line " + number + " is not APT, and was passed over: " + Texts.quoted(record));
        }
    }

    void finish() {
        motion.requireNoOpenArc();
        if (!hasMoved()) {
            throw new InputException("there is no GOTO record; is this an APT CL file?");
        }
        if (!closed && !systems.isEmpty() && !systems.contains(CamSystem.MAKINO)) {
            warn.accept("the file lacks its closing FINI or END-OF-PATH, so it may be cut short");
        }
    }

    private void interpret(String major, String rest) {
        ClValues values = new ClValues(major, rest);
        switch (major) {
            case "GOTO" -> goTo(pointOf(values, major), values.size() == 6 ? values.vector(3) : null);
            case "FROM" -> from(values);
            case "GODLTA" -> goBy(values);
            case "RAPID" -> rapid(values);
            case "CIRCLE" -> circle(values);
            case "INDIRV" -> tangent = Optional.of(values.vector(0));
            case "TLON,GOFWD" -> catiaArc(rest);
            case "CYCLE" -> cycle(values);
            case "TLAXIS" -> motion.setAxis(values.vector(0));
            case "FEDRAT" -> state.feed(values, values.has("MMPM") || values.has("IPM") ? 1 : unit().millimetres());
            case "SPINDL" -> state.spindle(values);
            case "COOLNT" -> state.coolant(values);
            case "CUTCOM" -> state.cutterCompensation(values);
            case "LOAD", "LOADTL" -> state.load(values);
            case "CUTTER", "TLDATA", "TOOLNO" -> cutter(major, values);
            case "UNITS", "UNIT" -> stateUnit(values);
            case "MSYS" -> frames.requireUnchanged(major, values.normalised());
            // SolidWorks CAM gives points in the part's frame, and omits the tool axis where it is this system's z.
            case "CSYS" -> motion.setAxis(new Vec3(values.number(2), values.number(6), values.number(10)));
            case "ROTABL" -> frames.turnTable(values);
            case "TRNTYP" -> requireExactly(major, values, "WORLD,0,0,0");
            case "SET" -> requireExactly(major, values, "MODE,ABSOL");
            case "DELAY" -> dwell(values);
            case "STOP" -> motion.event(Event.Stop.ALWAYS);
            case "OPSTOP" -> motion.event(Event.Stop.OPTIONAL);
            case "FINI", "END", "END-OF-PATH" -> {
                finished |= major.equals("FINI");
                closed = true;
            }
            case "NURBS", "KNOT", "CNTRL" ->
                throw new InputException("NURBS moves are not read; have CAM write lines and arcs");
            default ->
                throw new InputException("the record " + major
                        + " is not understood, and may move or change the machine; if it does neither, give --ignore "
                        + major);
        }
    }

    private void text(String major, String text) {
        if (major.equals("TOOL PATH")) {
            state.nameTool(text.replaceFirst("(?i)^.*?,\\s*TOOL\\s*,|^.*", ""));
        }
        if (major.equals("PPRINT") && text.matches("TOOL-POSITION,(?!TOOL-NOSE).*")) {
            throw new InputException("the points are not those of the tool's tip: " + Texts.quoted(text));
        }
        // In standard APT, INSERT passes code to the machine; SolidWorks CAM uses it for remarks.
        if (major.equals("INSERT")
                && NC_WORDS.matcher(text).matches()
                && !options.ignored().contains(major)) {
            throw new InputException("INSERT holds NC code, whose effect cannot be checked: " + Texts.quoted(text)
                    + "; give --ignore INSERT to make it a comment");
        }
        if (!text.isEmpty() && !(major.equals("PPRINT") && systems.contains(CamSystem.MAKINO))) {
            motion.event(new Event.Comment(text));
        }
    }

    private void goTo(Vec3 point, @Nullable Vec3 axis) {
        double unitMm = unit().millimetres();
        beforeMove();
        if (axis != null) {
            motion.setAxis(frames.inPart(axis));
        }
        frames.requireAlongSpindle(motion.axis());
        Vec3 target = frames.inPart(point).times(unitMm);
        if (cycle.isPresent()) {
            motion.requireNoOpenArc();
            cycle.get().drill(motion, target);
        } else {
            motion.goTo(target, unitMm);
        }
    }

    private void beforeMove() {
        if (finished) {
            throw new InputException("a move follows FINI; split the file into its programs");
        }
        if (awaitingCycle) {
            throw new InputException("CYCLE/ON is not followed by the cycle's values");
        }
        if (rapidInCycle) {
            throw new InputException(
                    "a RAPID within a cycle may be a hole or only a move; have CAM write CYCLE/OFF before it");
        }
        closed = false;
        state.beforeMove();
    }

    private void from(ClValues values) {
        if (values.size() == 6) {
            motion.setAxis(values.vector(3));
        }
        motion.startFrom(inPart(pointOf(values, "FROM")));
    }

    private void goBy(ClValues values) {
        beforeMove();
        Vec3 step = values.size() == 1
                ? motion.axis().times(values.number(0) * unit().millimetres())
                : inPart(pointOf(values, "GODLTA"));
        if (values.size() == 6 || cycle.isPresent()) {
            throw new InputException("GODLTA with a tool axis, or within a cycle, is not understood");
        }
        motion.goTo(
                motion.tip()
                        .orElseThrow(() -> new InputException("GODLTA has no point to start from"))
                        .plus(step),
                unit().millimetres());
    }

    private void rapid(ClValues values) {
        requireExactly("RAPID", values, "");
        motion.setRapid();
        rapidInCycle = cycle.isPresent();
    }

    private void circle(ClValues values) {
        values.allowOnly("CLOCKWISE", "COUNTERCLOCKWISE", "TIMES");
        double unitMm = unit().millimetres();
        int turns = values.has("TIMES") ? (int) Math.ceil(values.after("TIMES").orElseThrow()) : 1;
        motion.expectArc(
                inPart(values.vector(0)),
                frames.inPart(values.vector(3)).times(isClockwise(values) ? -1 : 1),
                values.isNumber(6) ? values.number(6) * unitMm : Double.NaN,
                turns);
    }

    private boolean isClockwise(ClValues values) {
        if (values.has("CLOCKWISE") || values.has("COUNTERCLOCKWISE")) {
            return values.has("CLOCKWISE");
        }
        List<Boolean> ways =
                systems.stream().map(CamSystem::arcsClockwise).distinct().toList();
        return options.arcsClockwise()
                .or(() -> ways.size() == 1 ? Optional.of(ways.get(0)) : Optional.empty())
                .orElseThrow(
                        () -> new InputException(
                                "the CAM system cannot be told, and so neither can the way this arc turns about its axis; give --arcs cw (NX, Makino) or --arcs ccw (Creo, SolidWorks CAM)"));
    }

    /** The arc leaves along INDIRV, and ends at the second point of the LINE. */
    private void catiaArc(String rest) {
        Matcher parts = CATIA_ARC.matcher(rest.replaceAll("\\s", "").toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new InputException("TLON,GOFWD is read only as an arc: (CIRCLE/...),ON,(LINE/...)");
        }
        ClValues circle = new ClValues("CIRCLE", parts.group(1));
        Vec3 centre = inPart(circle.vector(0));
        Vec3 start = motion.tip().orElseThrow(() -> new InputException("the arc has no start point"));
        Vec3 normal = start.minus(centre)
                .cross(tangent.orElseThrow(() -> new InputException("the arc has no INDIRV for its direction")));
        if (normal.length() == 0) {
            throw new InputException("INDIRV is not a tangent of the arc");
        }
        tangent = Optional.empty();
        motion.expectArc(centre, normal.unit(), circle.number(3) * unit().millimetres(), 1);
        goTo(new ClValues("LINE", parts.group(2)).vector(3), null);
    }

    private void cycle(ClValues values) {
        rapidInCycle = false;
        if (values.has("OFF")) {
            cycle = Optional.empty();
        } else if (values.size() != 1 || !values.has("INIT") && !values.has("ON")) {
            double unitMm = unit().millimetres();
            cycle = Optional.of(DrillCycle.parse(
                    values, unitMm, (value, word) -> state.feedOf(value, word, unitMm), motion.feed()));
            if (values.isNumber(1)) {
                warn.accept("line " + line
                        + ": the cycle's values were taken as depth, clearance and feed; check that against CAM");
            }
        } else if (values.has("ON") && cycle.isEmpty()) {

            awaitingCycle = true;
            return;
        }
        awaitingCycle = false;
    }

    private void cutter(String major, ClValues values) {
        if (values.has("TURN")) {
            throw new InputException(major + " describes a turning tool, and this is a milling post-processor");
        }
        if (!major.equals("TOOLNO")) {
            state.describeCutter(values);
        }
    }

    private void stateUnit(ClValues values) {
        LengthUnit stated = LengthUnit.named(values.word(0))
                .orElseThrow(() -> new InputException(
                        "the unit is " + Texts.quoted(values.word(0)) + "; it must be MM or INCHES"));
        if (options.unit().filter(given -> given != stated).isPresent()) {
            warn.accept("line " + line + " states " + stated.plural() + ", which overrides --units");
        }
        unit = Optional.of(stated);
    }

    private void dwell(ClValues values) {
        values.allowOnly();
        if (values.size() != 1 || values.number(0) < 0) {
            throw new InputException("DELAY takes one time in seconds");
        }
        motion.event(new Event.Dwell(values.number(0)));
    }

    private Vec3 inPart(Vec3 inFile) {
        return frames.inPart(inFile).times(unit().millimetres());
    }

    private static Vec3 pointOf(ClValues values, String major) {
        if (values.size() != 3 && values.size() != 6) {
            throw new InputException(major + " has " + values.size() + " values, not 3 or 6; decimals need a point");
        }
        return values.vector(0);
    }

    private static void requireExactly(String major, ClValues values, String expected) {
        if (!values.normalised().equals(expected)) {
            throw new InputException(major + "/" + values.normalised() + " is not understood");
        }
    }
}
