package org.gearwright.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gears that are not the defaults, through the probing simulator. */
class ProbingAnyGearTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gear helixAngle=25 module=3 teeth=17 crowning=0.01 tipRelief=0.02|1",
                "gear helixAngle=-15 module=4 teeth=41 faceWidth=45 profileShift=0.3|2,20",
                "gear internal=true teeth=70 module=3|1,36",
                "gear teeth=11 module=5 faceWidth=60|11",
                "hypoid-gear hand=left|7,28",
                "hypoid-pinion hand=right meanThickness=8|1,5,9"
            })
    void aPlantedFormComesBack(String model, String spaces) {
        Specimen gear = Specimen.of(folder, model);
        PlantedForm form = PlantedForm.on(gear, model.length());
        Path program = gear.program("--spaces", spaces);
        double miss = form.missUm(gear.evaluate(gear.touches(program, form.flags(), "--setup-error=-20")));
        System.out.println(model + ": the planted form is missed by " + miss + " µm RMS");
        assertTrue(miss < 1, miss + " µm");
        assertFalse(Rs274.moves(program).isEmpty());
    }

    /** The frame is built here from the manual's words alone, and the moves come from LinuxCNC's interpreter. */
    @Test
    void aTiltedProgramTouchesTheFlanksOfThePartAsTheManualSetsItUp() {
        Specimen gear = Specimen.of(folder, "gear helixAngle=20 module=3");
        double base = 36
                / Math.cos(Math.toRadians(20))
                * Math.cos(Math.atan(Math.tan(Math.toRadians(20)) / Math.cos(Math.toRadians(20))));
        double baseHelix = Math.asin(Math.sin(Math.toRadians(20)) * Math.cos(Math.toRadians(20)));
        List<Rs274.Motion> touches = Rs274.moves(gear.program("--tilt=60")).stream()
                .filter(move -> move.feed() == 80)
                .toList();
        List<Double> unwound = new ArrayList<>();
        for (Rs274.Motion touch : touches.subList(touches.size() - 90, touches.size())) {
            Vec3 at = touch.xyz();
            double tilt = Math.toRadians(60);
            Vec3 onPart = new Vec3(
                            at.x() * Math.cos(tilt) + at.z() * Math.sin(tilt),
                            at.y(),
                            at.z() * Math.cos(tilt) - at.x() * Math.sin(tilt) + 10)
                    .turnedAboutZ(Math.toRadians(touch.axes()[5]));
            // A surface parallel to an involute helicoid is the same helicoid, turned.
            double roll = Math.acos(base / onPart.radius());
            double inSection = onPart.azimuth() - onPart.z() * Math.tan(baseHelix) / base;
            unwound.add(inSection + (unwound.size() < 45 ? 1 : -1) * (Math.tan(roll) - roll));
        }
        double pressure = Math.acos(base * Math.cos(Math.toRadians(20)) / 36);
        // The ball's radius is 0.5 mm, and a move ends 0.3 mm beyond the contact.
        double gap = Math.PI / 24 - 2 * (Math.tan(pressure) - pressure) - 2 * 0.2 / base / Math.cos(baseHelix);
        IntStream.range(0, 90)
                .forEach(i -> assertEquals(i < 45 ? 0 : gap, unwound.get(i) - unwound.get(0), 1e-5, "touch " + i));
    }

    @Test
    void theLoopClosesOnAHypoidPinionInTheOtherDialect() {
        Specimen pinion = Specimen.of(folder, "hypoid-pinion");
        Path program =
                pinion.output(".mpf", "probe-program", Specimen.PROBE, "--gear", pinion.file(), "--dialect=sinumerik");
        List<String> faults = List.of("--error=concave.tilt=0.05", "--error=convex.offset=0.1");
        JsonObject before = pinion.evaluate(pinion.touches(program, faults), "--grids", folder.resolve("p"));
        JsonObject correction = Cli.json(
                "correct",
                pinion.file(),
                Stream.of("concave", "convex")
                        .map(flank -> List.of(
                                "--nominal",
                                flank + "=" + folder.resolve("p-" + flank + "-nominal.csv"),
                                "--measured",
                                flank + "=" + folder.resolve("p-" + flank + "-measured-simulated.csv")))
                        .toList());
        JsonObject after = pinion.measure(
                pinion.plus(Map.of("concave.tilt", 0.05, "convex.offset", 0.1)).corrected(correction));
        assertTrue(Cli.number(before, "rms_um") > 10, before.get("rms_um").toString());
        assertTrue(Specimen.worstRmsUm(after) < 1.5, Specimen.worstRmsUm(after) + " µm");
        assertEquals(0, Cli.number(after, "thickness_um"), 2);
    }

    @Test
    void aStylusThatCannotReachIsRefusedAndNothingIsWritten() {
        Path program = folder.resolve("never.ngc");
        Function<String, Cli> upright = model -> Cli.run(
                "probe-program",
                Specimen.PROBE,
                "--gear",
                Specimen.of(folder, model).file(),
                "--tilt=0",
                "-o",
                program);
        upright.apply("gear helixAngle=20").assertFailed(1, "would");
        upright.apply("gear faceWidth=60").assertFailed(1, "longer stylus");
        upright.apply("hypoid-pinion").assertFailed(1, "would");
        upright.apply("gear module=0.5").assertFailed(1, "smaller ball");
        Cli.run(
                        "probe-program",
                        Specimen.PROBE,
                        "--gear",
                        Specimen.of(folder, "gear").file(),
                        "--tilt=120",
                        "-o",
                        program)
                .assertRefused("tilt is 120");
        assertFalse(Files.exists(program));
    }

    @Test
    void resultsOfAnotherGearOrWithAFalseDatumAreCaught() {
        Specimen gear = Specimen.of(folder, "hypoid-gear");
        Path touches = gear.touches(gear.program());
        Cli.run(
                        "probe-evaluate",
                        Specimen.PROBE,
                        touches,
                        "--gear",
                        gear.plus(Map.of("blank.meanConeDistance", 2.0)).file())
                .assertRefused("written for");
        List<String> lines = new ArrayList<>(Repository.text(touches).lines().toList());
        String[] cells = lines.get(3).split(",");
        cells[6] = Decimals.fixed(Double.parseDouble(cells[6]) + 0.05, 4);
        lines.set(3, String.join(",", cells));
        assertTrue(gear.evaluate(Repository.write(gear.fresh(".csv"), String.join("\n", lines) + "\n"))
                .get("warnings")
                .toString()
                .contains("runs true to"));
    }
}
