package org.gearwright.io.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.metrology.internal.Datasets;

/**
 * A Renishaw laser's linear measurement. The layout is known from other readers and not from a real file, and the
 * units are unconfirmed: targets are taken as millimetres and deviations as micrometres.
 *
 * @param outUm at each target, the mean of the odd runs
 * @param backUm that of the even runs; if there is only one direction, both are the same
 */
public record RtlFile(InputFile file, DoubleDataset targetsMm, DoubleDataset outUm, DoubleDataset backUm) {
    private static final int LIMIT_MEGABYTES = 16;
    private static final int MOST_TARGETS = 10_000;
    private static final int MOST_RUNS = 100;
    private static final double LARGEST_VALUE = 1e6;

    public static RtlFile read(Path path) {
        InputFile file = InputFile.read(path, LIMIT_MEGABYTES);
        try {
            List<String> lines = file.lines().stream().map(String::strip).toList();
            double[] targets = numberRows(lines, "TARGET DATA", "Targets").values().stream()
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            requireCount(lines, "Target-count", targets.length);
            if (Arrays.stream(targets).distinct().count() < Math.max(2, targets.length)
                    || targets.length > MOST_TARGETS) {
                throw new InputException("there must be 2 to " + MOST_TARGETS + " targets, each once");
            }
            Map<Integer, double[]> runs = runs(numberRows(lines, "DEVIATIONS", "Run Target Data"), targets.length);
            requireCount(lines, "Run-count", runs.size());
            List<DoubleDataset> ways = IntStream.of(1, 0)
                    .mapToObj(parity -> runs.keySet().stream()
                            .filter(run -> Math.floorMod(run, 2) == parity)
                            .flatMapToDouble(run -> Arrays.stream(runs.get(run)))
                            .toArray())
                    .filter(values -> values.length > 0)
                    .map(values -> (DoubleDataset)
                            Datasets.ofRows(values, targets.length).mean(0))
                    .toList();
            // A last line such as "Air temp : 20" comes after the deviations, which are then whole.
            boolean endsInSetting = file.lines().get(file.lines().size() - 1).contains(":");
            return new RtlFile(
                    endsInSetting ? file : file.warnedOf(CutOff.warnings(file, CutOff.COMPARED_IN_SECTION)),
                    Datasets.of(targets),
                    ways.get(0),
                    ways.get(ways.size() - 1));
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    /** A copy, like the other datasets. */
    @Override
    public DoubleDataset targetsMm() {
        return targetsMm.clone();
    }

    @Override
    public DoubleDataset outUm() {
        return outUm.clone();
    }

    @Override
    public DoubleDataset backUm() {
        return backUm.clone();
    }

    /** Over both directions. */
    public DoubleDataset meanUm() {
        return outUm().iadd(backUm).idivide(2);
    }

    /** The largest difference between the directions at one target. */
    public double reversalUm() {
        return Datasets.largestSize(outUm().isubtract(backUm));
    }

    private static Map<Integer, double[]> runs(Map<Integer, double[]> rows, int targets) {
        Map<Integer, double[]> runs = new TreeMap<>();
        rows.forEach((line, row) -> {
            if (row.length != 3 || row[1] % 1 != 0 || row[1] < 1 || row[1] > targets) {
                throw new InputException(
                        "line " + line + ": a deviation is a run, a target from 1 to " + targets + " and a value");
            }
            double[] run = runs.computeIfAbsent(
                    (int) row[0],
                    key -> DoubleStream.generate(() -> Double.NaN)
                            .limit(targets)
                            .toArray());
            if (runs.size() > MOST_RUNS) {
                throw new InputException("line " + line + ": there are more than the limit of " + MOST_RUNS + " runs");
            }
            if (!Double.isNaN(run[(int) row[1] - 1])) {
                throw new InputException("line " + line + ": this run has the target twice");
            }
            run[(int) row[1] - 1] = row[2];
        });
        runs.forEach((number, run) -> {
            for (int target = 0; target < targets; target++) {
                if (Double.isNaN(run[target])) {
                    throw new InputException("run " + number + " lacks target " + (target + 1));
                }
            }
        });
        return runs;
    }

    /** The rows of numbers after a label in a section, by line number, up to the next label or section. */
    private static Map<Integer, double[]> numberRows(List<String> lines, String section, String label) {
        int start = IntStream.range(0, lines.size())
                .dropWhile(i -> !lines.get(i).matches("(?i)" + section + "\\s*::"))
                .filter(i -> lines.get(i).matches("(?i)" + label + "\\s*:.*"))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no '" + label + ":' under '" + section + "::'; is this a Renishaw .rtl file?"));
        Map<Integer, double[]> rows = new LinkedHashMap<>();
        for (int i = start; i < lines.size() && (i == start || !lines.get(i).contains(":")); i++) {
            String text = lines.get(i).substring(lines.get(i).indexOf(':') + 1).strip();
            int line = i + 1;
            if (!text.isEmpty()) {
                rows.put(
                        line,
                        Arrays.stream(text.split("\\s+"))
                                .mapToDouble(word -> Decimals.parseTyped(word).stream()
                                        .filter(value -> Math.abs(value) <= LARGEST_VALUE)
                                        .findAny()
                                        .orElseThrow(() -> new InputException("line " + line + ": " + Texts.quoted(word)
                                                + " is not a number of a size that a laser measures")))
                                .toArray());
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
