package org.gearwright.tests.fiveaxis;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.fiveaxis.internal.errors.ErrorModel;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostTest extends PostCase {
    private static final List<Vec3> SPIRAL = Stream.concat(
                    Stream.of(Hemisphere.axis(0).times(70)),
                    IntStream.rangeClosed(0, 180)
                            .mapToObj(i -> Hemisphere.axis(i).times(50)))
            .toList();

    @Test
    void theHemisphereLandsWhereCamMeantAsRs274ReadsIt() {
        JsonObject result = post(Hemisphere.CL, Hemisphere.MACHINE, "--errors", Hemisphere.ERRORS, "--tolerance", 0)
                .object();
        assertEquals(183, number(result, "points"));
        assertEquals(245, number(result, "uncompensated_tip_error_um"), 15);
        assertEquals(0, number(result, "max_tip_error_before_rounding_um"), 0.01);
        assertEquals(0, number(result, "max_tip_error_um"), 0.5);
        List<Rs274.Motion> cuts =
                Rs274.moves(program()).stream().filter(move -> move.feed() > 0).toList();
        assertEquals(181, cuts.size());
        ErrorModel model = new ErrorModel(Hemisphere.MILL, Hemisphere.exactErrors());
        for (int i = 0; i < cuts.size(); i++) {
            double[] axes = cuts.get(i).axes();
            Stance stance = new Stance(
                    Hemisphere.MILL,
                    new Angles(Math.toRadians(axes[5]), Math.toRadians(axes[3])),
                    Hemisphere.TOOL_LENGTH);
            assertEquals(0, model.actual(cuts.get(i).xyz(), stance).tip().distanceTo(SPIRAL.get(i + 1)), 5e-4);
            assertEquals(10 * Math.min(i, 179), axes[5], 1.5);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.002})
    void theTipStaysWithinTheToleranceBetweenBlocksAndKeepsItsFeed(double tolerance) {
        JsonObject result = post(Hemisphere.CL, Hemisphere.MACHINE, "--tolerance", tolerance)
                .object();
        List<Rs274.Motion> moves = Rs274.moves(program());
        double stray = stray(moves, SPIRAL);
        assertTrue(stray <= tolerance && stray > tolerance / 2, "stray " + stray);
        assertEquals(number(result, "blocks"), moves.size());
        for (int i = 4; i < moves.size() - 1; i++) {
            // rs274 restates inverse time as a rate along X, Y and Z.
            double minutes = moves.get(i).xyz().distanceTo(moves.get(i - 1).xyz())
                    / moves.get(i).feed();
            assertEquals(
                    1000,
                    Hemisphere.idealTip(moves.get(i).axes())
                                    .distanceTo(
                                            Hemisphere.idealTip(moves.get(i - 1).axes()))
                            / minutes,
                    5);
        }
    }

    @Test
    void leavingThePoleTurnsFirstWithTheTipHeld() {
        List<Vec3> corners = List.of(new Vec3(10, 0, 0), new Vec3(20, 0, 0), new Vec3(30, 0, 0));
        post(HEAD + goTo(corners.get(0), 0, 0) + goTo(corners.get(1), 0, 0) + goTo(corners.get(2), 10, 80), machine())
                .object();
        List<Rs274.Motion> moves = Rs274.moves(program());
        assertEquals(0, stray(moves, corners), 0.01);
        assertTrue(moves.stream().allMatch(move -> move.axes()[3] == 0 || move.axes()[5] == 80));
    }

    @Test
    void aSquarenessErrorMovesAnAxisWhoseNominalWordDoesNotChange() {
        Path errors = Repository.write(folder.resolve("errors.csv"), "error,position,value\nEC0Y,,100\n");
        post(HEAD + "GOTO/-30,20,0\nGOTO/-30,220,0\n", machine("layout=mill-3"), "--errors", errors)
                .object();
        assertTrue(text().contains("G1 X0.02 Y200."), text());
    }

    @Test
    void inchOutputScalesLengthsAndFeedsButNoAngles() {
        post(
                        HEAD + goTo(new Vec3(25.4, 0, 0), 30, 40) + goTo(new Vec3(50.8, 0, 0), 35, 40),
                        machine(),
                        "--tcp",
                        "--output-units",
                        "in")
                .object();
        assertTrue(
                text().contains("G20")
                        && text().contains("G0 A30. C40.")
                        && text().contains("G1 X1. Y0. Z0. F23.622")
                        && text().contains("G1 X2. A35.\n"),
                text());
    }

    @Test
    void arcsStayArcsInTheMachinesPlaneAndBecomeChordsElsewhere() {
        Vec3 axis = Hemisphere.idealAxis(new double[] {0, 0, 0, 90, 0, 0});
        String helix = HEAD + goTo(new Vec3(10, 0, 0), 90, 0)
                + "CIRCLE/0,0,0,0,-1,0,10,TIMES,3\nGOTO/0,4.5,10\nCIRCLE/0,4.5,0,0,-1,0,10\nGOTO/0,4.5,10\n";
        List<Vec3> curve = IntStream.rangeClosed(0, 6500)
                .mapToObj(i -> new Vec3(
                        10 * Math.cos(i * Math.PI / 1000),
                        Math.min(4.5, i / 1000.0),
                        10 * Math.sin(i * Math.PI / 1000)))
                .toList();
        assertEquals(0, axis.distanceTo(new Vec3(0, -1, 0)), 1e-12);
        post(helix, machine(), "--arcs", "ccw").object();
        List<Rs274.Motion> arcs = Rs274.moves(program());
        assertEquals(
                List.of(1, 1, 1, 1, 1, 1, 1),
                arcs.stream().skip(3).map(Rs274.Motion::turn).toList());
        assertEquals(0, stray(arcs, curve), 3e-4);
        post(helix, machine(), "--arcs", "ccw", "--tcp").object();
        List<Rs274.Motion> chords = Rs274.moves(program());
        assertTrue(chords.size() > 200 && chords.stream().allMatch(move -> move.turn() == 0));
        IntStream.range(2, chords.size())
                .forEach(i -> assertEquals(
                        0,
                        Hemisphere.distanceToPolyline(
                                chords.get(i).xyz().towards(chords.get(i - 1).xyz(), 0.5), curve),
                        0.01));
    }

    @Test
    void anArcTooSmallToPrintNeverBecomesAFullCircle() {
        post(
                        HEAD + "GOTO/5,0,0\nCIRCLE/0,0,0,0,0,1,5\nGOTO/5,0.0004,0\nGOTO/9,0,0\n",
                        machine("layout=mill-3"),
                        "--arcs",
                        "ccw",
                        "--dialect",
                        "fanuc")
                .object();
        assertFalse(text().contains("G3 "), text());
    }

    @Test
    void toolChangesRetractAndRestartTheSpindleAndCoolant() {
        post(
                        "UNITS/MM\nLOAD/TOOL,3,ADJUST,7\nSPINDL/2000,RPM,CCLW\nCOOLNT/FLOOD\nRAPID\nGOTO/0,0,5\nLOADTL/4\nRAPID\nGOTO/0,0,6\n",
                        machine("layout=mill-3"))
                .object();
        assertTrue(text().endsWith("""
                G53 G0 Z0.
                T3 M6
                G53 G0 Z0.
                S2000 M4
                M8
                G0 X30. Y-20.
                G0 G43 H7 Z85.
                G53 G0 Z0.
                M9
                M5
                T4 M6
                G53 G0 Z0.
                S2000 M4
                M8
                G0 X30. Y-20.
                G0 G43 H4 Z86.
                G53 G0 Z0.
                M9
                M5
                M2
                """), text());
    }

    @Test
    void cuttingWithNoSpindleHaltsUnlessASpeedIsGiven() {
        String cl = "UNITS/MM\nFEDRAT/100\nGOTO/0,0,0\nFINI\n";
        assertTrue(post(cl, machine()).err().contains("spindle stopped") && text().contains("\nM0\n"));
        assertTrue(post(cl, machine(), "--spindle", 900).err().isEmpty()
                && text().contains("S900 M3")
                && !text().contains("\nM0\n"));
    }

    @Test
    void aTiltingHeadNeedsEachToolsLength() {
        String cl = HEAD + "LOADTL/1\nGOTO/0,0,0,1,0,0\nLOADTL/2\nGOTO/0,0,0,1,0,0\n";
        post(cl, machine("layout=head-table")).assertRefused("line 6", "toolLengths");
        post(cl, machine("layout=head-table", "toolLengths=1:100 2:60")).object();
        assertEquals(
                List.of(new Vec3(280, -20, -170), new Vec3(240, -20, -130)),
                Rs274.moves(program()).stream()
                        .filter(move -> move.feed() > 0)
                        .map(Rs274.Motion::xyz)
                        .toList());
    }

    @Test
    void aMethodThatFailsWritesNoProgram() {
        Cli paper = post(
                Hemisphere.CL,
                Hemisphere.MACHINE,
                "--errors",
                Hemisphere.ERRORS,
                "--method",
                "paper",
                "--tolerance",
                0);
        assertEquals(1, paper.code());
        assertTrue(
                number(JsonParser.parseString(paper.out()), "max_tip_error_um") > 10_000
                        && paper.err().contains("no program was written"),
                paper.err());
        assertFalse(Files.exists(program()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--tolerance 1e-15|twice the last printed digit",
                "--tolerance -1|must be 0",
                "--decimals 30|from 1 to 9",
                "--dialect mazak|no dialect",
                "--passes 0|passes",
                "--dialect heidenhain --output-units in|--output-units mm",
                "--spindle 0|spindle speed"
            })
    void badFlagsAreRefused(String flags, String message) {
        post(Hemisphere.CL, Hemisphere.MACHINE, (Object[]) flags.split(" ")).assertRefused(message);
    }

    @Test
    void theClFileIsNeverReplacedAndTheReportShowsThePath() {
        Path cl = Repository.write(folder.resolve("part.apt"), Repository.text(Hemisphere.CL));
        Cli.run("post", cl, "--machine", Hemisphere.MACHINE, "-o", cl).assertRefused("is an input");
        assertEquals(Repository.text(Hemisphere.CL), Repository.text(cl));
        post(cl, Hemisphere.MACHINE, "--errors", Hemisphere.ERRORS, "--report", folder.resolve("proof.html"))
                .object();
        assertEquals(8, Repository.text(folder.resolve("proof.html")).split("<svg ").length - 1);
    }

    /** 30° at the machine's 3600°/min take half a second, and rs274 spreads F over the move of X, Y and Z. */
    @Test
    void aCompensatedTurnAboutAStandingTipKeepsTheTurningFeedInToolTipMode() {
        Path errors = Repository.write(folder.resolve("errors.csv"), "error,position,value\nEY0A,,40\n");
        post(HEAD + goTo(Vec3.ZERO, 30, 0) + goTo(Vec3.ZERO, 60, 0), machine(), "--tcp", "--errors", errors)
                .object();
        List<Rs274.Motion> moves = Rs274.moves(program());
        assertEquals(
                0.5,
                IntStream.range(2, moves.size())
                        .mapToDouble(i -> 60
                                * moves.get(i).xyz().distanceTo(moves.get(i - 1).xyz())
                                / moves.get(i).feed())
                        .sum(),
                0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"OPSTOP\n", "SPINDL/500\nSPINDL/OFF\n"})
    void aSpindleStartedByHandIsAskedForAgainOnceItHasStopped(String records) {
        post("UNITS/MM\nFEDRAT/100\nGOTO/0,0,0\n" + records + "GOTO/9,0,0\nGOTO/9,9,0\n", machine())
                .object();
        assertEquals(2, text().lines().filter("M0"::equals).count(), text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z.max=900", "originZ=81"})
    void aToolThatMovesWithoutBeingLoadedIsWarnedOf(String limit) {
        Path machine = machine("layout=head-table", "toolLength=75", "toolLengths=1:100");
        Cli.json("set", machine, limit);
        String move = "GOTO/0,0,0,1,0,0\n";
        for (String cl : List.of(move, move + "LOADTL/1\n" + move)) {
            Cli posted = post(HEAD + cl, machine);
            posted.object();
            assertTrue(posted.err().contains("75 mm, on the tool in the spindle"), posted.err());
        }
        assertEquals("", post("LOADTL/1\n" + HEAD + move + "FINI\n", machine).err());
    }
}
