package org.gearwright.tasks.centre.internal;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.measuring.internal.plan.FeatureLabel;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.ProbeState;
import org.gearwright.report.internal.chart.ToothCharts;
import org.gearwright.report.internal.drawing.Drawing;

/**
 * Where a plan touches one flank, worked back from its ball centres, so that the picture shows what will run.
 *
 * @param places for pitch, profile, helix and topography, those of the first tooth that has any
 */
public record FlankTouches(String flank, GridArea outline, Map<Purpose, List<AxialPoint>> places) {
    private static final double ON_FLANK_MM = 0.1;
    private static final List<Purpose> SHOWN =
            List.of(Purpose.TOPOGRAPHY, Purpose.PROFILE, Purpose.HELIX, Purpose.PITCH);

    /** One for each flank. */
    public static List<FlankTouches> of(MeasureJob job) {
        return job.mounted().part().flanks().stream()
                .map(flank -> on(job, flank))
                .toList();
    }

    private static FlankTouches on(MeasureJob job, ToothFlank flank) {
        Workpiece part = job.mounted().part();
        Map<Purpose, List<AxialPoint>> places = new EnumMap<>(Purpose.class);
        ProbeState state = job.plan().start();
        for (PlanFeature feature : job.plan().features()) {
            state = state.after(feature.steps(), job.centre().spec());
            double radius = state.tool().radius();
            FeatureLabel label = feature.label();
            boolean pitch = label.purpose() == Purpose.PITCH;
            if (!places.containsKey(label.purpose()) && (pitch || label.flank().equals(flank.name()))) {
                double turn = (pitch ? label.number() : part.spaceOf(label.number(), flank)) * part.pitchAngle();
                places.put(
                        label.purpose(),
                        feature.targets().stream()
                                .map(target -> target.onTable()
                                        .minus(job.mounted().lift())
                                        .turnedAboutZ(-turn))
                                .flatMap(centre -> touched(flank, centre, radius).stream())
                                .toList());
            }
        }
        return new FlankTouches(flank.name(), part.outline(), places);
    }

    /** Empty for a ball on the other flank, or one that a user's own program sends elsewhere. */
    private static Optional<AxialPoint> touched(ToothFlank flank, Vec3 centre, double radius) {
        try {
            return Optional.of(flank.footOf(centre, radius))
                    .filter(foot -> Math.abs(foot.heightOf(centre) - radius) < ON_FLANK_MM)
                    .map(foot -> AxialPoint.of(foot.position()));
        } catch (ConvergenceException elsewhere) {
            return Optional.empty();
        }
    }

    public Drawing drawing() {
        Map<String, List<AxialPoint>> sets = new LinkedHashMap<>();
        SHOWN.forEach(purpose -> sets.put(
                purpose == Purpose.TOPOGRAPHY ? "grid" : purpose.label(), places.getOrDefault(purpose, List.of())));
        return ToothCharts.places("Points on the " + flank + " flank", outline, sets);
    }
}
