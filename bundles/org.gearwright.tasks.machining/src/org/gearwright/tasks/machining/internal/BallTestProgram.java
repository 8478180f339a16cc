package org.gearwright.tasks.machining.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.BallProbe;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.fiveaxis.internal.post.Post;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.nc.internal.Event;

/**
 * The measuring program of the probe-ball test, and the table to enter its readings in.
 *
 * @param stops at the angles that the program states
 */
public record BallTestProgram(
        Post post, List<BallProbe.Stop> stops, byte[] program, byte[] readingsTemplate, List<String> warnings) {
    private static final double FEED_MM_PER_MINUTE = 500;
    private static final double DWELL_SECONDS = 2;
    private static final double LONGEST_BAR_MM = 1000;

    /** The program is never compensated: it is the errors that it has to show. */
    public static BallTestProgram of(MachineSetup machine, List<Double> bars, ProgramOptions options, Path output) {
        bars.forEach(BallTestProgram::checkedBar);
        MachineSetup ideal =
                new MachineSetup(machine.model(), machine.mill(), MachineErrors.NONE, machine.files(), List.of());
        BallProbe probe = new BallProbe(machine.mill(), machine.model().getToolLength());
        PostSettings settings = options.settings(
                ideal, LengthUnit.MILLIMETRE, tool -> probe.probeLength(), output, "a probe-ball test");
        DoubleUnaryOperator wholeTenths =
                angle -> Math.toRadians((long) (Math.toDegrees(angle) * 10 + Math.signum(angle) * 1e-6) / 10.0);
        List<Angles> angles = probe.usualAngles().stream()
                .map(exact -> machine.mill()
                        .clamp(new Angles(
                                wholeTenths.applyAsDouble(exact.first()), wholeTenths.applyAsDouble(exact.second()))))
                .toList();
        List<BallProbe.Stop> stops = bars.stream()
                .flatMap(bar -> angles.stream().map(at -> new BallProbe.Stop(at, bar)))
                .toList();
        FirstTool firstTool = new FirstTool(options.numbers().tool(), settings);
        ByteArrayOutputStream program = new ByteArrayOutputStream();
        Post post = Post.run(
                script -> {
                    firstTool.load(0).ifPresent(script::event);
                    for (int i = 0; i < stops.size(); i++) {
                        boolean first = i % angles.size() == 0;
                        visit(
                                script,
                                probe,
                                stops.get(i),
                                first ? Optional.empty() : Optional.of(stops.get(i - 1)),
                                settings.toleranceMm());
                        if (first) {
                            halt(
                                    script,
                                    "Fit the " + Decimals.upTo(stops.get(i).bar(), 3)
                                            + " mm bar between probe and ball.");
                        }
                        script.event(new Event.Comment("Reading " + (i + 1)));
                        script.event(new Event.Dwell(DWELL_SECONDS));
                        if ((i + 1) % angles.size() == 0) {
                            halt(script, "Take the bar out.");
                        }
                    }
                },
                settings,
                program);
        post.failure().ifPresent(reason -> {
            throw new UnfitException(reason);
        });
        return new BallTestProgram(
                post,
                stops,
                program.toByteArray(),
                template(machine.mill(), stops),
                Stream.concat(firstTool.warnings().stream(), post.warnings().stream())
                        .toList());
    }

    static double checkedBar(double bar) {
        if (bar < 0 || bar > LONGEST_BAR_MM) {
            throw new InputException("the bar's length is " + Decimals.exact(bar) + "; it must be from 0 to 1000 mm");
        }
        return bar;
    }

    /** Over the sphere in short chords, so that the probe keeps its range. A new bar starts from the safe height. */
    private static void visit(
            Post.Script script,
            BallProbe probe,
            BallProbe.Stop stop,
            Optional<BallProbe.Stop> previous,
            double toleranceMm) {
        if (previous.isEmpty()) {
            script.event(new Event.Retract());
        }
        Angles from = previous.orElse(stop).angles();
        int chords = (int) Math.max(
                1, Math.ceil(from.distanceTo(stop.angles()) / Math.sqrt(4 * toleranceMm / Math.max(1, stop.bar()))));
        for (int i = 1; i <= chords; i++) {
            Angles angles = i == chords ? stop.angles() : from.towards(stop.angles(), (double) i / chords);
            script.move(probe.tipAt(new BallProbe.Stop(angles, stop.bar())), angles, FEED_MM_PER_MINUTE);
        }
    }

    private static void halt(Post.Script script, String instruction) {
        script.event(new Event.Comment(instruction));
        script.event(Event.Stop.ALWAYS);
    }

    private static byte[] template(Mill mill, List<BallProbe.Stop> stops) {
        StringBuilder csv = new StringBuilder("reading,"
                + mill.rotaries().stream().map(axis -> axis.letter() + ",").collect(Collectors.joining())
                + "bar,x [mm],y [mm],z [mm]\n");
        for (int i = 0; i < stops.size(); i++) {
            csv.append(i + 1).append(',');
            for (int k = 0; k < mill.rotaries().size(); k++) {
                csv.append(Decimals.upTo(Math.toDegrees(stops.get(i).angles().get(k)), 4))
                        .append(',');
            }
            csv.append(Decimals.upTo(stops.get(i).bar(), 4)).append(",,,\n");
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }
}
