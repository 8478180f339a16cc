package org.gearwright.devices.ipp.internal;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.MachineDriver;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.devices.internal.TopSpeeds;
import org.gearwright.devices.ipp.internal.Term.Call;
import org.gearwright.geometry.internal.Vec3;

/**
 * Another maker's machine, through I++ DME. Nominal points are sent as points of the surface, and ball centres come back.
 * The machine must be homed, and the tools that measure named as {@link Stylus#name} names them.
 */
public final class IppMachine extends MachineDriver {
    private static final double STILL_RADIANS = 1e-7;
    private static final double BAD_QUALITY = 100;

    /** A qualified head stands this near its nominal angles. */
    private static final double HEAD_PLAY_DEGREES = 2;

    /**
     * What the driver must know of the machine.
     *
     * @param ballFromSlides where the ball is, from the slides' position, in mm
     * @param foreignStylus stands for a tool whose name gives no sizes, such as RefTool, until that has been changed
     */
    public record Mechanics(TopSpeeds speeds, Function<ProbeTool, Vec3> ballFromSlides, Stylus foreignStylus) {}

    private final IppLink link;
    private final Mechanics mechanics;
    private final ToolSettings settings;
    private final ServerTraits server;
    private boolean holdsForeignTool;
    private boolean scans = true;
    private boolean scansTurning;

    /** Starts a session. Nothing moves. A server that is silent for {@code patience} counts as lost. */
    public IppMachine(InetSocketAddress address, Duration patience, Mechanics mechanics) {
        this.mechanics = mechanics;
        link = new IppLink(address, patience);
        settings = new ToolSettings(link, mechanics.speeds);
        try {
            link.startSession();
            server = ServerTraits.ask(link);
            scansTurning = server.turnsInScans();
            if (link.ask(Call.of("IsHomed")).number("IsHomed") != 1) {
                throw refused("the machine is not homed; clear the probe and home it at its own console");
            }
            link.ask(Call.of("SetCoordSystem", new Term.Word("MachineCsy")));
            link.ask(new Call("OnPtMeasReport", reported()));
            link.ask(new Call("OnScanReport", reported()));
            askState();
        } catch (RuntimeException failure) {
            link.close();
            throw explained(failure);
        }
    }

    /** Reads "host" or "host:port". */
    public static InetSocketAddress addressOf(String text) {
        Matcher parts = Pattern.compile("([\\w.-]+|\\[[0-9a-fA-F:]+\\])(?::(\\d{1,5}))?")
                .matcher(text.strip());
        int port =
                !parts.matches() ? 0 : parts.group(2) == null ? IppServer.USUAL_PORT : Integer.parseInt(parts.group(2));
        if (port < 1 || port > 0xffff) {
            throw new InputException("the address " + Texts.quoted(text) + " must be HOST or HOST:PORT");
        }
        return new InetSocketAddress(parts.group(1), port);
    }

    @Override
    public String description() {
        return "the I++ DME machine " + server.name();
    }

    @Override
    public boolean isSimulated() {
        return server.simulated();
    }

    /** GoTo promises only that all axes start together. */
    @Override
    public boolean turnsInStep() {
        return false;
    }

    @Override
    public boolean fetch(Stylus stylus) {
        if (holds(stylus)) {
            return false;
        }
        guarded(() -> {
            link.ask(Call.of("ChangeTool", new Term.Str(stylus.name())));
            askState();
            if (!holds(stylus)) {
                throw refused("the machine has not changed to the tool " + stylus.name());
            }
            settings.limitSpeeds();
        });
        return true;
    }

    private boolean holds(Stylus stylus) {
        return !holdsForeignTool && stylus.equals(tool().stylus());
    }

    @Override
    public void select(ProbeTool next) {
        fetch(next.stylus());
        guarded(() -> {
            if (!next.equals(tool())) {
                // An axis that GoTo does not name keeps its value, so without X, Y and Z the slides would swing
                // instead.
                List<Term> axes = coordinates(position()
                        .ball()
                        .plus(mechanics.ballFromSlides.apply(next))
                        .minus(mechanics.ballFromSlides.apply(tool())));
                axes.add(Call.ofNumbers("Tool.A", next.head().a()));
                axes.add(Call.ofNumbers("Tool.B", next.head().b()));
                link.ask(new Call("GoTo", axes));
                askState();
                settings.limitSpeeds();
            }
        });
    }

    @Override
    public void moveTo(Position target) {
        guarded(() -> {
            List<Term> axes = coordinates(target.ball());
            // Within half a turn of where it stands, so that a table that counts on takes the shorter way too.
            double table = position().table() + position().turnTo(target);
            if (server.hasTable()) {
                axes.add(Call.ofNumbers("R", Math.toDegrees(table)));
            } else if (turnsTo(target)) {
                throw refused("the plan turns the table, and the machine has none");
            }
            link.ask(new Call("GoTo", axes));
            setPosition(new Position(target.ball(), table));
        });
    }

    @Override
    public Optional<Position> touch(Vec3 nominal, double search) {
        Position start = position();
        Vec3 normal = start.ball().minus(nominal).unit();
        List<Term> target = coordinates(nominal.minus(normal.times(tool().radius())));
        target.add(Call.ofNumbers("IJK", normal.x(), normal.y(), normal.z()));
        List<Term> data = new ArrayList<>();
        List<Position> hit = new ArrayList<>();
        guarded(() -> {
            boolean searchesAllTheWay = settings.forTouch(start.ball().distanceTo(nominal), search);
            if (link.run(new Call("PtMeas", target), data::addAll, IppError.NO_SURFACE::equals)) {
                hit.add(readingOf(new Call("", data)));
            } else if (!searchesAllTheWay) {
                throw refused("the machine found no surface, but has shortened " + Parameter.SEARCH.path()
                        + " from the " + Decimals.upTo(search, 4) + " planned; widen its range at the machine");
            }
        });
        moveTo(start);
        return hit.stream().findAny();
    }

    @Override
    public boolean scan(List<ScanPoint> path, double lift, Consumer<Position> readings) {
        boolean turns = path.stream().map(ScanPoint::position).anyMatch(this::turnsTo);
        if (!(turns ? scansTurning : scans)) {
            return false;
        }
        Position start = position();
        boolean[] scanned = {false};
        guarded(() -> scanned[0] =
                settings.forScan(start.ball().distanceTo(path.get(0).position().ball()), lift)
                        && follow(ScanCurve.command(path, tool().radius(), start, turns), readings));
        if (scanned[0]) {
            moveTo(path.get(path.size() - 1).lifted(lift));
        } else {
            scansTurning = false;
            scans &= turns;
        }
        return scanned[0];
    }

    private boolean follow(Call curve, Consumer<Position> readings) {
        // Without it, the server chooses how densely it reports, and a short trace may get two points.
        link.askIfServed(ScanCurve.AT_NOMINALS);
        List<Term> fields = reported();
        Position start = position();
        return link.run(
                curve,
                terms -> {
                    Call numbers = new Call("", terms);
                    for (int at = 0; at < terms.size(); ) {
                        List<Term> named = new ArrayList<>();
                        for (Term field : fields) {
                            named.add(Call.ofNumbers(((Call) field).name(), numbers.number(at++)));
                        }
                        setPosition(readingOf(new Call("", named)));
                        readings.accept(position());
                    }
                },
                error -> error.meansNotServed() && position().equals(start));
    }

    private boolean turnsTo(Position target) {
        return Math.abs(position().turnTo(target)) > STILL_RADIANS;
    }

    private void askState() {
        String name = link.ask(Call.of("GetProp", Call.of("Tool.Name"))).first().textOrWord(0);
        if (name.equals("UnDefTool")) {
            throw refused("the machine does not know which tool it holds; set that at its own console");
        }
        HeadAngles head = link.askIfServed(Call.of("Get", Call.of("Tool.A"), Call.of("Tool.B")))
                .map(angles -> new HeadAngles(
                        nearestStep(angles.number("Tool.A")),
                        nearestStep(Math.IEEEremainder(angles.number("Tool.B"), 360))))
                .orElse(HeadAngles.DOWN);
        requirePointing(head);
        try {
            setTool(new ProbeTool(Stylus.parse(name), head));
            holdsForeignTool = false;
        } catch (InputException noSizes) {
            setTool(new ProbeTool(mechanics.foreignStylus, head));
            holdsForeignTool = true;
        }
        setPosition(positionOf(link.ask(new Call("Get", axes()))));
    }

    private static double nearestStep(double degrees) {
        double step = HeadAngles.STEP_DEGREES * Math.rint(degrees / HeadAngles.STEP_DEGREES);
        return Math.abs(step - degrees) < HEAD_PLAY_DEGREES ? step : degrees;
    }

    /** The specification leaves the zeros of A and B to the maker. The tool's alignment, from the ball up its stem, it defines. */
    private void requirePointing(HeadAngles head) {
        link.askIfServed(Call.of("GetProp", Call.of("Tool.Alignment")))
                .flatMap(reply -> reply.find("Tool.Alignment"))
                .map(alignment -> Math.toDegrees(
                        alignment.vector(0).angleTo(head.direction().times(-1))))
                .filter(degrees -> degrees > HEAD_PLAY_DEGREES)
                .ifPresent(degrees -> {
                    throw refused("at " + head + " the machine's stylus points " + Decimals.fixed(degrees, 1)
                            + "° from where the model has it; check the head's zero");
                });
    }

    private List<Term> axes() {
        return Stream.of("X", "Y", "Z", "R")
                .limit(server.hasTable() ? 4 : 3)
                .<Term>map(Call::of)
                .toList();
    }

    private List<Term> reported() {
        return Stream.concat(axes().stream(), Stream.of(Call.of("Q"))).toList();
    }

    /** Beyond the probe's range, a server may mark a point as bad and go on. */
    private Position readingOf(Call reply) {
        Position reading = positionOf(reply);
        if (reply.find("Q").filter(quality -> quality.number(0) >= BAD_QUALITY).isPresent()) {
            throw new DeviceFault(
                    DeviceFault.Cause.NO_SURFACE, "the machine marks the point at " + reading + " as bad");
        }
        return reading;
    }

    private Position positionOf(Call reply) {
        return new Position(
                new Vec3(reply.number("X"), reply.number("Y"), reply.number("Z")),
                server.hasTable() ? Math.toRadians(reply.number("R")) : 0);
    }

    private static List<Term> coordinates(Vec3 point) {
        return new ArrayList<>(List.of(
                Call.ofNumbers("X", point.x()), Call.ofNumbers("Y", point.y()), Call.ofNumbers("Z", point.z())));
    }

    private static DeviceFault refused(String message) {
        return new DeviceFault(DeviceFault.Cause.REFUSED, message);
    }

    /** A key on the jog box can change the tool or its speeds in mid-run. */
    @Override
    protected void requireReady() {
        if (link.takeChangeAtMachine()) {
            ProbeTool planned = tool();
            boolean wasForeign = holdsForeignTool;
            askState();
            if (!tool().equals(planned) || holdsForeignTool != wasForeign) {
                throw refused("the tool was changed at the machine");
            }
            settings.limitSpeeds();
        }
    }

    @Override
    protected RuntimeException explained(RuntimeException failure) {
        return failure instanceof InputException
                ? refused("the I++ DME machine's answer cannot be used: " + failure.getMessage())
                : failure;
    }

    @Override
    public void halt() {
        link.abort();
    }

    @Override
    public void reset() {
        link.resume();
        link.takeChangeAtMachine();
        guarded(() -> {
            askState();
            settings.limitSpeeds();
        });
    }

    @Override
    public void close() {
        link.close();
    }
}
