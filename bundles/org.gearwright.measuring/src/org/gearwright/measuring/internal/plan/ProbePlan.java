package org.gearwright.measuring.internal.plan;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.machine.Speeds;

/** Every move of a measurement, for a part that sits just as assumed. A run corrects the moves as it finds the part. */
public record ProbePlan(ProbeState start, List<PlanFeature> features) {
    public ProbePlan {
        features = List.copyOf(features);
    }

    public ProbeState stateBefore(int feature, CentreSpec spec) {
        return start.after(
                features.stream()
                        .limit(feature)
                        .flatMap(done -> done.steps().stream())
                        .toList(),
                spec);
    }

    public int pointCount() {
        return features.stream().mapToInt(feature -> feature.targets().size()).sum();
    }

    public List<ProbeTool> tools() {
        return Stream.concat(
                        Stream.of(start.tool()),
                        features.stream()
                                .flatMap(feature -> feature.steps().stream())
                                .filter(ProbeStep.Index.class::isInstance)
                                .map(step -> ((ProbeStep.Index) step).tool()))
                .distinct()
                .toList();
    }

    /** An estimate from speeds and settling times. Seeking counts at its full length. */
    public double seconds(CentreSpec spec) {
        double seconds = 0;
        ProbeState state = start;
        for (PlanFeature feature : features) {
            for (ProbeStep step : feature.steps()) {
                seconds += seconds(state.position(), step, spec.speeds());
                state = state.after(step, spec);
            }
        }
        return seconds;
    }

    private static double seconds(Position from, ProbeStep step, Speeds speeds) {
        if (step instanceof ProbeStep.Go go) {
            return speeds.moveSeconds(from, go.to());
        }
        if (step instanceof ProbeStep.Touch touch) {
            return speeds.touchSeconds(from, touch.nominal());
        }
        if (step instanceof ProbeStep.Scan scan) {
            List<Position> path = scan.path().stream().map(ScanPoint::position).toList();
            return speeds.touchSeconds(from, path.get(0))
                    + IntStream.range(1, path.size())
                            .mapToDouble(i -> speeds.scanSeconds(path.get(i - 1), path.get(i)))
                            .sum();
        }
        return speeds.indexing();
    }
}
