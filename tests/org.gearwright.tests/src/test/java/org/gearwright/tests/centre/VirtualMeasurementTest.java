package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.Sensor;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.measuring.internal.machine.AxisErrors;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.gearwright.measuring.internal.virtual.VirtualClimate;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.MeasureJob;
import org.gearwright.tasks.centre.internal.MeasureResult;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VirtualMeasurementTest {
    private static final double PLANTED_UM = 0.2;
    private static final double PERFECT_UM = 0.05;
    private static final String SEAT = " eccentricity=30 wobble=20 turn=1.5";
    private static final String INTERNAL = "teeth=60 module=3 internal=true faceWidth=20 helixAngle=-15";

    @TempDir
    Path folder;

    private Path part(String name) {
        return switch (name) {
            case "master" -> Centres.MASTER;
            case "helical" -> Repository.example("cylindrical/helical.gw");
            case "mould" -> Repository.example("cylindrical/cavity.gw");
            case "internal" -> Centres.create(folder, "ring.gw", "gear", INTERNAL);
            case "face" -> Centres.create(folder, "face.gw", "face-gear", "");
            default -> Repository.example("hypoid/" + name + ".gw");
        };
    }

    /** From the form circle, which a rack with a tip radius of 0.38 modules leaves, to the tip. */
    private static double masterRollLength() {
        double sin = Math.sin(Math.toRadians(20));
        return Math.sqrt(80 * 80 - 75 * 75 * (1 - sin * sin)) - (75 * sin - 5 * (1.25 - 0.38 * (1 - sin)) / sin);
    }

    private static double worst(JsonObject json, String symbol) {
        return Cli.number(json, "worst_um", symbol);
    }

    private static double largestOf(JsonObject json) {
        return Stream.concat(
                        json.getAsJsonObject("worst_um").asMap().values().stream(),
                        json.getAsJsonArray("topographies").asList().stream().map(map -> Cli.at(map, "max_um")))
                .mapToDouble(value -> Math.abs(value.getAsDouble()))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "master,griddedTeeth=1,9",
        "helical,griddedTeeth=1 tracedTeeth=2,9",
        "internal,griddedTeeth=1 tracedTeeth=2,9",
        "mould,griddedTeeth=1 tracedTeeth=1,9",
        "face,'',5",
        "gear,teeth=41,5",
        "pinion,teeth=11,5"
    })
    void aPerfectPartReadsNothingHoweverItSits(String name, String settings, int items) {
        JsonObject json = Centres.measure(part(name), settings, SEAT);
        assertEquals(items, json.getAsJsonObject("worst_um").size());
        assertEquals(2, json.getAsJsonArray("topographies").size());
        assertEquals(0, largestOf(json), PERFECT_UM);
        assertEquals(30, Cli.number(json, "eccentricity_um"), PERFECT_UM);
        assertEquals(20, Cli.number(json, "wobble_um_per_100mm"), PERFECT_UM);
        assertEquals(1.5, Cli.number(json, "turn_deg"), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "master,''",
        "helical,tracedTeeth=2",
        "internal,tracedTeeth=2",
        "face,''",
        "gear,teeth=41",
        "pinion,teeth=11"
    })
    void plantedErrorsComeBack(String name, String settings) {
        JsonObject json = Centres.measure(part(name), settings, "fHa=8 fHb=-12 fp=5" + SEAT);
        Map.of("fHa", 8, "fHb", -12, "fp", 5, "Fp", 5)
                .forEach((symbol, um) -> assertEquals(um, worst(json, symbol), PLANTED_UM, symbol));
        json.getAsJsonObject("pitch_um")
                .asMap()
                .values()
                .forEach(flank -> assertEquals(5, Cli.number(flank, 1) - Cli.number(flank, 0), PLANTED_UM));
        json.getAsJsonArray("curves")
                .forEach(curve -> assertEquals(
                        Cli.at(curve, "kind").getAsString().equals("helix") ? -12 : 8,
                        Cli.number(curve, "slope_um"),
                        PLANTED_UM));
    }

    @Test
    void formAndCumulativePitchComeBack() {
        JsonObject json = Centres.measure(Centres.MASTER, "tracedTeeth=1", "ffa=4 ffb=3 Fp=20");
        Map.of("ffa", 4.0, "ffb", 3.0, "Fp", 20.0, "fp", 20 * Math.sin(Math.PI / 30))
                .forEach((symbol, um) -> assertEquals(um, worst(json, symbol), PLANTED_UM, symbol));
    }

    /** An eccentricity e gives a runout of 2e, and a cumulative pitch deviation of 2e / cos α. */
    @ParameterizedTest
    @CsvSource({"master,true,Fr=24,20", "master,false,eccentricity=12,20", "internal,true,Fr=24,20.647"})
    void eccentricityShowsAsRunoutAndPitch(String name, boolean findAxis, String planted, double transverseAngle) {
        JsonObject json = Centres.measure(part(name), "tracedTeeth=0 findAxis=" + findAxis, planted);
        assertEquals(24, worst(json, "Fr"), PLANTED_UM);
        assertEquals(24 / Math.cos(Math.toRadians(transverseAngle)), worst(json, "Fp"), PLANTED_UM);
    }

    @Test
    void aFaceGearsWobbleShowsAsAxialRunoutUnlessItsAxisIsFound() {
        JsonObject json = Centres.measure(
                Centres.create(folder, "face.gw", "face-gear", "innerRadius=90 outerRadius=100"),
                "findAxis=false",
                "wobble=10");
        // The teeth lie at R 95, z −44.4, so the tilt also shifts them radially, along a space that tapers by nx / nz.
        assertEquals(2 * (95 + 44.4 * 0.0521 / 0.4497) * 10 / 100, worst(json, "Fr"), PLANTED_UM);
    }

    /** Nothing is planted: another gear stands on the table, so signs and sizes follow from the involute alone. */
    @ParameterizedTest
    @CsvSource({"false,0", "false,20", "false,-20", "true,15", "true,-15"})
    void aGearWithOtherAnglesReadsAsTheClosedFormSays(boolean internal, double helix) {
        double otherHelix = helix + (helix < 0 ? -0.02 : 0.02);
        Path design = transverse("design.gw", internal, helix, 21);
        JsonObject json = Centres.measure(
                design,
                "tracedTeeth=1 pitch=false findAxis=false",
                "",
                "--actual",
                transverse("made.gw", internal, otherHelix, 20.97));

        GearBody body = GearModels.body((Gear) ModelFiles.read(design));
        double base = 90 * Math.cos(Math.toRadians(21));
        double length = Math.abs(Math.sqrt(Math.pow(body.tipEndRadius(), 2) - base * base)
                - Math.sqrt(Math.pow(body.rootEndRadius(), 2) - base * base));
        double profile = 1000 * length * (90 * Math.cos(Math.toRadians(20.97)) - base) / base;
        double lead = 1000
                * 20
                * base
                / 90
                * (Math.tan(Math.toRadians(Math.abs(otherHelix))) - Math.tan(Math.toRadians(Math.abs(helix))));
        assertEquals(4, json.getAsJsonArray("curves").size());
        json.getAsJsonArray("curves")
                .forEach(curve -> assertEquals(
                        Cli.at(curve, "kind").getAsString().equals("helix") ? lead : profile,
                        Cli.number(curve, "slope_um"),
                        PERFECT_UM));
    }

    private Path transverse(String name, boolean internal, double helix, double pressureAngle) {
        double cos = Math.cos(Math.toRadians(helix));
        return Centres.create(
                folder,
                name,
                "gear",
                "teeth=60 faceWidth=20 internal=" + internal + " helixAngle=" + helix + " module=" + 3 * cos
                        + " pressureAngle=" + Math.toDegrees(Math.atan(Math.tan(Math.toRadians(pressureAngle)) * cos)));
    }

    @Test
    void aHypoidCutWithOtherSettingsReadsAsItsGridsDiffer() throws IOException {
        Path made = Files.copy(Centres.HYPOID_WITHOUT_TEETH, folder.resolve("made.gw"));
        Cli.json("set", made, "bladeAngle=21.35", "vertical=103.3");
        JsonObject json = Centres.measure(
                Centres.HYPOID_WITHOUT_TEETH,
                "teeth=41 pitch=false",
                "",
                "--actual",
                made,
                "--grids-out",
                folder.resolve("simulated"));
        for (JsonElement map : json.getAsJsonArray("topographies")) {
            String flank = Cli.at(map, "flank").getAsString();
            Path nominal = folder.resolve(flank + "-nominal.csv");
            Path cut = folder.resolve(flank + "-cut.csv");
            Cli.json("grid", part("gear"), "--flank", flank, "-o", nominal);
            Cli.json("grid", made, "--flank", flank, "-o", cut);
            JsonObject expected = Cli.json("inspect", "--nominal", nominal, "--measured", cut, "--match", "none");
            JsonObject written = Cli.json(
                    "inspect",
                    "--nominal",
                    nominal,
                    "--measured",
                    folder.resolve("simulated-1-" + flank + ".csv"),
                    "--match",
                    "none");
            assertTrue(Cli.number(expected, "max_um") > 5);
            for (int i = 0; i < 45; i++) {
                assertEquals(Cli.number(expected, "deviations_um", i), Cli.number(map, "deviations_um", i), PERFECT_UM);
                assertEquals(
                        Cli.number(expected, "deviations_um", i), Cli.number(written, "deviations_um", i), PERFECT_UM);
            }
        }
        assertEquals(2, json.getAsJsonArray("topographies").size());
    }

    @Test
    void flanksFittedFromPointFilesAreMeasured() {
        JsonObject json = Cli.json(
                "measure",
                "--virtual",
                "--fitted",
                Repository.example("hypoid/gear-concave-nominal.csv"),
                "--fitted",
                Repository.example("hypoid/gear-convex-nominal.csv"),
                "--units",
                "in",
                Centres.each("--set", "teeth=41 spaceWidth=7"),
                Centres.each("--part-error", "fHa=8 fHb=-12"));
        assertEquals(8, worst(json, "fHa"), PLANTED_UM);
        assertEquals(-12, worst(json, "fHb"), PLANTED_UM);
    }

    @Test
    void designedReliefIsNoDeviation() {
        Path gear = Centres.create(
                folder,
                "relieved.gw",
                "gear",
                "teeth=31 module=2 helixAngle=12 profileShift=0.3 faceWidth=20 crowning=0.008 tipRelief=0.01 tipReliefLength=3");
        JsonObject json = Centres.measure(gear, "tracedTeeth=1", "");
        assertEquals(0, largestOf(json), PERFECT_UM);
        assertEquals(
                8 / Math.cos(Math.asin(Math.sin(Math.toRadians(12)) * Math.cos(Math.toRadians(20)))),
                Cli.number(json, "curves", 1, "crowning_um"),
                PERFECT_UM);
    }

    @Test
    void noiseHasItsSizeAndFollowsItsSeed() {
        String settings = "tracedTeeth=0 pitch=false findAxis=false griddedTeeth=1 gridSections=15 gridPoints=15";
        JsonObject first = Centres.measure(Centres.MASTER, settings, "", "--noise", 0.5, "--seed", 7);
        assertEquals(first, Centres.measure(Centres.MASTER, settings, "", "--noise", 0.5, "--seed", 7));
        assertNotEquals(first, Centres.measure(Centres.MASTER, settings, "", "--noise", 0.5, "--seed", 8));
        double[] um = Cli.at(first, "topographies", 0, "deviations_um").getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        double mean = Arrays.stream(um).average().orElseThrow();
        assertEquals(
                0.5,
                Math.sqrt(Arrays.stream(um)
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElseThrow()),
                0.08);
    }

    /** A base circle that is larger by a share s gives a profile slope of s times the roll length. */
    @Test
    void aWarmPartIsReferredTo20DegreesOnlyIfItsTemperatureIsKnown() {
        MeasureJob job = Centres.job(Centres.MASTER, "tracedTeeth=1", "pitch=false", "findAxis=false");
        VirtualClimate warm = new VirtualClimate();
        warm.set(Gauge.PART, 30);
        double[] slopes = Stream.of(List.<Sensor>of(warm), List.<Sensor>of())
                .mapToDouble(sensors -> {
                    VirtualCentre machine = new VirtualCentre(
                            Centres.SPEC,
                            PlantedErrors.NONE.on(job.mounted()),
                            new VirtualCentre.Traits(
                                    AxisErrors.none(Centres.SPEC),
                                    new Expansion(11.5e-6, 0),
                                    warm,
                                    0,
                                    0,
                                    Double.POSITIVE_INFINITY));
                    List<FeatureReadings> readings = job.newRun(Progress.NONE)
                            .run(new Rig(machine, sensors, 0, 60), Optional.empty(), Progress.NONE);
                    return MeasureResult.of(job, machine, "", readings, MeasureResult.NO_REQUIREMENT)
                            .worstUm()
                            .get(Item.PROFILE_SLOPE);
                })
                .toArray();

        assertEquals(0, slopes[0], 0.01);
        assertEquals(1000 * masterRollLength() * 11.5e-6 * 10, slopes[1], PERFECT_UM);
    }

    /** An X axis that runs long by a share s reads each roll length short by it. */
    @Test
    void geometricErrorsActAsTheirDefinitionsSayAndAreCompensated() {
        Path scale = Repository.write(folder.resolve("scale.csv"), "error,position,value\nEXX,-200,-40\nEXX,200,40\n");
        String settings = "tracedTeeth=1 pitch=false";
        assertEquals(
                -200e-6 * 1000 * masterRollLength(),
                worst(Centres.measure(Centres.MASTER, settings, "", "--machine-errors", scale), "fHa"),
                PLANTED_UM);

        Path many = Repository.write(
                folder.resolve("many.csv"),
                Repository.text(scale)
                        + "EB0Z,,150\nEX0C,,15\nECY,0,-60\nECY,300,90\nECC,0,0\nECC,120,40\nECC,240,-40\n");
        assertTrue(Math.abs(worst(Centres.measure(Centres.MASTER, settings, "", "--machine-errors", many), "fHb")) > 3);
        assertEquals(
                0,
                largestOf(Centres.measure(
                        Centres.MASTER,
                        "tracedTeeth=1 tableX=300 tableY=-20 tableZ=7 tableReversed=true",
                        "",
                        "--set",
                        "errorsFile=" + many)),
                PERFECT_UM);
    }

    @Test
    void aGearOutOfClassFailsAndItsFilesSaySimulated() {
        Path report = folder.resolve("sheet.html");
        Path traces = folder.resolve("traces.csv");
        Cli run = Cli.run(
                "measure",
                Centres.MASTER,
                "--virtual",
                "--set",
                "tracedTeeth=1",
                "--part-error",
                "fHa=20",
                "--class",
                5,
                "--report",
                report,
                "--traces-out",
                traces);
        assertEquals(1, run.code(), run.err());
        assertTrue(Repository.text(report).contains("Simulated measurement")
                && Repository.text(traces).startsWith("# Simulated"));
        assertEquals(
                20,
                Cli.number(Cli.json("inspect", traces, "--gear", Centres.MASTER), "curves", 0, "slope_um"),
                PLANTED_UM);
    }

    @Test
    void badRequestsAreRefused() {
        Cli.run("measure", Centres.MASTER).assertRefused("--virtual or --devices");
        Cli.run("measure", Centres.MASTER, "--virtual", "--part-error", "FHA=8").assertRefused("'FHA=8'", "fHa");
        Cli.run("measure", Centres.MASTER, "--virtual", "--set", "head=91:0").assertRefused("head", "7.5");
        Cli.run("measure", Centres.MASTER, "--devices", "--part-error", "fHa=8").assertRefused("--virtual");
        Cli.run("measure", Centres.MASTER, "--devices", "--journal", folder.resolve("j"))
                .assertRefused("no driver");
        Cli.run("measure", Centres.HYPOID_WITHOUT_TEETH, "--virtual").assertRefused("teeth");
        assertFalse(Files.exists(folder.resolve("j")));
    }

    @Test
    void aWrongPartIsNoticedBeforeItsFlanksAreScanned() {
        Path thin = Centres.create(folder, "thin.gw", "gear", "teeth=30 module=5 faceWidth=30 thicknessAllowance=-0.5");
        Cli.run("measure", Centres.MASTER, "--virtual", "--actual", thin).assertFailed(1, "0.500 mm wider");
        Path small = Centres.create(folder, "small.gw", "gear", "teeth=24 module=5 faceWidth=30");
        Cli.run("measure", Centres.MASTER, "--virtual", "--actual", small).assertFailed(1, "no tooth space");
    }
}
