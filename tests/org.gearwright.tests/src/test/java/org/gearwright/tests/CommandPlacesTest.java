package org.gearwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every command has a place in the workbench: a page, editor or wizard that lists it under {@code commands}. */
class CommandPlacesTest {
    private static final Pattern LISTED = Pattern.compile("(?m)^  ([a-z][a-z-]*)");
    private static final Pattern CLAIMED = Pattern.compile("commands=\"([^\"]*)\"");

    @Test
    void theWorkbenchClaimsJustTheCommandsThatThereAre() throws IOException {
        Set<String> commands = LISTED.matcher(Cli.run("--help").out())
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        assertTrue(commands.remove("help") && commands.contains("post"), commands.toString());
        try (Stream<Path> bundles = Files.list(Repository.ROOT.resolve("bundles"))) {
            assertEquals(
                    commands,
                    bundles.map(bundle -> bundle.resolve("plugin.xml"))
                            .filter(Files::exists)
                            .flatMap(file ->
                                    CLAIMED.matcher(Repository.text(file)).results())
                            .flatMap(found -> Stream.of(found.group(1).split(" ")))
                            .collect(Collectors.toCollection(TreeSet::new)));
        }
    }
}
