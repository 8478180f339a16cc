package org.gearwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gearwright.devices.internal.ProbeMap;
import org.gearwright.tasks.centre.internal.ProbeCalibration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What scripts may rely on. Names are added to the lists under {@code released}, and never taken out. */
class ReleasedInterfaceTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final Path FROZEN = RESOURCES.resolve("formats/1");

    @TempDir
    Path folder;

    /** Each command stands at the margin, with its names indented below it. */
    private static Map<String, List<String>> listed(String file) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (String block :
                Repository.text(RESOURCES.resolve("released").resolve(file)).split("\\n(?=\\S)")) {
            String[] parts = block.split("\\n", 2);
            names.put(parts[0], List.of(parts[1].strip().split("\\s+")));
        }
        return names;
    }

    /** An array stands for any of its elements. */
    private static boolean has(JsonElement json, List<String> path) {
        if (path.isEmpty()) {
            return true;
        }
        if (json instanceof JsonArray array) {
            return array.asList().stream().anyMatch(element -> has(element, path));
        }
        return json instanceof JsonObject object
                && object.has(path.get(0))
                && has(object.get(path.get(0)), path.subList(1, path.size()));
    }

    @Test
    void everyCommandKeepsItsFlags() {
        listed("flags.txt").forEach((command, flags) -> {
            Cli help = Cli.run(command, "--help");
            Set<String> words = Set.copyOf(List.of(help.out().split("[^\\w-]+")));
            assertEquals(
                    List.of(),
                    flags.stream().filter(flag -> !words.contains(flag)).toList(),
                    command);
        });
    }

    /** In a command, # starts an example, @ a frozen file and % a scratch file. */
    @Test
    void everyCommandKeepsItsJsonNames() {
        listed("json-names.txt").forEach((command, names) -> {
            JsonObject json = Cli.json(Stream.of(command.split(" "))
                    .map(word -> word.replace("#", Repository.example("") + "/")
                            .replace("@", FROZEN + "/")
                            .replace("%", folder + "/"))
                    .toList());
            assertEquals(
                    List.of(),
                    names.stream()
                            .filter(name -> !has(json, List.of(name.split("/"))))
                            .toList(),
                    command);
        });
    }

    @Test
    void frozenTablesKeepTheirMeaning() {
        Path grid = folder.resolve("grid.csv");
        Cli.json("grid", FROZEN.resolve("pinion.gw"), "--flank", "concave", "-o", grid);
        assertEquals(
                0,
                Cli.number(
                        Cli.json(
                                "inspect",
                                "--nominal",
                                FROZEN.resolve("pinion-concave-nominal.csv"),
                                "--measured",
                                grid),
                        "max_um"),
                0.01);

        JsonObject traces = Cli.json(
                "inspect", FROZEN.resolve("helical-traces-simulated.csv"), "--gear", FROZEN.resolve("helical.gw"));
        assertEquals(8, Cli.number(traces, "curves", 0, "slope_um"), 0.05, "as planted");

        ProbeMap map = ProbeCalibration.readMap(FROZEN.resolve("probe-map-simulated.csv"));
        assertEquals(0.2000563695677706, map.terms().get("a").x());
    }
}
