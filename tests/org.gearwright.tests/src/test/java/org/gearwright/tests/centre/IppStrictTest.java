package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gearwright.devices.internal.DeviceFault.Cause;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client against {@link StrictDme}. Every test also fails if the client breaks one of the specification's rules. */
class IppStrictTest extends MachineContract {
    private static final Vec3 ON_SPHERE = new Vec3(0, 74, 100);

    @TempDir
    Path folder;

    private StrictDme dme;

    private StrictDme serve(VirtualCentre mechanism) {
        try {
            dme = kept(new StrictDme(mechanism));
            return dme;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private MeasuringMachine connect() {
        return kept(Centres.client(dme.address(), Duration.ofSeconds(60)));
    }

    /** The contract's scans turn the table, which takes a later version. */
    @Override
    MeasuringMachine open(boolean slow) {
        serve(virtual(slow)).cmm.version = "1.7";
        return connect();
    }

    @Override
    double trueZ() {
        return dme.cmm.mechanism.position().ball().z();
    }

    @Override
    @AfterEach
    void closeAll() throws Exception {
        super.closeAll();
        assertEquals(List.of(), dme.broken);
        assertFalse(dme.isInSession(), "the session is left open");
    }

    private Cli measure(Path gear, String settings) {
        return Cli.run(
                "measure",
                gear,
                "--devices",
                "--json",
                "--journal",
                folder.resolve("run.journal"),
                Centres.each("--set", settings + " driver=ipp staleAfter=60 address=" + dme.address()));
    }

    @ParameterizedTest
    @CsvSource({
        "1.4.3, 0, '', 2",
        "1.4.3, 25, '', 0",
        "1.7, 25, '', 4",
        "1.7, 25, ScanOnCurve, 1",
        "1.4, 0, GetDMEVersion, 0"
    })
    void aGearIsMeasuredWithTheScansThatTheVersionHas(String version, int helix, String lacking, int scans) {
        Path gear = Centres.create(folder, "gear.gw", "gear", "teeth=30 module=4 faceWidth=30 helixAngle=" + helix);
        String plan = "tracedTeeth=1 pitch=false profilePoints=40 helixPoints=40";
        VirtualCentre mechanism = Centres.machine(
                Centres.job(gear, plan.split(" ")), "fHa=8 fHb=-12 eccentricity=100", Double.POSITIVE_INFINITY);
        mechanism.select(new ProbeTool(Stylus.parse("4x32x2"), HeadAngles.DOWN));
        StrictCmm cmm = serve(mechanism).cmm;
        cmm.toolName = "RefTool";
        cmm.changerExit = new Vec3(-80, -10, -30);
        cmm.version = version;
        cmm.lacking.put(lacking, lacking.equals("ScanOnCurve") ? 2002 : 501);
        JsonObject json = measure(gear, plan).object();
        assertEquals(8, Cli.number(json, "worst_um", "fHa"), 0.2);
        assertEquals(-12, Cli.number(json, "worst_um", "fHb"), 0.2);
        assertEquals(scans, Collections.frequency(dme.names(), "ScanOnCurve"));
        assertFalse(json.get("simulated").getAsBoolean());
        assertEquals(Centres.SPEC.speeds().rapid(), cmm.used.get("Tool.GoToPar.Speed"));
        assertEquals(Centres.SPEC.speeds().probing(), cmm.used.get("Tool.PtMeasPar.Speed"));
        assertTrue(cmm.used.getOrDefault("Tool.ScanPar.Speed", 0.0)
                <= Centres.SPEC.speeds().scanning());
    }

    @Test
    void aSessionThatWasLeftInErrorIsEndedFirst() {
        serve(virtual(false)).leaveSessionInError();
        connect();
        assertEquals(
                List.of("EndSession", "ClearAllErrors", "EndSession", "StartSession"),
                dme.names().subList(0, 4));
    }

    @Test
    void aMachineThatIsNotHomedOrDoesNotKnowItsToolIsRefusedAndItsSessionEnded() {
        serve(virtual(false)).cmm.homed = false;
        assertRefused("not homed", this::connect);
        dme.cmm.homed = true;
        dme.cmm.toolName = "UnDefTool";
        assertRefused("which tool", this::connect);
    }

    @Test
    void manyHaltsSendOneAbortAndClearingComesNext() {
        serve(virtual(true));
        MeasuringMachine machine = kept(Centres.client(dme.address(), Duration.ofSeconds(4)));
        machine.reset();
        CompletableFuture<Void> move =
                Centres.inBackground(() -> machine.moveTo(machine.position().moved(new Vec3(0, 0, -150))));
        Centres.await("a question for the status", () -> dme.names().contains("GetErrStatusE"));
        machine.halt();
        machine.halt();
        Centres.assertEndsWith(Cause.STOPPED, move);
        machine.halt();
        machine.close();
        List<String> names = dme.names();
        assertEquals(
                List.of("AbortE", "ClearAllErrors", "EndSession"),
                names.subList(names.indexOf("AbortE"), names.size()));
    }

    @ParameterizedTest
    @CsvSource({
        "Tool.GoToPar.Speed, 120, 1000, true",
        "Tool.GoToPar.Speed, 120, 1000, false",
        "Tool.PtMeasPar.Speed, 15, 1000, true",
        "Tool.PtMeasPar.Approach, 3, 1000, true",
        "Tool.PtMeasPar.Approach, 0, 1, true",
        "Tool.PtMeasPar.Search, 4, 1000, true",
        "Tool.PtMeasPar.Retract, 3, 1000, true",
        "Tool.PtMeasPar.Retract, 0, 0, true",
        "Tool.ScanPar.Speed, 30, 1000, true",
        "Tool.ScanPar.Retract, 3, 1000, false",
        "Tool.ScanPar.Retract, 0, 0.01, true"
    })
    void aValueThatIsLessSafeStopsTheRunBeforeItIsUsed(String property, double least, double most, boolean warns) {
        MeasuringMachine machine = beforeSphere();
        dme.cmm.least.put(property, least);
        dme.cmm.most.put(property, most);
        dme.cmm.actual.put(property, most);
        dme.cmm.warns = warns;
        boolean ofScans = property.contains("ScanPar");
        assertRefused(property, () -> {
            machine.reset();
            machine.touch(ON_SPHERE, 0.5);
            machine.scan(path(0), 1, reading -> {});
        });
        assertFalse(dme.names().contains(ofScans ? "ScanOnCurve" : "PtMeas"));
    }

    @Test
    void valuesThatAreAsSafeAreTakenButAShortSearchIsNoProofOfAMiss() {
        MeasuringMachine machine = beforeSphere();
        dme.cmm.least.put("Tool.PtMeasPar.Retract", 0.0);
        dme.cmm.most.putAll(Map.of("Tool.PtMeasPar.Search", 0.2, "Tool.GoToPar.Speed", 10.0));
        dme.cmm.actual.putAll(Map.of("Tool.GoToPar.Speed", 300.0, "Tool.PtMeasPar.Speed", 0.5));
        machine.reset();
        assertEquals(74, machine.touch(ON_SPHERE, 0.5).orElseThrow().ball().y(), 1e-4);
        assertEquals(0.5, dme.cmm.used.get("Tool.PtMeasPar.Speed"), "a speed is never raised");
        assertEquals(1, dme.cmm.actual.get("Tool.PtMeasPar.Retract"));
        assertRefused("shortened", () -> machine.touch(new Vec3(0, 74.4, 100), 0.5));
    }

    @Test
    void aScanSetsItsOwnRetractAndLeavesThatOfTouches() {
        beforeSphere().scan(path(0), 0.7, reading -> {});
        assertEquals(0.7, dme.cmm.actual.get("Tool.ScanPar.Retract"));
        assertEquals(5, dme.cmm.actual.get("Tool.PtMeasPar.Retract"));
    }

    @Test
    void aBadPointAChangedTargetAndAHeadWithAnotherZeroAreFaults() {
        MeasuringMachine machine = beforeSphere();
        dme.cmm.quality = 100;
        Centres.assertFault(Cause.NO_SURFACE, () -> machine.touch(ON_SPHERE, 0.5));
        machine.reset();
        Centres.assertFault(Cause.NO_SURFACE, () -> machine.scan(path(0), 1, reading -> {}));
        machine.reset();
        dme.cmm.changesTargets = true;
        assertRefused("error 504", () -> machine.moveTo(machine.position().moved(new Vec3(0, 5, 0))));
        dme.cmm.zeroOfB = 180;
        assertRefused("head's zero", machine::reset);
    }

    @Test
    void whatIsChangedAtTheMachineIsSeenBeforeTheNextMove() {
        MeasuringMachine machine = beforeSphere();
        Position back = machine.position().moved(new Vec3(0, 5, 0));
        // Announced during one move, so that it has surely arrived before the next.
        dme.announce("# SetProp(Tool.GoToPar.Speed(200))");
        dme.cmm.actual.put("Tool.GoToPar.Speed", 200.0);
        machine.moveTo(back);
        machine.moveTo(back);
        assertEquals(Centres.SPEC.speeds().rapid(), dme.cmm.actual.get("Tool.GoToPar.Speed"));
        dme.cmm.toolName = "Probe1";
        dme.announce("# ChangeTool(\"Probe1\")");
        assertRefused("changed at the machine", () -> List.of(back, back).forEach(machine::moveTo));
    }

    @Test
    void aMachineWithoutATableCalibratesOnTheSphereAndTurnsNothing() {
        serve(virtual(false)).cmm.hasTable = false;
        List<Object> flags = List.of(
                "--devices",
                "--at",
                "60:0:100",
                "--points",
                5,
                Centres.each("--set", "driver=ipp staleAfter=60 address=" + dme.address()));
        assertEquals(3, Cli.number(Cli.json("calibrate-centre", "sphere", flags), "ball_diameter_mm"), 0.001);
        Cli.run("calibrate-centre", "table", flags).assertFailed(3, "has none");
    }

    private static void assertRefused(String words, org.junit.jupiter.api.function.Executable action) {
        String message = Centres.assertFault(Cause.REFUSED, action).getMessage();
        assertTrue(message.contains(words), message);
    }
}
