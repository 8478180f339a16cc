package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the virtual centre's grids to the settings that were planted. */
class ClosedLoopTest {
    @TempDir
    Path folder;

    private void measure(Path design, String settings, String... planted) throws IOException {
        Path made = Files.copy(design, folder.resolve("made.gw"));
        Cli.json("set", made, List.of(planted));
        Centres.measure(
                design,
                "pitch=false findAxis=false " + settings,
                "",
                "--actual",
                made,
                "--grids-out",
                folder.resolve("cut"));
    }

    private List<String> grids(Path design, String flank) {
        Path nominal = folder.resolve(flank + ".csv");
        Cli.json("grid", design, "--flank", flank, "-o", nominal);
        return List.of(
                "--nominal",
                flank + "=" + nominal,
                "--measured",
                flank + "=" + folder.resolve("cut-1-" + flank + ".csv"));
    }

    @Test
    void aFaceGearsGridsKeepItsThicknessSoThatItsDepthIsCorrected() throws IOException {
        Path design = Repository.example("face/gear.gw");
        measure(design, "gridSections=9", "depth=0.03", "shaftAngle=0.03");
        JsonObject json = Cli.json("correct", design, grids(design, "left"), grids(design, "right"), "--method", "fit");
        assertEquals(-0.03, Cli.number(json, "corrections", "depth"), 0.001);
        assertEquals(-0.03, Cli.number(json, "corrections", "shaftAngle"), 0.001);
        assertEquals(0, Cli.number(json, "after_rms_um"), 0.05);
    }

    @Test
    void realSettingsTakeBothFlanksInOneFrame() throws IOException {
        Path design = Repository.example("hypoid/gear.gw");
        measure(design, "gridSections=9", "centerToBack=0.059677");
        JsonObject json = Cli.json("real-settings", design, grids(design, "concave"), grids(design, "convex"));
        assertEquals(0.05, Cli.number(json, "errors", "centerToBack"), 0.001);
        assertTrue(json.getAsJsonArray("warnings").isEmpty());
    }

    @Test
    void realSettingsWarnOfFlanksThatWereAlignedOneByOne() throws IOException {
        Path design = Centres.HYPOID_WITHOUT_TEETH;
        measure(design, "teeth=41", "centerToBack=0.059677");
        List<String> concave = grids(design, "concave");
        assertTrue(Cli.run("real-settings", design, concave, grids(design, "convex"))
                .err()
                .contains("one flank at a time"));
        JsonObject alone = Cli.json("real-settings", design, concave);
        assertEquals(0.05, Cli.number(alone, "errors", "centerToBack"), 0.001);
        assertTrue(alone.getAsJsonArray("warnings").isEmpty());
    }

    @Test
    void aClassCannotBePassedByMeasuringNothing() {
        Cli.run(
                        "measure",
                        Centres.MASTER,
                        "--virtual",
                        "--class",
                        5,
                        Centres.each("--set", "pitch=false tracedTeeth=0 griddedTeeth=1"))
                .assertRefused("--class", "tracedTeeth");
    }

    @Test
    void aGearOutsideTheStandardIsNotSaidToMeetNoClass() {
        Path narrow = Centres.create(folder, "narrow.gw", "gear", "teeth=18 module=2 faceWidth=3");
        String sheet = Cli.run("measure", narrow, "--virtual", "--set", "tracedTeeth=0")
                .out();
        assertTrue(sheet.contains("does not cover this gear"), sheet);
    }
}
