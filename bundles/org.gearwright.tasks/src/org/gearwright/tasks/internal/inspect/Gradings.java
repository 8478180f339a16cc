package org.gearwright.tasks.internal.inspect;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Grade;
import org.gearwright.report.internal.chart.Reading;

/**
 * A gear's verdicts as its sheet states them.
 *
 * @param classed whether the standard gives this gear classes
 * @param required for each item whose limit is that of a class, that class
 */
public record Gradings(List<Verdict> verdicts, boolean classed, Map<Item, Integer> required) implements Grade.Source {

    static Gradings of(GearInspection inspection) {
        Requirement requirement = inspection.requirement();
        Map<Item, Integer> required = new EnumMap<>(Item.class);
        requirement.toleranceClass().ifPresent(wanted -> {
            for (Item item : Item.CLASSED) {
                Optional<Allowed> ofClass =
                        Optional.of(Allowed.upTo(requirement.standard().tolerance(item, inspection.teeth(), wanted)));
                if (inspection.verdicts().stream()
                        .allMatch(verdict ->
                                verdict.item() != item || verdict.allowed().equals(ofClass))) {
                    required.put(item, wanted);
                }
            }
        });
        return new Gradings(
                inspection.verdicts(),
                requirement.standard().outOfScope(inspection.teeth()).isEmpty(),
                required);
    }

    @Override
    public Optional<Grade> of(Item item, FlankSide side) {
        return verdicts.stream()
                .filter(verdict -> verdict.item() == item && verdict.flank() == side)
                .findFirst()
                .map(verdict -> new Grade(
                        item,
                        Reading.ofUm(verdict.worstUm(), verdict.allowed()),
                        reached(List.of(verdict)),
                        Objects.toString(required.get(item), "")));
    }

    public Judgement judgement(List<Item> unchecked, List<String> remarks) {
        return new Judgement(
                verdicts.stream().anyMatch(verdict -> verdict.allowed().isPresent()),
                verdicts.stream()
                        .filter(Verdict::fails)
                        .map(Verdict::item)
                        .sorted()
                        .distinct()
                        .map(Item::symbol)
                        .toList(),
                unchecked.stream().map(Item::symbol).toList(),
                remarks);
    }

    /** A row for each item, under the names of the left and the right flank. */
    public Report.Tabular table(String left, String right) {
        List<String> header = new ArrayList<>(List.of("Worst values, µm", left, right, "Tolerance"));
        header.addAll(classed ? List.of("Class", "Required", "Result") : List.of("Result"));
        return new Report.Tabular(
                header,
                verdicts.stream()
                        .collect(Collectors.groupingBy(Verdict::item, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(this::row)
                        .toList());
    }

    private List<String> row(List<Verdict> flanks) {
        Item item = flanks.get(0).item();
        List<String> row = new ArrayList<>(List.of(item.symbol() + "  " + item.label()));
        for (FlankSide side : FlankSide.values()) {
            row.add(of(item, side).map(grade -> grade.worst().text()).orElse(""));
        }
        List<String> limits = flanks.stream()
                .map(verdict ->
                        verdict.allowed().map(allowed -> allowed.textFor(item)).orElse("–"))
                .distinct()
                .toList();
        boolean judged = flanks.stream().anyMatch(verdict -> verdict.allowed().isPresent());
        row.add(judged ? String.join(" / ", limits) : "");
        if (classed) {
            row.addAll(List.of(reached(flanks), Objects.toString(required.get(item), "")));
        }
        row.add(Reading.result(judged, flanks.stream().anyMatch(Verdict::fails)));
        return row;
    }

    private String reached(List<Verdict> flanks) {
        if (!classed || !Item.CLASSED.contains(flanks.get(0).item())) {
            return "";
        }
        return flanks.stream().anyMatch(verdict -> verdict.achievedClass().isEmpty())
                ? "none"
                : ""
                        + flanks.stream()
                                .flatMapToInt(verdict -> verdict.achievedClass().stream())
                                .max()
                                .orElseThrow();
    }
}
