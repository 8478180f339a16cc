package org.gearwright.tests.cam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.Extreme;
import org.gearwright.cam.internal.motion.CamMotion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionTest {
    /** The textbook peak factors of velocity and acceleration. */
    @ParameterizedTest
    @CsvSource({
        "harmonic,1.5708,4.9348",
        "cycloidal,2,6.2832",
        "3-4-5,1.875,5.7735",
        "4-5-6-7,2.1875,7.5132",
        "Modified Sine,1.7596,5.5280",
        "modified-trapezoid,2,4.8881",
        "constant-velocity blend 45,1.3333,8.3776"
    })
    void eachLawHasItsKnownPeaksAndItsOwnDerivatives(String law, double velocity, double acceleration) {
        CamMotion motion = CamMotion.parse("rise 1 180 " + law + "; return 1 180 " + law);
        assertEquals(
                velocity,
                Math.PI
                        * Extreme.greatest(motion, angle -> motion.at(angle).velocity())
                                .value(),
                1e-4);
        assertEquals(
                acceleration,
                Math.PI
                        * Math.PI
                        * Extreme.greatest(motion, angle -> motion.at(angle).acceleration())
                                .value(),
                1e-4);
        assertEquals(1, motion.at(Math.PI).value(), 1e-12);
        assertIntegrates(motion);
    }

    @Test
    void theParabolicLawAcceleratesEvenlyAndThenBrakes() {
        CamMotion motion = CamMotion.parse("rise 1 180 parabolic; return 1 180 parabolic");
        for (double x = 0.05; x < 1; x += 0.1) {
            assertEquals(
                    x < 0.5 ? 2 * x * x : 1 - 2 * (1 - x) * (1 - x),
                    motion.at(Math.PI * x).value(),
                    1e-12);
            assertEquals(
                    x < 0.5 ? 4 : -4, Math.PI * Math.PI * motion.at(Math.PI * x).acceleration(), 1e-12);
        }
    }

    /** Summing each derivative over the turn gives the one before at every place, so there is no jump in lift or velocity. */
    private static void assertIntegrates(CamMotion motion) {
        int steps = 36_000;
        double step = 2 * Math.PI / steps;
        double[] sums = {
            motion.at(0).value(), motion.at(0).velocity(), motion.at(0).acceleration()
        };
        for (int i = 1; i < steps; i++) {
            for (int order = 0; order < 3; order++) {
                sums[order] += step * motion.at((i - 0.5) * step).derivative(order + 1);
                assertEquals(motion.at(i * step).derivative(order), sums[order], order < 2 ? 1e-5 : 0.05);
            }
        }
    }

    @Test
    void aSplinePassesThroughAnUnevenTableAndFollowsItsFunction() {
        CamMotion motion = CamMotion.parse("spline "
                + IntStream.range(0, 60)
                        .mapToDouble(i -> 4 + 6 * i + i % 3 - 1)
                        .mapToObj(degrees -> degrees + ":" + (1 - Math.cos(Math.toRadians(degrees - 3))))
                        .collect(Collectors.joining(" ")));
        IntStream.range(0, 360)
                .mapToDouble(Math::toRadians)
                .forEach(angle -> assertEquals(
                        1 - Math.cos(angle - Math.toRadians(3)),
                        motion.at(angle).value(),
                        2e-6));
        assertIntegrates(motion);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rise 20 120 cycloidal; dwell 60; return 20 120 cycloidal|segment 3 ('return 20 120 cycloidal') ends at 300°",
                "rise 20 180 harmonic; return 18 120 harmonic; dwell 60|segment 2 ('return 18 120 harmonic') ends 2 above",
                "dwell 60; rise 20 120 linear; return 20 180 harmonic|jumps by +9.5493 per radian from segment 1",
                "rise 20 180 wavy; return 20 180 harmonic|segment 1 ('rise 20 180 wavy'): there is no law",
                "rise 20; dwell 360|segment 1",
                "dwell 400|the angle is '400'",
                "rise -5 180 harmonic; dwell 180|the lift is '-5'",
                "spline 0:0 90:5 80:6 200:1|point 2",
                "spline 0:0 90:5 180:6 270:1 360:2|does not close",
                "spline 0:0 90|ANGLE:LIFT",
                ";|1 to 200 segments"
            })
    void aBadMotionIsNamedWithItsSegment(String text, String message) {
        String fault =
                assertThrows(InputException.class, () -> CamMotion.parse(text)).getMessage();
        assertTrue(fault.contains(message), fault);
    }

    @Test
    void draggingAKnotKeepsTheMotionClosedAndDwellsLevel() {
        CamMotion motion = CamMotion.parse("rise 20 120 cycloidal; dwell 60; return 20 120 3-4-5; dwell 60");
        assertEquals(
                "rise 25 100 cycloidal; dwell 80; return 25 120 3-4-5; dwell 60",
                motion.textWithKnot(0, new CamMotion.Knot(100, 25)));
        assertEquals(
                "rise 17 120 cycloidal; dwell 60; return 17 179 3-4-5; dwell 1",
                motion.textWithKnot(2, new CamMotion.Knot(400, 3)));
    }

    @Property(seed = "16", tries = 2000)
    void damagedTextIsReadOrRefusedAndNeverCrashes(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                random.nextBoolean()
                        ? "rise 20 120 constant-velocity blend 10; dwell 60; return 20 180 3-4-5"
                        : "spline 0:0 90:5 180:6 270:1");
        int at = random.nextInt(text.length());
        text.replace(
                at,
                at + random.nextInt(3),
                List.of("", ";", ":", " ", "-", "0", "e99", ".", "\n").get(random.nextInt(9)));
        try {
            assertTrue(Double.isFinite(CamMotion.parse(text.toString())
                    .at(random.nextDouble(-7, 7))
                    .jerk()));
        } catch (InputException refused) {
            assertTrue(refused.getMessage().matches("(?s).*(segment|spline|close).*"), refused.getMessage());
        }
    }
}
