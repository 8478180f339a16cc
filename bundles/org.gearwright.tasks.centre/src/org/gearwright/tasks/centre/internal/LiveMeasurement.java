package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.Position;
import org.gearwright.measuring.internal.plan.ProbeState;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.tasks.internal.inspect.Requirement;

/** A measurement that is watched while it runs. One thread calls {@link #execute}, and one other takes frames. */
public final class LiveMeasurement {
    private static final double TREND_SECONDS = 0.25;
    private static final int LONGEST_TREND = 4000;

    /** What there is to see at one moment. */
    public record Frame(Position position, String doing, Scene scene, List<Plot> plots) {}

    private record Logged(double seconds, Map<Gauge, Double> climate) {}

    private final CentreJob job;
    private final PlanRun run;
    private final CentreScene scene;
    private final long started = System.nanoTime();
    private final List<Logged> trend = new ArrayList<>();
    private volatile Optional<Rig> rig = Optional.empty();

    public LiveMeasurement(CentreJob job, Progress progress) {
        this.job = job;
        run = job.newRun(progress);
        scene = new CentreScene(job);
    }

    public void setPaused(boolean paused) {
        run.setPaused(paused);
    }

    /** On the centre's devices if there is no simulation. Cancelling halts the machine. */
    public CentreResult execute(
            Optional<Simulation> simulation,
            Optional<Path> journal,
            boolean resume,
            Requirement requirement,
            Progress progress) {
        job.part().requireJudgeable(requirement);
        try (Rig opened = job.open(simulation)) {
            rig = Optional.of(opened);
            return job.measure(run, opened, new CentreJob.Records(simulation, journal, resume, requirement), progress);
        }
    }

    /** Empty until the machine is connected. */
    public Optional<Frame> frame() {
        return rig.map(opened -> {
            List<FeatureReadings> features = run.soFar();
            Position position = opened.machine().position();
            log(opened.climate());
            return new Frame(
                    position,
                    features.get(features.size() - 1).label() + " (" + features.size() + " of "
                            + job.plan().features().size() + ")",
                    scene.ofMachine(
                            new ProbeState(opened.machine().tool(), position), run.alignment(), features.size() - 1),
                    Stream.of(
                                    job.livePlot(features, run.alignment()),
                                    trend("Temperatures, °C", Gauge.TEMPERATURES, 19.5, 20.5),
                                    trend("Air pressure and its limit, bar", List.of(Gauge.AIR), opened.leastBar()))
                            .filter(plot -> !plot.series().isEmpty())
                            .toList());
        });
    }

    private void log(Map<Gauge, Double> climate) {
        double seconds = (System.nanoTime() - started) / 1e9;
        if (trend.isEmpty()
                || seconds - trend.get(trend.size() - 1).seconds > Math.max(TREND_SECONDS, seconds / LONGEST_TREND)) {
            trend.add(new Logged(seconds, climate));
        }
    }

    /** The guides are level lines, which also give a steady value a sensible scale. */
    private Plot trend(String title, List<Gauge> gauges, double... guides) {
        List<Plot.Series> series = new ArrayList<>();
        for (Gauge gauge : gauges) {
            List<Logged> known = trend.stream()
                    .filter(logged -> logged.climate.containsKey(gauge))
                    .toList();
            if (!known.isEmpty()) {
                series.add(new Plot.Series(
                        gauge.label(),
                        Plot.PALETTE.get(series.size()),
                        known.stream().mapToDouble(Logged::seconds).toArray(),
                        known.stream()
                                .mapToDouble(logged -> logged.climate.get(gauge))
                                .toArray()));
            }
        }
        double[] ends = {trend.get(0).seconds, trend.get(trend.size() - 1).seconds};
        for (double guide : series.isEmpty() ? new double[0] : guides) {
            series.add(new Plot.Series("", Colour.MUTED, ends, new double[] {guide, guide}));
        }
        return new Plot(title, "s", series);
    }
}
