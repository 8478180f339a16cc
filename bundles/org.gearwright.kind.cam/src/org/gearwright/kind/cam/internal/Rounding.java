package org.gearwright.kind.cam.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.CamChecks;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.cam.internal.motion.CamMotion.Knot;
import org.gearwright.cam.internal.motion.Smoothing;
import org.gearwright.cam.internal.motion.SplineMotion;

/**
 * What the rounding of a spline's lifts does to a cam.
 *
 * @param roughRadiusMm the least convex radius through every point
 * @param smoothRadiusMm the same, when smoothed within the last digit
 */
record Rounding(double lastDigit, double roughRadiusMm, double smoothRadiusMm) {
    /** Of the whole lift. A coarser table is a sketch in round numbers, which its author means exactly. */
    private static final double COARSEST_SHARE = 0.02;

    private static final double NOTABLE_RADIUS_MM = 0.5;
    private static final double NOTABLE_RADIUS_SHARE = 0.05;

    static boolean isRounded(List<Knot> knots, double lastDigit) {
        DoubleSummaryStatistics lifts = knots.stream().mapToDouble(Knot::lift).summaryStatistics();
        return lastDigit <= COARSEST_SHARE * (lifts.getMax() - lifts.getMin());
    }

    /** Going by the digits that the model holds. */
    static Optional<Rounding> of(CamDesign cam) {
        return of(
                cam,
                LastDigit.of(
                        cam.motion().knots().stream().mapToDouble(Knot::lift).toArray(), 1));
    }

    /** Empty for a motion that is no rounded table, and where the follower cannot reach the cam. */
    static Optional<Rounding> of(CamDesign cam, double lastDigit) {
        if (!(cam.motion() instanceof SplineMotion exact) || !isRounded(exact.knots(), lastDigit)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Rounding(
                    lastDigit, leastRadius(cam, exact), leastRadius(cam, Smoothing.within(exact, lastDigit))));
        } catch (InputException unbuildable) {
            return Optional.empty();
        }
    }

    boolean undercuts() {
        return roughRadiusMm <= 0 && smoothRadiusMm > 0;
    }

    boolean roughens() {
        return smoothRadiusMm - roughRadiusMm
                > Math.max(NOTABLE_RADIUS_MM, NOTABLE_RADIUS_SHARE * Math.abs(smoothRadiusMm));
    }

    private static double leastRadius(CamDesign cam, CamMotion motion) {
        return new CamChecks(new CamDesign(cam.model(), motion).profile())
                .leastConvexRadius()
                .value();
    }
}
