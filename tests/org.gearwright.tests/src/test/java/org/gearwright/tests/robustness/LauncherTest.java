package org.gearwright.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The product's shell script, with a {@code uname} that says macOS and a {@code java} that lists its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String HEADLESS = "-Djava.awt.headless=true";

    @TempDir
    Path home;

    private List<String> javaArgumentsFor(String... arguments) throws IOException, InterruptedException {
        Path script = Files.copy(
                Repository.ROOT.resolve("features/org.gearwright.feature/rootfiles/unix/gearwright"),
                home.resolve("gearwright"));
        Path bin = Files.createDirectory(home.resolve("bin"));
        assertTrue(Repository.write(bin.resolve("uname"), "#!/bin/sh\necho Darwin\n")
                .toFile()
                .setExecutable(true));
        assertTrue(Repository.write(bin.resolve("java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n")
                .toFile()
                .setExecutable(true));
        Repository.write(home.resolve("cli-bundles.txt"), "");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("sh", script.toString()), Stream.of(arguments))
                                .toList())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", home.toString());
        builder.environment().put("XDG_CACHE_HOME", home.toString());
        builder.environment().put("PATH", bin + ":" + System.getenv("PATH"));
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        return said.lines().toList();
    }

    @Test
    void aCommandRunsHeadless() throws IOException, InterruptedException {
        List<String> given = javaArgumentsFor("show", "part.gw");
        assertTrue(given.subList(0, given.indexOf("-cp")).contains(HEADLESS), given.toString());
    }

    /** Only its text is checked, as nothing here can run it. */
    @Test
    void theWindowsScriptOpensTheSameFilesAndRunsCommandsHeadless() {
        String[] parts = Repository.text(
                        Repository.ROOT.resolve("features/org.gearwright.feature/rootfiles/windows/gearwright.cmd"))
                .split("\r\n:command\r\n");
        for (String ending : List.of(".gw", ".mka")) {
            assertTrue(parts[0].contains("if /i not \"%~x1\"==\"" + ending + "\" "), ending);
        }
        assertTrue(parts[0].contains(" --open %*\r\n"));
        assertFalse(parts[0].contains(HEADLESS));
        assertTrue(parts[1].contains(HEADLESS));
    }

    @Test
    void aModelOpensInTheWorkbench() throws IOException, InterruptedException {
        List<String> given = javaArgumentsFor("my part.GW");
        assertEquals(List.of("--open", "my part.GW"), given.subList(given.size() - 2, given.size()));
        assertTrue(given.contains("-XstartOnFirstThread"));
        assertFalse(given.contains(HEADLESS));
    }
}
