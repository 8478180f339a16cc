package org.gearwright.tests.bevel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.junit.jupiter.api.Test;

class CradleMachineTest {
    private static AxialPoint place(Data point) {
        return new AxialPoint(point.number("radius"), point.number("z"));
    }

    private static List<Data> pointsOf(Data settings) {
        return Data.of("points").stream()
                .filter(point -> point.flankKey().equals(settings.flankKey()))
                .toList();
    }

    /** From the point in the middle of the tooth, so as to stay on its sheet. */
    private static FlankPoint located(GeneratedFlank flank, List<Data> points, Data point) {
        AxialPoint middle = place(points.get(point.text("set").equals("relieved-14") ? 0 : 1));
        FlankPoint found = flank.locate(middle);
        for (int step = 1; step <= 4; step++) {
            found = flank.locate(middle.towards(place(point), step / 4.0), found);
        }
        return found;
    }

    @Test
    void pointsAndNormalsAreThoseOfASeparateImplementationInBothHands() {
        int count = 0;
        for (Data settings : Data.of("settings")) {
            for (String hand : List.of("left", "right")) {
                GeneratedFlank flank = settings.flank(hand);
                double mirror = hand.equals(settings.text("hand")) ? 1 : -1;
                for (Data point : pointsOf(settings)) {
                    FlankPoint found = located(flank, pointsOf(settings), point);
                    assertArrayEquals(
                            Stream.of("x", "y", "nx", "ny", "nz")
                                    .mapToDouble(point::number)
                                    .toArray(),
                            new double[] {
                                found.position().x(),
                                mirror * found.position().y(),
                                found.normal().x(),
                                mirror * found.normal().y(),
                                found.normal().z()
                            },
                            2e-6,
                            point.toString());
                    count++;
                }
            }
        }
        assertEquals(72, count);
    }

    @Test
    void everySensitivityIsThatOfAFlankCutAgain() {
        for (Data settings : Data.of("settings")) {
            GeneratedFlank flank = settings.flank(settings.text("hand"));
            for (Data row : pointsOf(settings)) {
                FlankPoint point = located(flank, pointsOf(settings), row);
                double[] rates = flank.sensitivities(point);
                for (int k = 0; k < rates.length; k++) {
                    String name = flank.settings().names().get(k);
                    if (name.endsWith("bladeRadius") && flank.settings().get(name) == 0) {
                        continue;
                    }
                    DoubleUnaryOperator metal = change -> point.surface()
                            .heightOf(flank.withSettings(flank.settings().plus(name, change))
                                    .locate(place(row), point)
                                    .position());
                    assertEquals(
                            (metal.applyAsDouble(1e-5) - metal.applyAsDouble(-1e-5)) / 2e-5,
                            rates[k],
                            1e-3,
                            name + " of " + row);
                }
            }
        }
    }

    /** Both sides of toprem's kink generate a flank, and they cross. The lower is cut, wherever the search starts. */
    @Test
    void atTopremsKinkTheDeeperCutCounts() {
        Data settings = Data.of("settings").stream()
                .filter(row -> row.flankKey().equals("relieved-14 pinion concave"))
                .findAny()
                .orElseThrow();
        GeneratedFlank both = settings.flank("left");
        GeneratedFlank plain = both.withSettings(both.settings().with("concave.topremHeight", 0));
        double slope = Math.tan(Math.toRadians(16.6948)) - Math.tan(Math.toRadians(16.6948 - 2.5));
        GeneratedFlank relieved = both.withSettings(
                both.settings().with("concave.topremHeight", 11.6).plus("concave.pointRadius", -10 * slope));
        List<Data> points = pointsOf(settings);
        FlankPoint above = located(both, points, points.get(0));
        FlankPoint below = located(both, points, points.get(1));
        for (int i = 0; i <= 100; i++) {
            AxialPoint place = place(points.get(0)).towards(place(points.get(1)), i / 100.0);
            SurfacePoint straight = plain.locate(place, above).surface();
            double deeper =
                    Math.min(0, straight.heightOf(relieved.locate(place, below).position()));
            for (FlankPoint start : List.of(above, below)) {
                assertEquals(deeper, straight.heightOf(both.locate(place, start).position()), 1e-7, place.toString());
            }
        }
    }
}
