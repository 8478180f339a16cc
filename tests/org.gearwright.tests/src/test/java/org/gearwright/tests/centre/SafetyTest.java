package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.Main;
import org.gearwright.devices.internal.DeviceFault.Cause;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.Sensor;
import org.gearwright.devices.ipp.internal.IppServer;
import org.gearwright.devices.lutron.internal.LutronMeter;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.gearwright.measuring.internal.virtual.VirtualClimate;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.centre.internal.MeasureJob;
import org.gearwright.tasks.centre.internal.MeasureReport;
import org.gearwright.tasks.centre.internal.MeasureResult;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits and over-deflection are also in {@link MachineContract}, for every driver. */
@Timeout(180)
class SafetyTest {
    private static final MeasureJob JOB = Centres.job(Centres.MASTER, "tracedTeeth=1");
    private static final String PLANTED = "fHa=8 fHb=-12 fp=5 wobble=20 turn=4";

    @TempDir
    Path folder;

    private final VirtualCentre slow = Centres.machine(JOB, "", 0.01);
    private final PlanRun run = JOB.newRun(Progress.NONE);

    /** Returns once the machine is in a motion that would take minutes, so only a halt in mid-move ends the run in time. */
    private CompletableFuture<Void> moving(
            UnaryOperator<MeasuringMachine> link, List<Sensor> sensors, double staleSeconds) {
        AtomicBoolean started = new AtomicBoolean();
        MeasuringMachine machine = link.apply(
                Centres.watched(slow, (name, arguments) -> started.compareAndSet(false, name.equals("select"))));
        CompletableFuture<Void> running = Centres.inBackground(
                () -> run.run(new Rig(machine, sensors, 4.5, staleSeconds), Optional.empty(), Progress.NONE));
        Centres.await("motion", () -> started.get() || running.isDone());
        assertFalse(running.isDone());
        return running;
    }

    private void assertHalted(Cause cause, CompletableFuture<Void> running) {
        Centres.assertEndsWith(cause, running);
        Centres.assertFault(Cause.STOPPED, () -> slow.moveTo(slow.position()));
    }

    private LutronMeter meter(Terminal terminal) {
        return LutronMeter.pressureMeter(terminal.port(), new DriverProfile(LutronMeter.PRESSURE_PROFILE, ""));
    }

    @Test
    void stopHalts() {
        CompletableFuture<Void> running = moving(UnaryOperator.identity(), List.of(), 60);
        run.stop();
        assertHalted(Cause.STOPPED, running);
    }

    @Test
    void fallingAirPressureHalts() throws IOException {
        try (Terminal terminal = new Terminal(folder.resolve("air"));
                LutronMeter meter = meter(terminal)) {
            terminal.send("\u000241220200000612\r");
            CompletableFuture<Void> running = moving(UnaryOperator.identity(), List.of(meter), 120);
            terminal.send("\u000241220200000449\r");
            assertHalted(Cause.LOW_PRESSURE, running);
        }
    }

    @Test
    void lowAirPressureKeepsARunFromStarting() {
        VirtualClimate climate = new VirtualClimate();
        climate.set(Gauge.AIR, 3);
        List<String> calls = new ArrayList<>();
        Rig rig = new Rig(Centres.watched(slow, (name, arguments) -> calls.add(name)), List.of(climate), 4.5, 60);
        Centres.assertFault(Cause.LOW_PRESSURE, () -> run.run(rig, Optional.empty(), Progress.NONE));
        assertEquals(List.of(), calls);
    }

    @Test
    void aStaleSensorHalts() {
        AtomicLong age = new AtomicLong();
        Sensor thermometer = new Sensor() {
            @Override
            public List<Gauge> gauges() {
                return List.of(Gauge.PART);
            }

            @Override
            public Optional<Sensor.Sample> latest(Gauge gauge) {
                return Optional.of(new Sensor.Sample(20, System.nanoTime() - age.get()));
            }

            @Override
            public Optional<String> failure() {
                return Optional.empty();
            }

            @Override
            public void close() {}
        };
        CompletableFuture<Void> running = moving(UnaryOperator.identity(), List.of(thermometer), 60);
        age.set(61_000_000_000L);
        assertHalted(Cause.STALE_SENSOR, running);
    }

    @Test
    void anUnpluggedSensorHalts() throws IOException {
        try (Terminal terminal = new Terminal(folder.resolve("air"));
                LutronMeter meter = meter(terminal)) {
            terminal.send("\u000241220200000612\r");
            CompletableFuture<Void> running = moving(UnaryOperator.identity(), List.of(meter), 120);
            terminal.close();
            assertHalted(Cause.LINK_LOST, running);
        }
    }

    @Test
    void aLostLinkEndsTheRunAndHaltsTheServedMachine() {
        List<IppServer> servers = new ArrayList<>();
        AtomicBoolean halted = new AtomicBoolean();
        CompletableFuture<Void> running = moving(
                machine -> {
                    servers.add(Centres.serve(Centres.watched(
                            machine,
                            (name, arguments) ->
                                    halted.set(name.equals("halt") || halted.get() && !name.equals("reset")))));
                    return Centres.client(Centres.addressOf(servers.get(0)), Duration.ofSeconds(60));
                },
                List.of(),
                60);
        assertFalse(halted.get());
        servers.get(0).close();
        Centres.assertEndsWith(Cause.LINK_LOST, running);
        Centres.await("the server's halt", halted::get);
    }

    @Test
    void aPartThatRunsOutNamesTheCureIfThePlanDoesNotFindItsAxis() {
        Cli.run("measure", Centres.MASTER, "--virtual", "--set", "findAxis=false", "--part-error", "eccentricity=300")
                .assertFailed(3, "deflected", "set findAxis");
    }

    @Test
    void aFlankOutOfTheProbesRangeEndsTheCommandWithExit3AndKeepsTheJournal() {
        Path steep = Centres.create(folder, "steep.gw", "gear", "teeth=30 module=5 faceWidth=30 helixAngle=1.5");
        Path journal = folder.resolve("run.journal");
        Cli.run("measure", Centres.MASTER, "--virtual", "--actual", steep, "--journal", journal)
                .assertFailed(3, "halted: the probe", "can be resumed");
        assertTrue(Repository.text(journal).contains("done 34 "));
    }

    @Test
    void pauseHoldsBetweenStepsAndTheRunGoesOn() {
        AtomicInteger moves = new AtomicInteger();
        AtomicInteger polls = new AtomicInteger();
        MeasuringMachine machine =
                Centres.watched(Centres.machine(JOB, "", Double.POSITIVE_INFINITY), (name, arguments) -> {
                    if (List.of("moveTo", "touch", "scan").contains(name) && moves.incrementAndGet() == 10) {
                        run.setPaused(true);
                    }
                });
        CompletableFuture<Void> running = Centres.inBackground(
                () -> run.run(new Rig(machine, List.of(), 0, 60), Optional.empty(), () -> polls.incrementAndGet() < 0));
        Centres.await("the pause", () -> moves.get() >= 10);
        int before = polls.get();
        Centres.await("supervision while paused", () -> polls.get() > before + 20 || running.isDone());
        assertEquals(10, moves.get());
        run.setPaused(false);
        running.join();
        assertTrue(moves.get() > 100);
    }

    @Test
    void aTemperatureThatDriftsIsWarnedOf() {
        VirtualClimate climate = new VirtualClimate();
        MeasuringMachine machine =
                Centres.watched(Centres.machine(JOB, "", Double.POSITIVE_INFINITY), (name, arguments) -> {
                    if (name.equals("scan")) {
                        climate.set(Gauge.ROOM, 21.5);
                    }
                });
        List<FeatureReadings> readings =
                run.run(new Rig(machine, List.of(climate), 0, 60), Optional.empty(), Progress.NONE);
        Report.Block first = MeasureReport.of(
                        MeasureResult.of(JOB, machine, "", readings, MeasureResult.NO_REQUIREMENT), SheetFields.NONE)
                .blocks()
                .get(0);
        assertTrue(assertInstanceOf(Report.Warning.class, first)
                .text()
                .startsWith("the room temperature changed by 1.5 K"));
    }

    private static long pointsIn(Path journal) {
        return Files.exists(journal)
                ? Repository.text(journal)
                        .lines()
                        .filter(line -> line.startsWith("point ") || line.startsWith("miss "))
                        .count()
                : 0;
    }

    private Process inOwnProcess(List<String> command) throws IOException {
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java.stream(), command.stream()).toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    /** After 98 points come two flanks, each with a profile of 200 single touches and a helix scan of 150 points. */
    @ParameterizedTest
    @CsvSource({"150, 700", "400, 500"})
    @SuppressWarnings("unchecked")
    void aKilledRunLosesNoPointAndResumesFromInsideTheToothSpace(int kept, int measuredAgain)
            throws IOException, InterruptedException {
        AtomicInteger given = new AtomicInteger();
        AtomicBoolean held = new AtomicBoolean();
        AtomicBoolean halted = new AtomicBoolean();
        VirtualCentre virtual = Centres.machine(JOB, PLANTED, Double.POSITIVE_INFINITY);
        MeasuringMachine machine = Centres.watched(virtual, (name, arguments) -> {
            if (name.equals("touch")) {
                if (given.get() == kept && !held.getAndSet(true)) {
                    Centres.await("the kill", halted::get);
                } else {
                    given.incrementAndGet();
                }
            } else if (name.equals("reset")) {
                // The server also halts at any error, such as while a session is set up, until the client clears it.
                halted.set(false);
            } else if (name.equals("halt")) {
                virtual.halt();
                halted.set(true);
            } else if (name.equals("scan")) {
                Consumer<Position> readings = (Consumer<Position>) arguments[2];
                arguments[2] = readings.andThen(reading -> {
                    if (given.incrementAndGet() == kept && !held.getAndSet(true)) {
                        Centres.await("the kill", halted::get);
                    }
                });
            }
        });
        Path journal = folder.resolve("run.journal");
        try (IppServer server = Centres.serve(machine)) {
            List<String> measure = new ArrayList<>(List.of(
                    "measure",
                    Centres.MASTER.toString(),
                    "--devices",
                    "--set",
                    "tracedTeeth=1",
                    "--journal",
                    journal.toString()));
            measure.addAll(Centres.through(server));
            Process child = inOwnProcess(measure);
            try {
                Centres.await(kept + " points", () -> pointsIn(journal) >= kept || !child.isAlive());
            } finally {
                child.destroyForcibly();
            }
            assertEquals(128 + 9, child.waitFor(), Repository.text(folder.resolve("log")));
            Centres.await("the halt", halted::get);
            held.set(true);
            assertEquals(kept, given.get());
            assertEquals(kept, pointsIn(journal));
            assertTrue(virtual.position().ball().radius() < 80);

            Files.writeString(journal, "point 12.3", StandardOpenOption.APPEND);
            Cli.run(measure).assertRefused("exists already");
            Cli.run(measure, "--resume", "--set", "helixPoints=99").assertRefused("another plan");
            JsonObject json = Cli.json(measure, "--resume");
            assertTrue(json.get("simulated").getAsBoolean());
            Map.of("fHa", 8, "fHb", -12, "fp", 5)
                    .forEach((symbol, um) -> assertEquals(um, Cli.number(json, "worst_um", symbol), 0.2));
            assertEquals(kept + measuredAgain, given.get(), "only the unfinished traces are measured again");
            assertEquals(given.get(), pointsIn(journal));
        }
    }

    @Test
    void theFrozenJournalResumesAndADamagedOneIsRefused() {
        String text = Repository.text(Centres.FROZEN.resolve("master-simulated.journal"));
        Path journal = Repository.write(folder.resolve("old.journal"), text);
        List<Object> resume = List.of(
                "measure",
                Centres.MASTER,
                "--virtual",
                "--program",
                Centres.FROZEN.resolve("master-plan.nc"),
                "--part-error",
                "fHa=8",
                "--part-temperature",
                23,
                "--journal",
                journal,
                "--resume");
        assertEquals(8, Cli.number(Cli.json(resume), "worst_um", "fHa"), 0.2);
        assertTrue(Repository.text(journal).startsWith(text) && text.contains(" 20 20 20 23 6 *"));

        Repository.write(journal, text.replaceFirst("point 0 ", "point 1 "));
        Cli.run(resume).assertRefused("old.journal", "line 3 is damaged");
    }
}
