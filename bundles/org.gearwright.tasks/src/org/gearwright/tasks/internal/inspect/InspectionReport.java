package org.gearwright.tasks.internal.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.PitchChart;
import org.gearwright.report.internal.chart.TraceChart;

/** The inspection sheet of a cylindrical gear. */
public final class InspectionReport {
    private InspectionReport() {}

    public static Report of(GearInspection inspection) {
        List<Report.Block> blocks = new ArrayList<>();
        inspection.warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.add(new Report.Paragraph(conclusion(inspection)));
        inspection.notes().forEach(note -> blocks.add(new Report.Paragraph(note)));
        blocks.add(new Report.Paragraph(conditions(inspection)));
        Stream.concat(
                        Arrays.stream(TraceKind.values())
                                .flatMap(kind ->
                                        TraceChart.draw(
                                                kind,
                                                inspection.findings(),
                                                inspection.teeth().internal())
                                                .stream()),
                        inspection.measured().flatMap(PitchChart::draw).stream())
                .forEach(chart -> blocks.add(new Report.Figures(List.of(chart))));

        blocks.add(new Report.Tabular(
                List.of("Worst values, µm", "Left", "Right", "Tolerance", "Class", "Result"),
                inspection.verdicts().stream()
                        .collect(Collectors.groupingBy(Verdict::item, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(InspectionReport::row)
                        .toList()));
        if (!inspection.findings().curves().isEmpty()) {

            blocks.add(new Report.Tabular(
                    List.of("Traces, µm", "Slope", "Total", "Form", "Crowning"),
                    inspection.findings().curves().stream()
                            .map(curve -> Stream.concat(
                                            Stream.of(curve.place()
                                                    + (inspection.findings().isForTwistOnly(curve)
                                                            ? ", level "
                                                                    + Decimals.upTo(
                                                                            curve.place()
                                                                                    .level(),
                                                                            2)
                                                            : "")),
                                            curve.place().kind().items().stream()
                                                    .map(item -> text(curve.valueOf(item))))
                                    .toList())
                            .toList()));
        }
        return new Report("Gear inspection" + (inspection.part().isBlank() ? "" : ": " + inspection.part()), blocks);
    }

    private static String conclusion(GearInspection inspection) {
        List<String> failed = inspection.verdicts().stream()
                .filter(Verdict::fails)
                .map(Verdict::item)
                .sorted()
                .distinct()
                .map(Item::symbol)
                .toList();
        boolean judged = inspection.verdicts().stream()
                .anyMatch(verdict -> verdict.allowed().isPresent());
        String standard = inspection.requirement().standard().title();
        return (!judged
                        ? "No tolerance was applied. "
                        : failed.isEmpty()
                                ? "Within tolerance. "
                                : "OUT OF TOLERANCE: " + String.join(", ", failed) + ". ")
                + (inspection.achievedClass().isPresent()
                        ? "What was measured meets class "
                                + inspection.achievedClass().getAsInt() + " of " + standard + "."
                        : inspection
                                        .requirement()
                                        .standard()
                                        .outOfScope(inspection.teeth())
                                        .isPresent()
                                ? standard + " does not cover this gear."
                                : "It meets no class of " + standard + ".");
    }

    private static String conditions(GearInspection inspection) {
        Teeth teeth = inspection.teeth();
        StringBuilder text = new StringBuilder(teeth.count() + (teeth.internal() ? " internal" : "") + " teeth, module "
                + Decimals.upTo(teeth.normalModule(), 4)
                + ", pressure angle " + Decimals.upTo(Math.toDegrees(teeth.normalPressureAngle()), 3) + "°, helix "
                + Decimals.upTo(Math.toDegrees(teeth.helixAngle()), 3)
                + "°, face " + Decimals.upTo(teeth.faceWidth(), 3) + " mm.");
        inspection.findings().curves().stream()
                .flatMap(curve -> curve.plot().stream()
                        .filter(plot -> plot.rule().cutOff() > 0)
                        .map(plot -> " The " + curve.place().kind().label() + " is filtered at "
                                + Decimals.fixed(plot.rule().cutOff(), 2) + " mm."))
                .distinct()
                .forEach(text::append);
        inspection
                .measured()
                .filter(measured -> !measured.pitch().isEmpty())
                .ifPresent(measured ->
                        text.append(" Fpk is over " + inspection.options().sectorFor(teeth) + " pitches."));
        inspection
                .eccentricity()
                .ifPresent(shift -> text.append(" The eccentricity is " + Decimals.fixed(shift.length(), 1)
                        + " µm towards space "
                        + (Math.floorMod(Math.round(shift.azimuth() / teeth.pitchAngle()) - 1, teeth.count()) + 1)
                        + (inspection.options().removeEccentricity()
                                ? ", and has been removed."
                                : ", and is part of the values.")));
        return text.toString();
    }

    private static List<String> row(List<Verdict> flanks) {
        Item item = flanks.get(0).item();
        Function<FlankSide, String> worst = side -> text(flanks.stream()
                .filter(verdict -> verdict.flank() == side)
                .mapToDouble(Verdict::worstUm)
                .findAny());
        boolean classed =
                flanks.stream().allMatch(verdict -> verdict.achievedClass().isPresent());
        String tolerance = flanks.stream()
                .flatMap(verdict -> verdict.allowed().stream())
                .map(allowed -> allowed.textFor(item))
                .distinct()
                .collect(Collectors.joining(" / "));
        return List.of(
                item.symbol() + "  " + item.label(),
                worst.apply(FlankSide.LEFT),
                worst.apply(FlankSide.RIGHT),
                tolerance,
                classed
                        ? ""
                                + flanks.stream()
                                        .flatMapToInt(verdict -> verdict.achievedClass().stream())
                                        .max()
                                        .orElseThrow()
                        : Item.CLASSED.contains(item) ? "none" : "",
                tolerance.isEmpty() ? "" : flanks.stream().anyMatch(Verdict::fails) ? "OUT" : "ok");
    }

    private static String text(OptionalDouble um) {
        return um.isPresent() ? Decimals.fixed(um.getAsDouble(), 1) : "";
    }
}
