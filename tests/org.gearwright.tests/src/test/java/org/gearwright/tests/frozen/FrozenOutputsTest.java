package org.gearwright.tests.frozen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The values that release 1 gave. The head of {@code frozen/cases.txt} says how to add or change a case. */
class FrozenOutputsTest {
    private static final String RECORD_FROM = System.getenv("GEARWRIGHT_FREEZE");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> outputsHold() {
        return FrozenCase.all().stream().map(each -> DynamicTest.dynamicTest(each.name(), () -> check(each)));
    }

    private void check(FrozenCase frozen) throws IOException {
        if (RECORD_FROM != null && !Files.exists(frozen.expected())) {
            JsonElement recorded = frozen.run(FrozenCase.launcher(RECORD_FROM), folder.resolve("recorded"));
            Repository.write(frozen.expected(), Comparison.text(recorded));
        } else if (RECORD_FROM != null) {
            // A later case that is recorded may read this one's files.
            frozen.run(words -> Cli.run(words), folder.resolve("recorded"));
        }
        JsonElement actual = frozen.run(words -> Cli.run(words), folder.resolve("now"));
        assertTrue(Files.exists(frozen.expected()), frozen.name() + " was never recorded");
        List<String> faults = Comparison.faults(JsonParser.parseString(Repository.text(frozen.expected())), actual);
        assertTrue(
                faults.isEmpty(),
                () -> frozen.name() + " differs in " + faults.size() + " places:\n"
                        + faults.stream().limit(8).collect(Collectors.joining("\n")));
    }

    @Test
    void everyReleasedCommandHasACase() {
        Set<String> covered =
                FrozenCase.all().stream().map(each -> each.words().get(0)).collect(Collectors.toSet());
        List<String> left = Repository.text(Path.of("src/test/resources/released/flags.txt"))
                .lines()
                .filter(line -> !line.startsWith(" ") && !covered.contains(line))
                .toList();
        assertEquals(List.of("serve"), left, "only the command that needs a socket");
    }

    @Test
    void onlyNewNamesAndRoundingPass() {
        String frozen = "{a: 100, b: [1, 2], files: {f: ['G1 X1.0000 F2.5']}}";
        assertEquals(0, faults(frozen, "{a: 100.000001, b: [1, 2], c: 3, files: {f: ['G1 X1.0001 F2.5']}}"));
        assertEquals(1, faults(frozen, frozen.replace("a: 100", "a: 100.00001")));
        assertEquals(1, faults(frozen, frozen.replace("a: 100", "a: null")));
        assertEquals(1, faults(frozen, frozen.replace("a:", "z:")));
        assertEquals(1, faults(frozen, frozen.replace("2]", "2, 3]")));
        assertEquals(1, faults(frozen, frozen.replace("X1.0000", "X1.0002")));
        assertEquals(1, faults(frozen, frozen.replace("X1", "Y1")));
        assertEquals(1, faults(frozen, frozen.replace("F2.5", "F2.6")));
    }

    @Test
    void aLongFileShowsAChangeInAnyLine() {
        List<String> lines = Stream.iterate(0, n -> n < 900, n -> n + 1)
                .map(n -> "X" + n + ".0000")
                .toList();
        String text = String.join("\n", lines) + "\n";
        JsonElement frozen = FileDigest.ofText(text);
        for (String line : lines) {
            for (String changed : List.of(line.replace(".0000", ".0005"), line.replace('X', 'Y'))) {
                JsonElement actual = FileDigest.ofText(text.replace(line, changed));
                assertTrue(!Comparison.faults(frozen, actual).isEmpty(), changed);
            }
        }
    }

    private static int faults(String frozen, String actual) {
        return Comparison.faults(JsonParser.parseString(frozen), JsonParser.parseString(actual))
                .size();
    }
}
