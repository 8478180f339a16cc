package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every table that a command reads. */
class EveryTableTest {
    /** For each unit that a table is in, another one, and how many of that make one. */
    private static final Map<String, Map.Entry<String, Double>> OTHER_UNITS = Map.of(
            "mm", Map.entry("in", 1 / 25.4),
            "in", Map.entry("µm", 25_400.0),
            "um", Map.entry("mm", 1e-3),
            "deg", Map.entry("rad", Math.PI / 180),
            "V", Map.entry("mV", 1e3),
            "mm/min", Map.entry("mm/s", 1 / 60.0));

    @TempDir
    Path folder;

    /**
     * An example and a command that reads it.
     *
     * @param units of its columns: - for one that is not read, and 1 for a number without a unit
     * @param command @ stands for the table, # for the examples and % for a scratch folder
     */
    record Use(String example, String units, String command) {
        List<String> lines() {
            return Repository.text(Repository.example(example))
                    .lines()
                    .dropWhile(line -> line.startsWith("#") || line.startsWith("Simulated"))
                    .collect(ArrayList::new, List::add, List::addAll);
        }

        String unit(int column) {
            return units.split(" ")[column];
        }

        int[] numberColumns() {
            return IntStream.range(0, units.split(" ").length)
                    .filter(column -> !unit(column).equals("-"))
                    .toArray();
        }
    }

    static Stream<Use> uses() {
        String nominal = "hypoid/pinion-concave-nominal.csv";
        String measured = "hypoid/pinion-concave-measured.csv";
        String moulded = "cylindrical/cavity-moulded-gear-simulated.csv";
        String grid = "1 1 mm mm mm";
        return Stream.of(
                new Use(
                        "five-axis/ball-readings.csv",
                        "- deg deg mm mm mm mm",
                        "identify #five-axis/table-ac.gw @ -o %e.csv"),
                new Use(nominal, "1 1 in in in 1 1 1", "inspect --nominal @ --measured #" + measured + " --units in"),
                new Use(measured, "1 1 in in in", "inspect --nominal #" + nominal + " --measured @ --units in"),
                new Use(
                        measured,
                        "1 1 in in in",
                        "correct #hypoid/pinion.gw --units in --nominal concave=#" + nominal + " --measured concave=@"),
                new Use(moulded, grid, "fit surface @ --facing ccw"),
                new Use(moulded, grid, "ease-off --nominal %nominal.csv --measured @"),
                new Use(moulded, grid, "correct-mould #cylindrical/cavity.gw --flank left --measured @"),
                new Use("cylindrical/involute-points.csv", "mm mm mm", "fit curve @"),
                new Use("cylindrical/involute-points.csv", "mm mm mm", "fit circle @"),
                new Use(
                        "cylindrical/helical-measured-traces-simulated.csv",
                        "- 1 - mm mm um",
                        "inspect @ --gear #cylindrical/helical.gw"),
                new Use("cylindrical/spur-scan-simulated.csv", "mm mm mm", "inspect @ --gear #cylindrical/spur.gw"),
                new Use("cam/lift-table.csv", "deg mm", "cam-lift %cam.gw @"),
                new Use("cam/flat-measured-simulated.csv", "mm mm", "cam-inspect #cam/flat.gw @"),
                new Use("centre/ring-simulated.csv", "mm mm mm", "calibrate-ring @ --ring-diameter 50"),
                new Use("centre/probe-samples-simulated.csv", "V V V mm mm mm", "calibrate-probe @ -o %map.csv"),
                new Use(
                        "face/gear-results-simulated.csv",
                        "- 1 1 1 mm mm mm deg mm/min mm mm",
                        "probe-evaluate #face/probe-simulated.gw @ --gear #face/gear.gw"));
    }

    @BeforeEach
    void prepare() {
        Repository.write(folder.resolve("cam.gw"), Repository.text(Repository.example("cam/flat.gw")));
        Cli.json(
                "grid",
                Repository.example("cylindrical/spur.gw"),
                "--flank",
                "left",
                "-o",
                folder.resolve("nominal.csv"));
    }

    private Cli run(Use use, String text) {
        Path table = Repository.write(folder.resolve("table.csv"), text);
        return Cli.run(
                Arrays.stream(use.command.split(" "))
                        .map(word -> word.replace("#", Repository.example("") + "/")
                                .replace("%", folder + "/")
                                .replace("@", table.toString()))
                        .toList(),
                "--json");
    }

    private Cli run(Use use, List<String> lines) {
        return run(use, String.join("\n", lines) + "\n");
    }

    private static void change(List<String> lines, int line, int column, UnaryOperator<String> how) {
        String[] cells = lines.get(line).split(",", -1);
        if (column < cells.length && !cells[column].isEmpty()) {
            cells[column] = how.apply(cells[column]);
        }
        lines.set(line, String.join(",", cells));
    }

    private static void head(List<String> lines, int column, String unit) {
        change(lines, 0, column, heading -> heading.replaceFirst(" \\[.*", "") + " [" + unit + "]");
    }

    private static void assertAlike(JsonElement expected, JsonElement actual, String path) {
        if (expected.isJsonObject()) {
            expected.getAsJsonObject()
                    .asMap()
                    .forEach((name, value) -> assertAlike(value, Cli.at(actual, name), path + "/" + name));
        } else if (expected.isJsonArray()) {
            assertEquals(
                    expected.getAsJsonArray().size(), actual.getAsJsonArray().size(), path + actual);
            IntStream.range(0, expected.getAsJsonArray().size())
                    .forEach(i -> assertAlike(Cli.at(expected, i), Cli.at(actual, i), path + "/" + i));
        } else if (expected.isJsonPrimitive() && expected.getAsJsonPrimitive().isNumber()) {
            assertEquals(
                    expected.getAsDouble(), actual.getAsDouble(), 1e-4 + 1e-6 * Math.abs(expected.getAsDouble()), path);
        } else {
            assertEquals(expected, actual, path);
        }
    }

    @ParameterizedTest
    @MethodSource("uses")
    void everyColumnConvertsItsUnit(Use use) {
        List<String> lines = use.lines();
        for (int column : use.numberColumns()) {
            Map.Entry<String, Double> other = OTHER_UNITS.get(use.unit(column));
            if (other != null) {
                head(lines, column, other.getKey());
                for (int line = 1; line < lines.size(); line++) {
                    change(lines, line, column, cell -> "" + Double.parseDouble(cell) * other.getValue());
                }
            }
        }
        assertAlike(run(use, use.lines()).object(), run(use, lines).object(), "");
    }

    @ParameterizedTest
    @MethodSource("uses")
    void everyColumnRefusesAUnitThatDoesNotSuitIt(Use use) {
        for (int column : use.numberColumns()) {
            for (String unit : use.unit(column).equals("1") ? List.of("ms") : List.of("ms", "furlong")) {
                List<String> lines = use.lines();
                head(lines, column, unit);
                run(use, lines).assertRefused("table.csv", "'" + unit + "'");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("uses")
    void anAbsurdNumberIsRefusedWithItsLineAndInFewWords(Use use) {
        for (int column : use.numberColumns()) {
            for (String number : List.of("1e308", "-1e308", "1e999", "NaN")) {
                List<String> lines = use.lines();
                change(lines, 3, column, cell -> number);
                Cli run = run(use, lines);
                run.assertRefused("table.csv", "line 4", number);
                assertTrue(run.err().length() < folder.toString().length() + 200, run.err());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("uses")
    void aRowWithoutNumbersIsNamed(Use use) {
        for (String word : List.of("NaN", "n/a", "-", "?")) {
            for (int line : new int[] {1, 4, use.lines().size()}) {
                List<String> lines = use.lines();
                lines.add(line, String.join(",", Collections.nCopies(use.units.split(" ").length, word)));
                // Dashes under the header underline it.
                if (line > 1 || !word.equals("-")) {
                    Cli run = run(use, lines);
                    assertTrue(run.err().contains("table.csv: line " + (line + 1)), word + ": " + run.err());
                    assertNotEquals(3, run.code());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("uses")
    void aTableThatIsCutOffWithinARowIsTold(Use use) {
        List<String> lines = use.lines();
        int kept = lines.size() - 2;
        String whole = String.join("\n", lines.subList(0, kept)) + "\n";
        String row = lines.get(kept);
        int decimalMark = row.lastIndexOf('.');
        for (int cut : new int[] {1, row.lastIndexOf(','), row.lastIndexOf(',') + 1, decimalMark, decimalMark + 1}) {
            Cli run = run(use, whole + row.substring(0, cut));
            assertTrue(run.code() == 2 || run.err().contains("line " + (kept + 1)), row.substring(0, cut) + run.err());
        }
        // The first run replaces the outputs of those before, and says so.
        run(use, lines);
        assertEquals(run(use, lines), run(use, String.join("\n", lines)), "only the last line end is missing");
    }
}
