package org.gearwright.tests.fiveaxis;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.fiveaxis.internal.errors.BallProbe;
import org.gearwright.fiveaxis.internal.errors.ErrorModel;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tasks.machining.internal.BallTestProgram;
import org.gearwright.tasks.machining.internal.ErrorFile;
import org.gearwright.tasks.machining.internal.ErrorRows;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All readings are simulated. */
class IdentificationTest extends PostCase {
    private static final Map<String, Integer> PLANTED = Map.of(
            "EY0A", 80, "EZ0A", -60, "EB0A", 200, "EC0A", -250, "EX0C", 130, "EY0C", -40, "EA0C", 300, "EB0C", 450);

    private Path ballAt(int x) {
        Path machine = machine();
        Cli.json("set", machine, "originX=" + x, "originY=0", "toolLength=150");
        return machine;
    }

    /** Fills the program's own table with what a machine with these errors would read. */
    private Path readings(Path machine, Map<String, Integer> planted, Predicate<BallProbe.Stop> kept, Double... bars) {
        MachineSetup setup = MachineSetup.read(machine, List.of());
        ErrorRows rows = new ErrorRows(setup.mill());
        planted.forEach((name, micro) -> rows.add(name, OptionalDouble.empty(), micro));
        BallTestProgram test = BallTestProgram.of(setup, List.of(bars), ProgramOptions.USUAL, program());
        List<String> lines = new String(test.readingsTemplate(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        return Repository.write(
                folder.resolve("readings.csv"),
                lines.get(0) + "\n"
                        + IntStream.range(0, test.stops().size())
                                .filter(i -> kept.test(test.stops().get(i)))
                                .mapToObj(i -> {
                                    Vec3 read = new BallProbe(setup.mill(), 100)
                                            .reading(
                                                    new ErrorModel(setup.mill(), rows.errors()),
                                                    test.stops().get(i));
                                    return lines.get(i + 1)
                                            .replace(",,,", "," + read.x() + "," + read.y() + "," + read.z() + "\n");
                                })
                                .collect(Collectors.joining()));
    }

    /** The example's readings come from a model written apart from ours, with 1 µm of noise. */
    @Test
    void theExampleGivesItsErrorsWithinFourSigma() {
        Path found = folder.resolve("found.csv");
        JsonObject result = Cli.json(
                "identify",
                Hemisphere.MACHINE,
                Repository.example("five-axis/ball-readings.csv"),
                "--errors",
                Repository.example("five-axis/laser-errors.csv"),
                "-o",
                found);
        assertEquals(11, number(result, "rank"));
        assertEquals(1, number(result, "residual_rms_um"), 0.2);
        PLANTED.forEach((name, micro) ->
                assertEquals(micro, number(result, "errors", name), 4 * number(result, "uncertainties", name), name));
        assertEquals(
                ErrorFile.read(Hemisphere.ERRORS.toString(), Hemisphere.MILL)
                        .errors()
                        .curves()
                        .keySet(),
                ErrorFile.read(found.toString(), Hemisphere.MILL)
                        .errors()
                        .curves()
                        .keySet());
    }

    @Test
    void exactReadingsGiveExactErrorsAndTheKnownRanks() {
        Path machine = ballAt(100);
        JsonObject result = Cli.json("identify", machine, readings(machine, PLANTED, stop -> true, 50.0));
        PLANTED.forEach((name, micro) -> assertEquals(micro, number(result, "errors", name), 1e-5, name));
        assertEquals(4, number(result, "condition"), 0.5);
        JsonObject square = Cli.json("identify", machine, folder.resolve("readings.csv"), "--fit", "EC0Y,EA0Z,EB0Z");
        assertEquals(14, number(square, "rank"));
        assertEquals(31, number(square, "condition"), 1);
        JsonObject twoBars =
                Cli.json("identify", machine, readings(machine, Map.of("EB0S", 70), stop -> true, 50.0, 150.0));
        assertEquals(13, number(twoBars, "rank"));
        assertEquals(70, number(twoBars, "errors", "EB0S"), 1e-5);
    }

    @Test
    void whatThePosesCannotSeparateIsRefused() {
        Path machine = ballAt(100);
        Cli.run(
                        "identify",
                        machine,
                        readings(machine, PLANTED, stop -> stop.angles().second() == 0, 50.0))
                .assertRefused("rank 7 of 11", "EY0A has no effect");
        Cli.run("identify", machine, readings(machine, PLANTED, stop -> true, 50.0), "--fit", "EZ0C")
                .assertRefused("EZ0W and EZ0C look alike");
        Cli.run("identify", ballAt(0), readings(ballAt(0), PLANTED, stop -> true, 50.0))
                .assertRefused("rank 9 of 11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"table-a", "table-bc", "table-nutating", "head-table", "head-head", "head-nutating"})
    void otherLayoutsComeBackToo(String layout) {
        Path machine = machine("layout=" + layout);
        Map<String, Integer> planted = new TreeMap<>();
        Cli.json("identify", machine, readings(machine, Map.of(), stop -> true, 50.0))
                .getAsJsonObject("errors")
                .keySet()
                .forEach(name -> planted.put(name, 30 * planted.size() - 100));
        assertTrue(planted.size() >= 4);
        JsonObject result = Cli.json("identify", machine, readings(machine, planted, stop -> true, 50.0));
        planted.forEach((name, micro) -> assertEquals(micro, number(result, "errors", name), 1e-4, name));
    }

    @Test
    void theMeasuringProgramKeepsTheProbeOnTheBall() {
        assertEquals(
                32,
                number(
                        Cli.json(
                                "ball-test",
                                machine("A.max=60", "A.min=-30", "C.min=-170", "C.max=170"),
                                "-o",
                                program()),
                        "readings"));
        List<Rs274.Motion> moves = Rs274.moves(program());
        IntStream.range(3, moves.size())
                .mapToObj(i -> moves.get(i).between(moves.get(i - 1), 0.5))
                .forEach(at -> {
                    assertEquals(
                            0,
                            Hemisphere.idealTip(at)
                                    .distanceTo(Hemisphere.idealAxis(at).times(50)),
                            0.02);
                    assertTrue(at[3] <= 60 && Math.abs(at[5]) <= 170);
                });
        assertFalse(text().contains("M3"));
    }
}
