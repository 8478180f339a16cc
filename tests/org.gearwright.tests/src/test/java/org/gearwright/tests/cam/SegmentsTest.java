package org.gearwright.tests.cam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.cam.internal.motion.Segments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsTest {
    private static final String USUAL = "rise 20 120 cycloidal; dwell 60; return 20 120 cycloidal; dwell 60";

    @ParameterizedTest
    @CsvSource({
        "rise 20 100 harmonic; dwell 60; return 15 100 harmonic, 1, rise 20 100 harmonic; dwell 160; return 20 100 harmonic",
        "rise 20 200 harmonic; return 25 200 harmonic, 0, rise 25 160 harmonic; return 25 200 harmonic",
        "rise 20 120 harmonic; dwell 240, 1, rise 20 120 harmonic; return 20 240 cycloidal",
        "dwell 10, 0, dwell 360"
    })
    void oneSegmentClosesTheMotion(String open, int index, String closed) {
        assertEquals(closed, Segments.parse(open).closedBy(index).text());
        assertEquals(
                360,
                CamMotion.parse(closed)
                        .knots()
                        .get(Segments.parse(closed).list().size() - 1)
                        .degrees(),
                1e-9);
    }

    @Test
    void aNewSegmentKeepsOrClosesTheTurn() {
        assertEquals(0, Segments.parse(USUAL).addedAfter(0).missingDegrees());
        assertEquals(USUAL, Segments.parse(USUAL).without(1).addedAfter(0).text());
    }

    @Test
    void anImpossibleEditIsRefused() {
        assertThrows(InputException.class, () -> Segments.parse("dwell 360").without(0));
        assertThrows(
                InputException.class,
                () -> Segments.parse("dwell 10; dwell 360; dwell 20").closedBy(0));
        assertThrows(
                InputException.class,
                () -> Segments.parse("dwell 1.8;".repeat(200)).addedAfter(0));
    }

    @Test
    void theLiftIsThatOfTheClosedMotion() {
        for (double degrees = 0; degrees < 360; degrees += 7.5) {
            assertEquals(
                    CamMotion.parse(USUAL).at(Math.toRadians(degrees)).value(),
                    Segments.parse(USUAL).liftAt(degrees),
                    1e-9);
        }
    }
}
