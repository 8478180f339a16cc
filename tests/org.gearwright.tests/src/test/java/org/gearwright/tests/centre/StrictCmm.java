package org.gearwright.tests.centre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.virtual.VirtualCentre;

/**
 * The commands of {@link StrictDme}. Wherever the specification leaves a server a choice, it takes the awkward one: the
 * table ends its turn before the slides have moved, the changer leaves the slides elsewhere, each change of the tool
 * restores fast defaults, and a scan reports only its ends unless told otherwise.
 */
final class StrictCmm {
    private static final Pattern PROPERTY = Pattern.compile("([\\w.]+)\\(([^()]*)\\)");
    private static final Pattern CURVE = Pattern.compile(
            "Closed\\(0\\),Format\\(X\\(\\),Y\\(\\),Z\\(\\),IJK\\(\\),tag(?:\\)|(,R\\(\\)\\),RT\\(1\\)))"
                    + ",Data\\(([^()]*)\\)");
    private static final Map<String, Double> DEFAULTS = Map.of(
            "Tool.GoToPar.Speed", 300.0,
            "Tool.PtMeasPar.Speed", 20.0,
            "Tool.PtMeasPar.Approach", 5.0,
            "Tool.PtMeasPar.Search", 5.0,
            "Tool.PtMeasPar.Retract", 5.0,
            "Tool.ScanPar.Speed", 40.0,
            "Tool.ScanPar.Retract", 5.0);

    /** An error of section 8.2. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final int number;

        Failure(int number) {
            this.number = number;
        }
    }

    final VirtualCentre mechanism;
    final Map<String, Double> actual = new ConcurrentHashMap<>(DEFAULTS);
    final Map<String, Double> least = new ConcurrentHashMap<>();
    final Map<String, Double> most = new ConcurrentHashMap<>();

    /** The highest value that each speed had during a move. */
    final Map<String, Double> used = new ConcurrentHashMap<>();

    /** Commands that it does not have, with the error that they get. */
    final Map<String, Integer> lacking = new ConcurrentHashMap<>();

    volatile String version = "1.4.3";
    volatile String toolName;
    volatile boolean hasTable = true;
    volatile boolean homed = true;
    volatile boolean warns = true;
    volatile boolean changesTargets;
    volatile int quality;
    volatile double zeroOfB;
    volatile Vec3 changerExit = Vec3.ZERO;

    private final List<String> broken;
    private final Map<String, Set<String>> reports = new HashMap<>();
    private boolean atNominals;

    StrictCmm(VirtualCentre mechanism, List<String> broken) {
        this.mechanism = mechanism;
        this.broken = broken;
        toolName = mechanism.tool().stylus().name();
    }

    /** False for warning 0504. */
    boolean execute(String name, String arguments, Consumer<String> data) {
        if (lacking.containsKey(name)) {
            throw new Failure(lacking.get(name));
        }
        Map<String, String> named = new LinkedHashMap<>();
        PROPERTY.matcher(arguments).results().forEach(found -> named.put(found.group(1), found.group(2)));
        try {
            switch (name) {
                case "GetMachineClass" ->
                    data.accept("GetMachineClass(CartCMM" + (hasTable ? "WithRotaryTable)" : ")"));
                case "GetDMEVersion" -> data.accept("DMEVersion(\"" + version + "\")");
                case "IsHomed", "GetXtdErrStatus" -> data.accept("IsHomed(" + (homed ? 1 : 0) + ")");
                case "SetCoordSystem" -> require(arguments.equals("MachineCsy"), "6.3.3.1");
                case "OnPtMeasReport", "OnScanReport" -> reports.put(name, named.keySet());
                case "Get", "GetProp" -> data.accept(listed(named.keySet(), mechanism.position()));
                case "SetProp" -> {
                    return set(named) || !warns;
                }
                case "ChangeTool" -> changeTool(arguments.replace("\"", ""));
                case "GoTo" -> {
                    goTo(named);
                    return !changesTargets;
                }
                case "PtMeas" -> measure(named, data);
                case "ScanOnCurveDensity" -> atNominals = "1".equals(named.get("AtNominals"));
                case "ScanOnCurve" -> scan(arguments.replace(" ", ""), data);
                default -> throw new Failure(501);
            }
            return true;
        } catch (DeviceFault fault) {
            throw new Failure(
                    switch (fault.why()) {
                        case LIMIT -> 2500;
                        case UNEXPECTED_TOUCH -> 1001;
                        case NO_SURFACE -> 1006;
                        case OVER_DEFLECTION -> 2504;
                        default -> 6;
                    });
        }
    }

    private void require(boolean kept, String section) {
        if (!kept) {
            broken.add(section + ": arguments that the command does not have");
            throw new Failure(502);
        }
    }

    private String listed(Set<String> fields, Position at) {
        return fields.stream()
                .map(field -> field + "(" + value(field, at) + ")")
                .collect(Collectors.joining(","));
    }

    private String value(String field, Position at) {
        HeadAngles head = mechanism.tool().head();
        Vec3 up = head.direction().times(-1).turnedAboutZ(Math.toRadians(zeroOfB));
        if (field.equals("R") && !hasTable) {
            throw new Failure(509);
        }
        return switch (field) {
            case "X", "Y", "Z" -> number(at.ball().component("XYZ".indexOf(field)));
            case "R" -> number(at.tableDegrees());
            case "Q" -> "" + quality;
            case "Tool.A" -> number(head.a() + 0.003);
            case "Tool.B" -> number(head.b() - 0.003);
            case "Tool.Name" -> '"' + toolName + '"';
            case "Tool.Alignment" -> number(up.x()) + "," + number(up.y()) + "," + number(up.z());
            default -> String.format(Locale.ROOT, "%.5f", property(field));
        };
    }

    private double property(String name) {
        if (!actual.containsKey(name) || name.contains("ScanPar") && version.compareTo("1.4.3") < 0) {
            throw new Failure(510);
        }
        return actual.get(name);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.11E", value);
    }

    private boolean set(Map<String, String> values) {
        boolean asAsked = true;
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String name = entry.getKey();
            property(name);
            double wanted = Double.parseDouble(entry.getValue());
            actual.put(name, Math.max(least.getOrDefault(name, -1e3), Math.min(most.getOrDefault(name, 1e3), wanted)));
            asAsked &= actual.get(name) == wanted;
        }
        return asAsked;
    }

    private void use(String speed) {
        used.merge(speed, actual.get(speed), Math::max);
    }

    private void changeTool(String name) {
        mechanism.select(new ProbeTool(Stylus.parse(name), mechanism.tool().head()));
        mechanism.moveTo(mechanism.position().moved(changerExit));
        toolName = name;
        actual.putAll(DEFAULTS);
    }

    /** By 6.3.2.12, an axis that is not named keeps its value. */
    private void goTo(Map<String, String> axes) {
        require(Set.of("X", "Y", "Z", hasTable ? "R" : "", "Tool.A", "Tool.B").containsAll(axes.keySet()), "6.3.2.12");
        Vec3 target = point(axes);
        use("Tool.GoToPar.Speed");
        if (axes.containsKey("Tool.A")) {
            mechanism.select(new ProbeTool(
                    mechanism.tool().stylus(),
                    new HeadAngles(Double.parseDouble(axes.get("Tool.A")), Double.parseDouble(axes.get("Tool.B")))));
            actual.putAll(DEFAULTS);
        }
        if (axes.containsKey("R")) {
            mechanism.moveTo(new Position(mechanism.position().ball(), Math.toRadians(numbers(axes.get("R"))[0])));
        }
        slideTo(target);
    }

    private void slideTo(Vec3 ball) {
        mechanism.moveTo(new Position(ball, mechanism.position().table()));
    }

    private Vec3 point(Map<String, String> axes) {
        double[] xyz = new double[3];
        Arrays.setAll(xyz, i -> {
            String given = axes.get("XYZ".substring(i, i + 1));
            return given == null ? mechanism.position().ball().component(i) : Double.parseDouble(given);
        });
        return vector(xyz, 0);
    }

    private void measure(Map<String, String> named, Consumer<String> data) {
        require(Set.of("X", "Y", "Z", "IJK").containsAll(named.keySet()), "6.3.2.13");
        Vec3 normal = vector(numbers(named.get("IJK")), 0).unit();
        Vec3 nominal = point(named).plus(normal.times(mechanism.tool().radius()));
        approach(nominal, normal);
        Position hit =
                mechanism.touch(nominal, property("Tool.PtMeasPar.Search")).orElseThrow(() -> new Failure(1006));
        data.accept(listed(reports.get("OnPtMeasReport"), hit));
        if (property("Tool.PtMeasPar.Retract") >= 0) {
            slideTo(hit.ball().plus(normal.times(property("Tool.PtMeasPar.Retract"))));
        }
    }

    private void approach(Vec3 nominal, Vec3 normal) {
        use("Tool.GoToPar.Speed");
        use("Tool.PtMeasPar.Speed");
        slideTo(nominal.plus(normal.times(property("Tool.PtMeasPar.Approach"))));
    }

    /** All readings come in one line, as 11.1.2 allows. */
    private void scan(String arguments, Consumer<String> data) {
        Matcher curve = CURVE.matcher(arguments);
        require(curve.matches() && (curve.group(1) == null || version.compareTo("1.5") >= 0), "11.2.7");
        boolean turns = curve.group(1) != null;
        double[] numbers = numbers(curve.group(2));
        List<ScanPoint> path = new ArrayList<>();
        for (int at = 0; at < numbers.length; at += turns ? 8 : 7) {
            require(numbers[at + 6] == 1, "11.2.7");
            Vec3 normal = vector(numbers, at + 3);
            path.add(new ScanPoint(
                    new Position(
                            vector(numbers, at)
                                    .plus(normal.times(mechanism.tool().radius())),
                            turns
                                    ? Math.toRadians(numbers[at + 7])
                                    : mechanism.position().table()),
                    normal));
        }
        approach(path.get(0).position().ball(), path.get(0).normal());
        use("Tool.ScanPar.Speed");
        List<String> values = new ArrayList<>();
        try {
            mechanism.scan(
                    atNominals ? path : List.of(path.get(0), path.get(path.size() - 1)),
                    property("Tool.ScanPar.Retract"),
                    reading -> reports.get("OnScanReport").forEach(field -> values.add(value(field, reading))));
            slideTo(mechanism.position().ball());
        } finally {
            if (!values.isEmpty()) {
                data.accept(String.join(",", values));
            }
        }
    }

    private static double[] numbers(String list) {
        return Arrays.stream(list.split(",")).mapToDouble(Double::parseDouble).toArray();
    }

    private static Vec3 vector(double[] numbers, int first) {
        return new Vec3(numbers[first], numbers[first + 1], numbers[first + 2]);
    }
}
