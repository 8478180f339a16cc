package org.gearwright.tasks.machining.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.fiveaxis.internal.post.Proof;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.shading.Ball;
import org.gearwright.report.internal.shading.Trail;

/** A program's path in space, coloured by the tip's error. In every scene, the points are the proof's samples, in their order. */
public final class ProgramScenes {
    private static final double UM_PER_MM = 1000;

    /** The picture of a path leaves room for the end of the tool. */
    private static final double ROOM_FOR_TOOL = 1.3;

    private final Mill mill;
    private final List<Proof.Sample> samples;
    private final Scene path;
    private final MillScene machine;

    ProgramScenes(PostedProgram program, boolean uncompensated) {
        mill = program.settings().mill();
        samples = program.post().proof().samples();
        path = pathOf(program, uncompensated);
        List<Proof.Sample> cuts =
                samples.stream().filter(sample -> !sample.rapid()).toList();
        List<Vec3> work = (cuts.isEmpty() ? samples : cuts)
                .stream().map(Proof.Sample::tip).toList();
        machine = new MillScene(
                mill,
                new MillScene.Room(
                        Ball.round(work),
                        work.stream().mapToDouble(Vec3::z).min().orElse(0),
                        travel(DoubleSummaryStatistics::getMin),
                        travel(DoubleSummaryStatistics::getMax)));
    }

    private Vec3 travel(ToDoubleFunction<DoubleSummaryStatistics> end) {
        double[] ends = IntStream.range(0, 3)
                .mapToObj(axis -> samples.stream()
                        .mapToDouble(sample -> sample.axes()[axis] + (axis == 2 ? sample.toolLength() : 0))
                        .summaryStatistics())
                .mapToDouble(range -> samples.isEmpty() ? 0 : end.applyAsDouble(range))
                .toArray();
        return new Vec3(ends[0], ends[1], ends[2]);
    }

    static Scene pathOf(PostedProgram program, boolean uncompensated) {
        List<Proof.Sample> samples = program.post().proof().samples();
        List<Trail.Strand> strands = new ArrayList<>();
        for (int start = 0, end = 1; end < samples.size(); start = end - 1) {
            Proof.Sample first = samples.get(end++);
            while (first.joined()
                    && end < samples.size()
                    && samples.get(end).joined()
                    && samples.get(end).rapid() == first.rapid()) {
                end++;
            }
            if (first.joined()) {
                strands.add(Trail.Strand.over(start, end, first.rapid()));
            }
        }
        return Scene.of(
                "Tip error " + (uncompensated ? "uncompensated" : "as written") + ", µm",
                "µm",
                List.of(),
                Trail.of(
                        samples.stream().map(Proof.Sample::tip).toList(),
                        samples.stream()
                                .mapToDouble(sample -> UM_PER_MM
                                        * (uncompensated ? sample.uncompensatedTipErrorMm() : sample.tipErrorMm()))
                                .toArray(),
                        strands));
    }

    /** The number of samples. */
    public int size() {
        return samples.size();
    }

    /** In the part's frame. */
    public Scene path() {
        return path;
    }

    /** The path with the tool on it. */
    public Scene withTool(int sample) {
        Proof.Sample at = samples.get(sample);
        Vec3 axis = new Stance(mill, new Angles(at.axes()[3], at.axes()[4]), at.toolLength()).toolAxis();
        Vec3 across = axis.perpendicular();
        return Scene.of(
                        path.title(),
                        path.unit(),
                        machine.tool(at.toolLength(), new Pose(across, axis.cross(across), axis, at.tip())),
                        path.trail())
                .focusedOn(path.focus().grown(ROOM_FOR_TOOL));
    }

    /** The whole machine, with the path on its table. */
    public Scene onMachine(int sample) {
        Proof.Sample at = samples.get(sample);
        return machine.scene(
                "Block " + at.block() + " on a schematic machine", at.axes(), at.toolLength(), path.trail());
    }

    /** The same from close by. */
    Scene atTable(int sample) {
        Scene whole = onMachine(sample);
        return whole.focusedOn(machine.workspace(whole)).tagged(List.of()).seenFrom(Camera.HOME.orbited(0.6, 0.2));
    }
}
