package org.gearwright.tasks.probing.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.probing.internal.evaluation.Datums;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.tasks.internal.measure.DeviationBlocks;
import org.gearwright.tasks.internal.measure.PaintedTooth;
import org.gearwright.tasks.internal.measure.PointLimits;

/** The report of a gear that was probed on the machine. */
public final class OnMachineReport {
    private OnMachineReport() {}

    /** The result and the two stages before it, on one scale, with the motion of each match. The tolerance holds after the match. */
    public static Report of(OnMachine done, SheetFields fields) {
        Optional<Allowed> allowed = fields.tolerance();
        Map<String, Topography> grids = new LinkedHashMap<>();
        done.flanks().forEach(result -> grids.put(shortName(result), result.matched()));
        PointLimits limits = PointLimits.ofGrids(grids, allowed);
        Judgement verdict = limits.judgement("the grids");
        List<Report.Block> blocks = new ArrayList<>(
                done.warnings().stream().map(Report.Warning::new).toList());
        RigidMatch.Freedom freedom = done.matches().values().iterator().next().freedom();
        blocks.add(verdict.paragraph());
        blocks.add(new Report.Paragraph((done.results().simulated() ? "Simulated touches. " : "") + "Unmatched: "
                + DeviationBlocks.rmsAndMax(done.all(OnMachine.Result::unmatched)) + ". After the match ("
                + freedom.label() + "): " + DeviationBlocks.rmsAndMax(done.all(OnMachine.Result::matched))
                + ". Positive is extra metal."));
        double reach = TopographyChart.reach(
                done.flanks().stream().flatMap(OnMachineReport::stages).toList(), allowed);
        blocks.add(new Report.Figures(done.flanks().stream()
                .map(result -> TopographyChart.draw(shortName(result) + ": matched", result.matched(), reach, allowed))
                .toList()));
        blocks.add(limits.table());
        for (OnMachine.Result result : done.flanks()) {
            blocks.add(new Report.Figures(List.of(
                    TopographyChart.draw(shortName(result) + ": radius only", result.radiusOnly(), reach),
                    TopographyChart.draw(shortName(result) + ": plus pre-travel", result.unmatched(), reach))));
        }
        blocks.add(new Report.Tabular(
                List.of("RMS, µm", "Radius", "Pre-travel", "Match"),
                done.flanks().stream()
                        .map(result -> Stream.concat(
                                        Stream.of(shortName(result)),
                                        stages(result).map(stage -> Decimals.fixed(stage.rmsUm(), 2)))
                                .toList())
                        .toList()));
        blocks.add(new Report.Tabular(
                List.of("Tooth thickness, at the middle of the grid", "µm"),
                done.thicknessUm().entrySet().stream()
                        .map(space -> List.of("Beside space " + space.getKey(), Decimals.signed(space.getValue(), 1)))
                        .toList()));
        done.matches().forEach((group, match) -> blocks.add(DeviationBlocks.motion("Motion of " + group, match)));
        List<TitleBlock.Fact> facts = new ArrayList<>(
                List.of(new TitleBlock.Fact("Teeth", "" + done.gear().toothed().teeth())));
        facts.addAll(DeviationBlocks.facts(List.copyOf(grids.values())));
        facts.addAll(List.of(
                new TitleBlock.Fact(
                        "Pre-travel model", done.compensation().fit().method().label()),
                new TitleBlock.Fact("Match", freedom.label()),
                limits.tolerance()));
        String heading = done.gear().title() + ", probed on the machine";
        SheetFields found = SheetFields.NONE.withFound(
                SheetFields.Field.PART, done.gear().part().model().getName());
        blocks.add(TitleBlock.ofSheet(
                heading, found, facts, verdict, done.results().simulated()));
        return new Report(title(done, heading), blocks).withFields(fields);
    }

    /** What only a report file has room for: the set-up, and every deviation. */
    public static List<Report.Block> details(OnMachine done, Optional<Allowed> allowed) {
        List<Report.Block> blocks = new ArrayList<>(List.of(new Report.Heading("Set-up"), setUpTable(done)));
        PaintedTooth tooth = new PaintedTooth(done.gear().toothed());
        blocks.add(PaintedTooth.figures(tooth.scenes(done.flanks().stream()
                .limit(2)
                .map(result -> new PaintedTooth.Patch(
                        shortName(result) + ", matched",
                        result.flank().name(),
                        done.run().targets().places(),
                        result.matched()))
                .toList())));
        for (OnMachine.Result result : done.flanks()) {
            blocks.addAll(List.of(
                    new Report.Heading(shortName(result) + ", unmatched"),
                    DeviationBlocks.table(result.unmatched()),
                    new Report.Heading(shortName(result) + ", matched"),
                    DeviationBlocks.table(result.matched(), allowed)));
        }
        return blocks;
    }

    /** Where the gear stood, and its flanks before any match. */
    public static Report setUp(OnMachine done) {
        List<Report.Block> blocks = new ArrayList<>(
                done.warnings().stream().map(Report.Warning::new).toList());
        blocks.add(new Report.Paragraph(
                (done.results().simulated() ? "Simulated touches. " : "") + "On its datums, with the "
                        + done.compensation().fit().method().label() + " model of pre-travel: "
                        + DeviationBlocks.rmsAndMax(done.all(OnMachine.Result::unmatched)) + "."));
        double largest = Topography.maxUm(done.all(OnMachine.Result::unmatched));
        blocks.add(new Report.Figures(done.flanks().stream()
                .map(result -> TopographyChart.draw(shortName(result), result.unmatched(), largest))
                .toList()));
        blocks.add(setUpTable(done));
        return new Report(title(done, "Set-up of " + done.gear().subject()), blocks);
    }

    /** Where the axis is level with the highest tips, in the work offset's coordinates, as the probe sees it. */
    public static Vec3 centreOf(OnMachine done) {
        return done.datums()
                .gearInWork(done.datums().table())
                .point(done.run().targets().workOrigin());
    }

    /** How far the gear's axis leans from where the program assumes it, in radians. */
    public static double tiltOf(OnMachine done) {
        return done.datums()
                .gearInWork(done.datums().table())
                .z()
                .angleTo(done.run().targets().tableInWork().z());
    }

    private static Report.Tabular setUpTable(OnMachine done) {
        Datums datums = done.datums();
        boolean level = done.run().targets().hasLevelTops();
        List<List<String>> rows = new ArrayList<>();
        IntStream.range(0, 3)
                .forEach(axis -> rows.add(List.of(
                        "Centre " + "xyz".charAt(axis) + ", µm",
                        Decimals.signed(1000 * centreOf(done).component(axis), 1))));
        rows.addAll(List.of(
                List.of("Tilt, mrad", Decimals.fixed(1000 * tiltOf(done), 3)),
                List.of(
                        level ? "Flatness of the tops, µm" : "Form of the height's datum, µm",
                        Decimals.fixed(1000 * datums.flatness(), 1)),
                List.of(
                        level ? "Roundness of the rim, µm" : "Form of the axis's datum, µm",
                        Decimals.fixed(1000 * datums.roundness(), 1)),
                List.of(level ? "Outer radius, mm" : "Its radius, mm", Decimals.fixed(datums.radius(), 4)),
                List.of("Swings needed to centre", "" + done.run().centringRadii()),
                List.of(
                        "Table at the first space, deg",
                        Decimals.fixed(Math.toDegrees(done.datums().table()), 4))));
        return new Report.Tabular(List.of(), rows);
    }

    private static Stream<Topography> stages(OnMachine.Result result) {
        return Stream.of(result.radiusOnly(), result.unmatched(), result.matched());
    }

    private static String shortName(OnMachine.Result result) {
        return "Space " + result.flank().space() + " " + result.flank().name();
    }

    private static String title(OnMachine done, String start) {
        return start + (done.results().simulated() ? ", simulated" : "");
    }
}
