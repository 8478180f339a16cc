package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A measuring machine's file that is cut off anywhere is refused, warned of, or gives what the whole one gives. */
class CutOffTest {
    private static final int LAST_BYTES = 30;
    private static final int RANDOM_CUTS = 60;

    @TempDir
    Path folder;

    private void assertEveryCutIsTold(Path file, String... command) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Path copy = Files.write(folder.resolve(file.getFileName()), bytes);
        Cli uncut = Cli.run(List.of(command), copy, "--json");
        assertFalse(uncut.err().contains("cut off"), uncut.err());
        JsonObject whole = uncut.object();
        Random random = new Random(12);
        int told = 0;
        for (int i = 1; i <= LAST_BYTES + RANDOM_CUTS; i++) {
            int length = i <= LAST_BYTES ? bytes.length - i : random.nextInt(1, bytes.length);
            Cli run = Cli.run(List.of(command), Files.write(copy, Arrays.copyOf(bytes, length)), "--json");
            if (run.code() == 2 || run.err().contains("cut off")) {
                assertTrue(run.err().contains(copy.toString()), run.err());
                told++;
            } else {
                assertEquals(whole, run.object(), "cut after byte " + length);
            }
        }
        assertTrue(told > 0);
    }

    @Test
    void curves() throws IOException {
        assertEveryCutIsTold(Repository.example("cylindrical/spur-simulated.mka"), "inspect");
    }

    @Test
    void points() throws IOException {
        assertEveryCutIsTold(Repository.example("cylindrical/bore-simulated.ds"), "fit", "cylinder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wheel_97340-neu.mew", "pinion_95911-neu.mew", "wheel_97340-neu_trimmed.mka"})
    void realFiles(String name) throws IOException {
        assertEveryCutIsTold(Repository.corpus("klingelnberg-p40/" + name), "inspect");
    }
}
