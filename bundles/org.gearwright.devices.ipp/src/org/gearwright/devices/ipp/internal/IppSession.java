package org.gearwright.devices.ipp.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** What the server does for each command of one client. Bad arguments throw an {@link InputException}. */
final class IppSession {
    static final String SIMULATED = "_Simulated";
    static final String APPROACH = "Tool.PtMeasPar.Approach";
    static final String SEARCH = "Tool.PtMeasPar.Search";
    static final String RETRACT = "Tool.PtMeasPar.Retract";
    static final String MOVE_SPEED = "Tool.GoToPar.Speed";
    static final String TOUCH_SPEED = "Tool.PtMeasPar.Speed";
    static final Call SCAN_FORMAT = Call.of(
            "Format", Call.of("X"), Call.of("Y"), Call.of("Z"), Call.of("IJK"), new Term.Word("tag"), Call.of("R"));

    private static final int NUMBERS_PER_SCAN_POINT = 8;
    private static final double LARGEST_NUMBER = 1e7;
    private static final List<String> POSITION = List.of("X", "Y", "Z");

    private final MeasuringMachine machine;
    private final Map<String, Double> properties =
            new HashMap<>(Map.of(APPROACH, 2.0, SEARCH, 2.0, RETRACT, -1.0, MOVE_SPEED, 100.0, TOUCH_SPEED, 5.0));
    private List<String> pointFields = POSITION;
    private List<String> scanFields = List.of("X", "Y", "Z", "Q");

    IppSession(MeasuringMachine machine) {
        this.machine = machine;
    }

    /** False if the command is not supported. */
    boolean execute(Call call, Consumer<List<? extends Term>> data) {
        requireModest(call);
        switch (call.name()) {
            case "Home" -> machine.moveTo(machine.position());
            case "IsHomed" -> data.accept(List.of(Call.ofNumbers("IsHomed", 1)));
            case "GetDMEVersion" -> data.accept(List.of(Call.of("DMEVersion", new Term.Str("1.4"))));
            case "GetMachineClass" ->
                data.accept(List.of(Call.of(
                        "GetMachineClass",
                        new Term.Str("CartCMMWithRotaryTable" + (machine.isSimulated() ? SIMULATED : "")))));
            case "SetCoordSystem" ->
                require(call.arguments().equals(List.of(new Term.Word("MachineCsy"))), "only MachineCsy is served");
            case "ChangeTool", "SetTool" ->
                machine.select(
                        new ProbeTool(Stylus.parse(call.text(0)), machine.tool().head()));
            case "OnPtMeasReport" -> pointFields = fields(call);
            case "OnScanReport" -> scanFields = fields(call);
            case "Get" -> data.accept(report(fields(call), machine.position()));
            case "GetProp" ->
                data.accept(call.calls().stream().map(this::property).toList());
            case "SetProp" ->
                call.calls().forEach(setting -> properties.put(property(setting).name(), setting.number(0)));
            case "GoTo" -> goTo(call);
            case "PtMeas" -> data.accept(report(pointFields, measure(call)));
            case "ScanOnCurve" -> scan(call, data);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void requireModest(Term term) {
        require(
                !(term instanceof Term.Num number) || Math.abs(number.value()) < LARGEST_NUMBER,
                "a number is too large");
        if (term instanceof Call call) {
            call.arguments().forEach(IppSession::requireModest);
        }
    }

    private Call property(Call wanted) {
        if (wanted.name().equals("Tool.Name")) {
            return Call.of("Tool.Name", new Term.Str(machine.tool().stylus().name()));
        }
        require(
                properties.containsKey(wanted.name()),
                "the property " + Texts.quoted(wanted.name()) + " is not served");
        return Call.ofNumbers(wanted.name(), setting(wanted.name()));
    }

    private double setting(String name) {
        return properties.getOrDefault(name, 0.0);
    }

    private List<String> fields(Call call) {
        List<String> names = call.calls().stream().map(Call::name).toList();
        require(!report(names, machine.position()).isEmpty(), "no field is named");
        return names;
    }

    private List<Call> report(List<String> fields, Position at) {
        return fields.stream()
                .map(field -> Call.ofNumbers(
                        field,
                        switch (field) {
                            case "X", "Y", "Z" -> at.ball().component(POSITION.indexOf(field));
                            case "R" -> at.tableDegrees();
                            case "Tool.A" -> machine.tool().head().a();
                            case "Tool.B" -> machine.tool().head().b();
                            case "ER" -> machine.tool().radius();
                            case "Q" -> 0;
                            default -> throw new InputException("the field " + Texts.quoted(field) + " is not served");
                        }))
                .toList();
    }

    private void goTo(Call call) {
        List<String> named = fields(call);
        HeadAngles head = machine.tool().head();
        if (named.contains("Tool.A") || named.contains("Tool.B")) {
            machine.select(new ProbeTool(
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

    private Position measure(Call call) {
        Position surface = target(call);
        Vec3 normal = unit(call.find("IJK")
                .map(ijk -> vector(ijk, 0))
                .orElse(machine.position().ball().minus(surface.ball())));
        ScanPoint nominal =
                new ScanPoint(surface.moved(normal.times(machine.tool().radius())), normal);
        approach(nominal);
        Position hit = machine.touch(nominal.position().ball(), setting(SEARCH))
                .orElseThrow(() -> new DeviceFault(DeviceFault.Cause.NO_SURFACE, "Surface not found"));
        if (setting(RETRACT) >= 0) {
            machine.moveTo(hit.moved(normal.times(setting(RETRACT))));
        }
        return hit;
    }

    private void approach(ScanPoint point) {
        require(setting(APPROACH) > 0 && setting(SEARCH) >= 0, "Approach must be above zero, and Search not below");
        machine.moveTo(point.lifted(setting(APPROACH)));
    }

    private void scan(Call call, Consumer<List<? extends Term>> data) {
        Call numbers = call.find("Data").orElse(Call.of("Data"));
        int count = numbers.arguments().size();
        boolean turns = call.find("Format").equals(Optional.of(SCAN_FORMAT));
        int stride = NUMBERS_PER_SCAN_POINT - (turns ? 0 : 1);
        require(
                call.find("Format")
                                .map(Call::arguments)
                                .equals(Optional.of(SCAN_FORMAT.arguments().subList(0, stride - 2)))
                        && call.number("Closed") == 0
                        && count > 0
                        && count % stride == 0,
                "only open curves in " + SCAN_FORMAT + " are served, with or without R()");
        List<ScanPoint> path = new ArrayList<>();
        for (int at = 0; at < count; at += stride) {
            Vec3 normal = unit(vector(numbers, at + 3));
            double table = turns
                    ? Math.toRadians(numbers.number(at + 7))
                    : machine.position().table();
            path.add(new ScanPoint(
                    new Position(
                            vector(numbers, at).plus(normal.times(machine.tool().radius())), table),
                    normal));
        }
        approach(path.get(0));
        machine.scan(
                path,
                setting(setting(RETRACT) > 0 ? RETRACT : APPROACH),
                reading -> data.accept(report(scanFields, reading).stream()
                        .map(field -> field.arguments().get(0))
                        .toList()));
    }

    private static Vec3 vector(Call numbers, int first) {
        return new Vec3(numbers.number(first), numbers.number(first + 1), numbers.number(first + 2));
    }

    private static Vec3 unit(Vec3 direction) {
        require(direction.length() > 1e-9, "the direction has no length");
        return direction.unit();
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(otherwise);
        }
    }
}
