package org.gearwright.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.io.internal.StaleFileException;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Of two changes to one file, both arrive or one is refused. */
class ConcurrentEditsTest {
    private static final int STEPS = 150;

    @TempDir
    Path folder;

    /** A process that adds one to the number in a file, again and again. */
    static final class Counter {
        private Counter() {}

        public static void main(String[] arguments) {
            for (int done = 0; done < STEPS; ) {
                InputFile read = InputFile.read(Path.of(arguments[0]), 1);
                try (OutputFiles outputs = new OutputFiles(List.of())) {
                    outputs.update(read);
                    outputs.add(
                            read.path(),
                            String.valueOf(Integer.parseInt(read.text()) + 1).getBytes(StandardCharsets.US_ASCII));
                    outputs.commit();
                    done++;
                } catch (StaleFileException overtaken) {
                    // Read again.
                }
            }
        }
    }

    private static List<Cli> atOnce(Stream<List<Object>> commands) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Cli> runs = new ArrayList<>();
            for (Future<Cli> run : threads.invokeAll(
                    commands.<Callable<Cli>>map(words -> () -> Cli.run(words)).toList())) {
                runs.add(run.get());
            }
            return runs;
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void processesLoseNoneOfEachOthersUpdates() throws IOException, InterruptedException {
        Path count = Repository.write(folder.resolve("count"), "0");
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            processes.add(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Counter.class.getName(),
                            count.toString())
                    .redirectErrorStream(true)
                    .start());
        }
        for (Process process : processes) {
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), said);
        }
        assertEquals("" + 4 * STEPS, Repository.text(count));
        assertEquals(List.of("count"), List.of(folder.toFile().list()));
    }

    @Test
    void everySetArrives() throws InterruptedException, ExecutionException {
        Path gear = folder.resolve("g.gw");
        Cli.json("new", "gear", gear);
        for (int round = 1; round <= 5; round++) {
            Map<String, Integer> wanted = Map.of(
                    "teeth", 40 + round, "faceWidth", 25 + round, "helixAngle", round, "pressureAngle", 17 + round);
            atOnce(wanted.keySet().stream().map(name -> List.of("set", gear, name + "=" + wanted.get(name))))
                    .forEach(run -> assertEquals(0, run.code(), run.err()));
            wanted.forEach((name, value) ->
                    assertEquals((double) value, Cli.number(Cli.json("show", gear), "attributes", name), name));
        }
        assertEquals(List.of("g.gw"), List.of(folder.toFile().list()));
    }

    @Test
    void aFileThatAppearsMeanwhileIsNotReplacedByANewOne() {
        Path file = folder.resolve("g.gw");
        try (OutputFiles outputs = new OutputFiles(List.of())) {
            outputs.requireNew(file, "the file exists");
            outputs.add(file, new byte[] {'a'});
            Repository.write(file, "b");
            assertEquals(
                    file + ": the file exists",
                    assertThrows(InputException.class, outputs::commit).getMessage());
        }
        assertEquals("b", Repository.text(file));
    }

    /** The command reads its model, and then waits for its points, which come through a pipe after the model is changed. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCorrectionInPlaceIsRefusedIfTheModelChangesMeanwhile() throws IOException, InterruptedException {
        Path model = Files.copy(Repository.example("hypoid/pinion.gw"), folder.resolve("pinion.gw"));
        Path pipe = folder.resolve("measured.csv");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Path measured = Repository.example("hypoid/pinion-concave-measured.csv");
        List<Object> correct = List.of(
                "correct",
                model,
                "--units",
                "in",
                "-o",
                model,
                "--nominal",
                "concave=" + Repository.example("hypoid/pinion-concave-nominal.csv"),
                "--measured");
        CompletableFuture<Cli> run = CompletableFuture.supplyAsync(() -> Cli.run(correct, "concave=" + pipe));
        CompletableFuture.runAsync(
                () -> {
                    try (OutputStream points = Files.newOutputStream(pipe)) {
                        Cli.json("set", model, "convex.radial=114.1");
                        Files.copy(measured, points);
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                },
                work -> {
                    Thread writer = new Thread(work);
                    writer.setDaemon(true);
                    writer.start();
                });
        run.join().assertRefused("pinion.gw: another program has changed the file");

        assertTrue(Cli.json(correct, "concave=" + measured).has("corrections"));
        assertEquals(114.1, Cli.number(Cli.json("show", model), "attributes", "convex.radial"));
        assertEquals(Set.of("pinion.gw", "measured.csv"), Set.of(folder.toFile().list()));
    }
}
