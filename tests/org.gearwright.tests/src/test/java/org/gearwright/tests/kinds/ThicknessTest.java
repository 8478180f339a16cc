package org.gearwright.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tooth thickness from two flanks in one frame, on the virtual centre and in the probing simulator. */
class ThicknessTest {
    @TempDir
    Path folder;

    /** An allowance is normal, so it shows across the axis as itself over the cosine of the helix. */
    @ParameterizedTest
    @CsvSource({"helixAngle=0, 0", "helixAngle=-25, 25", "internal=true teeth=70, 0"})
    void anAllowanceShowsWhateverTheTurn(String gear, double helixDegrees) {
        Specimen design = Specimen.of(folder, "gear " + gear);
        Specimen thin = design.plus(Map.of("thicknessAllowance", -0.04));
        double expected = -40 / Math.cos(Math.toRadians(helixDegrees));
        JsonObject byPitch = Cli.json(
                "measure",
                design.file(),
                "--virtual",
                "--actual",
                thin.file(),
                "--set=tracedTeeth=0",
                "--part-error=turn=0.2");
        assertEquals(expected, Cli.number(byPitch, "thickness_um"), 0.05);
        assertEquals(
                Cli.number(Cli.json("show", thin.file()), "transverse_thickness_mm"),
                Cli.number(byPitch, "thickness_mm"),
                1e-4);
        expected *= design.part().gridArea().meanPoint().radius()
                * 2
                / Cli.number(Cli.json("show", design.file()), "reference_diameter_mm");
        assertEquals(expected, Cli.number(design.measure(thin), "thickness_um"), 0.05);
        assertEquals(
                expected,
                Cli.number(
                        design.evaluate(
                                design.touches(design.program(), "--error=thicknessAllowance=-0.04", "--noise=0")),
                        "thickness_um"),
                2);
    }

    @ParameterizedTest
    @CsvSource({
        "hypoid-gear, pointWidth, 0.05",
        "hypoid-gear hand=left, pointWidth, -0.05",
        "hypoid-pinion meanThickness=8.3, meanThickness, 0.04",
        "hobbed-gear, radialOffset, 0.05"
    })
    void aCorrectionUndoesAWrongThickness(String model, String attribute, double error) {
        Specimen design = Specimen.of(folder, model);
        double before = Cli.number(design.measure(design.plus(Map.of(attribute, error))), "thickness_um");
        assertTrue(Math.abs(before) > 30, before + " µm");
        JsonObject correction = design.correct();
        assertEquals(before, Cli.number(correction, "thickness_before_um"), 0.3);
        assertEquals(0, Cli.number(correction, "thickness_after_um"), 1);
        // With no meanThickness both flanks are cut from one index, so the thickness follows the settings.
        Specimen asCut = Specimen.of(folder, model.replaceFirst(" meanThickness.*", ""));
        assertEquals(-before, 1000 * (thicknessMm(asCut.corrected(correction)) - thicknessMm(asCut)), 1);
    }

    private static double thicknessMm(Specimen gear) {
        return gear.part().toothed().thicknessArc(gear.part().gridArea().meanPoint());
    }

    @Test
    void aModelOfRelease1HasNoThicknessAndItsGridsAreZeroedAsBefore() throws IOException {
        Specimen old = new Specimen(
                folder, Files.copy(Path.of("src/test/resources/formats/1/gear.gw"), folder.resolve("old.gw")));
        JsonObject measured = old.measure(old.plus(Map.of("pointWidth", 0.05)), "--set=teeth=41");
        assertTrue(measured.get("thickness_um").isJsonNull());
        assertTrue(old.correct().get("thickness_before_um").isJsonNull());
        Cli.run("export", old.file(), "-o", old.fresh(".stl")).assertRefused("teeth is not known");
        Cli.run("probe-program", Specimen.PROBE, "--gear", old.file(), "-o", old.fresh(".ngc"))
                .assertRefused("old.gw", "teeth is not known");
    }

    @Test
    void aPlansRoughSpaceWidthIsNeverTakenForTheDesigns() {
        Specimen gear = Specimen.of(folder, "hypoid-pinion");
        assertTrue(gear.measure(gear, "--set=spaceWidth=9").get("thickness_um").isJsonNull());
    }
}
