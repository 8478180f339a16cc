package org.gearwright.io.internal.gear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;

/** The curves and pitch tables of a .mka file. The machine's values grow to the right, which on a left flank is into the metal. */
final class MkaBody {
    private static final Pattern CURVE = Pattern.compile(
            "(?i)Zahn-Nr\\.:\\s*(\\d{1,4})[a-z]?\\s+(links|rechts)\\s*/\\s*(\\d{1,9})\\s[^=]*?([xzd])\\s*=\\s*(\\S+).*");
    private static final Pattern PITCH_TABLE = Pattern.compile("(?i)(linke|rechte)\\s+Zahnflanke.*");
    private static final Pattern NUMBERS = Pattern.compile("[-+.\\d].*");

    private static final double LARGEST_VALUE = 1e7;

    private final KlingelnbergHeader header;
    private final List<String> lines;
    private final List<Trace> traces = new ArrayList<>();
    private final Map<FlankSide, Round> pitch = new EnumMap<>(FlankSide.class);
    private Optional<Round> runout = Optional.empty();
    private final List<String> gaps = new ArrayList<>();
    private int next;

    MkaBody(KlingelnbergHeader header, List<String> lines) {
        this.header = header;
        this.lines = lines;
    }

    GearTraces read() {
        while (next < lines.size()) {
            String line = lines.get(next++);
            Matcher table = PITCH_TABLE.matcher(line);
            if (line.regionMatches(true, 0, "Zahn-Nr.:", 0, 9)) {
                readCurve(line);
            } else if (table.matches()) {
                readPitch(sideOf(table.group(1)));
            }
        }
        if (traces.isEmpty() && pitch.isEmpty()) {
            throw new InputException(
                    "there is no curve and no pitch table; only files with German labels, such as 'Zahn-Nr.:', can be read");
        }
        return new GearTraces(traces, pitch, runout);
    }

    /** After reading. The pitch of the right flank is the last part of a whole file that is read. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!gaps.isEmpty()) {
            warnings.add("points that the machine marks as missing are left out: " + Texts.listed(gaps));
        }
        if (!pitch.containsKey(FlankSide.RIGHT)) {
            warnings.add("the file ends in line " + lines.size() + " with no pitch table"
                    + (pitch.isEmpty() ? "" : " for the right flank") + "; if more was measured, it is cut off");
        }
        return warnings;
    }

    static FlankSide sideOf(String german) {
        return german.toLowerCase(Locale.ROOT).startsWith("l") ? FlankSide.LEFT : FlankSide.RIGHT;
    }

    private void readCurve(String heading) {
        int headingLine = next;
        String at = "line " + headingLine + ": ";
        Matcher curve = CURVE.matcher(heading);
        if (!curve.matches()
                || Decimals.parseTyped(curve.group(5)).stream().noneMatch(level -> Math.abs(level) < LARGEST_VALUE)) {
            throw new InputException(
                    at + Texts.quoted(heading) + " is not like 'Zahn-Nr.: 1 links / 480 Werte z= 7.5'");
        }
        FlankSide side = sideOf(curve.group(2));
        TraceKind kind = curve.group(4).equalsIgnoreCase("z") ? TraceKind.PROFILE : TraceKind.HELIX;
        double level = Decimals.parseTyped(curve.group(5)).orElseThrow();
        TracePlace place = new TracePlace(
                kind,
                Integer.parseInt(curve.group(1)),
                side,
                curve.group(4).equalsIgnoreCase("d") ? header.teeth().rollAt(level / 2) : level);
        int count = Integer.parseInt(curve.group(3));
        double[] values = block().stream().flatMapToDouble(Arrays::stream).toArray();
        if (values.length != count
                || count < 2
                || count > TraceTables.MOST_POINTS
                || traces.size() == TraceTables.MOST_TRACES) {
            throw new InputException(at + "the " + place
                    + (values.length != count
                            ? " announces " + count + " values but has " + values.length
                            : TraceTables.OVER_LIMIT));
        }
        // A trace is padded at its ends, where the probe is off the flank; only a hole within it is a loss.
        int[] defined = IntStream.range(0, count)
                .filter(i -> !header.isUndefined(values[i]))
                .toArray();
        int holes = defined.length == 0 ? 0 : defined[defined.length - 1] - defined[0] + 1 - defined.length;
        if (holes > 0) {
            gaps.add(holes + " of the " + place + " (line " + headingLine + ")");
        }
        double[] scan = kind == TraceKind.PROFILE ? header.ends(kind, side, 41, 44) : header.ends(kind, side, 61, 64);
        traces.add(Trace.of(
                place,
                Datasets.of(defined.length, i -> scan[0] + (scan[1] - scan[0]) * defined[i] / (count - 1)),
                Datasets.of(defined.length, i -> -side.sign() * values[defined[i]])));
    }

    /** Rows are tooth, fp, Fp and, if measured, Fr. */
    private void readPitch(FlankSide side) {
        String at = "line " + next + ": the pitch table ";
        while (next < lines.size()
                && (lines.get(next).isEmpty() || lines.get(next).matches("(?i)Zahn-Nr\\.\\s.*"))) {
            next++;
        }
        List<double[]> rows = block();
        int count = header.teeth().count();
        if (rows.size() != count) {
            throw new InputException(at + "has " + rows.size() + " rows for " + count + " teeth");
        }
        for (int i = 0; i < count; i++) {
            double[] row = rows.get(i);
            if (row.length < 3 || row.length != rows.get(0).length || row[0] != i + 1 || header.isUndefined(row[2])) {
                throw new InputException(at + "lacks a value for tooth " + (i + 1));
            }
        }
        pitch.put(side, Round.of(count, i -> rows.get(i)[2]));
        if (rows.stream().allMatch(row -> row.length > 3 && !header.isUndefined(row[3]))) {
            runout = Optional.of(Round.of(count, i -> rows.get(i)[3]));
        }
    }

    /** The lines of numbers from here up to the next line of words. */
    private List<double[]> block() {
        List<double[]> rows = new ArrayList<>();
        for (;
                next < lines.size()
                        && (lines.get(next).isEmpty()
                                || NUMBERS.matcher(lines.get(next)).matches());
                next++) {
            if (!lines.get(next).isEmpty()) {
                rows.add(Arrays.stream(lines.get(next).split("\\s+"))
                        .mapToDouble(word -> Decimals.parseTyped(word).stream()
                                .filter(value -> Math.abs(value) < LARGEST_VALUE)
                                .findAny()
                                .orElseThrow(() -> new InputException(
                                        "line " + (next + 1) + ": " + Texts.quoted(word) + " is not a measured value")))
                        .toArray());
            }
        }
        return rows;
    }
}
