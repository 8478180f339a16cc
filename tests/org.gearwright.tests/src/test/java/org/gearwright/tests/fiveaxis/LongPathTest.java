package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.fiveaxis.internal.post.Post;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.ToolPath;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.nc.internal.dialect.ProgramHead;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths that are longer than the post reads ahead, on an A/C table. */
class LongPathTest {
    private static final int POINTS = 150_000;
    private static final double DEGREES_PER_POINT = 0.1;

    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private int readings;
    private int writings;

    /** C turns through 15,000° in one cut, but for the rapid at one point. */
    private Post post(double leastC, double mostC, int rapidAt) {
        Mill mill = new Mill(
                List.of(
                        MachineAxis.plain('C', true).within(Math.toRadians(leastC), Math.toRadians(mostC)),
                        MachineAxis.plain('A', true).within(0, 2),
                        MachineAxis.plain('X', true),
                        MachineAxis.plain('Y', true),
                        MachineAxis.plain('Z', false)),
                Vec3.ZERO);
        ToolPath path = sink -> {
            readings++;
            sink.event(0, new Event.Spindle(1000));
            for (int i = 0; i < POINTS; i++) {
                Vec3 axis = Hemisphere.idealAxis(new double[] {0, 0, 0, 30, 0, 0.05 + i * DEGREES_PER_POINT});
                sink.move(new Move(i + 1, axis.times(50), axis, i == rapidAt ? Move.RAPID : 1000, null));
            }
        };
        Dialect dialect = Dialect.builtIn("linuxcnc");
        Post post = Post.run(
                path,
                new PostSettings(
                        mill,
                        MachineErrors.NONE,
                        CompensationMethod.DAMPED,
                        OptionalInt.empty(),
                        dialect,
                        dialect.resolution(LengthUnit.MILLIMETRE, OptionalInt.empty()),
                        false,
                        0.01,
                        tool -> 100,
                        50,
                        3600,
                        true,
                        new ProgramHead("long", OptionalInt.empty(), 1),
                        List.of()),
                writing -> {
                    writings++;
                    text.reset();
                    return writing.apply(text);
                },
                Progress.NONE);
        double[] turned = text.toString(StandardCharsets.US_ASCII)
                .lines()
                .filter(line -> line.matches("G[01].* C.*"))
                .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".* C(\\S+).*", "$1")))
                .toArray();
        assertTrue(Arrays.stream(turned).allMatch(c -> c >= leastC && c <= mostC));
        assertEquals(
                (POINTS - 1) * DEGREES_PER_POINT,
                IntStream.range(1, turned.length)
                        .mapToDouble(i -> Math.max(0, turned[i] - turned[i - 1]))
                        .sum(),
                1e-3);
        return post;
    }

    /** Rewinds and those in a cut are the fewest that the travel allows; a writing beyond the first is work lost. */
    @ParameterizedTest
    @CsvSource({
        "-360,20000,-1,0,false,1",
        "-360,360,-1,20,true,1",
        "-360,12000,-1,1,true,1",
        "-360,12000,100000,1,false,1",
        "-360,12000,40000,1,false,2",
        "-3600,12000,-1,0,false,2"
    })
    void workIsKeptUnlessAFreshStartSavesARewind(
            double leastC, double mostC, int rapidAt, int rewinds, boolean marks, int starts) {
        Post post = post(leastC, mostC, rapidAt);
        assertEquals(
                List.of(rewinds, marks, starts, 1),
                List.of(post.rewinds(), post.warnings().toString().contains("leaves a mark"), writings, readings));
    }
}
