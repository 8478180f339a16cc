package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.Position;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.PlanReader;
import org.gearwright.measuring.internal.plan.PlanWriter;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.tasks.centre.internal.MeasureJob;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFileTest {
    private static final String START = "M6 D3 L50 E2 A90 B0\nG0 X0 Y100 Z300 C0\n";

    @TempDir
    Path folder;

    /** The paper's section 9.3: X = rb θ with the probe on the base tangent. The helical gear's contact stays at mid-face. */
    @Test
    void profilesAreGeneratedFromTheFormCircleOnTheOffsetSurface() {
        MeasureJob job = Centres.job(
                Repository.example("cylindrical/helical.gw"), "tracedTeeth=1", "pitch=false", "stylus=1x30x0.6");
        double helix = Math.toRadians(20);
        double transverse = Math.atan(Math.tan(Math.toRadians(20)) / Math.cos(helix));
        double base = 75 / Math.cos(helix) * Math.cos(transverse);
        double baseHelix = Math.atan(Math.tan(helix) * Math.cos(transverse));
        double formRoll = base * Math.tan(transverse)
                - 3 * (1.25 - 0.25 * (1 - Math.sin(Math.toRadians(20)))) / Math.sin(transverse);
        List<PlanFeature> profiles = job.plan().features().stream()
                .filter(feature -> feature.label().purpose() == Purpose.PROFILE)
                .toList();
        assertEquals(2, profiles.size());
        for (PlanFeature profile : profiles) {
            Position first = profile.targets().get(0);
            assertEquals(
                    formRoll + 0.5 * Math.cos(baseHelix), Math.abs(first.ball().x()), 1e-4);
            for (Position target : profile.targets()) {
                assertEquals(base, target.ball().y(), 1e-9);
                assertEquals(
                        -base * first.turnTo(target),
                        target.ball().x() - first.ball().x(),
                        1e-9);
                assertEquals(0.5 * Math.sin(baseHelix), Math.abs(target.ball().z() - 177.5), 1e-9);
            }
        }
    }

    @Test
    void theTimeIsMotionPlusSettling() {
        // 100 mm at 50 mm/s with a 0.1 s ramp, then X settles; the same in Z; a quarter turn at 45°/s.
        ProbePlan plan = PlanReader.read(START + "X100\nZ200\nC90\nM6 D3 L50 E2 A45 B0\nM30", Centres.SPEC);
        assertEquals(2.1 + 0.25 + 2.1 + 0.13 + 2.1 + 0.25 + 4, plan.seconds(Centres.SPEC), 1e-9);
    }

    @Test
    void theFrozenPlanReadsBackAsWrittenAndMeasures() {
        Path frozen = Centres.FROZEN.resolve("master-plan.nc");
        assertEquals(
                Repository.text(frozen).lines().count(),
                PlanWriter.write(PlanReader.read(Repository.text(frozen), Centres.SPEC), "")
                        .lines()
                        .count());
        JsonObject json = Centres.measure(Centres.MASTER, "", "fHa=8 fHb=-12 wobble=20 turn=3", "--program", frozen);
        assertEquals(8, Cli.number(json, "worst_um", "fHa"), 0.2);
        assertEquals(-12, Cli.number(json, "worst_um", "fHb"), 0.2);
    }

    @Test
    void aSavedPlanIsTheSamePlan() {
        MeasureJob job = Centres.job(Centres.MASTER, "tracedTeeth=1", "griddedTeeth=1");
        String text = PlanWriter.write(job.plan(), "a) G0 Z0 (MEASURE é\nM30");
        ProbePlan read = PlanReader.read(text, Centres.SPEC);
        assertEquals("(PART a_ G0 Z0 _MEASURE __M30)", text.lines().toList().get(1));
        assertEquals(
                job.plan().features().stream().map(PlanFeature::label).toList(),
                read.features().stream().map(PlanFeature::label).toList());
        List<Position> before = job.plan().features().stream()
                .flatMap(feature -> feature.targets().stream())
                .toList();
        List<Position> after = read.features().stream()
                .flatMap(feature -> feature.targets().stream())
                .toList();
        assertEquals(before.size(), after.size());
        IntStream.range(0, before.size())
                .forEach(i -> assertEquals(
                        0, before.get(i).onTable().distanceTo(after.get(i).onTable()), 3e-6));
    }

    @Test
    void aTypedProgramTouchesTheArborHoweverItWasSaved() throws IOException {
        String text =
                "%\r\nn10 g21 g90 ; typed\r\n\tm06 d3 l50 e2 a90 b0\r\ng00 x0 y100 z300 c0\r\nz100.\r\n y\u00a030\r\nG38.2 Y21.5 Q1 (shaft)\r\nG0 Y100\r\nM2\r\n%\r\n";
        Path file = Files.write(folder.resolve("typed.nc"), text.getBytes(StandardCharsets.UTF_16));
        JsonObject json = Centres.measure(Centres.MASTER, "", "eccentricity=100 turn=90", "--program", file);
        assertEquals(Math.sqrt(21.5 * 21.5 - 0.1 * 0.1), Cli.number(json, "ball_centres_mm", 0, 1), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G20|'G20' is not understood",
                "G91|'G91'",
                "G2 X1 Y1|'G2'",
                "G0 X1,5|',5'",
                "G0 X1 X2|twice",
                "G0 F100|takes no F",
                "G1 X5 I0 J0 K1|first point's normal",
                "M6 D3 L50 E2 A91 B0|7.5",
                "(MEASURE profile)|profile 1 left",
                "G38.2 Q1|a way to go"
            })
    void whatIsNotUnderstoodIsRefusedWithItsLine(String line, String message) {
        String fault = assertThrows(InputException.class, () -> PlanReader.read(START + line + "\nM30\n", Centres.SPEC))
                .getMessage();
        assertTrue(fault.startsWith("line 3: ") && fault.contains(message), fault);
    }

    @Test
    void aPlanThatIsCutShortOrOfAnotherPartIsRefused() {
        String text = Repository.text(Centres.FROZEN.resolve("master-plan.nc"));
        Cli.run(
                        "measure",
                        Centres.MASTER,
                        "--virtual",
                        "--program",
                        Repository.write(folder.resolve("cut.nc"), text.replace("M30", "")))
                .assertRefused("cut.nc", "M30");
        Cli.run(
                        "measure",
                        Centres.MASTER,
                        "--virtual",
                        "--program",
                        Repository.write(folder.resolve("other.nc"), text.replace("1 left", "31 left")))
                .assertRefused("not on this part");
    }

    @Test
    @Timeout(120)
    void damagedProgramsAreReadOrRefused() {
        String text = Repository.text(Centres.FROZEN.resolve("master-plan.nc"));
        Random random = new Random(5);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            try {
                assertTrue(Double.isFinite(PlanReader.read(Centres.mutated(text, random), Centres.SPEC)
                        .seconds(Centres.SPEC)));
            } catch (InputException fault) {
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 600, "" + refused);
    }
}
