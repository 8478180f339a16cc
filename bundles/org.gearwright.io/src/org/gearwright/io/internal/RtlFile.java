package org.gearwright.io.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/**
 * A Renishaw laser's linear measurement. The layout is known from other readers and not from a real file, and the
 * units are unconfirmed: targets are taken as millimetres and deviations as micrometres.
 *
 * @param meanUmByTargetMm over all runs, so over both directions
 * @param reversalUm the largest difference between the odd and the even runs at one target
 */
public record RtlFile(InputFile file, SortedMap<Double, Double> meanUmByTargetMm, double reversalUm) {
    private static final int LIMIT_MEGABYTES = 16;
    private static final int MOST_TARGETS = 10_000;
    private static final int MOST_RUNS = 100;
    private static final double LARGEST_VALUE = 1e6;

    public static RtlFile read(Path path) {
        InputFile file = InputFile.read(path, LIMIT_MEGABYTES);
        try {
            List<String> lines = file.lines().stream().map(String::strip).toList();
            List<Double> targets = numberRows(lines, "TARGET DATA", "Targets").values().stream()
                    .flatMap(List::stream)
                    .toList();
            requireCount(lines, "Target-count", targets.size());
            if (new HashSet<>(targets).size() < Math.max(2, targets.size()) || targets.size() > MOST_TARGETS) {
                throw new InputException("there must be 2 to " + MOST_TARGETS + " targets, each once");
            }
            Map<Integer, Double[]> runs = runs(numberRows(lines, "DEVIATIONS", "Run Target Data"), targets.size());
            requireCount(lines, "Run-count", runs.size());
            SortedMap<Double, Double> means = new TreeMap<>();
            double reversal = 0;
            for (int i = 0; i < targets.size(); i++) {
                int target = i;
                IntFunction<OptionalDouble> meanOf = parity -> runs.keySet().stream()
                        .filter(run -> run % 2 == parity)
                        .mapToDouble(run -> runs.get(run)[target])
                        .average();
                double one = meanOf.apply(1).orElse(meanOf.apply(0).orElse(0));
                double other = meanOf.apply(0).orElse(one);
                means.put(targets.get(i), (one + other) / 2);
                reversal = Math.max(reversal, Math.abs(one - other));
            }
            // A last line such as "Air temp : 20" comes after the deviations, which are then whole.
            boolean endsInSetting = file.lines().get(file.lines().size() - 1).contains(":");
            return new RtlFile(
                    endsInSetting ? file : file.warnedOf(CutOff.warnings(file, CutOff.COMPARED_IN_SECTION)),
                    means,
                    reversal);
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    private static Map<Integer, Double[]> runs(Map<Integer, List<Double>> rows, int targets) {
        Map<Integer, Double[]> runs = new TreeMap<>();
        rows.forEach((line, row) -> {
            if (row.size() != 3 || row.get(1) % 1 != 0 || row.get(1) < 1 || row.get(1) > targets) {
                throw new InputException(
                        "line " + line + ": a deviation is a run, a target from 1 to " + targets + " and a value");
            }
            Double[] run = runs.computeIfAbsent(row.get(0).intValue(), key -> new Double[targets]);
            if (runs.size() > MOST_RUNS) {
                throw new InputException("line " + line + ": there are more than the limit of " + MOST_RUNS + " runs");
            }
            if (run[row.get(1).intValue() - 1] != null) {
                throw new InputException("line " + line + ": this run has the target twice");
            }
            run[row.get(1).intValue() - 1] = row.get(2);
        });
        runs.forEach((number, run) -> {
            int missing = Arrays.asList(run).indexOf(null);
            if (missing >= 0) {
                throw new InputException("run " + number + " lacks target " + (missing + 1));
            }
        });
        return runs;
    }

    /** The rows of numbers after a label in a section, by line number, up to the next label or section. */
    private static Map<Integer, List<Double>> numberRows(List<String> lines, String section, String label) {
        int start = IntStream.range(0, lines.size())
                .dropWhile(i -> !lines.get(i).matches("(?i)" + section + "\\s*::"))
                .filter(i -> lines.get(i).matches("(?i)" + label + "\\s*:.*"))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no '" + label + ":' under '" + section + "::'; is this a Renishaw .rtl file?"));
        Map<Integer, List<Double>> rows = new LinkedHashMap<>();
        for (int i = start; i < lines.size() && (i == start || !lines.get(i).contains(":")); i++) {
            String text = lines.get(i).substring(lines.get(i).indexOf(':') + 1).strip();
            int line = i + 1;
            if (!text.isEmpty()) {
                rows.put(
                        line,
                        Arrays.stream(text.split("\\s+"))
                                .map(word -> Decimals.parseTyped(word).stream()
                                        .filter(value -> Math.abs(value) <= LARGEST_VALUE)
                                        .findAny()
                                        .orElseThrow(() -> new InputException("line " + line + ": " + Texts.quoted(word)
                                                + " is not a number of a size that a laser measures")))
                                .toList());
            }
        }
        if (rows.isEmpty()) {
            throw new InputException("there are no numbers after '" + label + ":'");
        }
        return rows;
    }

    private static void requireCount(List<String> lines, String label, int found) {
        lines.stream()
                .filter(line -> line.matches("(?i)" + label + "\\s*:\\s*\\d{1,9}"))
                .findFirst()
                .filter(line -> Integer.parseInt(line.replaceAll("\\D", "")) != found)
                .ifPresent(line -> {
                    throw new InputException("it says " + Texts.quoted(line) + ", but holds " + found);
                });
    }
}
