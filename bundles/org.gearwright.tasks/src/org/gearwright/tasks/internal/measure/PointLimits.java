package org.gearwright.tasks.internal.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.Reading;

/**
 * Holds sets of values, such as a flank's grid or a wall's lift errors, to one tolerance.
 *
 * @param sets by their names, in the order of the sheet
 * @param decimals of the printed values
 */
public record PointLimits(Map<String, DoubleDataset> sets, String unit, int decimals, Optional<Allowed> allowed) {

    public static PointLimits ofGrids(Map<String, Topography> grids, Optional<Allowed> allowed) {
        Map<String, DoubleDataset> sets = new LinkedHashMap<>();
        grids.forEach((name, grid) -> sets.put(name, grid.um()));
        return new PointLimits(sets, "µm", 1, allowed);
    }

    /** The subject is what the sets are together, such as "the grids". */
    public Judgement judgement(String subject) {
        if (allowed.isEmpty()) {
            return Judgement.NONE;
        }
        if (sets.isEmpty()) {
            return new Judgement(false, List.of(), List.of(subject), List.of());
        }
        long count = sets.values().stream().mapToLong(DoubleDataset::getSize).sum();
        long out = sets.values().stream().mapToLong(this::countOut).sum();
        return new Judgement(
                true,
                sets.entrySet().stream()
                        .filter(set -> countOut(set.getValue()) > 0)
                        .map(Map.Entry::getKey)
                        .toList(),
                List.of(),
                List.of((out == 0
                                ? "All " + count + " values lie within "
                                : out + " of " + count + (out == 1 ? " values lies" : " values lie") + " outside ")
                        + tolerance().text() + "."));
    }

    public TitleBlock.Fact tolerance() {
        return new TitleBlock.Fact(
                "Tolerance",
                allowed.map(limits -> limits.text(true) + " " + unit).orElse("none"));
    }

    public Report.Tabular table() {
        return new Report.Tabular(
                List.of("Extremes, " + unit, "Least", "Most", "Tolerance", "Values out", "Result"),
                sets.entrySet().stream()
                        .map(set -> List.of(
                                set.getKey(),
                                text(set.getValue().min().doubleValue()),
                                text(set.getValue().max().doubleValue()),
                                allowed.map(limits -> limits.text(true)).orElse(""),
                                allowed.isPresent() ? "" + countOut(set.getValue()) : "",
                                Reading.result(allowed.isPresent(), countOut(set.getValue()) > 0)))
                        .toList());
    }

    public String text(double value) {
        return new Reading(value, decimals, true, allowed).text();
    }

    private long countOut(DoubleDataset values) {
        return Datasets.stream(values)
                .filter(value -> new Reading(value, decimals, true, allowed).isOut())
                .count();
    }
}
