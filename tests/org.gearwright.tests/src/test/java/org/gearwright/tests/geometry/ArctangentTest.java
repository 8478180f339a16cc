package org.gearwright.tests.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.gearwright.geometry.internal.Arctangent;
import org.junit.jupiter.api.Test;

class ArctangentTest {
    @Test
    void agreesWithTheJdkAtEveryBearingAndScale() {
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            double y = random.nextGaussian() * Math.pow(10, i % 3 == 0 ? random.nextInt(-200, 200) : 0);
            double x = random.nextGaussian();
            double expected = StrictMath.atan2(y, x);
            assertEquals(expected, Arctangent.of(y, x), 3 * Math.ulp(expected));
        }
    }

    @Test
    void keepsTheSignsOfZerosAndInfinities() {
        double[] edges = {0.0, -0.0, 1, -1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        for (double y : edges) {
            for (double x : edges) {
                assertEquals(StrictMath.atan2(y, x), Arctangent.of(y, x), y + ", " + x);
            }
        }
    }
}
