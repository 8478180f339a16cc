package org.gearwright.tests.cam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.CamSolid;
import org.gearwright.cam.internal.Mechanism;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.geometry.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamSolidTest {
    private static final double ROLLER = 10;

    /** The middle of the rise is a helix of 30 mm in 0.8 of half a turn. */
    private static CamSolid barrel(double outerRadius, double depth) {
        return new CamSolid(
                new CamProfile(
                        Mechanism.barrel(outerRadius, ROLLER, depth, true),
                        CamMotion.parse("rise 30 180 constant-velocity; return 30 180 constant-velocity")),
                depth);
    }

    /** At the height h the roller touches at the helix angle atan(lead / h), and so ROLLER sin of it beside its axis. */
    @ParameterizedTest
    @CsvSource({"40, 1", "30, -1", "12, 1", "4, -1"})
    void aGroovesWallLiesWhereTheHelixPutsIt(double height, int side) {
        double helix = Math.atan(30 / (0.8 * Math.PI) / height);
        double radius = Math.hypot(height, ROLLER * Math.sin(helix));
        Vec3 point = barrel(42, 31.9).wallAt(Math.PI / 2, radius, side);
        assertEquals(radius, Math.hypot(point.y(), point.z()), 1e-9);
        assertEquals(15 - side * ROLLER * Math.cos(helix), point.x(), 1e-9);
    }

    @Test
    void aWallThatIsNotThereIsNotGuessed() {
        ConvergenceException fault =
                assertThrows(ConvergenceException.class, () -> barrel(40, 10).wallAt(Math.PI / 2, 5, 1));
        assertTrue(fault.getMessage().contains("5 mm from the axis at 90.0°"), fault.getMessage());
    }
}
