package org.gearwright.tests.cam;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lift tables as engine people have them, on a flat follower with a base radius of 25 mm. */
class LiftTableTest extends CamCase {
    private static final String RADIUS = "min_curvature_radius_mm";
    private static final double HALF_EVENT = 110;

    /** A lobe of 7 mm, by the degrees from its nose. */
    private static double lobe(double fromNose) {
        return Math.abs(fromNose) < HALF_EVENT ? 7 * Math.pow(Math.cos(Math.PI / 2 * fromNose / HALF_EVENT), 4) : 0;
    }

    /** Base radius + lift + its second derivative, which is least at the nose. */
    private static double lobesLeastRadius() {
        return 25 + 7 - 4 * 7 * Math.pow(90 / HALF_EVENT, 2);
    }

    private Cli load(Path table, Object... flags) {
        return Cli.run("cam-lift", cam("follower=flat", "baseRadius=25"), table, List.of(flags), "--json");
    }

    private Path table(String header, double from, double to, double step, DoubleFunction<String> row) {
        return Repository.write(
                folder.resolve("lift.csv"),
                header + "\n"
                        + DoubleStream.iterate(from, at -> at <= to + 1e-9, at -> at + step)
                                .mapToObj(at -> row.apply(at) + "\n")
                                .collect(Collectors.joining()));
    }

    private double liftAt(double degrees) {
        return CamMotion.parse(model(folder.resolve("cam.gw")).getMotion())
                .at(Math.toRadians(degrees))
                .value();
    }

    private void assertIsTheLobe(double nose, double withinMm) {
        IntStream.range(-180, 180).forEach(at -> assertEquals(lobe(at), liftAt(nose + at), withinMm, "at " + at));
    }

    @Test
    void aTableRoundedToATenthOfAThouIsSmoothedAndExports() {
        for (List<String> flags :
                List.of(List.<String>of(), List.of("--smooth", "auto"), List.of("--smooth", "0.0025"))) {
            Cli run = load(Repository.userFile("lift-rounded.csv"), flags);
            assertEquals(7.49, number(run.object(), RADIUS), 0.5);
            assertEquals(0.00254, number(run.object(), "last_digit_mm"), 1e-12);
            assertEquals(flags.isEmpty(), run.err().contains("rounding"), run.err());
            List<String> rows = Repository.text(Repository.userFile("lift-rounded.csv"))
                    .lines()
                    .skip(1)
                    .toList();
            CamMotion motion = CamMotion.parse(model(folder.resolve("cam.gw")).getMotion());
            double change = IntStream.range(0, 360)
                    .mapToDouble(at -> Math.abs(motion.at(Math.toRadians(at)).value()
                            - 25.4 * Double.parseDouble(rows.get(at).split(",")[1])))
                    .max()
                    .orElseThrow();
            assertEquals(change, number(run.object(), "largest_change_mm"), 1e-8);
            assertTrue(change < 0.00254 + 1e-8, "changed by " + change);
            Cli.json("export", folder.resolve("cam.gw"), "-o", folder.resolve("cam.dxf"));
        }
    }

    @Test
    void anUndercutFromRoundingSaysSoAndARealOneDoesNot() {
        Cli exact = load(Repository.userFile("lift-rounded.csv"), "--smooth", 0);
        assertEquals(-15.6, number(exact.object(), RADIUS), 0.1);
        assertTrue(exact.err().contains("rounding to 0.00254 mm undercuts"), exact.err());
        Cli.run("export", folder.resolve("cam.gw"), "-o", folder.resolve("cam.dxf"))
                .assertFailed(1, "undercut", "--smooth");

        Cli real = load(table("angle,lift", -180, 180, 1, at -> at + "," + Decimals.fixed(lobe(2 * at), 3)));
        assertTrue(real.err().contains("is undercut") && !real.err().contains("would undercut"), real.err());
        assertEquals(0, number(real.object(), "largest_change_mm"));
    }

    @ParameterizedTest
    @CsvSource({
        "in, 25.4, 4, 1",
        "in, 25.4, 4, 0.5",
        "in, 25.4, 5, 1",
        "in, 25.4, 3, 2",
        "thou, 0.0254, 1, 1",
        "thou, 0.0254, 0, 2.5",
        "mm, 1, 3, 1",
        "mm, 1, 3, 0.1",
        "mm, 1, 2, 1",
        "mm, 1, 4, 0.25",
        "um, 0.001, 0, 2"
    })
    void smoothingFindsTheLobeUnderAnyRounding(String unit, double mm, int decimals, double step) {
        JsonObject result = load(
                        table(
                                "angle,lift [" + unit + "]",
                                0,
                                360,
                                step,
                                at -> Decimals.fixed(at, 2) + "," + Decimals.upTo(lobe(at - 180) / mm, decimals)),
                        "--smooth",
                        "auto")
                .object();
        double digit = mm * Math.pow(10, -decimals);
        assertEquals(digit, number(result, "last_digit_mm"), 1e-12);
        assertEquals(lobesLeastRadius(), number(result, RADIUS), 0.5);
        assertTrue(number(result, "largest_change_mm") <= digit);
        assertEquals(0, liftAt(10), 1e-6, "the base circle stays");
    }

    @Test
    void otherHeadingsAndCrankDegreesGiveTheSameCam() {
        assertEquals(7.4, number(load(Repository.userFile("lift-headings.csv")).object(), RADIUS), 0.05);
        assertEquals(7, liftAt(180), 1e-6);
        String motion = model(folder.resolve("cam.gw")).getMotion();
        load(Repository.userFile("lift-crank.csv"), "--crank").object();
        assertEquals(motion, model(folder.resolve("cam.gw")).getMotion());
        load(Repository.userFile("lift-crank.csv")).assertRefused("lift-crank.csv", "--crank");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cam Angle (deg),Tappet Lift (mm)  | 1           | 1      |
            Rotation,Follower travel          | 1           | 1      |
            Crank Angle,Lift (in)             | 2           | 25.4   |
            Crank deg,Lobe lift (thou)        | 2           | 0.0254 |
            Angle [°CA],Lift [0.001 in]       | 2           | 0.0254 |
            Nockenwinkel [°],Hub [µm]         | 1           | 0.001  |
            angle [rad],lift_in               | 0.0174532925| 25.4   |
            Degrees,Lift (.001")              | 1           | 0.0254 |
            Angle (degrees from nose),Lift (in) actual | 1  | 25.4   |
            Rad angle,Thou lift               | 0.0174532925| 0.0254 |
            Angle,Lift .001 in                | 1           | 0.0254 |
            Angle,Lift (in x 10^-3)           | 1           | 0.0254 |
            Cam Angle (°CA),Lift (in/1000)    | 1           | 0.0254 |
            Grad KW,Erhebung                  | 2           | 1      |
            Winkel [Grad],Hub [1/100 mm]      | 1           | 0.01   |
            Angle (CAD aTDC),Height (in)      | 2           | 25.4   |
            Angle,Lift (in x 1000)            | 1           | 0.0254 |
            Angolo,Alzata                     | 1           | 1      |
            '# no headings'                   | 1           | 1      |
            angle,lift                        | 2           | 0.0254 | --crank --units thou
            Pos,Reading                       | 1           | 1      | --column angle=Pos --column lift=2
            """)
    void headingsAndFlagsSayWhatTheColumnsAre(String header, double perDegree, double mm, String flags) {
        load(
                        table(header, 0, 358, 2, at -> at * perDegree + "," + lobe(at - 180) / mm),
                        flags == null ? List.of() : List.of(flags.split(" ")))
                .object();
        assertIsTheLobe(180, 1e-4);
    }

    @Test
    void smoothingLeavesABaseCircleWithoutPointsRound() {
        assertEquals(
                0,
                load(Repository.example("cam/engine-lift.csv"), "--smooth", "auto")
                        .code());
        for (int degrees = 90; degrees <= 270; degrees += 5) {
            assertEquals(0, liftAt(degrees), 0.00254);
        }
    }

    @Test
    void ofSeveralLiftsTheUserPicksOne() {
        Path table = table(
                "Crank angle,Cam angle,Intake lift,Exhaust lift,Velocity (mm/deg)",
                0,
                358,
                2,
                at -> 2 * at + "," + at + "," + lobe(at - 120) + "," + lobe(at - 240) + ",0");
        load(table).assertRefused("'Intake lift'", "'Exhaust lift'", "--column");
        load(table, "--column", "lift=Exhaust lift").object();
        assertIsTheLobe(240, 1e-4);
        load(table, "--column", "lift=Outlet").assertRefused("no column headed 'Outlet'");
        load(table, "--column", "height=3").assertRefused("'height'", "angle");
    }

    @ParameterizedTest
    @CsvSource({"180, 1", "110, 1", "120, 2"})
    void anglesMayCountFromTheNoseAndListOnlyTheEvent(double reach, int perDegree) {
        JsonObject result = load(
                        table("angle,lift", -reach, reach, 2, at -> perDegree * at + "," + lobe(at)),
                        perDegree == 2 ? List.of("--crank") : List.of())
                .object();
        assertIsTheLobe(360, 1e-4);
        assertEquals(lobesLeastRadius(), number(result, RADIUS), 0.05);
    }

    @Test
    void flanksMayStandSideBySideAndOneAloneIsMirrored() {
        load(table(
                        "Degrees from nose,Opening (in),Closing (in)",
                        0,
                        110,
                        2,
                        at -> at + "," + lobe(at) / 25.4 + "," + (at > 100 ? "" : lobe(1.1 * at) / 25.4)))
                .object();
        assertEquals(lobe(41), liftAt(360 - 41), 1e-4);
        assertEquals(lobe(1.1 * 41), liftAt(41), 1e-4);
        for (int from : new int[] {-110, 0}) {
            Cli run = load(table("angle,lift", from, from + 110, 2, at -> at + "," + lobe(at)));
            assertTrue(run.err().contains("mirror image"), run.err());
            assertIsTheLobe(360, 1e-4);
        }
    }

    @Test
    void rowsMayBeNumberedButAProfileIsNoLift() {
        load(table("", 0, 358, 2, at -> Math.round(at / 2 + 1) + " " + at + " " + lobe(at - 180)))
                .object();
        assertIsTheLobe(180, 1e-4);
        load(table("Angle,Radius", 0, 358, 2, at -> at + "," + (25 + lobe(at - 180))))
                .assertRefused("'Radius'");
        load(Repository.example("cam/flat-measured-simulated.csv")).assertRefused("angle and lift");
    }

    @Test
    void whatHadToBeGuessedIsAWarning() {
        assertTrue(load(table("angle,lift", -150, 150, 2, at -> at + "," + lobe(at * 110 / 150)))
                .err()
                .contains("--crank"));
        DoubleFunction<String> inMm = at -> at + "," + lobe(at);
        assertTrue(load(table("angle,lift", -90, 90, 2, inMm)).err().contains("a ramp down to it is assumed"));
        assertEquals(7, liftAt(0), 1e-6);
        assertTrue(load(table("angle,lift", -180, 10, 2, inMm)).err().contains("cut off"));
        assertTrue(load(table("angle,Force", -180, 180, 2, inMm)).err().contains("'force', is taken as the lift"));
        assertTrue(load(table("angle,Valve lift", -180, 180, 2, inMm)).err().contains("rocker"));
        assertTrue(load(table("angle,lift", -180, 180, 2, at -> at + "," + lobe(at) / 25.4))
                .err()
                .contains("--units in"));
        assertFalse(load(table("angle,lift", -180, 180, 2, inMm)).err().contains("lift.csv"));
    }

    @Test
    void aBadOptionLeavesTheModelAlone() {
        Path table = Repository.userFile("lift-headings.csv");
        load(table, "--smooth", "much").assertRefused("'much'", "auto");
        load(table, "--smooth=-1").assertRefused("'-1'");
        load(table, "--units", "yards").assertRefused("'yards'");
        assertFalse(model(folder.resolve("cam.gw")).getMotion().startsWith("spline"));
    }
}
