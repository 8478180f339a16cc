package org.gearwright.kind.cam.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.cam.internal.mill.CamCut;
import org.gearwright.cam.internal.mill.CamPath;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.kind.cam.internal.model.Follower;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.ToolPath;
import org.gearwright.nc.internal.cl.ClWriter;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.PostedProgram;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import org.gearwright.tasks.machining.internal.ProgramReport;
import org.gearwright.tasks.machining.internal.ShopNumbers;

/**
 * A cam's cutter path, as APT or posted for a machine.
 *
 * @param posted empty for APT
 */
public record CamProgram(CamDesign design, CamPath path, Optional<PostedProgram> posted) {
    public static final double USUAL_TOLERANCE_MM = 0.005;

    private static final double STEPS_FOR_ROUNDING = 2;
    private static final double LEAST_APT_TOLERANCE_MM = 1e-5;
    private static final double LARGEST_TOLERANCE_MM = 1;

    /** A three-axis mill for a disc, or one with an A table for a barrel, with the cam's origin at its zero. */
    public static Model usualMachine(CamDesign design) {
        Model machine = Kind.named("machine").create();
        Attribute.named(machine, "layout")
                .enter(design.model().getFollower() == Follower.BARREL ? "table-a" : "mill-3");
        return machine;
    }

    /**
     * The tolerance is shared out: rounding takes two of the last digit, and where the post must add points of its own
     * (for a rotary axis, errors, or a controller without arcs) it takes half. An output named .apt or .cls is not posted.
     */
    public static CamProgram of(
            CamDesign design,
            Path source,
            CamCut cut,
            OptionalDouble toleranceMm,
            MachineSetup machine,
            ProgramOptions options,
            Path output,
            OutputFiles outputs,
            Progress progress) {
        boolean apt = isApt(output);
        double step = apt
                ? LEAST_APT_TOLERANCE_MM / 4
                : options.resolution(LengthUnit.MILLIMETRE).stepMm();
        double least = 2 * STEPS_FOR_ROUNDING * step;
        double tolerance = toleranceMm.orElse(Math.max(USUAL_TOLERANCE_MM, least));
        if (tolerance < least * (1 - 1e-9) || tolerance > LARGEST_TOLERANCE_MM) {
            throw new InputException(
                    "the tolerance is " + Decimals.exact(tolerance) + " mm; it must be from " + Decimals.upTo(least, 10)
                            + (apt ? "" : " (four times the last printed digit; see " + Choice.DECIMALS.named() + ")")
                            + " to 1");
        }
        boolean postAddsPoints = !apt
                && (design.model().getFollower() == Follower.BARREL
                        || !machine.errors().isEmpty()
                        || cut.arcs() && !options.writesArcs());
        CamPath path;
        try {
            path = CamPath.of(
                    design.soundProfile(),
                    design.model().getThickness(),
                    cut,
                    postAddsPoints ? 0.45 * tolerance : tolerance - STEPS_FOR_ROUNDING * step,
                    progress);
        } catch (InputException fault) {
            throw fault.at(source.toString());
        }
        if (apt) {
            outputs.add(
                    output,
                    ClWriter.write(ModelSummary.titleOf(design.model()), cut.cutterDiameter(), path)
                            .getBytes(StandardCharsets.UTF_8));
            return new CamProgram(design, path, Optional.empty());
        }
        ToolPath announced = sink -> {
            sink.event(
                    0,
                    new Event.Comment("Cutter diameter " + Decimals.upTo(cut.cutterDiameter(), 4)
                            + " mm. The path is its centre, so use no radius offset."));
            path.play(sink);
        };
        return new CamProgram(
                design,
                path,
                Optional.of(PostedProgram.of(
                        announced,
                        LengthUnit.MILLIMETRE,
                        source,
                        machine,
                        options.withTolerance(postAddsPoints ? 0.55 * tolerance : 0)
                                // The cut loads its own tool.
                                .with(new ShopNumbers(
                                        options.numbers().program(),
                                        options.numbers().workOffset(),
                                        OptionalInt.empty())),
                        output,
                        outputs,
                        progress)));
    }

    public static boolean isApt(Path output) {
        return output.toString().matches("(?i).*\\.(apt|cls)");
    }

    public boolean isProven() {
        return posted.map(PostedProgram::isProven).orElse(true);
    }

    /** Moves at feed, with the plunges and leads. */
    public long cuttingBlocks() {
        return posted.map(program -> program.post().proof().cuttingBlocks())
                .orElse(path.moves().stream().filter(move -> !move.isRapid()).count());
    }

    /** An upper bound: the fit's error, and the program's own on top. */
    public double pathErrorMm() {
        return path.errorMm()
                + posted.map(program -> program.post().proof())
                        .map(proof -> Math.max(
                                proof.worst().strayMm().value(),
                                proof.worst().tipErrorMm().value()))
                        .orElse(0.0);
    }

    public List<String> warnings() {
        List<String> warnings =
                new ArrayList<>(posted.map(PostedProgram::warnings).orElse(List.of()));
        if (path.wallErrorMm() > 0.001) {
            warnings.add("a cutter smaller than the roller leaves up to " + Decimals.fixed(1000 * path.wallErrorMm(), 1)
                    + " µm of extra metal at the top and bottom of the walls; one of the roller's size leaves none");
        }
        return warnings;
    }

    public String overview() {
        return cuttingBlocks() + " cutting blocks, within " + Decimals.fixed(1000 * pathErrorMm(), 2)
                + " µm of the exact cutter path. "
                + (path.cut().roughing().isPresent() ? "" : "The part must be roughed out already. ")
                + (design.model().getFollower() == Follower.BARREL
                        ? "The origin is on the barrel's axis, under the roller's centre at its lowest lift."
                        : "The origin is on the cam's axis, in its top face.");
    }

    public Report report() {
        List<Report.Block> blocks =
                new ArrayList<>(warnings().stream().map(Report.Warning::new).toList());
        blocks.add(new Report.Paragraph(overview()));
        posted.ifPresent(program -> blocks.add(new Report.Paragraph(new ProgramReport(program).overview())));
        blocks.add(new Report.Figures(List.of(CamCharts.cutterPath(design.profile(), path.moves()))));
        return new Report(ModelSummary.titleOf(design.model()), blocks);
    }
}
