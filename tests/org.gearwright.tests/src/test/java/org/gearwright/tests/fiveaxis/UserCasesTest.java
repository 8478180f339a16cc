package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files in the forms that CAM systems write, with the moves that each must give, worked out by hand. */
class UserCasesTest extends PostCase {
    private Path atZero(String... assignments) {
        Path machine = machine(assignments);
        Cli.json("set", machine, "originX=0", "originY=0", "originZ=0");
        return machine;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "insert-stop.apt|G0 Z20.; (- move the clamps); M5; M0; S4000 M3; G0 Y30.",
                "multax-off.apt|A45.~T2 M6~G0 A0. C0.~G0 X0. Y0.; G0 G43 H2 Z50.; G1 Z-5. F200.",
                "catia-corrector.aptsource|T4 M6~G1 Z-3. F150.; G0 Z20.; G0 X45.; G1 Z-3.",
                "gohome.cls|G0 Z30.; G0 X0. Y-80. Z120.",
                "drill-deep.cls|X10.~G0 Z3.; G1 Z-2. F250.; G0 Z3.~G1 Z-7.; G0 Z3.~G1 Z-12.; G0 Z30.; G0 X40.~G1 Z-12.; G0 Z30.",
                "catia-drill.aptsource|G1 Z2. F150.; G1 Z-4.; G0 Z2.",
                "movarc.apt|G3 X0. Y20. I-20. J0.",
                "tap.cls|G0 Z3.; G33.1 Z-12. K1.25~G0 X40.; G0 Z3.; G33.1 Z-12. K1.25"
            })
    void givesItsMovesAndRs274ReadsThem(String file, String pieces) {
        post(userCase(file), atZero(), "--units", "mm").object();
        assertHas(pieces);
        assertEquals(file.startsWith("multax") ? 2 : 1, text().split(" M6").length - 1);
        assertFalse(Rs274.moves(program()).isEmpty());
    }

    @Test
    void barePointsTakeTheirFeedFromAFlag() {
        post(userCase("points-only.cls"), atZero(), "--units", "mm").assertRefused("line 1", "--feed");
        post(userCase("points-only.cls"), atZero(), "--units", "mm", "--feed", 250, "--spindle", 900)
                .object();
        assertHas("G0 A20. C90.~F250.~A35.");
    }

    @Test
    void aFourthAxisMayLieAlongY() {
        post(userCase("rotary-about-y.apt"), atZero("layout=table-b")).object();
        assertHas("G0 B90.~G0 X0. Y10.; G0 G43 H1 Z40.; G1 Z25.");
        assertTrue(GCode.moves(text()).stream().noneMatch(move -> move.containsKey('C')));
    }

    /** Inserting the knot 0.5 twice more gives the two Bézier pieces, here by hand. */
    @Test
    void aSplineBecomesChordsWithinTheTolerance() {
        post(userCase("nurbs.cls"), atZero(), "--units", "mm").object();
        List<Vec3> tips = Rs274.moves(program()).stream()
                .filter(move -> move.feed() > 0)
                .map(Rs274.Motion::xyz)
                .toList();
        for (double[] piece :
                List.of(new double[] {10, 5, 20, 5, 25, 15, 30, 15}, new double[] {30, 15, 35, 15, 40, 5, 50, 5})) {
            for (double t = 0; t <= 1; t += 1.0 / 64) {
                double[] weights = {Math.pow(1 - t, 3), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t};
                Vec3 point = IntStream.range(0, 4)
                        .mapToObj(i -> new Vec3(piece[2 * i], piece[2 * i + 1], 0).times(weights[i]))
                        .reduce(Vec3.ZERO, Vec3::plus);
                assertEquals(0, Hemisphere.distanceToPolyline(point, tips), 0.0021);
            }
        }
        assertEquals(new Vec3(60, 5, 0), tips.get(tips.size() - 1));
    }

    @Test
    void aFileThatIsCutOffIsRefusedOrDoubted() {
        post(HEAD + "GOTO/0,0,25.5\nGOTO/20,0,2", machine()).assertRefused("line 5", "cut short");
        assertFalse(Files.exists(program()));
        Cli whole = post(HEAD + "GOTO/0,0,25.5\n", machine());
        assertTrue(whole.code() == 0 && whole.err().contains("may be cut short"), whole.err());
    }

    @Test
    void aDollarAtTheEndOfARemarkSwallowsNoMove() {
        Cli run = post(HEAD + "GOTO/0,0,0\nPPRINT COST IN US$\nGOTO/0,0,50\nFINI\n", atZero());
        assertTrue(run.err().contains("line 5: the remark ends in $"), run.err());
        assertHas("G1 Z50.");
    }

    /** Records are parted by a tilde. Each may be meant in another way than it is posted. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$$ CATIA APT~LOADTL/4,2|linuxcnc|corrector 2 of tool 4",
                "LOAD/TOOL,2,ADJUST,1~GOTO/0,0,1~LOAD/TOOL,2,ADJUST,2~RAPID|sinumerik|both are written alike",
                "LOAD/TOOL,3,ADJUST,1~GOTO/0,0,1~LOAD/TOOL,4,ADJUST,1|fanuc|as another tool has",
                "INSERT/Pause and take the slug out~CUTTER/6|linuxcnc|became a remark",
                "GOTO/0,0,1,0,0.6,0.8~LOADTL/2|linuxcnc|keeps the tilt",
                "CSYS/1,0,0,0,0,1,0,0,0,0,1,0~GOTO/0,0,1~STOP~CSYS/0,-1,0,0,1,0,0,0,0,0,1,0|linuxcnc|follows a stop",
                "PPRINT/'x'STOP|linuxcnc|line end lost"
            })
    void aDoubtfulReadingIsWarnedOf(String records, String dialect, String warning) {
        Cli run = post(HEAD + records.replace('~', '\n') + "\nGOTO/0,0,5\nFINI\n", atZero(), "--dialect", dialect);
        assertTrue(run.code() == 0 && run.err().contains(warning), run.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "INSERT/M00 MOVE THE CLAMPS~CUTTER/6|M5; M0; S1000",
                "LOADTL/1~SET/OFSETL,15~RAPID|G43 H15",
                "LOADTL/3~GOTO/0,0,0~CUTCOM/LEFT,23~GOTO/9,0,0~CUTCOM/OFF~GOTO/9,9,0~LOADTL/3~GOTO/0,0,0~CUTCOM/LEFT|D23~G41 D3 Z",
                "CYCLE/DRILL,DEEP,STEP,9,0,0,RAPTO,3,FEDTO,-12,RTRCTO,AUTO,MMPM,100~GOTO/10,5,0~CYCLE/OFF|G1 Z-6.~G1 Z-12.",
                "LOADTL/4, 0, 60, 4~CYCLE/BORE, 10, MMPM, 200, -5, RAPTO, 10, ORIANT, 0~FEDRAT/200, MMPM~GOTO/10, 5, -30~CYCLE/OFF|Z-15.~G1 Z-30. F200.; G1 Z-15.; G0 Z-5."
            })
    void otherFormsGiveTheirCodes(String records, String pieces) {
        post(
                        HEAD + "GOTO/0,0,9\n" + records.replace('~', '\n') + "\nGOTO/0,0,5\nFINI\n",
                        atZero(),
                        "--ignore",
                        "CUTTER")
                .object();
        assertHas(pieces);
    }

    @Test
    void overALevelTableToolTipModeGoesAcrossBeforeItGoesDown() {
        post(HEAD + "RAPID\nGOTO/60,0,-20\nFINI\n", atZero(), "--tcp", "--dialect", "sinumerik")
                .object();
        assertHas("TRAORI~G0 X60 Y0; G0 Z-20");
    }

    @Test
    void eachSetUpCanBePostedOnItsOwn() {
        String cl = HEAD + "MSYS/0,0,0,1,0,0,0,1,0\nGOTO/1,2,3\nMSYS/0,0,50,1,0,0,0,-1,0\nGOTO/4,5,6\nFINI\n";
        post(cl, atZero()).assertRefused("line 7", "--setup");
        for (int setup : new int[] {1, 2}) {
            post(cl, atZero(), "--setup", setup).object();
            assertEquals(
                    List.of(setup == 1 ? new Vec3(1, 2, 3) : new Vec3(4, 5, 6)),
                    Rs274.moves(program()).stream()
                            .filter(move -> move.feed() > 0)
                            .map(Rs274.Motion::xyz)
                            .toList());
        }
        post(cl, atZero(), "--setup", 3).assertRefused("set-up");
    }

    @Test
    void rs274TapsWithThePitchOfAnInchProgram() {
        post(userCase("tap.cls"), atZero(), "--units", "mm", "--output-units", "in")
                .object();
        assertHas("G33.1 Z-0.47244 K0.049213");
        assertFalse(Rs274.moves(program()).isEmpty());
    }
}
