package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.CentreSpec;

/** Reads a plan from G-code. A word that it does not know is refused, never passed over. Faults name their line. */
public final class PlanReader {
    public static final int LONGEST_LINE = 1000;
    public static final int MOST_LINES = 500_000;

    private static final Pattern WORD = Pattern.compile("\\G([A-Z])([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))");
    private static final Pattern COMMENT = Pattern.compile("\\(([^()]*)\\)|;.*");
    private static final Map<String, String> WORDS_OF_MOTION =
            Map.of("G0", "XYZC", "G1", "XYZCIJKQ", "G38.2", "XYZQ", "G38.3", "XYZQ", "M6", "DLEAB");
    private static final double LARGEST_VALUE = 1e5;
    private static final double USUAL_SEARCH_MM = 0.5;
    private static final double LONGEST_SEARCH_MM = 20;

    private final CentreSpec spec;
    private final List<PlanFeature> features = new ArrayList<>();
    private final List<ProbeStep> steps = new ArrayList<>();
    private final List<ScanPoint> scan = new ArrayList<>();
    private FeatureLabel label = FeatureLabel.of(FeatureLabel.Purpose.POINTS);
    private Optional<ProbeTool> firstTool = Optional.empty();
    private Optional<ProbeState> start = Optional.empty();
    private Optional<ProbeState> state = Optional.empty();
    private String motion = "";
    private double lift;
    private boolean ended;

    private PlanReader(CentreSpec spec) {
        this.spec = spec;
    }

    public static ProbePlan read(String text, CentreSpec spec) {
        PlanReader reader = new PlanReader(spec);
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            try {
                String line = lines.next();
                require(
                        ++number <= MOST_LINES && line.length() <= LONGEST_LINE,
                        "a plan may have " + MOST_LINES + " lines of " + LONGEST_LINE + " characters");
                reader.take(line.toUpperCase(Locale.ROOT));
            } catch (InputException fault) {
                throw fault.at("line " + number);
            }
        }
        require(reader.ended, "the plan does not end with M30, so it may be cut short");
        require(!reader.features.isEmpty(), "the plan has no steps after its first M6 and G0");
        return new ProbePlan(reader.start.orElseThrow(), reader.features);
    }

    private void take(String line) {
        COMMENT.matcher(line)
                .results()
                .map(comment -> Objects.requireNonNullElse(comment.group(1), "").strip())
                .forEach(this::remark);
        String code = COMMENT.matcher(line).replaceAll("").replaceAll("\\h", "").replace('−', '-');
        if (code.isEmpty() || code.equals("%")) {
            return;
        }
        require(!ended, "nothing may follow M30");
        Map<Character, Double> values = new HashMap<>();
        List<String> codes = new ArrayList<>();
        int end = 0;
        for (Matcher word = WORD.matcher(code); word.find(); end = word.end()) {
            char letter = word.group(1).charAt(0);
            double value = Double.parseDouble(word.group(2));
            require(letter == 'N' || Math.abs(value) <= LARGEST_VALUE, Texts.quoted(word.group()) + " is too large");
            if (letter == 'G' || letter == 'M') {
                codes.add(letter + Decimals.exact(value));
            } else {
                require(letter == 'N' || values.put(letter, value) == null, letter + " is given twice");
            }
        }
        require(
                end == code.length(),
                Texts.quoted(code.substring(end)) + " is not a letter and a number with a decimal point");
        codes.removeAll(List.of("G21", "G90"));
        require(codes.size() <= 1, "a line may have one motion");
        execute(codes.isEmpty() ? values.isEmpty() ? "" : motion : codes.get(0), values);
    }

    private void remark(String comment) {
        if (comment.startsWith("MEASURE ")) {
            endFeature();
            label = FeatureLabel.parse(comment.substring("MEASURE ".length()));
        } else if (comment.startsWith(PlanWriter.HEADING)) {
            require(
                    comment.equals(PlanWriter.HEADING + " " + PlanWriter.FORMAT),
                    "the plan is of a newer format; update Gearwright");
        }
    }

    private void execute(String code, Map<Character, Double> values) {
        if (values.isEmpty() && List.of("", "M2", "M30").contains(code)) {
            ended = !code.isEmpty();
            if (ended) {
                endFeature();
            }
            return;
        }
        require(
                WORDS_OF_MOTION.containsKey(code),
                (code.isEmpty() ? "a line without a motion" : Texts.quoted(code))
                        + " is not understood here; a plan has G0, G1, G38.2, G38.3, G21, G90, M6 and M30");
        values.keySet()
                .forEach(letter -> require(
                        WORDS_OF_MOTION.getOrDefault(code, "").indexOf(letter) >= 0, code + " takes no " + letter));
        if (!code.equals("G1") || values.containsKey('Q')) {
            endScan();
        }
        if (code.equals("M6")) {
            ProbeTool tool = new ProbeTool(
                    new Stylus(needed(values, 'D'), needed(values, 'L'), needed(values, 'E')),
                    new HeadAngles(needed(values, 'A'), needed(values, 'B')));
            if (state.isEmpty()) {
                firstTool = Optional.of(tool);
            } else {
                add(new ProbeStep.Index(tool));
            }
            return;
        }
        motion = code;
        if (state.isEmpty()) {
            require(
                    code.equals("G0") && firstTool.isPresent(),
                    "a plan starts with M6, and then G0 with X, Y, Z and C");
            start = Optional.of(new ProbeState(
                    firstTool.get(), new Position(vector(values, "XYZ"), Math.toRadians(needed(values, 'C')))));
            state = start;
        } else {
            move(values);
        }
    }

    private void move(Map<Character, Double> values) {
        Position last = scan.isEmpty()
                ? state.orElseThrow().position()
                : scan.get(scan.size() - 1).position();
        Position to = new Position(
                new Vec3(
                        values.getOrDefault('X', last.ball().x()),
                        values.getOrDefault('Y', last.ball().y()),
                        values.getOrDefault('Z', last.ball().z())),
                values.containsKey('C') ? Math.toRadians(needed(values, 'C')) : last.table());
        double distance = values.getOrDefault('Q', motion.equals("G38.3") ? 0 : USUAL_SEARCH_MM);
        require(distance >= 0 && distance <= LONGEST_SEARCH_MM, "Q must be from 0 to 20 mm");
        if (motion.equals("G0")) {
            add(new ProbeStep.Go(to));
        } else if (motion.equals("G1")) {
            Vec3 normal = vector(values, "IJK");
            require(Math.abs(normal.length() - 1) < 0.01, "I, J and K must be a unit vector out of the metal");
            require(
                    scan.size() < ProbeStep.Scan.MOST_POINTS,
                    "a scan may have " + ProbeStep.Scan.MOST_POINTS + " points");
            if (scan.isEmpty()) {
                lift = distance;
                require(
                        lift > 0
                                && last.ball().minus(to.ball()).unit().dot(normal.unit()) > 0.999
                                && Math.abs(last.turnTo(to)) < 1e-6,
                        "a scan must start on its first point's normal, with Q above zero");
            }
            scan.add(new ScanPoint(to, normal.unit()));
        } else {
            require(to.ball().distanceTo(last.ball()) > 1e-3, "a touch must have a way to go");
            add(new ProbeStep.Touch(to, distance, motion.equals("G38.3")));
        }
    }

    private void add(ProbeStep step) {
        steps.add(step);
        state = state.map(before -> before.after(step, spec));
    }

    private void endScan() {
        if (!scan.isEmpty()) {
            add(new ProbeStep.Scan(List.copyOf(scan), lift));
            scan.clear();
        }
    }

    private void endFeature() {
        endScan();
        if (!steps.isEmpty()) {
            features.add(new PlanFeature(label, steps));
            steps.clear();
        }
    }

    private static Vec3 vector(Map<Character, Double> values, String letters) {
        return new Vec3(
                needed(values, letters.charAt(0)),
                needed(values, letters.charAt(1)),
                needed(values, letters.charAt(2)));
    }

    private static double needed(Map<Character, Double> values, char letter) {
        require(values.containsKey(letter), letter + " is missing");
        return values.getOrDefault(letter, 0.0);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(otherwise);
        }
    }
}
