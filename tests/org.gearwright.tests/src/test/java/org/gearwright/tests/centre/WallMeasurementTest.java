package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the virtual centre finds on cams, against closed forms. */
@Timeout(300)
class WallMeasurementTest extends WallCase {
    private static final double CLOSE_UM = 0.02;
    private static final String SEAT = "turn=137 eccentricity=80 wobble=30";
    private static final String FEW = "wallPoints=180";

    /** A flat follower with this harmonic lift runs on a circle, which is half the lift off centre. */
    private Path circle(String name, double baseRadius, double lift) {
        return cam(
                name,
                "baseRadius=" + baseRadius + ", motion=rise " + lift + " 180 harmonic; return " + lift
                        + " 180 harmonic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "rocker", "barrel"})
    void aPerfectExampleShowsNoErrorHoweverItSits(String example) {
        JsonObject result =
                Centres.measure(Repository.example("cam/" + example + ".gw"), "", SEAT, "--part-temperature", 25);
        assertEquals(0, Cli.number(result, "max_deviation_um"), 0.005);
        assertEquals(137, Cli.number(result, "turn_deg"), 1e-5);
        assertEquals(80, Cli.number(result, "eccentricity_um"), 0.05);
        assertEquals(30, Cli.number(result, "wobble_um_per_100mm"), 0.05);
        boolean swings = example.equals("rocker");
        assertCurve(result, 0, swings ? "lift_errors_deg" : "lift_errors_um", angle -> 0, swings ? 1e-5 : CLOSE_UM);
    }

    @Test
    void anEccentricCircleWithMoreThrowLiftsMore() {
        JsonObject result =
                Centres.measure(circle("design", 30, 12), FEW, SEAT, "--actual", circle("made", 29.99, 12.04));
        DoubleUnaryOperator expected = angle -> -10 + 20 * (1 - Math.cos(angle));
        assertCurve(result, 0, "deviations_um", expected, CLOSE_UM);
        assertCurve(result, 0, "lift_errors_um", expected, CLOSE_UM);
        assertEquals(-10, Cli.number(result, "min_lift_error_um"), CLOSE_UM);
        assertEquals(30, Cli.number(result, "max_lift_error_um"), CLOSE_UM);
    }

    /** The circle's centre is 6 mm along +y, so 30 µm along +x is a turn and nothing else. */
    @Test
    void anOffsetAcrossTheThrowPassesForATurn() {
        JsonObject result = Centres.measure(circle("design", 30, 12), FEW, "Fr=60");
        assertEquals(-Math.toDegrees(Math.atan(0.03 / 6)), Cli.number(result, "turn_deg"), 1e-5);
        assertEquals(1000 * (Math.hypot(6, 0.03) - 6), Cli.number(result, "max_deviation_um"), 0.002);
    }

    @ParameterizedTest
    @CsvSource({"roller, cw, 10", "roller, ccw, 10", "knife, cw, 0"})
    void anOversizeBaseCircleShowsByTheCosineOfThePressureAngle(String follower, String rotation, double roller) {
        String kind = "follower=" + follower + ", rotation=" + rotation;
        JsonObject result =
                Centres.measure(cam("design", kind), "", SEAT, "--actual", cam("made", kind + ", baseRadius=40.02"));
        assertCurve(result, 0, "lift_errors_um", angle -> 20, CLOSE_UM);
        assertCurve(
                result,
                0,
                "deviations_um",
                angle -> 20 * Math.cos(Math.atan2(20 * cycloidalRate(angle), 40 + roller + 20 * cycloidal(angle))),
                CLOSE_UM);
    }

    /** The arm's opening follows from the law of cosines. In a dwell the fitted turn plays no part. */
    @Test
    void aSwingingRollerRestsFurtherOpenOnAnOversizeBaseCircle() {
        String kind = "follower=oscillating-roller";
        JsonObject result = Centres.measure(
                cam("design", kind), "wallPoints=360", "", "--actual", cam("made", kind + ", baseRadius=40.02"));
        DoubleUnaryOperator opening =
                reach -> Math.toDegrees(Math.acos((120 * 120 + 100 * 100 - reach * reach) / (2 * 120 * 100)));
        for (int degrees : new int[] {124, 150, 176, 304, 330, 356}) {
            assertEquals(degrees, Cli.number(result, "walls", 0, "angles_deg", degrees), 0.1);
            assertEquals(
                    opening.applyAsDouble(50.02) - opening.applyAsDouble(50),
                    Cli.number(result, "walls", 0, "lift_errors_deg", degrees),
                    1e-6);
        }
    }

    /** The made barrel's rim is wider too, so its groove stands 30 µm higher. */
    @ParameterizedTest
    @ValueSource(strings = {"cw", "ccw"})
    void aWideGrooveLacksMetalOnBothWalls(String rotation) {
        String kind = "follower=barrel, rotation=" + rotation;
        JsonObject result = Centres.measure(
                cam("design", kind), FEW, SEAT, "--actual", cam("made", kind + ", rollerRadius=10.015"));
        assertEquals(30, Cli.number(result, "groove_rise_um"), CLOSE_UM);
        for (int wall = 0; wall < 2; wall++) {
            double sign = wall == 0 ? -1 : 1;
            assertEquals(
                    wall == 0 ? "lifting" : "returning",
                    Cli.at(result, "walls", wall, "name").getAsString());
            assertCurve(result, wall, "deviations_um", angle -> -15, CLOSE_UM);
            // The roller touches 35 mm from the axis, and 10 mm times the helix's sine beside its own.
            assertCurve(
                    result,
                    wall,
                    "lift_errors_um",
                    angle -> {
                        double lead = 20 * cycloidalRate(angle);
                        double height = Math.sqrt(35 * 35 - Math.pow(10 * Math.sin(Math.atan2(lead, 35)), 2));
                        return sign * 15 / Math.cos(Math.atan2(lead, height));
                    },
                    CLOSE_UM);
        }
    }

    @Test
    void aRoundWallKeepsItsRunoutAndOvalityAndCountsFromTheTable() {
        Path round = cam("round", "motion=dwell 360");
        JsonObject result = Centres.measure(round, FEW, "Fr=20 ffa=6 eccentricity=100");
        assertEquals(0, Cli.number(result, "turn_deg"));
        assertCurve(result, 0, "deviations_um", angle -> 10 * Math.sin(angle) + 3 * Math.cos(2 * angle), CLOSE_UM);
        assertTrue(Cli.run("measure", round, "--virtual", "--set", FEW).out().contains("The wall is round"));
    }

    @Test
    void withoutTheArborTheSeatShowsAsAnError() {
        JsonObject result =
                Centres.measure(cam("round", "motion=dwell 360"), FEW + " findAxis=false", "eccentricity=25");
        assertCurve(result, 0, "deviations_um", angle -> 25 * Math.sin(angle), CLOSE_UM);
    }

    @ParameterizedTest
    @CsvSource({"8, 200, 20", "8.05, 200, -160", "8.05, 20, 20"})
    void likeLobesGiveTheLeastTurnAndUnlikeOnesTheTrueOne(String second, int planted, int expected) {
        Path lobes = cam(
                "lobes",
                "follower=roller, motion=rise 8 90 harmonic; return 8 90 harmonic; rise " + second
                        + " 90 harmonic; return " + second + " 90 harmonic");
        JsonObject result = Centres.measure(lobes, FEW, "turn=" + planted);
        assertEquals(expected, Cli.number(result, "turn_deg"), 1e-4);
        assertEquals(0, Cli.number(result, "max_deviation_um"), 0.005);
    }

    /** A shaft of the base circle's size must not stand in for the wall above it. */
    @Test
    void aBaseCircleOfTheArborsSizeIsStillMeasured() {
        JsonObject result =
                Centres.measure(circle("design", 20, 0.5), FEW, "turn=50", "--actual", circle("made", 19.99, 0.5));
        assertCurve(result, 0, "deviations_um", angle -> -10, CLOSE_UM);
        assertEquals(50, Cli.number(result, "turn_deg"), 1e-3);
    }

    /** Both motions and the waves are even about one angle, so the waves cannot pass for a turn. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void anyFollowerAndSenseGiveBackThePlantedWavesAndSeat(int seed) {
        Random random = new Random(7919L * (seed + 1));
        String follower = List.of("flat", "roller", "knife", "oscillating-flat", "oscillating-roller", "barrel")
                .get(seed % 6);
        String law = List.of("cycloidal", "harmonic", "3-4-5", "modified-sine").get(random.nextInt(4));
        String stroke = (2 + random.nextInt(9)) + " " + (130 + random.nextInt(40)) + " " + law;
        int dwell = 180 - Integer.parseInt(stroke.split(" ")[1]);
        Path part = cam(
                "any",
                "follower=" + follower + ", rotation=" + (seed < 6 ? "cw" : "ccw") + ", baseRadius="
                        + (35 + random.nextInt(25))
                        + ", rollerRadius=" + (3 + random.nextInt(8)) + ", thickness=" + (5 + random.nextInt(12))
                        + ", motion=dwell " + dwell + "; rise " + stroke + "; return " + stroke + "; dwell " + dwell);
        double turn = random.nextInt(358) - 179;
        double waves = 4 + random.nextInt(20);
        JsonObject result = Centres.measure(
                part,
                FEW,
                "turn=" + turn + " ffa=" + waves + " eccentricity=" + random.nextInt(300) + " wobble="
                        + random.nextInt(80));
        // An arm's swing makes the wall lopsided, so there a little of the waves does.
        double slipDegrees = Cli.number(result, "turn_deg") - turn;
        assertEquals(0, slipDegrees, follower.startsWith("oscillating") ? 0.005 : 1e-4);
        for (int wall = 0; wall < (follower.equals("barrel") ? 2 : 1); wall++) {
            assertCurve(
                    result,
                    wall,
                    "deviations_um",
                    angle -> waves / 2 * Math.cos(2 * angle),
                    CLOSE_UM + 30_000 * Math.abs(Math.toRadians(slipDegrees)));
        }
    }

    @Test
    void noiseComesBackAtItsOwnSize() {
        JsonObject result =
                Centres.measure(cam("flat", "follower=flat"), "findAxis=false", "turn=10", "--noise", 0.5, "--seed", 3);
        double squares = Cli.at(result, "walls", 0, "deviations_um").getAsJsonArray().asList().stream()
                .mapToDouble(um -> Math.pow(um.getAsDouble(), 2))
                .average()
                .orElseThrow();
        assertEquals(0.5, Math.sqrt(squares), 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "barrel"})
    void theWrittenPointsGiveTheSameErrorsToCamInspect(String example) {
        Path part = Repository.example("cam/" + example + ".gw");
        Path points = folder.resolve("points.csv");
        Path sheet = folder.resolve("sheet.html");
        JsonObject measured =
                Centres.measure(part, "", "ffa=8 Fr=20 turn=-70", "--traces-out", points, "--report", sheet);
        JsonObject inspected = Cli.json("cam-inspect", part, points);
        for (String key : List.of("min_lift_error_um", "max_lift_error_um", "max_deviation_um")) {
            assertTrue(Math.abs(Cli.number(measured, key)) > 2, key);
            assertEquals(Cli.number(measured, key), Cli.number(inspected, key), 0.005, key);
        }
        assertTrue(
                Repository.text(points).startsWith("# Simulated\nx,y,z,wall,angle_deg,deviation_um,lift_error_um\n"));
        assertTrue(Repository.text(sheet).contains("not from a keyway")
                && Repository.text(sheet).contains("<svg"));
    }
}
