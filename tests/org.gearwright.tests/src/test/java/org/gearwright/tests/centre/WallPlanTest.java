package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Progress;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.ipp.internal.IppServer;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.plan.ProbeState;
import org.gearwright.measuring.internal.plan.ProbeStep;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.gearwright.measuring.internal.virtual.VirtualClimate;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.tasks.centre.internal.CentreJob;
import org.gearwright.tasks.centre.internal.MeasureResult;
import org.gearwright.tasks.centre.internal.WallJob;
import org.gearwright.tasks.centre.internal.WallResult;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The moves that measure a cam: where they go, how they resume, and what is refused. */
@Timeout(300)
class WallPlanTest extends WallCase {
    private static final String FEW = "wallPoints=90";
    private static final double NO_WAITING = Double.POSITIVE_INFINITY;
    private static final int ROLLER_PLACES = 7200;

    /** Every place that the ball's centre passes through, in the part's frame. Seeking thrusts stop where they touch. */
    private static List<Vec3> ballWay(WallJob job) {
        List<Vec3> way = new ArrayList<>();
        ProbeState state = job.plan().start();
        for (ProbeStep step : job.plan().features().stream()
                .flatMap(feature -> feature.steps().stream())
                .toList()) {
            List<Position> corners = new ArrayList<>(List.of(state.position()));
            if (step instanceof ProbeStep.Scan scan) {
                scan.path().forEach(point -> corners.add(point.position()));
            } else if (step instanceof ProbeStep.Touch touch && !touch.seeks()) {
                corners.add(touch.nominal());
            }
            state = state.after(step, Centres.SPEC);
            corners.add(state.position());
            for (int i = 0; i < 5 * (corners.size() - 1); i++) {
                way.add(corners.get(i / 5)
                        .towards(corners.get(i / 5 + 1), i % 5 / 5.0)
                        .onTable()
                        .minus(job.mounted().lift()));
            }
        }
        return way;
    }

    private static double ballRadius(WallJob job) {
        return job.plan().start().tool().radius();
    }

    /** The metal lies a roller's radius inside the path of the roller's centre. */
    @Test
    void theBallStaysOutOfAHollowWall() {
        Path part = cam(
                "hollow",
                "follower=roller, baseRadius=12, rollerRadius=2, maxPressureAngle=80, motion=rise 20 50 cycloidal; dwell 130; return 20 50 cycloidal; dwell 130");
        assertTrue(Cli.number(Cli.json("show", part), "min_concave_radius_mm") < 7.5);
        DoubleUnaryOperator pitchRadius = angle -> {
            double degrees = Math.toDegrees(angle);
            double x = Math.max(0, Math.min(1, degrees < 180 ? degrees / 50 : (230 - degrees) / 50));
            return 14 + 20 * (x - Math.sin(2 * Math.PI * x) / (2 * Math.PI));
        };
        List<Vec3> pitchCurve = IntStream.range(0, ROLLER_PLACES)
                .mapToDouble(i -> 2 * Math.PI * i / ROLLER_PLACES)
                .mapToObj(angle -> new Vec3(0, -pitchRadius.applyAsDouble(angle), 0).turnedAboutZ(angle))
                .toList();
        WallJob job = job(part, 36);
        DoubleSummaryStatistics gaps = ballWay(job).stream()
                .filter(centre -> centre.z() <= 0 && centre.z() >= -10)
                .mapToDouble(centre -> {
                    double distance = pitchCurve.stream()
                            .mapToDouble(point -> point.minus(centre).radius())
                            .min()
                            .orElseThrow();
                    double angle = (centre.azimuth() + 2.5 * Math.PI) % (2 * Math.PI);
                    return 2
                            - ballRadius(job)
                            + (centre.radius() < pitchRadius.applyAsDouble(angle) ? -distance : distance);
                })
                .summaryStatistics();
        assertTrue(gaps.getCount() > 500 && ballRadius(job) < 2.5);
        assertEquals(0, gaps.getMin(), 0.005);
        assertEquals(0, Cli.number(Centres.measure(part, FEW, "turn=211 eccentricity=200"), "max_deviation_um"), 0.005);
    }

    /** The groove is what the roller sweeps. */
    @Test
    void theBallStaysWithinANarrowGroove() {
        Path part = cam("narrow", "follower=barrel, baseRadius=25, rollerRadius=2, thickness=4");
        WallJob job = job(part, 36);
        List<Vec3> inGroove = ballWay(job).stream()
                .filter(centre -> centre.radius() < 25 && centre.z() > -4)
                .toList();
        double farthest = inGroove.stream()
                .mapToDouble(centre -> IntStream.rangeClosed(-400, 400)
                        .mapToDouble(i -> {
                            double angle = centre.azimuth() - Math.PI / 2 + i * 2.5e-4;
                            Vec3 seen = centre.turnedAboutZ(-angle);
                            return Math.hypot(seen.x(), seen.z() - 20 * cycloidal(angle));
                        })
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
        assertTrue(
                inGroove.size() > 500 && inGroove.stream().allMatch(centre -> centre.radius() > 21 + ballRadius(job)));
        assertEquals(2 - ballRadius(job), farthest, 0.005);
        assertEquals(0, Cli.number(Centres.measure(part, FEW, "turn=77"), "max_deviation_um"), 0.005);
    }

    /** The head leans where the ram cannot come so near the axis, and a steep groove's twisted wall must not foul the stem. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "baseRadius=6, thickness=3, motion=rise 2 180 harmonic; return 2 180 harmonic",
                "thickness=0.5",
                "thickness=80",
                "baseRadius=15, motion=rise 2 180 harmonic; return 2 180 harmonic",
                "follower=barrel, baseRadius=26, rollerRadius=2, thickness=9, motion=rise 26 88 cycloidal; dwell 145; return 26 127 cycloidal",
                "follower=knife, baseRadius=100, motion=rise 90 150 3-4-5; return 90 150 3-4-5; dwell 60",
                "follower=roller, offset=15, motion=rise 3 12 cycloidal; return 3 12 cycloidal; dwell 336, rollerRadius=0.5",
                "follower=barrel, baseRadius=60, rollerRadius=6, motion=rise 100 180 harmonic; return 100 180 harmonic"
            })
    void unusualSizesAreFoundAndMeasured(String attributes) {
        JsonObject result = Centres.measure(cam("odd", attributes), FEW, "turn=-101 eccentricity=380");
        assertEquals(-101, Cli.number(result, "turn_deg"), 1e-4);
        assertEquals(0, Cli.number(result, "max_deviation_um"), 0.005);
    }

    /** Steps of 9° cannot miss the 10° in which the move after seeking comes to about half a turn. */
    @Test
    void aPartIsFoundAtAnyTurn() {
        WallJob job = job(Repository.example("cam/flat.gw"), 36);
        CentreJob.Records none =
                new CentreJob.Records(Optional.empty(), Optional.empty(), false, MeasureResult.NO_REQUIREMENT);
        for (int degrees = -177; degrees < 180; degrees += 9) {
            assertEquals(
                    degrees,
                    measure(job, Centres.machine(job, "turn=" + degrees, NO_WAITING), none)
                            .evaluation()
                            .turnDegrees(),
                    1e-5);
        }
    }

    @Test
    void aWrittenPlanRunsAndItsJournalResumesInTheMiddleOfTheWall() {
        Path part = Repository.example("cam/barrel.gw");
        Path program = folder.resolve("plan.nc");
        Path journal = folder.resolve("run.journal");
        Cli.json("measure-plan", part, "--set", FEW, "-o", program, "--report", folder.resolve("plan.pdf"));
        List<Object> flags = List.of("--program", program, "--journal", journal);
        JsonObject whole = Centres.measure(part, "", "ffa=10 turn=40", flags);
        assertEquals(5, Cli.number(whole, "max_deviation_um"), 1);

        String text = Repository.text(journal);
        String begun = text.substring(0, text.indexOf("\npoint ", text.indexOf("wall returning") + 2000) + 1);
        Repository.write(journal, begun);
        JsonObject resumed = Centres.measure(part, "", "ffa=10 turn=40", flags, "--resume");
        assertEquals(Cli.number(whole, "max_lift_error_um"), Cli.number(resumed, "max_lift_error_um"), 0.005);
        assertTrue(Repository.text(journal).startsWith(begun));
        assertEquals(
                1,
                Repository.text(journal)
                        .lines()
                        .filter(line -> line.contains("wall lifting"))
                        .count());

        String moves = Repository.text(program);
        Repository.write(program, moves.replace("wall returning", "points"));
        Cli.run("measure", part, "--virtual", "--program", program).assertRefused("plan.nc", "both are needed");
        Repository.write(program, moves.replace("wall returning", "wall profile"));
        Cli.run("measure", part, "--virtual", "--program", program).assertRefused("'wall profile'", "not on this part");
        Cli.run("measure", Centres.MASTER, "--virtual", "--program", program)
                .assertRefused("'turn'", "not on this part");
    }

    /** Scan points lie millimetres apart here, so the ball is near none of them. */
    @Test
    void aBallThatStoppedBetweenTwoScanPointsIsBackedOff() {
        WallJob job = job(Repository.example("cam/flat.gw"), 36);
        Path journal = folder.resolve("run.journal");
        CentreJob.Records first =
                new CentreJob.Records(Optional.empty(), Optional.of(journal), false, MeasureResult.NO_REQUIREMENT);
        VirtualCentre virtual = Centres.machine(job, "ffa=10", NO_WAITING);
        ProbeStep.Scan scan = (ProbeStep.Scan) job.plan().features().get(4).steps().stream()
                .filter(ProbeStep.Scan.class::isInstance)
                .findFirst()
                .orElseThrow();
        Position between =
                scan.path().get(0).position().towards(scan.path().get(1).position(), 0.5);
        assertTrue(between.onTable().distanceTo(scan.path().get(0).position().onTable()) > 0.6);
        MeasuringMachine stopping = Centres.watched(virtual, (name, arguments) -> {
            if (name.equals("scan")) {
                virtual.moveTo(between);
                throw DeviceFault.stopped();
            }
        });
        assertThrows(DeviceFault.class, () -> measure(job, stopping, first));
        assertEquals(between, virtual.position());
        WallResult result = measure(
                job,
                virtual,
                new CentreJob.Records(Optional.empty(), Optional.of(journal), true, MeasureResult.NO_REQUIREMENT));
        assertEquals(5, Datasets.largestSize(result.walls().get(0).trace().deviationsUm()), 1);
    }

    private static WallResult measure(WallJob job, MeasuringMachine machine, CentreJob.Records records) {
        return job.measure(
                job.newRun(Progress.NONE),
                Centres.USUAL.rig(machine, List.of(new VirtualClimate())),
                records,
                Progress.NONE);
    }

    @Test
    void aCamIsMeasuredThroughADriver() {
        Path part = Repository.example("cam/flat.gw");
        WallJob job = job(part, 90);
        VirtualCentre virtual = Centres.machine(job, "turn=33", NO_WAITING);
        try (IppServer server = Centres.serve(virtual)) {
            JsonObject result = Cli.json(
                    "measure",
                    part,
                    "--devices",
                    "--set",
                    FEW,
                    "--journal",
                    folder.resolve("ipp.journal"),
                    Centres.through(server));
            assertEquals(33, Cli.number(result, "turn_deg"), 1e-3);
            assertEquals(0, Cli.number(result, "max_deviation_um"), 0.1);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "follower=oscillating-flat | wallPoints=90 | the cam is undercut at",
                "baseRadius=190 | wallPoints=90 | mm across, and the centre takes 400 mm",
                "baseRadius=170, thickness=250 | wallPoints=90 | kg, and the table carries 150 kg",
                "follower=barrel, rollerRadius=0.2 | wallPoints=90 | too large for the groove, which is 0.400 mm wide",
                "follower=barrel, rollerRadius=2 | stylus=5x50x3 | the ball of 5 mm is too large for the groove",
                "follower=barrel, baseRadius=190 | wallPoints=90 | outside its travel",
                "follower=barrel, baseRadius=125, thickness=110, rollerRadius=5 | wallPoints=90 | the probe would hit",
                "follower=flat | clamps=30:70 -70:70 0:200 | would hit the clamp 1"
            })
    void whatCannotBeReachedIsRefusedWithTheCause(String attributes, String setting, String cause) {
        Path program = folder.resolve("plan.nc");
        Cli.run("measure-plan", cam("unfit", attributes), "--set", setting, "-o", program)
                .assertFailed(1, cause);
        assertFalse(Files.exists(program));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "baseRadius=40.3 | 0.300 mm too much metal",
                "baseRadius=46 | the wall was not found",
                "thickness=8 | the wall was not found"
            })
    void anotherPartOnTheTableEndsTheRunBeforeTheScan(String actual, String cause) {
        Path points = folder.resolve("points.csv");
        Cli.run(
                        "measure",
                        Repository.example("cam/flat.gw"),
                        "--virtual",
                        "--set",
                        FEW,
                        "--actual",
                        cam("other", actual),
                        "--traces-out",
                        points)
                .assertFailed(1, cause);
        assertFalse(Files.exists(points));
    }

    @Test
    void whatNeedsTeethIsRefused() {
        List<Object> measure = List.of("measure", Repository.example("cam/flat.gw"), "--virtual", "--set", FEW);
        Cli.run(measure, "--class", 5).assertRefused("for parts with teeth");
        Cli.run(measure, "--grids-out", folder.resolve("grid")).assertRefused("--traces-out writes a wall's points");
        Cli.run(measure, "--part-error", "fp=3").assertRefused("need teeth", "ffa, Fr");
    }
}
