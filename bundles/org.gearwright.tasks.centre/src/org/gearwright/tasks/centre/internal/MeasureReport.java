package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.measuring.internal.result.FlankMap;
import org.gearwright.measuring.internal.result.Thickness;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.PitchChart;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.tasks.internal.inspect.Gradings;
import org.gearwright.tasks.internal.inspect.InspectionReport;
import org.gearwright.tasks.internal.inspect.Verdict;
import org.gearwright.tasks.internal.measure.DeviationBlocks;
import org.gearwright.tasks.internal.measure.PointLimits;

/** The sheet of a toothed part's measurement. */
public final class MeasureReport {

    private MeasureReport() {}

    public static Report of(MeasureResult result, SheetFields fields) {
        Map<String, Topography> grids = new LinkedHashMap<>();
        result.topographies().forEach(map -> grids.put(titleOf(map), map.topography()));
        PointLimits limits = PointLimits.ofGrids(grids, fields.tolerance());
        Judgement verdict = limits.judgement("the grids");
        List<Report.Block> blocks = new ArrayList<>();
        List<TitleBlock.Fact> facts = new ArrayList<>();
        if (result.inspection().isPresent()) {
            Report sheet = InspectionReport.of(result.inspection().get());
            TitleBlock head = sheet.titleBlock().orElseThrow();
            sheet.blocks().stream().filter(block -> !head.replaces(block)).forEach(blocks::add);
            facts.addAll(head.facts());
            verdict = sheet.verdict().orElseThrow().and(verdict);
            blocks.addAll(overview(result, limits));
        } else {
            blocks.addAll(overview(result, limits));
            facts.add(new TitleBlock.Fact(
                    "Teeth", "" + result.evaluation().part().toothed().teeth()));
            verdict = addUnclassed(result, blocks).and(verdict);
        }
        if (!grids.isEmpty()) {
            facts.addAll(DeviationBlocks.facts(List.copyOf(grids.values())));
            facts.add(new TitleBlock.Fact("Grids' tolerance", limits.tolerance().text()));
            if (verdict.judged() && fields.tolerance().isEmpty()) {
                verdict = verdict.and(new Judgement(false, List.of(), List.of(), List.of("The grids are not judged.")));
            }
        }
        result.thickness().ifPresent(thickness -> blocks.add(new Report.Paragraph(describe(thickness))));
        blocks.add(new Report.Paragraph(SheetFrame.seat(result.evaluation())));
        grids.forEach((title, grid) -> {
            blocks.add(new Report.Heading(title + ": " + DeviationBlocks.rmsAndMax(List.of(grid))));
            blocks.add(DeviationBlocks.table(grid, fields.tolerance()));
        });
        if (!grids.isEmpty()) {
            blocks.add(new Report.Heading("The run"));
        }
        return SheetFrame.around(result, blocks, facts, verdict).withFields(fields);
    }

    private static String titleOf(FlankMap map) {
        return "Tooth " + map.tooth() + ", " + map.flank() + " flank";
    }

    /** The grids' charts, at one scale, and their extremes. */
    private static List<Report.Block> overview(MeasureResult result, PointLimits limits) {
        List<FlankMap> maps = result.topographies();
        double reach =
                TopographyChart.reach(maps.stream().map(FlankMap::topography).toList(), limits.allowed());
        List<Report.Block> blocks = new ArrayList<>();
        for (int first = 0; first < maps.size(); first += 2) {
            blocks.add(new Report.Figures(maps.stream()
                    .skip(first)
                    .limit(2)
                    .map(map -> TopographyChart.draw(titleOf(map), map.topography(), reach, limits.allowed()))
                    .toList()));
        }
        if (!maps.isEmpty()) {
            blocks.add(limits.table());
        }
        return blocks;
    }

    /** Pitch, runout and the grids' slopes of a gear that has no classes. Its two flanks take the places of left and right. */
    private static Judgement addUnclassed(MeasureResult result, List<Report.Block> blocks) {
        List<String> names = result.evaluation().part().toothed().flanks().stream()
                .map(ToothFlank::name)
                .sorted()
                .toList();
        Map<Item, Allowed> own = result.requirement().own();
        Map<FlankSide, Round> pitch = new EnumMap<>(FlankSide.class);
        List<Verdict> verdicts = new ArrayList<>();
        Set<Item> unchecked = EnumSet.noneOf(Item.class);
        for (FlankSide side : FlankSide.values()) {
            String flank = names.get(side.ordinal());
            Optional.ofNullable(result.pitch().get(flank)).ifPresent(round -> pitch.put(side, round));
            Map<Item, double[]> values = result.unclassedUm(flank);
            values.forEach((item, um) -> verdicts.add(
                    Verdict.of(item, side, um, Optional.ofNullable(own.get(item)), any -> OptionalInt.empty())));
            own.keySet().stream().filter(item -> !values.containsKey(item)).forEach(unchecked::add);
        }
        Gradings gradings = new Gradings(verdicts, false, Map.of());
        if (!verdicts.isEmpty()) {
            blocks.add(gradings.table(names.get(0), names.get(1)));
        }
        PitchChart.draw(new GearTraces(List.of(), pitch, result.runout()), side -> names.get(side.ordinal()), gradings)
                .forEach(chart -> blocks.add(Report.Figures.of(chart)));
        return gradings.judgement(List.copyOf(unchecked), List.of());
    }

    private static String describe(Thickness thickness) {
        DoubleSummaryStatistics um = thickness.um();
        return "Transverse tooth thickness at " + thickness.place() + ": " + Decimals.fixed(thickness.meanMm(), 4)
                + " mm, which is "
                + Decimals.signed(um.getAverage(), 1) + " µm from the design"
                + (um.getCount() == 1
                        ? "."
                        : " in the mean of " + um.getCount() + " teeth (" + Decimals.signed(um.getMin(), 1) + " to "
                                + Decimals.signed(um.getMax(), 1) + " µm).");
    }
}
