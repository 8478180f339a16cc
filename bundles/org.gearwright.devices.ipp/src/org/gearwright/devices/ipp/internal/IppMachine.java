package org.gearwright.devices.ipp.internal;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
 * The machine must be homed, and its tools named as {@link Stylus#name} names them.
 */
public final class IppMachine extends MachineDriver {
    private static final Term[] AXES = {Call.of("X"), Call.of("Y"), Call.of("Z"), Call.of("R")};

    private final IppLink link;
    private final String machineClass;
    private final TopSpeeds speeds;

    /** Starts a session. Nothing moves. A server that is silent for {@code patience} counts as lost. */
    public IppMachine(InetSocketAddress address, Duration patience, TopSpeeds speeds) {
        this.speeds = speeds;
        link = new IppLink(address, patience);
        try {
            link.ask(Call.of("StartSession"));
            link.ask(Call.of("ClearAllErrors"));
            machineClass = first(link.ask(Call.of("GetMachineClass"))).text(0);
            if (link.ask(Call.of("IsHomed")).number("IsHomed") != 1) {
                throw new DeviceFault(
                        DeviceFault.Cause.REFUSED,
                        "the machine is not homed; clear the probe and home it at its own console");
            }
            link.ask(Call.of("SetCoordSystem", new Term.Word("MachineCsy")));
            link.ask(Call.of("OnPtMeasReport", AXES));
            link.ask(Call.of("OnScanReport", AXES));
            setTool(askTool());
            askPosition();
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
        return "the I++ DME machine " + machineClass;
    }

    @Override
    public boolean isSimulated() {
        return machineClass.endsWith(IppSession.SIMULATED);
    }

    @Override
    public void select(ProbeTool next) {
        guarded(() -> {
            if (!next.stylus().equals(tool().stylus())) {
                move(Call.of("ChangeTool", new Term.Str(next.stylus().name())));
                limitSpeeds();
            }
            move(Call.of(
                    "GoTo",
                    Call.ofNumbers("Tool.A", next.head().a()),
                    Call.ofNumbers("Tool.B", next.head().b())));
            setTool(askTool());
            askPosition();
        });
    }

    @Override
    public void moveTo(Position target) {
        guarded(() -> {
            List<Term> axes = new ArrayList<>(coordinates(target.ball()));
            // Within half a turn of where it stands, so that a table that counts on takes the shorter way too.
            double table = position().table() + position().turnTo(target);
            axes.add(Call.ofNumbers("R", Math.toDegrees(table)));
            move(new Call("GoTo", axes));
            setPosition(new Position(target.ball(), table));
        });
    }

    @Override
    public Optional<Position> touch(Vec3 nominal, double search) {
        Position start = position();
        Vec3 normal = start.ball().minus(nominal).unit();
        List<Term> target = new ArrayList<>(coordinates(nominal.minus(normal.times(tool().radius()))));
        target.add(Call.ofNumbers("IJK", normal.x(), normal.y(), normal.z()));
        List<Position> hit = new ArrayList<>();
        guarded(() -> {
            setProbing(start.ball().distanceTo(nominal), search, -1);
            try {
                link.run(new Call("PtMeas", target), true, data -> hit.add(positionOf(new Call("", data))));
                if (hit.size() != 1) {
                    throw new InputException("PtMeas gave " + hit.size() + " points");
                }
            } catch (DeviceFault fault) {
                if (fault.why() != DeviceFault.Cause.NO_SURFACE) {
                    throw fault;
                }
                link.ask(Call.of("ClearAllErrors"));
            }
        });
        moveTo(start);
        return hit.stream().findAny();
    }

    @Override
    public void scan(List<ScanPoint> path, double lift, Consumer<Position> readings) {
        DoubleStream.Builder data = DoubleStream.builder();
        Position last = position();
        for (ScanPoint point : path) {
            last = new Position(point.lifted(-tool().radius()).ball(), last.table() + last.turnTo(point.position()));
            Stream.of(last.ball(), point.normal())
                    .forEach(vector -> data.add(vector.x()).add(vector.y()).add(vector.z()));
            data.add(1).add(Math.toDegrees(last.table()));
        }
        double finalTable = last.table();
        Call command = Call.of(
                "ScanOnCurve",
                Call.ofNumbers("Closed", 0),
                IppSession.SCAN_FORMAT,
                Call.ofNumbers("Data", data.build().toArray()));
        guarded(() -> {
            setProbing(position().ball().distanceTo(path.get(0).position().ball()), lift, lift);
            link.run(command, true, terms -> {
                Call numbers = new Call("", terms);
                for (int at = 0; at < terms.size(); at += AXES.length) {
                    setPosition(new Position(
                            new Vec3(numbers.number(at), numbers.number(at + 1), numbers.number(at + 2)),
                            Math.toRadians(numbers.number(at + 3))));
                    readings.accept(position());
                }
            });
        });
        moveTo(new Position(path.get(path.size() - 1).lifted(lift).ball(), finalTable));
    }

    /** Speeds belong to the tool. They are only ever lowered, as the machine's owner may know better than the model. */
    private void limitSpeeds() {
        limit(IppSession.MOVE_SPEED, speeds.rapid());
        limit(IppSession.TOUCH_SPEED, speeds.probing());
    }

    private void limit(String property, double most) {
        if (first(link.ask(Call.of("GetProp", Call.of(property)))).number(0) > most) {
            link.ask(Call.of("SetProp", Call.ofNumbers(property, most)));
        }
    }

    /** A negative retraction goes back to where the approach began. */
    private void setProbing(double approach, double search, double retract) {
        move(Call.of(
                "SetProp",
                Call.ofNumbers(IppSession.APPROACH, approach),
                Call.ofNumbers(IppSession.SEARCH, search),
                Call.ofNumbers(IppSession.RETRACT, retract)));
    }

    private void move(Call command) {
        link.run(command, true, data -> {});
    }

    private ProbeTool askTool() {
        Call angles = link.ask(Call.of("Get", Call.of("Tool.A"), Call.of("Tool.B")));
        return new ProbeTool(
                Stylus.parse(first(link.ask(Call.of("GetProp", Call.of("Tool.Name"))))
                        .text(0)),
                new HeadAngles(angles.number("Tool.A"), angles.number("Tool.B")));
    }

    private void askPosition() {
        setPosition(positionOf(link.ask(Call.of("Get", AXES))));
    }

    private static Call first(Call reply) {
        return reply.calls().stream().findFirst().orElseThrow(() -> new InputException("a reply is empty"));
    }

    private static Position positionOf(Call reply) {
        return new Position(
                new Vec3(reply.number("X"), reply.number("Y"), reply.number("Z")), Math.toRadians(reply.number("R")));
    }

    private static List<Term> coordinates(Vec3 point) {
        return List.of(Call.ofNumbers("X", point.x()), Call.ofNumbers("Y", point.y()), Call.ofNumbers("Z", point.z()));
    }

    @Override
    protected RuntimeException explained(RuntimeException failure) {
        return failure instanceof InputException
                ? new DeviceFault(
                        DeviceFault.Cause.REFUSED,
                        "the I++ DME machine's answer cannot be used: " + failure.getMessage())
                : failure;
    }

    @Override
    public void halt() {
        link.abort();
    }

    @Override
    public void reset() {
        link.allowMotion();
        guarded(() -> {
            link.ask(Call.of("ClearAllErrors"));
            limitSpeeds();
            askPosition();
        });
    }

    @Override
    public void close() {
        try (link) {
            link.ask(Call.of("EndSession"));
        } catch (DeviceFault lost) {
            link.abort();
        }
    }
}
