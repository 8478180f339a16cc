package org.gearwright.tests.fiveaxis;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest extends PostCase {
    private static final Vec3 TIP = new Vec3(5, 5, 5);

    private static String sweep(double a, int fromC, int toC) {
        return IntStream.rangeClosed(fromC / 10, toC / 10)
                .mapToObj(i -> goTo(TIP.plus(new Vec3(i, 0, 0)), a, 10 * i + 3))
                .collect(Collectors.joining());
    }

    private List<double[]> axes() {
        return Rs274.moves(program()).stream().map(Rs274.Motion::axes).toList();
    }

    @Test
    void theBranchIsChosenForWhatComesLater() {
        String cl = HEAD + goTo(TIP, -10, 0) + goTo(TIP.times(2), -40, 0) + goTo(TIP.times(3), -70, 0);
        post(cl, machine()).object();
        assertEquals(-10, axes().get(0)[3]);
        assertEquals(0, number(post(cl, machine("A.min=-30", "A.max=110")).object(), "rewinds"));
        assertEquals(10, axes().get(0)[3]);
    }

    @Test
    void aLimitMetAtTheVeryEndLeavesNothingOfTheFirstTry() throws IOException {
        int pairs = 3000;
        String cl = HEAD + (goTo(TIP, -10, 0) + goTo(TIP.times(2), -10, 0)).repeat(pairs) + goTo(TIP, -40, 0);
        post(cl, machine("A.min=-30", "A.max=110"), "--tolerance", 0).object();
        List<Map<Character, Double>> cuts = GCode.moves(text()).stream()
                .filter(block -> block.get('G') == 1)
                .toList();
        assertEquals(2 * pairs + 1, cuts.size());
        assertEquals(
                List.of(10.0, 40.0),
                cuts.stream().map(block -> block.get('A')).distinct().toList());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of("machine.gw", "part.apt", "part.nc"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @Test
    void limitsThatAreNeverMetChangeNoMove() {
        String cl = HEAD + sweep(30, 0, 900) + "LOADTL/2\nRAPID\n" + goTo(TIP, 0, 0) + sweep(-60, 90, 200);
        post(cl, machine()).object();
        List<Map<Character, Double>> free = GCode.moves(text());
        post(cl, machine("A.min=-110", "A.max=110", "X.min=-500", "X.max=500")).object();
        assertEquals(free, GCode.moves(text()));
    }

    @Test
    void aLinearLimitChoosesTheBranchToo() {
        post(HEAD + goTo(new Vec3(0, 0, 0), 30, 0) + goTo(new Vec3(100, 0, 0), 30, 0), machine("X.max=100"))
                .object();
        assertEquals(-30, axes().get(0)[3]);
    }

    @Test
    void theTableIsWoundUpBeforeALongCut() {
        assertEquals(
                0,
                number(
                        post(HEAD + sweep(30, 0, 600), machine("A.min=0", "C.min=-360", "C.max=360"))
                                .object(),
                        "rewinds"));
        assertEquals(-357, axes().get(0)[5]);
    }

    @Test
    void aRewindInTheAirIsPreferredToOneInACut() {
        Cli run = post(
                HEAD + sweep(30, 0, 660) + "RAPID\n" + goTo(new Vec3(70, 5, 40), 30, 663) + sweep(30, 670, 1060)
                        + "FINI\n",
                machine("A.min=0", "C.min=-360", "C.max=360"));
        assertEquals(1, number(run.object(), "rewinds"));
        assertEquals("", run.err());
    }

    @Test
    void aRewindInACutBacksOutTurnsAtTheSafeHeightAndComesBackToTheSamePlace() {
        String cl = HEAD + sweep(30, 0, 500);
        post(cl, machine("A.min=0", "C.min=0", "C.max=360"), "--no-rewind")
                .assertFailed(1, "line 40", "over-travel", "C would be 363°", "rewinds are turned off");
        Cli run = post(cl, machine("A.min=0", "C.min=0", "C.max=360"));
        assertTrue(number(run.object(), "rewinds") == 1 && run.err().contains("leaves a mark"), run.err());
        assertTrue(
                text().matches("(?s).*Rewind\\)\nG94\nG1 [^AC\n]*Z[^AC\n]*\nG53 G0 Z0.\nG0 A30. C0.\n.*"),
                () -> text().substring(text().indexOf("Rewind")));
        List<double[]> axes = axes();
        int turn = IntStream.range(1, axes.size())
                .filter(i -> axes.get(i)[5] < axes.get(i - 1)[5])
                .findFirst()
                .orElseThrow();
        assertEquals(
                50,
                Hemisphere.idealTip(axes.get(turn - 1))
                        .minus(Hemisphere.idealTip(axes.get(turn - 2)))
                        .dot(Hemisphere.idealAxis(axes.get(turn))),
                1e-3);
        assertTrue(axes.stream()
                .skip(turn)
                .anyMatch(after ->
                        Hemisphere.idealTip(after).distanceTo(Hemisphere.idealTip(axes.get(turn - 2))) < 1e-3));
        assertTrue(axes.stream().allMatch(at -> at[5] >= 0 && at[5] <= 360));
    }

    @Test
    void aTableThatCannotTiltBackSpinsAtThePole() {
        List<Vec3> corners = List.of(TIP, TIP.times(2), TIP.times(3));
        assertEquals(
                0,
                number(
                        post(
                                        HEAD
                                                + goTo(corners.get(0), 20, 0)
                                                + goTo(corners.get(1), 8, 0)
                                                + goTo(corners.get(2), -12, 0),
                                        machine("A.min=0"))
                                .object(),
                        "rewinds"));
        assertEquals(0, stray(Rs274.moves(program()), corners), 0.01);
        assertTrue(axes().stream().allMatch(at -> at[3] == 0 || at[3] > 0 && at[5] % 180 == 0));
    }

    @Test
    void anEndlessAxisIsNeverUnwound() {
        post(
                        HEAD + sweep(30, 0, 3600) + "RAPID\n" + goTo(TIP, 30, 0) + "LOADTL/2\nRAPID\n"
                                + goTo(TIP, 30, 0),
                        machine())
                .object();
        assertTrue(axes().stream().dropWhile(at -> at[5] < 3600).allMatch(at -> at[5] >= 3600));
        post(HEAD + sweep(30, 350, 370), machine("C.rollover=true"), "--dialect", "sinumerik", "--tolerance", 0)
                .object();
        assertTrue(text().contains("C=DC(353)") && text().contains("C=DC(13)"), text());
    }

    @Test
    void overTravelNamesTheLineAndLeavesTheOldProgram() {
        Repository.write(program(), "old");
        post(HEAD + "GOTO/0,0,0\nGOTO/80,0,0\n", machine("layout=mill-3", "X.max=100"))
                .assertFailed(1, "part.apt: line 5", "X would be 110 mm", "100 mm");
        post(
                        HEAD + "GOTO/0,-10,0\nCIRCLE/0,0,0,0,0,1,10\nGOTO/6,8,0\n",
                        machine("layout=mill-3", "X.max=39.99"),
                        "--arcs",
                        "ccw")
                .assertFailed(1, "line 6", "X would be 40 mm");
        Path errors = Repository.write(folder.resolve("errors.csv"), "error,position,value\nEXX,0,-50\n");
        post(HEAD + "GOTO/70,0,0\n", machine("layout=mill-3", "X.max=100"), "--errors", errors)
                .assertFailed(1, "line 4", "100.05 mm");
        post(HEAD + goTo(TIP, 0, 0) + goTo(TIP, 120, 0), machine("A.min=-30", "A.max=110"))
                .assertFailed(1, "line 5", "no other branch");
        post(HEAD + goTo(TIP, 10, 0), machine("layout=mill-3")).assertFailed(1, "line 4", "no rotary axis");
        assertEquals("old", text());
    }

    /** Whatever the planner does, every CL pose is reached in order, within the limits, and no cut leaves the path. */
    @Property(seed = "14", tries = 25)
    void randomPathsStayWithinRandomLimits(@ForAll long seed) throws IOException {
        folder = Files.createTempDirectory("limits");
        Random random = new Random(seed);
        double leastA = random.nextBoolean() ? 0 : -30;
        double leastC = -random.nextInt(360);
        double mostC = leastC + 360 + random.nextInt(3) * 100;
        List<double[]> poses = Stream.iterate(new double[] {0, 0, 0, 20, 0, 0}, pose -> new double[] {
                    pose[0] + 1,
                    0,
                    0,
                    Math.max(-80, Math.min(80, pose[3] + random.nextDouble(-25, 25))),
                    0,
                    pose[5] + random.nextDouble(-20, 40)
                })
                .limit(60)
                .toList();
        post(
                        HEAD
                                + poses.stream()
                                        .map(pose -> (random.nextInt(15) == 0 ? "RAPID\n" : "")
                                                + goTo(new Vec3(pose[0], 0, 0), pose[3], pose[5]))
                                        .collect(Collectors.joining()),
                        machine("A.min=" + leastA, "A.max=110", "C.min=" + leastC, "C.max=" + mostC),
                        "--tolerance",
                        0.05)
                .object();
        int reached = 0;
        double[] before = null;
        for (Map<Character, Double> block : GCode.moves(text())) {
            double[] at = {block.get('X'), block.get('Y'), block.get('Z'), block.get('A'), 0, block.get('C')};
            assertTrue(at[3] >= leastA && at[5] >= leastC && at[5] <= mostC);
            if (before != null && block.get('G') == 1 && (at[3] != before[3] || at[5] != before[5])) {
                Vec3 halfWay = Hemisphere.idealTip(new Rs274.Motion(at, new double[0], 0, 1)
                        .between(new Rs274.Motion(before, new double[0], 0, 1), 0.5));
                assertEquals(0, Math.hypot(halfWay.y(), halfWay.z()), 0.05);
            }
            reached += reached < poses.size()
                            && Hemisphere.idealTip(at).distanceTo(new Vec3(reached, 0, 0)) < 1e-3
                            && Hemisphere.idealAxis(at).angleTo(Hemisphere.idealAxis(poses.get(reached))) < 1e-5
                    ? 1
                    : 0;
            before = at;
        }
        assertEquals(poses.size(), reached);
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(file -> file.toFile().delete());
        }
        Files.delete(folder);
    }

    @Test
    void aRolloverAxisCannotBeHeldWithinLimits() {
        post(HEAD + "GOTO/0,0,0\n", machine("C.rollover=true", "C.min=-200", "C.max=200"), "--dialect", "fanuc")
                .assertRefused("C rolls over");
    }

    @ParameterizedTest
    @CsvSource({"table-ac,0", "table-ac,3000", "table-ac,20000", "mill-3,0", "mill-3,3000", "mill-3,20000"})
    void theFirstFaultIsReportedWhicheverThreadFindsIt(String layout, int linesBetween) {
        String cl = HEAD + "GOTO/0,0,0\nGOTO/900,900,0\n" + "GOTO/1,0,0\nGOTO/2,0,0\n".repeat(linesBetween / 2)
                + "GOTO/1,2\n";
        Path machine = machine("layout=" + layout, "X.min=-100", "X.max=100", "Y.min=-100", "Y.max=100");
        post(cl, machine).assertFailed(1, "part.apt: line 5: over-travel");
        post(cl.replace("900", "9"), machine)
                .assertRefused("part.apt: line " + (6 + linesBetween) + ": GOTO has 2 values");
    }

    @Test
    void repeatedHalfTurnsDoNotWindAnAxisUp() {
        Angles angles = Angles.ZERO;
        for (int i = 1; i <= 20; i++) {
            angles = new Angles(i % 2 * Math.PI - i * 1e-9, i % 2 * Math.PI + i * 1e-9).unwrappedNear(angles);
            assertEquals(i % 2 * 2 * Math.PI, angles.distanceTo(Angles.ZERO), 1e-7);
        }
    }
}
