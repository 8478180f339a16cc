package org.gearwright.tests.face;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.probing.internal.program.ControlSetup;
import org.gearwright.probing.internal.program.Controller;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.probing.internal.GuidedRun;
import org.gearwright.tasks.probing.internal.Matching;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.io.Workbooks;
import org.junit.jupiter.api.Test;

class OnMachineTest extends FaceCase {
    /** The example's probe was trained in full on the example's simulated sphere; the first assertion ties that file to today's simulator. */
    @Test
    void theDefaultFlowRecoversThePlantedForm() {
        assertEquals(
                Repository.text(Repository.example("face/sphere-results-simulated.csv")),
                Repository.text(output(".csv", "probe-simulate", PROBE, output(".nc", "probe-program", PROBE))));
        Path program = output(".nc", "probe-program", PROBE, "--gear", GEAR);
        for (int seed = 1; seed <= 3; seed++) {
            Path results = output(
                    ".csv",
                    "probe-simulate",
                    PROBE,
                    program,
                    "--gear",
                    GEAR,
                    PLANT_TABLES,
                    "--setup-error",
                    seed == 2 ? -20 : 20,
                    "--seed",
                    seed);
            JsonObject json = Cli.json("probe-evaluate", PROBE, results, "--gear", GEAR);
            System.out.println("Planted form missed by, µm: " + miss(json, "deviations_um") + "; with the radius only "
                    + miss(json, "radius_only_um"));
            assertTrue(miss(json, "deviations_um") < 1, "seed " + seed);
            assertTrue(miss(json, "radius_only_um") > 3, "without pre-travel it must be worse");
            assertTrue(json.get("simulated").getAsBoolean());
            assertEquals(0, json.getAsJsonArray("warnings").size());
        }
    }

    @Test
    void aFreeMatchOfOneFlankHidesTheFormAndSaysSo() {
        Path report = fresh(".html");
        Cli run = Cli.run(
                "probe-evaluate",
                PROBE,
                RESULTS,
                "--gear",
                GEAR,
                "--match",
                "six",
                "--scope",
                "flank",
                "--report",
                report,
                "--json");
        assertTrue(Cli.number(run.object(), "rms_um") < 2.5 && Cli.number(run.object(), "unmatched_rms_um") > 5);
        assertTrue(run.err().contains("left flank of space 1: the match moves"), run.err());
        Stream.of("simulated", "radius only", "plus pre-travel", "left: matched", "Motion of right flank")
                .forEach(words -> assertTrue(Repository.text(report).contains(words), words));
    }

    @Test
    void aMatchOverSeveralTeethKeepsTheForm() {
        Path results = output(
                ".csv",
                "probe-simulate",
                PROBE,
                output(".nc", "probe-program", PROBE, "--gear", GEAR, "--spaces", "5,21,37"),
                "--gear",
                GEAR,
                PLANT_TABLES);
        JsonObject json = Cli.json("probe-evaluate", PROBE, results, "--gear", GEAR, "--match", "six");
        assertEquals(6, json.getAsJsonArray("flanks").size());
        assertEquals(37, Cli.number(json, "flanks", 5, "space"));
        assertTrue(miss(json, "deviations_um") < 1.2, "" + miss(json, "deviations_um"));
    }

    @Test
    void theLoopClosesOnTheGrindersErrors() {
        Path program = output(".nc", "probe-program", PROBE, "--gear", GEAR);
        List<String> errors =
                List.of("--error=depth=0.02", "--error=shaftAngle=0.1", "--error=left.profileAngle=-0.15");
        JsonObject before = Cli.json(
                "probe-evaluate",
                PROBE,
                output(".csv", "probe-simulate", PROBE, program, "--gear", GEAR, errors),
                "--gear",
                GEAR,
                "--grids",
                folder.resolve("part"));
        Path corrected = fresh(".gw");
        JsonObject changes = Cli.json(
                "correct",
                GEAR,
                FLANKS.stream()
                        .map(flank -> List.of(
                                "--nominal",
                                flank + "=" + folder.resolve("part-" + flank + "-nominal.csv"),
                                "--measured",
                                flank + "=" + folder.resolve("part-" + flank + "-measured-simulated.csv")))
                        .toList(),
                "--method",
                "fit",
                "-o",
                corrected);
        assertEquals(-0.1, Cli.number(changes, "corrections", "shaftAngle"), 0.01);
        assertEquals(0.15, Cli.number(changes, "corrections", "left.profileAngle"), 0.01);
        assertEquals(-0.02, Cli.number(changes, "corrections", "depth"), 0.001);
        JsonObject after = Cli.json(
                "probe-evaluate",
                PROBE,
                output(".csv", "probe-simulate", PROBE, program, "--gear", corrected, errors, "--seed", 2),
                "--gear",
                corrected);
        System.out.println("Corrected from " + before.get("rms_um") + " to " + after.get("rms_um") + " µm: "
                + changes.get("corrections"));
        assertTrue(Cli.number(before, "rms_um") > 8 && Cli.number(after, "rms_um") < 1);
    }

    @Test
    void resultsReadTheSameHoweverTheyWereSaved() throws IOException {
        String text = Repository.text(RESULTS);
        double expected = Cli.number(Cli.json("probe-evaluate", PROBE, RESULTS, "--gear", GEAR), "rms_um");
        for (byte[] saved : List.of(
                text.replace(',', ';').replace('.', ',').replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
                Workbooks.of(1, Workbooks.rowsOf(text)),
                ("%_N_GEAR_RESULTS_MPF\n;$PATH=/_N_MPF_DIR\n" + text.toUpperCase(Locale.ROOT))
                        .getBytes(StandardCharsets.US_ASCII))) {
            JsonObject json = Cli.json("probe-evaluate", PROBE, Files.write(fresh(".csv"), saved), "--gear", GEAR);
            assertEquals(expected, Cli.number(json, "rms_um"));
            assertTrue(json.get("simulated").getAsBoolean());
        }
    }

    @Test
    void aFalseTouchOnTheSphereIsNamed() {
        String good = Repository.text(Repository.example("face/sphere-results-simulated.csv"));
        Path bad = Repository.write(fresh(".csv"), good.replace("sphere,12.203685,", "sphere,12.243685,"));
        Cli.run("probe-train", PROBE, bad, "--quick", "-o", fresh(".gw"))
                .assertRefused("latitude 0, longitude 20 and speed 80", "off its neighbours");
    }

    @Test
    void badResultsAreRefusedAndDoubtfulOnesFlagged() {
        String good = Repository.text(RESULTS);
        Function<String, Cli> run =
                text -> Cli.run("probe-evaluate", PROBE, Repository.write(fresh(".csv"), text), "--gear", GEAR);
        run.apply(good.substring(0, good.lastIndexOf("end"))).assertRefused("stopped early");
        run.apply(good + good).assertRefused("one run");
        run.apply(good.replaceFirst("left,1,4,2,.*\n", ""))
                .assertRefused("'left' (section 4, point 2) of space 1 is missing");
        run.apply(good.replaceFirst("top,1,1,3,.*\n", "")).assertRefused("'top'", "missing");
        run.apply(good.replaceFirst("right,1,5,3,9", "right,1,5,3,8")).assertRefused("line ", "from its grid point");
        run.apply(good.replaceFirst("left,1,4,2,", "left,1,4,2,x")).assertRefused("line ", "not a number");
        run.apply(good.replace(",0.5\n", ",1\n")).assertRefused("ball of radius 1");
        Cli.run("probe-evaluate", PROBE, RESULTS, "--gear", model("face-gear", "innerRadius=92"))
                .assertRefused("written for this model");
        Cli.run("probe-evaluate", model("probe"), RESULTS, "--gear", GEAR).assertRefused("not calibrated");
        assertTrue(run.apply(good.replace(",80,2,", ",60,2,")).err().contains("speed of 60 mm/min is outside"));
        assertTrue(run.apply(good.substring(good.indexOf("step")))
                .err()
                .contains("calibration is simulated, but the touches are real"));
        assertTrue(run.apply(good.replaceFirst("(top,1,1,3,[^,]*,[^,]*,)[^,]*", "$10.55"))
                .err()
                .contains("the tops are flat to"));
    }

    @Test
    void theGuidedRunNeedsNoMachine() {
        GuidedRun.Choices choices = new GuidedRun.Choices(
                ModelFiles.read(GEAR),
                PROBE,
                new ControlSetup(Controller.SINUMERIK, OptionalInt.empty(), OptionalInt.empty(), 720),
                List.of(1),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty(),
                Matching.USUAL,
                SheetFields.NONE);
        GuidedRun.Shown shown = new GuidedRun().run(GuidedRun.Step.MATCH, choices, Progress.NONE);
        assertEquals("-deviations-simulated.csv", shown.suffix());
        double[] matched = new String(shown.content(), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[6]))
                .toArray();
        assertEquals(90, matched.length);
        assertTrue(rms(matched) < 1, "a perfect gear");
    }

    /** The RMS difference from Tables 4 and 5 over all flanks, after the one turn about the axis that makes it least. */
    private double miss(JsonObject json, String stage) {
        List<double[]> rows = new ArrayList<>();
        Map<String, Grid<SurfacePoint>> grids =
                FLANKS.stream().collect(Collectors.toMap(flank -> flank, flank -> grid(GEAR, flank)));
        for (JsonElement flank : json.getAsJsonArray("flanks")) {
            String name = Cli.at(flank, "flank").getAsString();
            double[] found = numbers(flank, stage);
            double[] planted = table(name);
            IntStream.range(0, planted.length)
                    .forEach(i -> rows.add(new double[] {
                        found[i] - planted[i],
                        grids.get(name)
                                .get(i)
                                .position()
                                .cross(grids.get(name).get(i).normal())
                                .z()
                    }));
        }
        double turn = rows.stream().mapToDouble(row -> row[0] * row[1]).sum()
                / rows.stream().mapToDouble(row -> row[1] * row[1]).sum();
        return rms(rows.stream().mapToDouble(row -> row[0] - turn * row[1]).toArray());
    }
}
