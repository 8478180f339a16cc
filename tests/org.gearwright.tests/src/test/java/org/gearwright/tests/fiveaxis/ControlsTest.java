package org.gearwright.tests.fiveaxis;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each controller's manual asks of a program. No controller has run these. */
class ControlsTest extends PostCase {
    private static final String END = "FINI\n";
    private static final String CUT = "RAPID\nGOTO/0,0,5\nGOTO/0,0,0\n";

    private Path released(String name) {
        return Path.of("src/test/resources/formats/1", name);
    }

    /** Runs each axis of a rapid at the same speed, as such a control does, and follows the tip of a 30° head. */
    @ParameterizedTest
    @CsvSource({"fanuc,false", "haas,false", "fanuc,true", "haas,true"})
    void aDrillLeavesItsHoleAlongItsAxisWhereRapidsAreDogLegs(String dialect, boolean toolTipMode) {
        post(
                        userCase("tilt.apt"),
                        machine("layout=head-head", "Y.topSpeed=12000"),
                        "--dialect",
                        dialect,
                        toolTipMode ? List.of("--tcp") : List.of())
                .object();
        List<Map<Character, Double>> moves = GCode.moves(text());
        assertEquals(3, moves.size());
        Map<Character, Double> out = moves.get(2);
        assertEquals(List.of(1.0, 12000.0), List.of(out.get('G'), out.get('F')));
        assertEquals(
                Math.tan(Math.toRadians(30)),
                (moves.get(1).get('Y') - out.get('Y'))
                        / (out.get('Z') - moves.get(1).get('Z')),
                1e-4);
    }

    @Test
    void aRapidOfOneAxisStaysARapidAndSoDoAllWhereTheyAreStraight() {
        post(HEAD + CUT + "RAPID\nGOTO/0,0,9\n" + END, machine(), "--dialect", "haas")
                .object();
        assertHas("G0 Z89.");
        post(userCase("tilt.apt"), machine("layout=head-head")).object();
        assertEquals(0, GCode.moves(text()).get(2).get('G'));
    }

    @Test
    void aDialectFileOfRelease1StillPostsAndSaysWhatItLeavesOpen() {
        Cli run =
                post(userCase("tilt.apt"), machine("layout=head-head"), "--dialect", released("haas.dialect"), "--tcp");
        run.object();
        assertTrue(run.err().contains("rapid.straight") && run.err().contains("tool.length.moves"), run.err());
        assertHas("O00001~G54~SET G54~G234 H1");
        post(userCase("tilt.apt"), machine(), "--dialect", released("haas.dialect"), "--work-offset", 2)
                .assertRefused("{work}");
        post(userCase("tap.cls"), machine(), "--dialect", released("haas.dialect"), "--units", "mm")
                .assertRefused("needs tap.right");
    }

    @Test
    void aDialectFileWithEveryKeyOfFormat2StillPosts() {
        post(
                        userCase("tap.cls"),
                        machine(),
                        "--units",
                        "mm",
                        "--work-offset",
                        3,
                        "--dialect",
                        released("../2/heidenhain.dialect"))
                .object();
        assertHas("Q339=3~Q239=+1.25");
    }

    @Test
    void aLengthOffsetStartsAndEndsOnlyInAMoveToASafePlace() {
        post(HEAD + "LOADTL/1\nGOTO/1,2,0\n" + END, machine(), "--dialect", "fanuc", "--tcp")
                .object();
        assertHas("G0 X1. Y2.; G1 G43.4 H1 X1. Y2. Z50. F15000.; G1 Z0. F600.; G0 Z50.; G49 G53 G0 Z0.");
        assertTrue(text().lines().filter(line -> line.contains("G49")).allMatch("G49 G53 G0 Z0."::equals), text());
    }

    @Test
    void aTiltedHeadEntersAndLeavesACutAlongItsAxisAsFarAsItsTravelGoes() {
        post(HEAD + "GOTO/0,0,0,1,0,0\n" + END, machine("layout=head-table", "X.max=301", "C.min=0", "C.max=1"))
                .object();
        assertHas("G0 X300. Y-20.~G1 X280. F600.; G0 X300.; G53");
    }

    @Test
    void aFanucIsToldWhichToolItHas() {
        List<Object> cam = List.of("cam", Repository.example("cam/flat.gw"), "--tool-diameter", 10);
        List<Object> post =
                List.of("post", Repository.write(folder.resolve("part.apt"), HEAD + CUT + END), "--machine", machine());
        for (List<?> job : List.of(cam, post, List.of("ball-test", Hemisphere.MACHINE))) {
            Cli run = Cli.run(job, "--dialect", "fanuc", "-o", program(), "--json");
            assertTrue(run.err().contains("loads tool 1"), run.err());
            assertHas("T1 M6~G43 H1");
            run = Cli.run(
                    job,
                    "--dialect",
                    "fanuc",
                    "-o",
                    program(),
                    "--json",
                    "--tool",
                    7,
                    "--work-offset",
                    "G56",
                    "--program-number",
                    42);
            assertFalse(run.err().contains("tool") || text().contains("#4120"), run.err());
            assertHas("O0042~G56~T7 M6~G43 H7");
        }
    }

    @Test
    void aFeedWithoutAUnitKeepsTheUnitInForce() {
        post("UNITS/MM\nSPINDL/2000\nFEDRAT/MMPR,0.1\nGOTO/0,0,0\nFEDRAT/0.2\nGOTO/9,0,0\n" + END, machine())
                .object();
        assertHas("F200.~F400.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LOADTL/5,15", "LOAD/TOOL,5,ADJUST,15", "LOADTL/5,OSETNO,15", "LOADTL/5,0,60.,15"})
    void anOffsetNumberIsWrittenOrRefused(String load) {
        String cl = HEAD + load + "\n" + CUT + END;
        Map.of("linuxcnc", "G43 H15", "fanuc", "G43 H15", "haas", "G43 H15", "sinumerik", "D15; G0 Z85")
                .forEach((dialect, pieces) -> {
                    post(cl, machine(), "--dialect", dialect).object();
                    assertHas(pieces);
                });
        post(cl, machine(), "--dialect", "heidenhain").assertRefused("line 4", "length offset 15");
        post(cl, machine(), "--dialect", "heidenhain", "--ignore", "ADJUST").object();
    }

    @Test
    void aRadiusOffsetNumberIsWrittenOrRefused() {
        String cl = HEAD + "LOADTL/5\n" + CUT + "CUTCOM/LEFT,25\nGOTO/20,0,0\nCUTCOM/OFF\nGOTO/20,20,0\n" + END;
        post(cl, machine(), "--dialect", "fanuc").object();
        assertHas("G43 H5~G41 D25");
        post(cl, machine(), "--dialect", "sinumerik").assertRefused("line 9", "radius offset 25");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fanuc|G49 G53 G0 Z0.; G69; G55~SET G55",
                "haas|G49 G53 G0 Z0.; G69; G255; G55~SET G55",
                "linuxcnc|G49~G55~Set G55",
                "sinumerik|G64~TRAFOOF; CYCLE800(); TRANS~G55~Set G55~TRAORI; ORIAXES; ORIMKS; G55",
                "heidenhain|1 M129; 2 PLANE RESET STAY; 3 CYCL DEF 247~\\nQ339=2~4 M126~Set preset 2"
            })
    void theStartCancelsOldModesAndChoosesTheWorkOffset(String dialect, String pieces) {
        post(HEAD + CUT + END, machine(), "--dialect", dialect, "--work-offset", 2, "--tcp")
                .object();
        assertHas(pieces.replace("\\n", "\n"));
        assertFalse(text().contains("G54") || text().toLowerCase(Locale.ROOT).contains("machine zero"), text());
    }

    @Test
    void anEndlessAxisIsRewoundBeforeItOutgrowsItsWord() {
        String cl = HEAD
                + IntStream.range(0, 1200)
                        .mapToObj(i -> goTo(new Vec3(i / 7.0, 0, 0), 30, 87 * i))
                        .collect(Collectors.joining());
        String longer = cl
                + IntStream.range(1200, 2400)
                        .mapToObj(i -> goTo(new Vec3(i / 7.0, 0, 0), 30, 87 * i))
                        .collect(Collectors.joining());
        for (String path : List.of(cl, longer)) {
            JsonObject result = post(path + END, machine(), "--dialect", "heidenhain", "--tolerance", 0)
                    .object();
            // 104,313° fit between the ends of a word if the table is wound back first; 208,713° do not.
            assertEquals(path.equals(cl) ? 0 : 1, number(result, "rewinds"));
            assertFalse(Pattern.compile("[CF][-+]?\\d{6}|F\\d+\\.\\d{4}")
                    .matcher(text())
                    .find());
        }
        post(longer + END, machine(), "--dialect", "heidenhain", "--tolerance", 0, "--no-rewind")
                .assertFailed(1, "over-travel", "C would be");
    }

    @Test
    void otherWordsKeepToTheirRangesToo() {
        Cli fast = post(HEAD + "FEDRAT/200000\nGOTO/0,0,0\n" + END, machine("Z.topSpeed=0"), "--dialect", "heidenhain");
        assertTrue(fast.err().contains("F is held to 99999.999") && text().contains("F99999.999"), fast.err());
        post(HEAD + "GOTO/0,0,100000\n" + END, machine(), "--dialect", "heidenhain")
                .assertFailed(1, "line 4", "end at 99999.999");
        post(HEAD + "LOADTL/201\n" + CUT + END, machine(), "--dialect", "haas").assertRefused("line 4", "tool 201");
        post(HEAD + "SPINDL/120000\n" + CUT + END, machine(), "--dialect", "heidenhain")
                .assertRefused("line 4", "spindle speed");
    }

    @Test
    void aRolloverAxisIsNeverAskedForHalfATurn() {
        post(
                        HEAD + "GOTO/0,0,0,0,0,1\nGOTO/0,0,0,0,0,-1\n" + END,
                        machine("layout=table-a", "A.rollover=true"),
                        "--dialect",
                        "heidenhain",
                        "--tolerance",
                        0)
                .object();
        assertEquals(3, text().split(" A\\+").length - 1, text());
    }

    @Test
    void aHeidenhainLeavesToolTipModeToChangeItsSpeed() {
        post(
                        HEAD + CUT + "SPINDL/2000\nGOTO/5,0,0\nSTOP\nGOTO/9,0,0\n" + END,
                        machine(),
                        "--dialect",
                        "heidenhain",
                        "--tcp")
                .object();
        boolean on = false;
        for (String line : text().lines().toList()) {
            on = line.endsWith("M128") || on && !line.endsWith("M129");
            assertFalse(on && line.contains("TOOL CALL"), text());
            assertFalse(!on && line.contains(" L X"), text());
        }
        assertHas("S1000~S2000~M0~S2000");
    }

    /** Each block's time is read back from its F, as the controller does. */
    @ParameterizedTest
    @CsvSource({"linuxcnc,false", "linuxcnc,true", "fanuc,false", "fanuc,true"})
    void noAxisPassesItsTopSpeed(String dialect, boolean toolTipMode) {
        String cl = HEAD
                + goTo(Vec3.ZERO, 30, 0)
                + goTo(new Vec3(0.01, 0, 0), 40, 60)
                + goTo(new Vec3(0.01, 0, 0), 40, 100)
                + goTo(new Vec3(40, 0, 0), 40, 100)
                + END;
        JsonObject result = post(
                        cl,
                        machine("C.topSpeed=900", "A.topSpeed=100", "Y.topSpeed=300"),
                        "--dialect",
                        dialect,
                        toolTipMode ? List.of("--tcp") : List.of())
                .object();
        double[] fastest = new double[6];
        Map<Character, Double> before = null;
        for (Map<Character, Double> block : GCode.moves(text())) {
            if (before != null && block.get('G') == 1) {
                double[] from = axes(before);
                double[] to = axes(block);
                double length = new Vec3(from[0], from[1], from[2]).distanceTo(new Vec3(to[0], to[1], to[2]));
                double turn = Math.hypot(to[3] - from[3], to[5] - from[5]);
                double minutes = (turn > 0 && !toolTipMode ? 1 : length > 0 ? length : turn) / block.get('F');
                double[] moved =
                        IntStream.range(0, 6).mapToDouble(i -> to[i] - from[i]).toArray();
                if (toolTipMode) {
                    // The words are the tip's, and the slide's direction in the part follows the table.
                    Vec3 slide = Hemisphere.idealTip(new double[] {0, 1, 0, to[3], 0, to[5]})
                            .minus(Hemisphere.idealTip(new double[] {0, 0, 0, to[3], 0, to[5]}));
                    moved[1] = turn == 0 ? slide.dot(new Vec3(moved[0], moved[1], moved[2])) : 0;
                }
                Arrays.setAll(fastest, i -> Math.max(fastest[i], Math.abs(moved[i]) / minutes));
            }
            before = block;
        }
        assertTrue(number(result, "slowed_blocks") >= 3);
        assertTrue(fastest[1] <= 300.001 && fastest[1] > 299, Arrays.toString(fastest));
        assertTrue(fastest[3] <= 100.001 && fastest[5] <= 900.001 && fastest[5] > 100, Arrays.toString(fastest));
    }

    @Test
    void aMachineOfRelease1IsHeldToALikelySpeedAndToldSo() {
        Cli run = post(
                HEAD + goTo(Vec3.ZERO, 30, 0) + goTo(new Vec3(0.01, 0, 0), 30, 36) + END,
                released("machine.gw"),
                "--tcp",
                "--method",
                "none");
        assertTrue(run.err().contains("set C.topSpeed"), run.err());
        assertHas("X0.01 C36. F10.");
    }

    @ParameterizedTest
    @CsvSource({"O1234.nc,O1234", "0815-op2.nc,O0815", "cover_op2.nc,O0002", "20261224.nc,O0001", "part.nc,O0001"})
    void theProgramsNumberComesFromItsName(String name, String word) {
        Cli.json(
                "post",
                userCase("movarc.apt"),
                "--machine",
                machine(),
                "--dialect",
                "fanuc",
                "-o",
                folder.resolve(name));
        assertTrue(Repository.text(folder.resolve(name)).startsWith("%\n" + word + " ("));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fanuc|CLW|G0 Z83.; M29 S1200; G98 G84 Z68. R83. F1500.; G80; S1200 M3; G0 Z110.",
                "haas|CCLW|G0 Z83.; G98 G74 Z68. R83. F1500.; G80; S1200 M4",
                "sinumerik|CLW|SPOS=0; G331 Z68 K1.25 S1200; G332 Z83 K1.25; S1200 M3; G0 Z110",
                "sinumerik|CCLW|G331 Z68 K-1.25 S1200; G332 Z83 K-1.25",
                "heidenhain|CLW|L Z+83 FMAX~CYCL DEF 207~Q200=3 ~Q201=-12 ~Q239=+1.25 ~Q203=+80 ~CYCL CALL",
                "heidenhain|CCLW|Q239=-1.25"
            })
    void eachDialectTapsInItsOwnWay(String dialect, String sense, String pieces) {
        post(
                        Repository.text(userCase("tap.cls")).replace("CLW", sense),
                        machine(),
                        "--units",
                        "mm",
                        "--dialect",
                        dialect)
                .object();
        assertHas(pieces);
    }

    @Test
    void aTapThatTheControlCannotFollowIsRefused() {
        String tap = Repository.text(userCase("tap.cls"));
        String tilted = tap.replace("0.0000000,0.0000000,1.0000000\nCYCLE", "0,0.6,0.8\nCYCLE");
        post(tilted, machine(), "--units", "mm").object();
        assertHas("A-36.8699~G33.1");
        post(tilted, machine("layout=head-head"), "--units", "mm").assertRefused("line 9", "taps only along");
        post(tap, machine(), "--units", "mm", "--tcp", "--dialect", "fanuc").assertRefused("line 9", "without --tcp");
        post(tap, machine("Z.topSpeed=1400"), "--units", "mm").assertFailed(1, "line 9", "1500 mm/min");
    }

    @Test
    void coolantThroughTheSpindleIsWrittenOrWarnedOf() {
        String cl = HEAD + "COOLNT/THRU\n" + CUT + "COOLNT/FLOOD\nGOTO/5,0,0\n" + END;
        assertEquals("", post(cl, machine(), "--dialect", "haas").err());
        assertHas("M88~M89; M8; ~M9");
        assertTrue(post(cl, machine()).err().contains("line 4 needs coolant.through"));
    }

    private static double[] axes(Map<Character, Double> block) {
        return "XYZABC"
                .chars()
                .mapToDouble(letter -> block.getOrDefault((char) letter, 0.0))
                .toArray();
    }
}
