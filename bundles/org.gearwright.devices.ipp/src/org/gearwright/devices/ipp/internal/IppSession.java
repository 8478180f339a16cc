package org.gearwright.devices.ipp.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.devices.ipp.internal.Term.Call;
import org.gearwright.geometry.internal.Vec3;

/**
 * What the server does for each command. Bad arguments throw an {@link InputException}. The tool and its parameters last
 * from one session to the next.
 */
final class IppSession {
    private static final double LARGEST_NUMBER = 1e7;
    private static final String REFERENCE_TOOL = "RefTool";
    private static final List<String> POSITION = List.of("X", "Y", "Z");
    private static final Set<String> AXES = Set.of("X", "Y", "Z", "R", "Tool.A", "Tool.B");
    private static final Set<String> REPORTED = Set.of("X", "Y", "Z", "R", "Tool.A", "Tool.B", "IJK", "ER", "Q");

    private final MeasuringMachine machine;
    private final ServedParameters parameters = new ServedParameters();
    private final Stylus referenceStylus;
    private String toolName;

    /** Where the ball is with the slides as they stood at the start. */
    private Position home;

    private List<String> pointFields = List.of();
    private List<String> scanFields = List.of();

    IppSession(MeasuringMachine machine) {
        this.machine = machine;
        referenceStylus = machine.tool().stylus();
        toolName = referenceStylus.name();
        home = machine.position();
    }

    void start() {
        pointFields = POSITION;
        scanFields = List.of("X", "Y", "Z", "Q");
    }

    /** False if a value was out of range, and the nearest one was taken. */
    boolean execute(Call call, Consumer<List<? extends Term>> data) {
        requireModest(call);
        switch (call.name()) {
            case "Home" -> goHome();
            case "IsHomed" -> data.accept(List.of(Call.ofNumbers("IsHomed", 1)));
            case "GetDMEVersion" -> data.accept(List.of(Call.of("DMEVersion", new Term.Str("1.4.3"))));
            case "GetMachineClass" ->
                data.accept(List.of(Call.of("GetMachineClass", new Term.Word(ServerTraits.WITH_TABLE))));
            case "GetXtdErrStatus" -> {
                data.accept(List.of(Call.ofNumbers("IsHomed", 1)));
                data.accept(List.of(Call.ofNumbers(ServerTraits.IS_SIMULATED, machine.isSimulated() ? 1 : 0)));
            }
            case "SetCoordSystem" ->
                IppError.BAD_ARGUMENT.unless(
                        call.arguments().equals(List.of(new Term.Word("MachineCsy"))), "only MachineCsy is served");
            case "ChangeTool", "SetTool" -> changeTool(call.text(0));
            case "OnPtMeasReport" -> pointFields = fields(call, REPORTED, IppError.BAD_PROPERTY);
            case "OnScanReport" -> scanFields = fields(call, REPORTED, IppError.BAD_PROPERTY);
            case "Get" -> data.accept(report(fields(call, AXES, IppError.BAD_ARGUMENT), machine.position(), Vec3.ZERO));
            case "GetProp" ->
                data.accept(enumerated(call).stream().map(this::property).toList());
            case "SetProp" -> {
                return parameters.set(enumerated(call));
            }
            case "GoTo" -> goTo(call);
            case "PtMeas" -> measure(call, data);
            case "ScanOnCurveHint", "ScanOnCurveDensity" -> {
                // Scans report their nominal points, whatever is hinted.
            }
            case "ScanOnCurve" -> scan(call, data);
            default -> throw IppError.UNSUPPORTED.because("it is not served");
        }
        return true;
    }

    private static void requireModest(Term term) {
        IppError.ARGUMENTS.unless(
                !(term instanceof Term.Num number) || Math.abs(number.value()) < LARGEST_NUMBER,
                "a number is too large");
        if (term instanceof Call call) {
            call.arguments().forEach(IppSession::requireModest);
        }
    }

    private static List<Call> enumerated(Call call) {
        long distinct = call.calls().stream().map(Call::name).distinct().count();
        IppError.ARGUMENTS.unless(
                distinct > 0 && distinct == call.arguments().size(), "it needs one or more properties, each once");
        return call.calls();
    }

    private static List<String> fields(Call call, Set<String> served, IppError otherwise) {
        List<String> names = enumerated(call).stream().map(Call::name).toList();
        names.forEach(name -> otherwise.unless(served.contains(name), Texts.quoted(name) + " is not served here"));
        return names;
    }

    private Call property(Call wanted) {
        return switch (wanted.name()) {
            case "Tool.Name" -> Call.of(wanted.name(), new Term.Str(toolName));
            case "Tool.Alignment" ->
                vector(wanted.name(), machine.tool().head().direction().times(-1));
            default -> Call.ofNumbers(wanted.name(), parameters.get(wanted.name()));
        };
    }

    private static Call vector(String name, Vec3 value) {
        return Call.ofNumbers(name, value.x(), value.y(), value.z());
    }

    private List<Call> report(List<String> fields, Position at, Vec3 normal) {
        return fields.stream()
                .map(field -> switch (field) {
                    case "IJK" -> vector(field, normal);
                    case "R" -> Call.ofNumbers(field, at.tableDegrees());
                    case "Tool.A" -> Call.ofNumbers(field, machine.tool().head().a());
                    case "Tool.B" -> Call.ofNumbers(field, machine.tool().head().b());
                    case "ER" -> Call.ofNumbers(field, machine.tool().radius());
                    case "Q" -> Call.ofNumbers(field, 0);
                    default -> Call.ofNumbers(field, at.ball().component(POSITION.indexOf(field)));
                })
                .toList();
    }

    /** Up first, and then across. */
    private void goHome() {
        Position here = machine.position();
        machine.moveTo(here.moved(new Vec3(0, 0, home.ball().z() - here.ball().z())));
        machine.moveTo(home);
    }

    private void changeTool(String name) {
        Stylus stylus;
        try {
            stylus = name.equals(REFERENCE_TOOL) ? referenceStylus : Stylus.parse(name);
        } catch (InputException unknown) {
            throw IppError.NO_SUCH_TOOL.because(String.valueOf(unknown.getMessage()));
        }
        select(new ProbeTool(stylus, machine.tool().head()));
        if (!name.equals(toolName)) {
            toolName = name;
            parameters.restoreDefaults();
        }
    }

    private void select(ProbeTool tool) {
        Vec3 before = machine.position().ball();
        machine.select(tool);
        home = home.moved(machine.position().ball().minus(before));
    }

    /** The head indexes first, with the slides still: it cannot hold the ball in place as it swings. */
    private void goTo(Call call) {
        List<String> named = fields(call, AXES, IppError.UNSUPPORTED_ARGUMENT);
        HeadAngles head = machine.tool().head();
        if (named.contains("Tool.A") || named.contains("Tool.B")) {
            select(new ProbeTool(
                    machine.tool().stylus(),
                    new HeadAngles(or(call, "Tool.A", head.a()), or(call, "Tool.B", head.b()))));
        }
        machine.moveTo(target(call));
    }

    private Position target(Call call) {
        Vec3 ball = machine.position().ball();
        return new Position(
                new Vec3(or(call, "X", ball.x()), or(call, "Y", ball.y()), or(call, "Z", ball.z())),
                Math.toRadians(or(call, "R", machine.position().tableDegrees())));
    }

    private static double or(Call call, String name, double present) {
        return call.find(name).map(found -> found.number(0)).orElse(present);
    }

    private void measure(Call call, Consumer<List<? extends Term>> data) {
        List<String> named = fields(call, Set.of("X", "Y", "Z", "IJK"), IppError.UNSUPPORTED_ARGUMENT);
        IppError.BAD_CONTEXT.unless(!named.equals(List.of("IJK")), "a direction needs a point");
        Position surface = target(call);
        ScanPoint nominal = ScanCurve.restingOn(
                surface,
                call.find("IJK")
                        .map(ijk -> ijk.vector(0))
                        .orElse(machine.position().ball().minus(surface.ball())),
                machine.tool().radius());
        machine.moveTo(nominal.lifted(parameters.actual(Parameter.APPROACH)));
        Position hit = machine.touch(nominal.position().ball(), parameters.actual(Parameter.SEARCH))
                .orElseThrow(() -> new DeviceFault(DeviceFault.Cause.NO_SURFACE, "none at " + surface));
        double retract = parameters.actual(Parameter.TOUCH_RETRACT);
        if (retract >= 0) {
            machine.moveTo(hit.moved(nominal.normal().times(retract)));
        }
        data.accept(report(pointFields, hit, nominal.normal()));
    }

    private void scan(Call call, Consumer<List<? extends Term>> data) {
        List<ScanPoint> path = ScanCurve.pathOf(
                call, machine.tool().radius(), machine.position().table());
        double approach = parameters.actual(Parameter.APPROACH);
        double retract = parameters.actual(Parameter.SCAN_RETRACT);
        machine.moveTo(path.get(0).lifted(approach));
        int[] count = {0};
        // A ball that is to stay on the surface still needs room above it to find it.
        boolean scanned = machine.scan(path, retract > 0 ? retract : approach, reading -> {
            Vec3 normal = path.get(Math.min(count[0]++, path.size() - 1)).normal();
            data.accept(report(scanFields, reading, normal).stream()
                    .flatMap(field -> field.arguments().stream())
                    .toList());
        });
        IppError.WRONG_PROBE.unless(scanned, "the machine cannot scan");
        machine.moveTo(path.get(path.size() - 1).lifted(retract));
    }
}
