package org.gearwright.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gearwright.cli.internal.Main;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, one of which runs out of room and one of which is killed, while each replaces a program. */
@DisabledOnOs(OS.WINDOWS)
class InterruptedSaveTest {
    private static final String OLD = "the old program\n";

    @TempDir
    Path folder;

    private Process post(String limit, Path cl) throws IOException {
        Files.writeString(folder.resolve("out.nc"), OLD);
        return new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -f " + limit + "; exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "post",
                        cl.toString(),
                        "--machine",
                        Repository.example("five-axis/table-ac.gw").toString(),
                        "-o",
                        folder.resolve("out.nc").toString())
                .redirectErrorStream(true)
                .start();
    }

    private List<File> unfinished() {
        return List.of(folder.toFile().listFiles((in, name) -> name.endsWith(".tmp")));
    }

    /** A limit on file size fails a write part-way, as a full disk does. */
    @Test
    void aFullDiskLeavesTheOldFile() throws IOException, InterruptedException {
        Process process = post("8", Repository.example("five-axis/hemisphere.apt"));
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(3, process.waitFor(), said);
        assertTrue(said.contains("out.nc: cannot be written"), said);
        assertEquals(OLD, Files.readString(folder.resolve("out.nc")));
        assertEquals(List.of(), unfinished());
    }

    @Test
    void aKillLeavesTheOldFile() throws IOException, InterruptedException {
        Path cl = Files.writeString(
                folder.resolve("long.apt"),
                "UNITS/MM\nSPINDL/RPM,8000,CLW\nFEDRAT/MMPM,1000\n" + "GOTO/0,0,0\nGOTO/1,0,0\n".repeat(1_000_000)
                        + "FINI\n");
        Process process = post("unlimited", cl);
        while (process.isAlive() && unfinished().stream().allMatch(file -> file.length() == 0)) {
            Thread.sleep(2);
        }
        assertEquals(137, process.destroyForcibly().waitFor());
        assertEquals(OLD, Files.readString(folder.resolve("out.nc")));
    }
}
