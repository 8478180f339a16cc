package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gearwright.cli.internal.Main;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Journals that were cut short by Ctrl+C, or mended in an editor. */
@Timeout(180)
class JournalTest {
    @TempDir
    static Path folder;

    private static Path gear;
    private static String begun;

    @BeforeAll
    static void measureSome() {
        gear = Centres.create(folder, "gear.gw", "gear", "teeth=18 module=3");
        Path journal = folder.resolve("whole.journal");
        Cli.json(measure(journal));
        String whole = Repository.text(journal);
        begun = whole.substring(0, whole.indexOf("begin 12 "));
    }

    private static List<String> measure(Path journal) {
        return List.of(
                "measure",
                gear.toString(),
                "--virtual",
                "--set",
                "tracedTeeth=0",
                "--part-error",
                "fp=5",
                "--journal",
                journal.toString());
    }

    private static Cli resume(byte[] content) throws IOException {
        return Cli.run(measure(Files.write(folder.resolve("saved.journal"), content)), "--resume", "--json");
    }

    private static Cli resume(String text) throws IOException {
        return resume(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aJournalThatAnEditorSavedResumesAndStaysReadable() throws IOException {
        for (String saved : List.of("\ufeff" + begun.replace("\n", " \r\n") + "\r\n", begun.replace('\n', '\r'))) {
            assertEquals(5, Cli.number(resume(saved).object(), "worst_um", "fp"), 0.01);
            String after = Repository.text(folder.resolve("saved.journal"));
            assertTrue(after.startsWith(saved + "begin 12 "));
            assertEquals(5, Cli.number(resume(after).object(), "worst_um", "fp"), 0.01);
        }
    }

    @Test
    void anAlteredJournalIsRefusedWithTheCause() throws IOException {
        resume(begun.getBytes(StandardCharsets.UTF_16)).assertRefused("UTF-16");
        resume(begun.replace("simulated", "measured")).assertRefused("line 1 is damaged");
        resume(begun.replaceFirst("point .*\n", "")).assertRefused("'axis' has", "'done 1'");
        resume(begun.replaceFirst("(begin 11 .*\n)(point .*\n)", "$1$2$2"))
                .assertRefused("has 3 points and must have 2");
    }

    /** The signal is reset first, as a build that runs in the background hands it down ignored. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void ctrlCHaltsKeepsThePointsAndCanBeResumed() throws IOException, InterruptedException {
        Path journal = folder.resolve("interrupted.journal");
        Path log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(
                "env",
                "--default-signal=INT",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(measure(journal));
        command.addAll(List.of("--pace", "15"));
        Process child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        String before;
        try {
            Centres.await(
                    "a point",
                    () -> !child.isAlive()
                            || Files.exists(journal) && Repository.text(journal).contains("\npoint "));
            before = Repository.text(journal);
            assertEquals(
                    0,
                    new ProcessBuilder("sh", "-c", "kill -INT " + child.pid())
                            .start()
                            .waitFor());
            assertTrue(child.waitFor(60, TimeUnit.SECONDS));
        } finally {
            child.destroyForcibly();
        }
        assertEquals(128 + 2, child.exitValue(), Repository.text(log));
        assertEquals(
                "gearwright: halted: the machine was stopped; " + journal
                        + " has the points so far, and can be resumed",
                Repository.text(log).strip());
        String kept = Repository.text(journal);
        assertTrue(kept.startsWith(before) && kept.endsWith("\n"));
        assertFalse(kept.contains("pitch 18"));

        assertEquals(5, Cli.number(Cli.json(measure(journal), "--resume"), "worst_um", "fp"), 0.01);
        assertTrue(Repository.text(journal).startsWith(kept));
    }
}
