package org.gearwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.Vec3;
import org.junit.jupiter.api.Assumptions;

/** LinuxCNC's own interpreter, as the outside reader of our programs. Skips the calling test where it is missing. */
public final class Rs274 {
    private static final Pattern CALL = Pattern.compile("\\s*\\d+ N\\S*\\s+(\\w+)\\((.*)\\)");

    /**
     * One move as the interpreter understood it, in the program's units.
     *
     * @param axes X, Y, Z, A, B, C at its end
     * @param centre X and Y of an arc; empty for a straight move
     * @param turn +1 anticlockwise, −1 clockwise, 0 straight
     * @param feed 0 for a rapid
     */
    public record Motion(double[] axes, double[] centre, int turn, double feed) {
        public Vec3 xyz() {
            return new Vec3(axes[0], axes[1], axes[2]);
        }

        /** The axes at a fraction of the way from the move before. */
        public double[] between(Motion before, double fraction) {
            double[] at = IntStream.range(0, 6)
                    .mapToDouble(i -> before.axes[i] + fraction * (axes[i] - before.axes[i]))
                    .toArray();
            if (turn != 0) {
                double start = Math.atan2(before.axes[1] - centre[1], before.axes[0] - centre[0]);
                double sweep = turn * (Math.atan2(axes[1] - centre[1], axes[0] - centre[0]) - start);
                double angle = start + fraction * turn * (sweep > 0 ? sweep : sweep + 2 * Math.PI);
                double radius = (1 - fraction) * Math.hypot(before.axes[0] - centre[0], before.axes[1] - centre[1])
                        + fraction * Math.hypot(axes[0] - centre[0], axes[1] - centre[1]);
                at[0] = centre[0] + radius * Math.cos(angle);
                at[1] = centre[1] + radius * Math.sin(angle);
            }
            return at;
        }
    }

    private Rs274() {}

    /** Fails the test if the program is refused. Retracts in machine coordinates are left out. */
    public static List<Motion> moves(Path program) {
        List<Motion> moves = new ArrayList<>();
        double feed = 0;
        boolean retract = false;
        // A marker makes each retract known in the interpreter's output.
        for (String line : run(Repository.text(program).replace("G53 G0", "(retract)\nG53 G0"))) {
            Matcher call = CALL.matcher(line);
            String name = call.matches() ? call.group(1) : "";
            if (name.equals("COMMENT")) {
                retract = call.group(2).equals("\"retract\"") || retract;
            } else if (name.matches("SET_FEED_RATE|STRAIGHT_.*|ARC_FEED")) {
                double[] v = Arrays.stream(call.group(2).split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                if (name.equals("SET_FEED_RATE")) {
                    feed = v[0];
                } else if (!retract) {
                    moves.add(
                            name.equals("ARC_FEED")
                                    ? new Motion(
                                            new double[] {v[0], v[1], v[5], v[6], v[7], v[8]},
                                            new double[] {v[2], v[3]},
                                            (int) v[4],
                                            feed)
                                    : new Motion(v, new double[0], 0, name.endsWith("TRAVERSE") ? 0 : feed));
                } else {
                    retract = false;
                }
            }
        }
        return moves;
    }

    private static List<String> run(String program) {
        Assumptions.assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "rs274"))),
                "rs274 is not installed");
        try {
            Path home = Files.createTempDirectory("rs274");
            Repository.write(
                    home.resolve("tools.tbl"),
                    IntStream.rangeClosed(1, 50)
                            .mapToObj(tool -> "T" + tool + " P" + tool + " Z0 D0\n")
                            .collect(Collectors.joining()));
            Repository.write(home.resolve("part.ngc"), program);
            ProcessBuilder builder = new ProcessBuilder("rs274", "-g", "-t", "tools.tbl", "part.ngc", "out.txt")
                    .directory(home.toFile())
                    .redirectErrorStream(true);
            builder.environment().put("HOME", home.toString());
            Process process = builder.start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
            assertEquals(0, process.onExit().join().exitValue(), said);
            List<String> calls = Files.readAllLines(home.resolve("out.txt"));
            try (Stream<Path> files = Files.list(home)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(home);
            return calls;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
