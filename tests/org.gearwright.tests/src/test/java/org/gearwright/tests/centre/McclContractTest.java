package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.gearwright.devices.internal.DeviceFault.Cause;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.IndexingHead;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.TopSpeeds;
import org.gearwright.devices.mccl.internal.McclCard;
import org.gearwright.devices.mccl.internal.McclMachine;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.Drivers;
import org.gearwright.tasks.centre.internal.ProbeCalibration;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through JNA, against a C library that is built here from the documented signatures. */
class McclContractTest extends MachineContract {
    private static final String PROFILE = """
            version = simulated 6-axis 1.0
            homing = run
            stylus = 3x50x2
            cardType = 4
            countsPerUnit = 10000 10000 10000 100000
            homePosition = 0 277.5 395 0
            restVolts = 0.25 -0.125 0.5
            """;

    /** The inverse of what the library's probe does. */
    private static final String MAP =
            "term,x,y,z\na,0.2,-0.03,0.01\nb,0.04,0.19,-0.02\nc,-0.02,0.03,0.22\naa,0.004,0,0\nbb,0,-0.003,0\ncc,0,0,0.002\naaa,0,0,0\nbbb,0,0,0\nccc,0,0,0\n";

    @TempDir
    static Path folder;

    private static Path library;
    private static NativeLibrary backDoor;

    @BeforeAll
    static void build() throws IOException, InterruptedException {
        Centres.need("cc");
        library = folder.resolve("libmccl.so");
        Process compiler = new ProcessBuilder(
                        "cc",
                        "-shared",
                        "-fPIC",
                        "-o",
                        library.toString(),
                        "src/test/resources/mccl/simulated_mccl.c",
                        "-lm")
                .redirectErrorStream(true)
                .start();
        String output = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, compiler.waitFor(), output);
        backDoor = NativeLibrary.getInstance(library.toString());
        Repository.write(folder.resolve("map.csv"), MAP);
    }

    private static com.sun.jna.Pointer variable(String name) {
        return backDoor.getGlobalVariableAddress(name);
    }

    @Override
    MeasuringMachine open(boolean slow) {
        return open(new TopSpeeds(slow ? 0.01 : 50, 3, 3, 1));
    }

    private MeasuringMachine open(TopSpeeds speeds) {
        DriverProfile profile = new DriverProfile(McclCard.PROFILE, PROFILE);
        IndexingHead head = new IndexingHead() {
            private HeadAngles angles = HeadAngles.DOWN;

            @Override
            public HeadAngles angles() {
                return angles;
            }

            @Override
            public void index(HeadAngles target) {
                angles = target;
            }

            @Override
            public void close() {}
        };
        return kept(new McclMachine(
                new McclCard(library, profile, 50),
                head,
                profile,
                new McclMachine.Mechanics(
                        Centres.SPEC::ballFromSlides,
                        ProbeCalibration.readMap(folder.resolve("map.csv")),
                        0.5,
                        speeds,
                        0)));
    }

    /** Asking for the status also lets the library's time pass, so a move that was not aborted would show. */
    @Override
    double trueZ() {
        return backDoor.getFunction("sim_z_after_a_tick").invokeDouble(new Object[0]);
    }

    /** By the library's own clock. */
    private static double seconds() {
        return 0.01 * variable("sim_ticks").getInt(0);
    }

    @Test
    void theTableAndTheScanKeepToTheirSpeeds() {
        MeasuringMachine machine = open(new TopSpeeds(50, 3, 0.5, Math.toRadians(30)));
        machine.reset();
        machine.select(TOOL);
        double start = seconds();
        machine.moveTo(new Position(machine.position().ball(), Math.PI / 2));
        assertEquals(90.0 / 30, seconds() - start, 0.02);
        List<ScanPoint> path = path(0);
        machine.moveTo(path.get(0).lifted(2));
        List<Double> times = new ArrayList<>();
        machine.scan(path, 1, reading -> times.add(seconds()));
        double overPart = IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i)
                        .position()
                        .onTable()
                        .distanceTo(path.get(i - 1).position().onTable()))
                .sum();
        assertTrue(overPart / (times.get(19) - times.get(0)) <= 0.5, times.toString());
    }

    @Test
    void anotherVersionIsRefusedBeforeAnyOtherCall() {
        int calls = variable("sim_setup_calls").getInt(0);
        DriverProfile other = new DriverProfile(McclCard.PROFILE, PROFILE.replace("6-axis", "8-axis"));
        assertTrue(Centres.assertFault(Cause.REFUSED, () -> new McclCard(library, other, 50))
                .getMessage()
                .contains("'simulated 6-axis 1.0'"));
        assertEquals(calls, variable("sim_setup_calls").getInt(0));
    }

    @Test
    void aMissingLibraryAndARefusedSettingAreFaults() {
        Centres.assertFault(
                Cause.LINK_LOST,
                () -> new McclCard(folder.resolve("none.so"), new DriverProfile(McclCard.PROFILE, PROFILE), 50));
        Centres.assertFault(
                Cause.REFUSED,
                () -> new McclCard(library, new DriverProfile(McclCard.PROFILE, PROFILE + "limitSwitchMode = 9"), 50));
    }

    @Test
    void theEmergencyStopAndALostCardHalt() {
        MeasuringMachine machine = beforeSphere();
        Position away = machine.position().moved(new Vec3(0, 0, 50));
        variable("sim_emergency").setInt(0, 1);
        assertTrue(Centres.assertFault(Cause.STOPPED, () -> machine.moveTo(away))
                .getMessage()
                .contains("emergency"));
        variable("sim_emergency").setInt(0, 0);
        machine.reset();
        variable("sim_initialised").setInt(0, 0);
        Centres.assertFault(Cause.LINK_LOST, () -> machine.moveTo(away));
        assertEquals(100, trueZ(), 1e-6);
    }

    @Test
    void homingDoesNotStartUnderTheEmergencyStop() {
        MeasuringMachine machine = open(false);
        int homings = variable("sim_homings").getInt(0);
        variable("sim_emergency").setInt(0, 1);
        Centres.assertFault(Cause.STOPPED, machine::reset);
        assertEquals(homings, variable("sim_homings").getInt(0));
    }

    @Test
    void aProbeSignalThatIsNoNumberHalts() {
        MeasuringMachine machine = beforeSphere();
        Position away = machine.position().moved(new Vec3(0, 0, 50));
        variable("sim_no_number").setInt(0, 1);
        Centres.assertFault(Cause.REFUSED, () -> machine.moveTo(away));
        assertEquals(100, trueZ(), 1e-6);
    }

    /** A centre's model that names the library, and a head and a pressure meter of its own. */
    private Path connectedCentre(String name) throws IOException {
        Repository.write(folder.resolve("card.txt"), PROFILE);
        Terminal head = kept(new Terminal(folder.resolve(name + "-head")));
        Terminal air = kept(new Terminal(folder.resolve(name + "-air")));
        head.answer(new SimulatedPhc10());
        air.repeat("\u000241220200000612\r");
        Path centre = Centres.create(
                folder,
                name + ".gw",
                "measuring-centre",
                "driver=mccl library=libmccl.so cardProfile=card.txt probeMap=map.csv settlingX=0 settlingY=0 settlingZ=0 staleAfter=60");
        Cli.json("set", centre, "headPort=" + head.port(), "pressurePort=" + air.port());
        return centre;
    }

    @Test
    void aSecondUserIsRefusedByThePortsBeforeTheCardIsTouched() throws IOException {
        Path file = connectedCentre("shared");
        Rig first = kept(Drivers.open(CentreSetup.of(Optional.of(ModelFiles.open(file)))));
        int calls = variable("sim_setup_calls").getInt(0);
        Cli.run("calibrate-centre", "sphere", "--devices", "--home", "--centre", file, "--at", "60:0:100")
                .assertFailed(3, "in use");
        assertEquals(calls, variable("sim_setup_calls").getInt(0));
        first.machine().reset();
        first.machine().select(TOOL);
        assertEquals(TOOL, first.machine().tool());
    }

    @Test
    void theCommandCalibratesThroughCardHeadAndMeters() throws IOException {
        JsonObject json = Cli.json(
                "calibrate-centre",
                "sphere",
                "--devices",
                "--home",
                "--centre",
                connectedCentre("sphere"),
                "--at",
                "60.2:0:99.9",
                "--head",
                "90:0",
                "--points",
                6);
        assertEquals(3, Cli.number(json, "ball_diameter_mm"), 0.001);
        assertEquals(60, Cli.number(json, "centre_x_mm"), 0.001);
        assertEquals(100, Cli.number(json, "centre_z_mm"), 0.001);
    }

    @Test
    void aHaltStopsHoming() {
        MeasuringMachine machine = open(false);
        int homings = variable("sim_homings").getInt(0);
        variable("sim_homing_stalls").setInt(0, 1);
        CompletableFuture<Void> homing = Centres.inBackground(machine::reset);
        Centres.await("homing", () -> variable("sim_homings").getInt(0) > homings);
        machine.halt();
        Centres.assertEndsWith(Cause.STOPPED, homing);
        assertEquals(395 - 7, trueZ());
    }

    @Test
    void noCommandHomesUnasked() throws IOException {
        Assumptions.assumeTrue(System.console() == null, "the commands would ask at the terminal");
        Path centre = connectedCentre("unasked");
        int calls = variable("sim_setup_calls").getInt(0);
        Cli.run("calibrate-centre", "sphere", "--devices", "--centre", centre, "--at", "60:0:100")
                .assertRefused("homes first", "--home");
        Cli.run("measure", Centres.MASTER, "--devices", "--centre", centre, "--journal", folder.resolve("journal"))
                .assertRefused("homes first", "--home");
        assertEquals(calls, variable("sim_setup_calls").getInt(0));
        Cli.json("calibrate-centre", "sphere", "--virtual", "--centre", centre, "--at", "60:0:100", "--points", 5);
    }
}
