package org.gearwright.tests.face;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real controls need of the probing programs. */
class ProbingControlsTest extends FaceCase {
    private static final List<Object> SMALL = List.of("--gear", GEAR, "--size", "2x2", "--spaces", "1,13");

    private Path program(String dialect, Object... flags) {
        return output(".nc", "probe-program", PROBE, "--dialect", dialect, List.of(flags));
    }

    private static List<String> blocks(Path program) {
        return Repository.text(program)
                .lines()
                .filter(line -> !line.matches("(;|\\(-).*"))
                .toList();
    }

    private Cli simulate(String text, Object... flags) {
        return Cli.run(
                "probe-simulate", PROBE, Repository.write(fresh(".nc"), text), List.of(flags), "-o", fresh(".csv"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "linuxcnc | G58 | G40,G49,G80,G92.2,G53 G0 Z0,T7 M6,G58,G43 H7,G53 G0 Z0,G0 X",
                "sinumerik | G505 | MCALL,TRAFOOF,CYCLE800(),TRANS,G0 SUPA Z0 D0,T7,M6,G505,G0 SUPA Z0 D0,D1,G0 X"
            })
    void theStartCancelsModesAndThenLoadsTheNamedToolAndOffset(String dialect, String offset, String order) {
        for (List<Object> subject : List.of(SMALL, List.<Object>of("--speeds", 80))) {
            Path program = program(dialect, subject, "--tool", 7, "--work-offset", "g58");
            String text = String.join("\n", blocks(program));
            String start = text.substring(0, text.indexOf("G0 X") + 4);
            int at = 0;
            for (String word : order.split(",")) {
                at = start.indexOf(word, at);
                assertTrue(at >= 0, word + " is not in its place in " + start);
            }
            assertFalse(start.contains("M0"));
            assertTrue(Repository.text(program).contains("Set " + offset + " "));
            assertFalse(Repository.text(program).matches("(?s).*G5[45].*"));
            assertEquals(
                    Repository.text(program),
                    Repository.text(program(dialect, subject, "--tool", 7, "--work-offset", 5)));
            simulate(Repository.text(program), subject == SMALL ? List.of("--gear", GEAR) : List.of(), "--json")
                    .object();
        }
    }

    @Test
    void anUnnamedToolGetsAWarningAndAStopAndTheOffsetsStayThoseOfTheFirstRelease() {
        Path program = fresh(".ngc");
        assertTrue(Cli.run("probe-program", PROBE, "-o", program).err().contains("loads tool 1"));
        assertTrue(String.join("|", blocks(program)).contains("T1 M6|M0|G55|G43 H1"));
        assertTrue(String.join("|", blocks(program("sinumerik", SMALL))).contains("T1|M6|M0|G54"));
        assertFalse(Cli.run("probe-program", PROBE, "--tool", 1, "-o", program)
                .err()
                .contains("loads tool"));
    }

    /** A stopped program has left a shift, inches, increments and diameters on. */
    @Test
    void rs274MovesTheSameWhateverWasLeftOn() {
        Path program = program("linuxcnc", SMALL, "--tool", 3);
        Path after = Repository.write(fresh(".ngc"), "G92 X5 Y-3 Z2\nG20 G91 G7 G18\n" + Repository.text(program));
        List<Rs274.Motion> clean = Rs274.moves(program);
        assertEquals(
                clean.stream().map(Rs274.Motion::xyz).toList(),
                Rs274.moves(after).stream().map(Rs274.Motion::xyz).toList());
        assertTrue(clean.size() > 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linuxcnc", "sinumerik"})
    void rapidsStayAtTheTopTurnsKeepToTheTablesSpeedAndLinesFit(String dialect) {
        Path fast = model("probe", "traverse=10000");
        List<String> blocks =
                blocks(output(".nc", "probe-program", fast, "--dialect", dialect, SMALL, "--table-speed", 40));
        boolean atTop = false;
        int turns = 0;
        for (String block : blocks) {
            assertTrue(block.length() < 200, block);
            boolean turn = block.matches(".* C(\\[|=IC\\((?!0\\))).*");
            if (turn) {
                turns++;
                assertEquals(40, Double.parseDouble(block.replaceFirst(".* F", "")), block);
            } else if (block.matches("G53 G0 Z0|G0 SUPA Z0 D0")) {
                atTop = true;
            } else if (block.startsWith("G0 ")) {
                assertTrue(atTop && !block.contains("Z"), block);
            } else if (block.matches(".*G(1|38\\.\\d) .*")) {
                atTop = false;
            }
        }
        assertTrue(turns > 40);
    }

    @Test
    void theSimulatorRefusesAMeasuredValueOfAnAxisThatTheTouchDidNotName() {
        String text = Repository.text(program("sinumerik", SMALL));
        simulate(text.replace(" C=IC(0)", ""), "--gear", GEAR).assertFailed(1, "line ", "$AA_MW[C] would be an old");
        simulate(text.replace(" Y=IC(0)", ""), "--gear", GEAR).assertFailed(1, "$AA_MW[Y] would be an old");
        simulate("DEF REAL GW_A\nMEAS=1 G1 X=0 Y=0 Z=50 F100\nGW_A=$AA_MW[Z]\nM30\n")
                .assertFailed(1, "$AA_MW[Z] would be an old");
        simulate(text.replaceFirst(Pattern.quote("GW_X0,"), ""), "--gear", GEAR).assertRefused("GW_X0", "not declared");
    }

    /** The straight line passes 20 mm over the sphere's centre. The dog-leg is down at Z0 before it gets there. */
    @Test
    void theSimulatorRunsARapidAsADogLeg() {
        String start = "G0 X-60 Y0\nG0 Z40\n";
        assertEquals(0, simulate(start + "G1 X60 Z0 F500\nM2\n").code());
        simulate(start + "G0 X60 Z0\nM2\n").assertFailed(1, "line 3", "crashes");
    }

    @Test
    void namesAndNumbersThatAControlCannotTakeAreCaught() {
        Path folder = fresh(".nc").getParent();
        List<Object> sinumerik = List.of("probe-program", PROBE, "--dialect", "sinumerik", "-o");
        Cli.run(sinumerik, folder.resolve("Sphere_Results.mpf")).assertRefused("replace itself");
        assertTrue(Cli.run(sinumerik, folder.resolve("my-sphere.mpf")).err().contains("rename my-sphere.mpf"));
        assertFalse(Cli.run(sinumerik, folder.resolve("my_sphere.mpf")).err().contains("rename"));
        Cli.run(sinumerik, fresh(".nc"), "--work-offset", "G53").assertRefused("G54 to G59");
        Cli.run(sinumerik, fresh(".nc"), "--work-offset", 7).assertRefused("1 to 6");
        Cli.run(sinumerik, fresh(".nc"), "--tool", 0).assertRefused("1 to 32000");
        Cli.run(sinumerik, fresh(".nc"), "--table-speed", 0).assertRefused("table's speed");
    }
}
