package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.cylindrical.internal.PairDesign;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairTest {
    @TempDir
    Path folder;

    @Test
    void aStandardPairHasTheTextbookValues() {
        PairDesign pair = Gears.pair("module=2 pinion.teeth=20 wheel.teeth=40");
        double cos = Math.cos(Math.toRadians(20));
        double path = Math.sqrt(22 * 22 - 400 * cos * cos)
                + Math.sqrt(42 * 42 - 1600 * cos * cos)
                - 60 * Math.sin(Math.toRadians(20));
        assertEquals(60, pair.mesh().distance(), 1e-10);
        assertEquals(path / (2 * Math.PI * cos), pair.mesh().transverseContactRatio(), 1e-10);
        assertEquals(0.5, pair.mesh().tipClearance(), 1e-10);
        assertEquals(List.of(), pair.warnings());
    }

    @Test
    void internalBacklashThinsTheTeeth() {
        PairDesign pair = Gears.pair(
                "internal=true pinion.teeth=20 wheel.teeth=50 wheel.addendum=0.7 solveFor=wheel-shift centerDistance=30 backlash=0.5");
        assertTrue(pair.wheel().getProfileShift() < 0);
        assertEquals(0.5, measuredBacklash(pair), 0.001);
    }

    @Test
    void internalBacklashShortensTheCentreDistance() {
        PairDesign pair = Gears.pair(
                "internal=true pinion.teeth=20 wheel.teeth=30 pinion.addendum=0.7 wheel.addendum=0.5 wheel.profileShift=-0.4 backlash=0.1");
        assertTrue(pair.mesh().distance()
                < Gears.pair("internal=true pinion.teeth=20 wheel.teeth=30 wheel.profileShift=-0.4")
                        .mesh()
                        .distance());
        assertEquals(0.1, measuredBacklash(pair), 0.001);
    }

    @Test
    void backlashIsALengthAtEverySize() {
        for (int module : new int[] {1, 10}) {
            assertEquals(
                    0.2,
                    measuredBacklash(Gears.pair("backlash=0.1 pinion.profileShift=0.3 helixAngle=25 module=" + module
                            + " wheel.thicknessAllowance=" + -0.1 / Math.cos(Math.toRadians(20)))),
                    0.001);
        }
    }

    @Property(tries = 40, seed = "9")
    void shiftsFollowFromTheCentreDistanceOfInternalAndExternalPairs(
            @ForAll boolean internal,
            @ForAll @DoubleRange(min = -0.4, max = 0.3) double shift,
            @ForAll @DoubleRange(min = -30, max = 30) double helix) {
        String pair =
                "wheel.teeth=70 pinion.profileShift=0.2 backlash=0.05 internal=" + internal + " helixAngle=" + helix;
        double distance =
                Gears.pair(pair + " wheel.profileShift=" + shift).mesh().distance();
        assertEquals(
                shift,
                Gears.pair(pair + " solveFor=wheel-shift centerDistance=" + distance)
                        .wheel()
                        .getProfileShift(),
                1e-9);
    }

    /** The first case is a planet of 60 teeth in a ring of 150, with the ring's tips too long. */
    @ParameterizedTest
    @CsvSource({
        "module=1 internal=true pinion.teeth=60 wheel.teeth=150 wheel.addendum=1.2, true",
        "module=1 internal=true pinion.teeth=60 wheel.teeth=150 wheel.addendum=0.9, false",
        "internal=true pinion.teeth=18 wheel.teeth=40, true",
        "internal=true pinion.teeth=46 wheel.teeth=50 wheel.addendum=0.8, true",
        "internal=true pinion.teeth=46 wheel.teeth=60 wheel.addendum=0.8, false",
        "pinion.teeth=10 wheel.teeth=60, false",
        "pinion.teeth=30 wheel.teeth=200 wheel.addendum=1.24, true"
    })
    void ringTipsThatHitThePlanetAreFoundAsTheOutlinesShow(String assignments, boolean interferes) {
        PairDesign pair = Gears.pair(assignments);
        List<Vec3> pinion = pair.pinionBody().outlines(1e-4).get(0).points();
        List<Vec3> wheel = pair.wheelBody().outlines(1e-4).get(0).points();
        double deepest = 0;
        for (int step = 0; step < 12; step++) {
            double turn = step * pair.pinionBody().teeth().pitchAngle() / 12;
            double back = -pair.mesh().pinionAngle(turn);
            for (Vec3 point : wheel.stream()
                    .filter(p -> Math.abs(p.radius() - pair.wheelBody().tipRadius()) < 1e-9)
                    .map(pair.wheelPlacement(turn))
                    .map(p -> p.turnedAboutZ(back))
                    .toList()) {
                if (point.radius() < pair.pinionBody().tipRadius() && contains(pinion, point)) {
                    deepest = Math.max(deepest, distance(pinion, point));
                }
            }
        }
        assertEquals(interferes, deepest > 3e-4, "depth " + deepest);
        Cli run = Cli.run("mesh", Gears.file(folder, "gear-pair", assignments));
        assertEquals(interferes ? 1 : 0, run.code(), run.err());
        assertEquals(interferes, run.err().contains("interference"));
    }

    @Test
    void jammedLooseAndImpossiblePairsSaySo() {
        assertEquals(
                List.of("centerDistance is 61, but is not used while solveFor=center-distance"),
                Gears.pair("centerDistance=61").warnings());
        assertTrue(Gears.pair("solveFor=backlash centerDistance=59.9")
                .faults()
                .get(0)
                .contains("jam"));
        assertTrue(Gears.pair("solveFor=backlash centerDistance=62")
                .faults()
                .get(0)
                .contains("contact ratio"));
        Cli.run("mesh", Gears.file(folder, "gear-pair", "solveFor=backlash centerDistance=50"))
                .assertRefused("centerDistance", "56.38");
        Cli.run("mesh", Gears.file(folder, "gear-pair", "solveFor=wheel-shift centerDistance=90"))
                .assertRefused("wheel shift");
    }

    @Test
    void aSolvedValueIsListedInPlaceOfTheOneInTheFile() {
        List<String> row = ModelSummary.of(ModelFiles.read(Gears.example("pair.gw"))).report().blocks().stream()
                .filter(Report.Tabular.class::isInstance)
                .flatMap(table -> ((Report.Tabular) table).rows().stream())
                .filter(cells -> cells.get(0).equals("wheel.profileShift"))
                .findAny()
                .orElseThrow();
        assertEquals("0.1492314", row.get(1));
    }

    @Test
    void theWheelIsWrittenWithItsSolvedShiftAndTheOtherHand() {
        JsonObject pair = Cli.json("mesh", Gears.example("pair.gw"), "--wheel", folder.resolve("wheel.gw"));
        Gear wheel = (Gear) ModelFiles.read(folder.resolve("wheel.gw"));
        assertEquals(Cli.number(pair, "wheel_profile_shift"), wheel.getProfileShift());
        assertEquals(-15, wheel.getHelixAngle());
    }

    /** Turns the pinion's outline back from the driving contact until it enters the wheel's. */
    private static double measuredBacklash(PairDesign pair) {
        List<Vec3> wheel = pair.wheelOutlines(1e-4).get(0).points();
        List<Vec3> teeth = pair.pinionOutlines(1e-4).get(0).points().stream()
                .filter(point -> Math.abs(point.azimuth()) < 0.3)
                .toList();
        DoublePredicate free = turn -> teeth.stream()
                .allMatch(point -> contains(wheel, point.turnedAboutZ(turn))
                        == pair.wheel().isInternal());
        double perTurn = pair.pinionBody().teeth().normalPerTurn();
        assertFalse(free.test(0.001 / perTurn));
        double gap = 0.001;
        for (double step = 0.5; step > 1e-4; step /= 2) {
            gap += free.test(-(gap + step) / perTurn) ? step : 0;
        }
        return gap;
    }

    private static boolean contains(List<Vec3> polygon, Vec3 point) {
        boolean inside = false;
        Vec3 from = polygon.get(polygon.size() - 1);
        for (Vec3 to : polygon) {
            inside ^= from.y() > point.y() != to.y() > point.y()
                    && point.x() < from.x() + (to.x() - from.x()) * (point.y() - from.y()) / (to.y() - from.y());
            from = to;
        }
        return inside;
    }

    private static double distance(List<Vec3> line, Vec3 point) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> Line2D.ptSegDist(
                        line.get(i - 1).x(),
                        line.get(i - 1).y(),
                        line.get(i).x(),
                        line.get(i).y(),
                        point.x(),
                        point.y()))
                .min()
                .orElseThrow();
    }
}
