package org.gearwright.tests.fiveaxis;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.LongText;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.cl.ClFile;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real CL files of five CAM systems, and the programs that NX's own post made of three. */
class CorpusTest extends PostCase {
    @ParameterizedTest
    @CsvSource({
        "creo_bohren.ncl,",
        "creo_profil.ncl,",
        "creo_schruppen.ncl,",
        "makino_plane_1.cldata,",
        "makino_plane_2.cldata,",
        "nx_coremill.cls,--units mm",
        "nx_millplane.apt,--units mm",
        "nx_project2_5x.apt,--units in",
        "nx_simple_block.cls,",
        "nx_variable_axis_5x.apt,--units in",
        "nx_zigzag.apt,--units mm",
        "swcam_shim_tilted.apt,",
        "camworks_interface.clt,--rotabl-about-origin --number-tools"
    })
    void postsAndRs274FindsEveryPointOfTheFile(String file, String flags) throws IOException {
        Path cl = Repository.corpus("apt/" + file);
        List<String> given = flags == null ? List.of() : List.of(flags.split(" "));
        JsonObject result = post(cl, machine(), given.toArray()).object();
        double unit = given.contains("in") ? 25.4 : 1;
        List<Rs274.Motion> moves = Rs274.moves(program());
        List<Vec3> tips = moves.stream()
                .map(move -> Hemisphere.idealTip(IntStream.range(0, 6)
                        .mapToDouble(i -> move.axes()[i] * (i < 3 ? unit : 1))
                        .toArray()))
                .toList();
        int at = 0;
        for (MatchResult goTo : Pattern.compile("(?m)^GOTO ?/ ?([^,]+),([^,]+),([-.\\d ]+)")
                .matcher(Files.readString(cl, StandardCharsets.ISO_8859_1)
                        .replaceAll("(?s)CYCLE ?/ ?D.*?CYCLE ?/ ?OFF", ""))
                .results()
                .toList()) {
            Vec3 point = new Vec3(
                            Double.parseDouble(goTo.group(1)),
                            Double.parseDouble(goTo.group(2)),
                            Double.parseDouble(goTo.group(3)))
                    .times(unit);
            Vec3 inPart = file.startsWith("camworks") ? new Vec3(point.x(), -point.z(), point.y()) : point;
            while (at < tips.size() && tips.get(at).distanceTo(inPart) > 2e-4 * unit) {
                at++;
            }
            assertTrue(at < tips.size(), goTo.group());
        }
        assertEquals(0, number(result, "max_between_blocks_um"), 10);
        post(cl, machine(), "--errors", Hemisphere.ERRORS, given).object();
        assertFalse(Rs274.moves(program()).isEmpty());
    }

    @Test
    void theOthersAreRefusedForWhatTheyHold() {
        post(Repository.corpus("apt/catia_cvz_5x.aptsource"), machine(), "--units", "in")
                .assertRefused("LOADTOOL is not understood");
        post(Repository.corpus("apt/catia_demo5_arcs.aptsource"), machine(), "--units", "mm")
                .assertRefused("line 17", "turning tool");
        post(Repository.corpus("apt/camworks_interface.clt"), machine())
                .assertRefused("ROTABL", "--rotabl-about-origin");
        post(Repository.corpus("apt/nx_zigzag.apt"), machine()).assertRefused("states no unit", "--units");
    }

    @Test
    void theEditedCatiaFilePostsOnceItsInventedWordsAreIgnored() {
        Cli run = post(
                Repository.corpus("apt/catia_cvz_5x.aptsource"),
                machine(),
                "--units",
                "in",
                "--ignore",
                "LOADTOOL,SPINDLE,INVERSE,SHUI,LOOP");
        assertTrue(number(run.object(), "points") >= 163 && run.err().contains("sfsdfsdf"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "nx_variable_axis_5x.apt,in,haas_umc750_variable_axis.nc,348",
        "nx_zigzag.apt,mm,haas_zigzag.nc,75",
        "nx_millplane.apt,mm,haas_millplane.nc,35"
    })
    void agreesWithNxsOwnHaasPrograms(String cl, String unit, String posted, int count) throws IOException {
        post(
                        Repository.corpus("apt/" + cl),
                        machine("layout=table-bc"),
                        "--dialect",
                        "haas",
                        "--tcp",
                        "--units",
                        unit,
                        "--output-units",
                        "in")
                .object();
        List<Map<Character, Double>> ours = GCode.moves(text());
        List<Map<Character, Double>> theirs =
                GCode.moves(Files.readString(Repository.corpus("nc/" + posted), StandardCharsets.ISO_8859_1));
        // Ours may end by backing out of the last cut.
        assertEquals(count, theirs.size());
        assertEquals(count + (theirs.get(count - 1).get('G') == 0 ? 0 : 1), ours.size());
        for (int i = 0; i < count; i++) {
            // A Haas runs a rapid of several axes as a dog-leg, so ours are feed moves at the top speed.
            boolean straightened = theirs.get(i).get('G') == 0 && ours.get(i).get('G') == 1;
            for (char word :
                    (ours.get(i).get('G') > 1 ? "GXYZBCIJ" : straightened ? "XYZBC" : "GXYZBC").toCharArray()) {
                assertEquals(
                        theirs.get(i).get(word),
                        ours.get(i).get(word),
                        "BC".indexOf(word) >= 0 ? 1.001e-3 : 1.001e-4,
                        word + " of move " + i);
            }
        }
    }

    /** TIMES,7 must mean "in its seventh turn": only then is the ramp a round angle. */
    @Test
    void nxHelicesRampAtThreeDegrees() {
        List<Move> moves = ClReaderTest.moves(new ClFile(
                () -> LongText.open(Repository.corpus("apt/nx_project2_5x.apt")), ClReaderTest.in(LengthUnit.INCH)));
        int[] helices = IntStream.range(0, moves.size())
                .filter(i -> moves.get(i).arc() != null && moves.get(i).arc().sweep() > 7)
                .toArray();
        assertEquals(2, helices.length);
        for (int i : helices) {
            Arc arc = moves.get(i).arc();
            assertEquals(
                    3,
                    Math.toDegrees(Math.asin(Math.abs(moves.get(i)
                                    .tip()
                                    .minus(moves.get(i - 1).tip())
                                    .dot(arc.normal()))
                            / arc.length(moves.get(i - 1).tip(), moves.get(i).tip()))),
                    0.01);
        }
    }
}
