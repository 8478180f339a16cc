package org.gearwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gearwright.base.internal.Choice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cure must name something that the front end really has. */
class WordingTest {
    @TempDir
    Path folder;

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void theCommandLineNamesEachChoiceByAFlagOrCommandThatItHas() {
        List<String> commands =
                matches("(?m)^  ([a-z][a-z-]+)[ ,]", Cli.run("--help").out());
        Set<String> flags = commands.stream()
                .flatMap(command ->
                        matches("(--[a-z-]+)", Cli.run(command, "--help").out()).stream())
                .collect(Collectors.toSet());
        for (Choice choice : Choice.values()) {
            List<String> namedFlags = matches("(--[a-z-]+)", choice.named());
            List<String> namedCommands = matches("'([a-z-]+)[^']*'", choice.named());
            assertEquals(1, namedFlags.size() + namedCommands.size(), choice.named());
            assertTrue(flags.containsAll(namedFlags) && commands.containsAll(namedCommands), choice.named());
        }
    }

    @Test
    void theWorkbenchNamesOnlyLabelsThatItsPagesHave() throws IOException {
        List<String> named = new ArrayList<>();
        List<String> shown = new ArrayList<>();
        for (Path path : SourceFile.paths()) {
            if (path.endsWith("FieldWording.java")) {
                named.addAll(matches("Control\\.(?:TEXT|LIST|BOX), (\"[^\"]+\")", Repository.text(path)));
            } else if (path.toString().contains("org.gearwright.ui")) {
                shown.addAll(SourceFile.of("", Repository.text(path)).literals());
            }
        }
        assertTrue(named.size() > 15, named.toString());
        assertEquals(
                List.of(),
                named.stream().filter(label -> !shown.contains(label)).toList());
    }

    /** In a path, ~ ends a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FEDRAT/100~GOTO/1,0,0|give --units mm or --units in (",
                "UNITS/MM~GOTO/1,0,0|set a feed in CAM, or give --feed",
                "UNITS/MM~OPTYPE/MILL|give --ignore OPTYPE",
                "UNITS/MM~FEDRAT/100~GOTO/10,0,0~CIRCLE/0,0,0,0,0,1,10|give --arcs cw (NX, Makino) or --arcs ccw (",
                "UNITS/MM~FEDRAT/100~CUTTER/6~GOTO/1,0,0~CUTTER/8~GOTO/2,0,0|or give --number-tools",
                "UNITS/MM~FEDRAT/100~MSYS/0,0,0~GOTO/1,0,0~MSYS/5,0,0~GOTO/2,0,0|with --setup 1, --setup 2 and so on"
            })
    void aFaultInTheDomainReachesTheCommandLineWithItsFlag(String path, String cure) {
        Path cl = Repository.write(folder.resolve("path.apt"), path.replace('~', '\n') + "\nFINI\n");
        Cli.run("post", cl, "--machine", Repository.example("five-axis/table-ac.gw"), "-o", folder.resolve("out.nc"))
                .assertRefused(cure);
    }
}
