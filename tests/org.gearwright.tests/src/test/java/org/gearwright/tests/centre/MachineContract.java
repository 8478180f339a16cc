package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.gearwright.devices.internal.DeviceFault.Cause;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.calibration.ReferenceSphere;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What every machine must do. On its table stands a sphere of 25 mm at X 60, Z 100, and it starts parked. */
@Timeout(120)
abstract class MachineContract {
    static final Vec3 SPHERE = new Vec3(60, 0, 100);
    static final ProbeTool TOOL = new ProbeTool(Stylus.parse("3x50x2"), new HeadAngles(90, 0));

    private static final double REST = 12.5 + 1.5;
    private static final double TOLERANCE_MM = 0.0003;
    private static final Vec3 TOWARDS_RAM = new Vec3(0, 1, 0);

    final Deque<AutoCloseable> opened = new ArrayDeque<>();

    /** A slow machine takes minutes for a long move. */
    abstract MeasuringMachine open(boolean slow);

    /** Where the mechanism is, asked behind the driver's back. */
    abstract double trueZ();

    /** How far the table turns from one point of a scan to the next, in radians. */
    double turnPerPoint() {
        return 0.005;
    }

    static VirtualCentre virtual(boolean slow) {
        return new VirtualCentre(
                Centres.SPEC,
                new ReferenceSphere(Centres.SPEC, SPHERE, 12.5).simulated(),
                VirtualCentre.Traits.perfect(Centres.SPEC, slow ? 0.01 : Double.POSITIVE_INFINITY));
    }

    <T extends AutoCloseable> T kept(T resource) {
        opened.push(resource);
        return resource;
    }

    @AfterEach
    void closeAll() throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    /** With the table turned a quarter counter-clockwise, which brings the sphere to Y 60, and the ball 2 mm before it. */
    MeasuringMachine beforeSphere() {
        MeasuringMachine machine = open(false);
        machine.reset();
        machine.select(TOOL);
        machine.moveTo(new Position(new Vec3(0, 60 + REST + 2, 100), Math.PI / 2));
        return machine;
    }

    private static void assertAt(Vec3 expected, Position actual) {
        assertEquals(0, expected.distanceTo(actual.ball()), TOLERANCE_MM, actual.toString());
    }

    @Test
    void indexingMovesTheBallAndNotTheSlides() {
        MeasuringMachine machine = open(false);
        machine.reset();
        machine.select(TOOL);
        assertEquals(TOOL, machine.tool());
        assertAt(new Vec3(0, 277.5 - 40 - 95, 395), machine.position());
        machine.moveTo(new Position(new Vec3(-12.3456, 100, 380), Math.toRadians(350)));
        assertAt(new Vec3(-12.3456, 100, 380), machine.position());
        assertEquals(350, machine.position().tableDegrees(), 1e-4);
    }

    @Test
    void aTouchGivesTheBallsCentreAndReturns() {
        MeasuringMachine machine = beforeSphere();
        Position hit = machine.touch(new Vec3(0, 60 + REST + 0.3, 100), 1).orElseThrow();
        assertAt(new Vec3(0, 60 + REST, 100), hit);
        assertEquals(90, hit.tableDegrees(), 1e-4);
        assertAt(new Vec3(0, 60 + REST + 2, 100), machine.position());
    }

    @Test
    void aTouchThatFallsShortIsEmptyAndNoFault() {
        MeasuringMachine machine = beforeSphere();
        assertEquals(Optional.empty(), machine.touch(new Vec3(0, 60 + REST + 1, 100), 0.5));
        assertAt(new Vec3(0, 60 + REST + 2, 100), machine.position());
        assertTrue(machine.touch(new Vec3(0, 60 + REST, 100), 0.5).isPresent());
    }

    /** From the second point on, the path is this far off the surface. */
    List<ScanPoint> path(double offset) {
        return IntStream.range(0, 20)
                .mapToObj(i -> {
                    double table = Math.PI / 2 + turnPerPoint() * i;
                    Vec3 normal =
                            TOWARDS_RAM.plus(new Vec3(0.01 * i, 0, 0.02 * i)).unit();
                    return new ScanPoint(
                            Position.over(SPHERE, table).moved(normal.times(REST + (i == 0 ? 0 : offset))), normal);
                })
                .toList();
    }

    @Test
    void aScanReadsTheSurfaceAndNotThePathWhileTheTableTurns() {
        MeasuringMachine machine = beforeSphere();
        List<Position> readings = new ArrayList<>();
        assertTrue(machine.scan(path(0.08), 1, readings::add));
        assertEquals(20, readings.size());
        readings.forEach(reading -> assertEquals(REST, reading.onTable().distanceTo(SPHERE), TOLERANCE_MM));
        assertEquals(Math.PI / 2 + 19 * turnPerPoint(), readings.get(19).table(), 1e-6);
        assertAt(path(0.08).get(19).lifted(1).ball(), machine.position());
    }

    @Test
    void overDeflectionHalts() {
        MeasuringMachine machine = beforeSphere();
        List<Position> readings = new ArrayList<>();
        Centres.assertFault(Cause.OVER_DEFLECTION, () -> machine.scan(path(-0.4), 1, readings::add));
        assertEquals(1, readings.size());
        assertStaysHalted(machine);
    }

    @Test
    void losingTheSurfaceHalts() {
        MeasuringMachine machine = beforeSphere();
        Centres.assertFault(Cause.NO_SURFACE, () -> machine.scan(path(0.4), 1, reading -> {}));
        assertStaysHalted(machine);
    }

    @Test
    void aTouchDuringAMoveHalts() {
        MeasuringMachine machine = beforeSphere();
        Centres.assertFault(
                Cause.UNEXPECTED_TOUCH, () -> machine.moveTo(new Position(new Vec3(0, 30, 100), Math.PI / 2)));
        assertStaysHalted(machine);
        machine.reset();
        assertEquals(60 + REST, machine.position().ball().y(), 0.5);
    }

    @Test
    void aLimitHalts() {
        MeasuringMachine machine = beforeSphere();
        Centres.assertFault(Cause.LIMIT, () -> machine.moveTo(new Position(new Vec3(130, 90, 100), Math.PI / 2)));
        assertStaysHalted(machine);
    }

    @Test
    void haltStopsInMidMoveUntilReset() {
        MeasuringMachine machine = open(true);
        machine.reset();
        double top = trueZ();
        CompletableFuture<Void> move =
                Centres.inBackground(() -> machine.moveTo(machine.position().moved(new Vec3(0, 0, -150))));
        Centres.await("motion", () -> trueZ() < top);
        machine.halt();
        Centres.assertEndsWith(Cause.STOPPED, move);
        assertTrue(trueZ() > top - 100);
        assertStaysHalted(machine);
        machine.reset();
        assertTrue(machine.position().ball().z() < 395);
    }

    private void assertStaysHalted(MeasuringMachine machine) {
        double z = trueZ();
        Centres.assertFault(Cause.STOPPED, () -> machine.moveTo(new Position(new Vec3(0, 120, 250), 0)));
        assertEquals(z, trueZ());
    }
}
