package org.gearwright.tests.face;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.envelope.internal.face.FaceSolid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;

class ProbingProgramTest extends FaceCase {
    /** The interpreter has no probe: each touch trips at its end, so the program finds the tips one overtravel low. */
    @Test
    void rs274RunsTheGearProgramAlongTheNormals() {
        List<Rs274.Motion> moves =
                Rs274.moves(output(".ngc", "probe-program", PROBE, "--gear", GEAR, "--spaces", "1,13"));
        Vec3 toWork = new Vec3(0, 0, 40.95 - 0.3);
        for (String flank : FLANKS) {
            for (SurfacePoint point : grid(GEAR, flank).values()) {
                Vec3 end = point.offset(0.5 - 0.3).position().plus(toWork);
                int at = IntStream.range(0, moves.size())
                        .filter(i -> moves.get(i).xyz().distanceTo(end) < 3e-4)
                        .findFirst()
                        .orElseThrow();
                assertEquals(80, moves.get(at).feed());
                assertEquals(
                        0,
                        moves.get(at - 1)
                                .xyz()
                                .minus(end)
                                .distanceTo(point.normal().times(2.3)),
                        4e-4);
            }
        }
        assertEquals(90, moves.get(moves.size() - 1).axes()[5], 1e-4);
    }

    @Test
    void rs274RunsTheSphereProgram() {
        List<Rs274.Motion> touches = Rs274.moves(output(".ngc", "probe-program", PROBE, "--speeds", "120")).stream()
                .filter(move -> move.feed() == 120)
                .toList();
        assertEquals(325, touches.size());
        touches.forEach(touch -> assertEquals(12.7, touch.xyz().distanceTo(new Vec3(0, 0, -0.3)), 3e-4));
    }

    @Test
    void sinumerikTestsEveryTripAndWritesTheSameResults() {
        Path program = output(".mpf", "probe-program", PROBE, "--gear", GEAR, "--dialect", "sinumerik");
        List<String> lines = Repository.text(program)
                .lines()
                .filter(line -> !line.startsWith(";"))
                .toList();
        assertTrue(lines.get(0).startsWith("DEF REAL") && lines.get(1).startsWith("DEF INT"));
        List<Integer> measuring = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith("MEAS=1 "))
                .boxed()
                .toList();
        assertTrue(measuring.size() > 128);
        measuring.forEach(i -> assertTrue(
                lines.get(i + 1).equals("STOPRE") && lines.get(i + 2).startsWith("IF $AC_MEA[1]=="), lines.get(i)));
        Pattern.compile("GW_\\w+(?==)")
                .matcher(String.join("\n", lines))
                .results()
                .forEach(name -> assertTrue(lines.get(0).contains(name.group())));
        assertTrue(lines.contains("SETAL(65000)"));
        Function<Path, String> results =
                nc -> Repository.text(output(".csv", "probe-simulate", PROBE, nc, "--gear", GEAR, PLANT_TABLES));
        String written = results.apply(program);
        assertEquals(results.apply(output(".ngc", "probe-program", PROBE, "--gear", GEAR)), written);
        // The simulator finds a trip to a nanometre, which is the example's last digit.
        Function<String, double[]> numbers = text -> Pattern.compile("-?\\d+\\.\\d{6}")
                .matcher(text)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
        assertArrayEquals(numbers.apply(Repository.text(RESULTS)), numbers.apply(written), 1.5e-6);
    }

    @Test
    void theProgramFindsAMisplacedGearAndCentresOnItsSpace() {
        Path results = output(
                ".csv",
                "probe-simulate",
                PROBE,
                output(".nc", "probe-program", PROBE, "--gear", GEAR, "--size", "3x3"),
                "--gear",
                GEAR,
                "--setup-error",
                "60",
                "--noise",
                "0");
        JsonObject json = Cli.json("probe-evaluate", PROBE, results, "--gear", GEAR);
        assertEquals(0.06, Cli.number(json, "centre_mm", 0), 0.001);
        assertEquals(-0.06, Cli.number(json, "centre_mm", 1), 0.001);
        assertEquals(0.6 * Math.sqrt(2), Cli.number(json, "tilt_mrad"), 0.01);
        assertEquals(2, Cli.number(json, "centring_radii"));
        assertTrue(Cli.number(json, "unmatched_rms_um") < 5, "the gear was turned by 60 µm at its rim: " + json);
    }

    @Test
    void aRunStopsWithItsAlarmInBothDialects() {
        for (String dialect : List.of("linuxcnc", "sinumerik")) {
            Path program = output(".nc", "probe-program", PROBE, "--gear", GEAR, "--dialect", dialect, "--size", "2x2");
            Path results = fresh(".csv");
            Cli.run("probe-simulate", PROBE, program, "--gear", GEAR, "--setup-error", "-600", "-o", results)
                    .assertFailed(1, "line ", "found no surface");
            Cli.run("probe-simulate", PROBE, program, "--gear", GEAR, "--setup-error", "2500", "-o", results)
                    .assertFailed(1, "touched something");
            Path strict = output(
                    ".nc",
                    "probe-program",
                    model("probe", "centring=0.0001"),
                    "--gear",
                    GEAR,
                    "--dialect",
                    dialect,
                    "--size",
                    "2x2");
            Cli.run("probe-simulate", PROBE, strict, "--gear", GEAR, "--form", "left=" + slope(), "-o", results)
                    .assertFailed(1, "did not settle");
            assertFalse(Files.exists(results));
        }
    }

    @Test
    void aProbeThatDoesNotFitGetsNoProgram() {
        Path program = fresh(".nc");
        BiConsumer<Path, String> unfit = (probe, cause) ->
                Cli.run("probe-program", probe, "--gear", GEAR, "-o", program).assertFailed(1, cause);
        unfit.accept(model("probe", "ballRadius=1", "approach=0.5"), "the root at left (section");
        unfit.accept(model("probe", "approach=3.5", "overtravel=3.4"), "the opposite flank at left (section");
        assertEquals(
                1.75,
                Cli.number(
                        Cli.json("probe-program", model("probe", "approach=3.5"), "--gear", GEAR, "-o", fresh(".nc")),
                        "approach_mm"));
        unfit.accept(model("probe", "stemRadius=0.45"), "thinner stem");
        unfit.accept(model("probe", "stylusLength=8"), "longer stylus");
        Cli.run("probe-program", model("probe", "stylusLength=12"), "-o", program)
                .assertFailed(1, "longer stylus");
        Cli.run("probe-program", PROBE, "--gear", model("face-gear", PAPER_GRID), "-o", program)
                .assertRefused("topAboveTip");
        Cli.run("probe-program", PROBE, "--gear", GEAR, "--spaces", "1,49", "-o", program)
                .assertRefused("1 to 48");
        Cli.run("probe-program", PROBE, "--results", "ab) M3 (", "-o", program).assertRefused("name of the results");
        Cli.run("probe-program", PROBE, "--dialect", "haas", "-o", program).assertRefused("linuxcnc and sinumerik");
        Cli.run("probe-program", GEAR, "-o", program).assertRefused("not a probe");
        assertFalse(Files.exists(program));
    }

    @Test
    void distancesInTheSpaceAgreeWithTheNormals() {
        TriangleTree solid = new TriangleTree(FaceSolid.of(new FaceBody(PAPER, 90, 100, 10), 0.004));
        Random random = new Random(8);
        for (int trial = 0; trial < 100; trial++) {
            double distance = 0.5 + 0.3 * random.nextDouble();
            Vec3 point = PAPER.flank(91 + 8 * random.nextDouble(), -46.5 + 5 * random.nextDouble())
                    .offset(distance)
                    .position();
            assertEquals(
                    distance,
                    solid.nearest(point, 1, foot -> true).orElseThrow().distanceTo(point),
                    0.005);
        }
    }

    @Test
    void theSimulatorRefusesWhatItDoesNotKnowAndSeesACrash() {
        BiFunction<String, String, Cli> run = (first, second) -> Cli.run(
                "probe-simulate",
                PROBE,
                Repository.write(fresh(".nc"), first + "\n" + second + "\n"),
                "-o",
                fresh(".csv"));
        run.apply("G1 X0 Y0 Z5 F100", "M2").assertFailed(1, "line 1", "crashes");
        run.apply("G2 X1 Y1 I1", "M2").assertRefused("line 1", "does not know");
        run.apply("G1 X[#<a>] F100", "M2").assertRefused("has no value");
        run.apply("G21", "G90").assertRefused("no end");
    }

    /** A lead error of 40 µm across the face. */
    private Path slope() {
        return Repository.write(
                fresh(".csv"),
                GridShape.STANDARD.indices().stream()
                        .map(index -> index.section() + "," + index.point() + "," + 5 * index.section() + "\n")
                        .collect(Collectors.joining("", "section,point,deviation\n", "")));
    }

    /** The ball goes down 0.2 mm outside the rim, beside the heels of teeth. */
    @Test
    void aShortApproachPassesTheRim() {
        Path probe = model("probe", "approach=0.2");
        Path gear = model("face-gear", "teeth=47", "innerRadius=89", "outerRadius=98");
        Path program = output(".ngc", "probe-program", probe, "--gear", gear, "--size", "2x2");
        assertEquals(
                12,
                Repository.text(output(".csv", "probe-simulate", probe, program, "--gear", gear))
                        .lines()
                        .filter(row -> row.startsWith("outer,"))
                        .count());
    }
}
