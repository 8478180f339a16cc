package org.gearwright.tasks.machining.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.post.Extremes;
import org.gearwright.fiveaxis.internal.post.Post;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.fiveaxis.internal.post.Proof;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;

/** The proof of a program, in figures and pictures. */
public record ProgramReport(PostedProgram program) {
    private static final double UM_PER_MM = 1000;

    public Report summary() {
        Post post = program.post();
        Proof proof = post.proof();
        PostSettings settings = program.settings();
        List<Report.Block> blocks = new ArrayList<>();
        program.warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.add(new Report.Paragraph(overview()));
        blocks.add(new Report.Heading("Proof on the error model"));
        blocks.add(new Report.Tabular(
                List.of("Worst error", "Uncompensated", "As written", "At source line"),
                List.of(
                        List.of(
                                "Tip at block ends, µm",
                                um(proof.worst().uncompensatedTipErrorMm()),
                                um(proof.worst().tipErrorMm()),
                                "" + proof.worst().tipErrorMm().line()),
                        List.of(
                                "Tool axis, deg",
                                degrees(proof.worst().uncompensatedAxisError()),
                                degrees(proof.worst().axisError()),
                                "" + proof.worst().axisError().line()),
                        List.of(
                                "Tip between blocks, µm",
                                "",
                                um(proof.worst().strayMm()),
                                "" + proof.worst().strayMm().line()))));
        blocks.add(new Report.Paragraph(
                settings.errors().isEmpty()
                        ? "No machine errors are given, so this shows only rounding and interpolation."
                        : "These figures are simulated from the "
                                + settings.errors().curves().size()
                                + " given errors. The real machine has others too."));
        return new Report("NC program", blocks);
    }

    public String headline() {
        Proof proof = program.post().proof();
        return "On the error model, the tip errs by " + um(proof.worst().tipErrorMm()) + " µm (uncompensated "
                + um(proof.worst().uncompensatedTipErrorMm()) + ") and the axis by "
                + degrees(proof.worst().axisError()) + "° ("
                + degrees(proof.worst().uncompensatedAxisError()) + "°).";
    }

    public String overview() {
        Post post = program.post();
        PostSettings settings = program.settings();
        return post.points() + " points became " + post.blocks() + " blocks for "
                + settings.dialect().name() + ", in "
                + settings.resolution().unit().plural() + (settings.toolTipMode() ? " and tool-tip mode" : "")
                + ", with " + post.rewinds() + (post.rewinds() == 1 ? " rewind" : " rewinds") + ". Cutting takes "
                + Decimals.fixed(post.proof().cuttingMinutes(), 1) + " min at the programmed feeds."
                + (post.slowedBlocks() == 0
                        ? ""
                        : " To keep the axes within their top speeds, " + post.slowedBlocks()
                                + (post.slowedBlocks() == 1 ? " block is" : " blocks are") + " slowed.");
    }

    /** What a report file adds. */
    public List<Report.Block> details() {
        List<MachineAxis> axes = program.settings().mill().axes();
        Proof proof = program.post().proof();
        List<Report.Block> blocks = new ArrayList<>(List.of(new Report.Heading("Path")));
        if (!proof.samples().isEmpty()) {
            int middle = proof.samples().size() / 2;
            ProgramScenes written = scenes(false);
            blocks.add(new Report.Figures(List.of(
                    scene(true).figure(460, 340), written.withTool(middle).figure(460, 340))));
            blocks.add(new Report.Figures(List.of(
                    written.onMachine(middle).figure(460, 420),
                    written.atTable(middle).figure(460, 420))));
        }
        plots().forEach(plot -> blocks.add(new Report.Figures(List.of(plot.draw(800, 170, OptionalDouble.empty())))));
        if (proof.isThinned()) {
            blocks.add(new Report.Paragraph(
                    "The pictures show evenly spaced blocks. The worst errors above are of all blocks."));
        }
        blocks.add(new Report.Heading("Travel used"));
        blocks.add(new Report.Tabular(
                List.of("Axis", "From", "To"),
                IntStream.range(0, axes.size())
                        .mapToObj(i -> List.of(
                                axes.get(i).letter() + (i == 2 ? " (spindle nose)" : ""),
                                axes.get(i).text(proof.worst().least(i)),
                                axes.get(i).text(proof.worst().most(i))))
                        .toList()));
        return blocks;
    }

    /** The path in the part's frame. Its points are the proof's samples, in their order. */
    public Scene scene(boolean uncompensated) {
        return ProgramScenes.pathOf(program, uncompensated);
    }

    /** For playback. Make them once, off the UI thread; a frame of them then costs next to nothing. */
    public ProgramScenes scenes(boolean uncompensated) {
        return new ProgramScenes(program, uncompensated);
    }

    /** Over the block number. */
    public List<Plot> plots() {
        List<MachineAxis> axes = program.settings().mill().axes();
        double[] blocks = values(Proof.Sample::block);
        IntFunction<Plot.Series> axis = i -> new Plot.Series(
                String.valueOf(axes.get(i).letter()),
                Plot.PALETTE.get(i % 3),
                blocks,
                values(sample -> i < 3 ? sample.axes()[i] : Math.toDegrees(sample.axes()[i])));
        BiFunction<ToDoubleFunction<Proof.Sample>, ToDoubleFunction<Proof.Sample>, List<Plot.Series>> compared =
                (before, after) -> List.of(
                        new Plot.Series("uncompensated", Colour.EXTRA_METAL, blocks, values(before)),
                        new Plot.Series("as written", Colour.ACCENT, blocks, values(after)));
        return Stream.of(
                        new Plot(
                                "Linear axes, mm",
                                "Block",
                                IntStream.range(0, 3).mapToObj(axis).toList()),
                        new Plot(
                                "Rotary axes, deg",
                                "Block",
                                IntStream.range(3, axes.size()).mapToObj(axis).toList()),
                        new Plot(
                                "Tip error, µm",
                                "Block",
                                compared.apply(
                                        sample -> UM_PER_MM * sample.uncompensatedTipErrorMm(),
                                        sample -> UM_PER_MM * sample.tipErrorMm())),
                        new Plot(
                                "Axis error, deg",
                                "Block",
                                compared.apply(
                                        sample -> Math.toDegrees(sample.uncompensatedAxisError()),
                                        sample -> Math.toDegrees(sample.axisError()))))
                .filter(plot -> !plot.series().isEmpty())
                .toList();
    }

    private double[] values(ToDoubleFunction<Proof.Sample> value) {
        return program.post().proof().samples().stream().mapToDouble(value).toArray();
    }

    private static String um(Extremes.Worst worst) {
        return Decimals.fixed(UM_PER_MM * worst.value(), 2);
    }

    private static String degrees(Extremes.Worst worst) {
        return Decimals.fixed(Math.toDegrees(worst.value()), 5);
    }
}
