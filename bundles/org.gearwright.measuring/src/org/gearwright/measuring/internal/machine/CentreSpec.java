package org.gearwright.measuring.internal.machine;

import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.Vec3;

/**
 * A measuring centre, in millimetres and seconds. The slides' X and Z are those of the head's pivot; their Y is the
 * pivot's plus {@code ramOffset}.
 *
 * @param probeLength from the pivot to the stylus's seat
 * @param probeRange the largest deflection that the probe can take
 */
public record CentreSpec(
        Vec3 least,
        Vec3 most,
        double largestDiameter,
        double heaviestKg,
        double ramOffset,
        double probeLength,
        double probeRadius,
        double headRadius,
        double probeRange,
        List<Stylus> styli,
        Speeds speeds) {
    /** Leaves room for the corrections of alignment and compensation. */
    private static final double SHORT_OF_LIMIT = 5;

    /** From the pivot to the ball's centre. */
    public double reach(ProbeTool tool) {
        return probeLength + tool.stylus().length();
    }

    public Vec3 ballFromSlides(ProbeTool tool) {
        return tool.head().direction().times(reach(tool)).minus(new Vec3(0, ramOffset, 0));
    }

    /** Right back and right up, where the head may swing. */
    public Position park(ProbeTool tool, double table) {
        return new Position(
                new Vec3((least.x() + most.x()) / 2, most.y() - SHORT_OF_LIMIT, most.z() - SHORT_OF_LIMIT)
                        .plus(ballFromSlides(tool)),
                table);
    }

    /** Names the first slide that would leave its travel. */
    public Optional<String> overTravel(ProbeTool tool, Vec3 ball) {
        Vec3 slides = ball.minus(ballFromSlides(tool));
        for (int axis = 0; axis < 3; axis++) {
            double value = slides.component(axis);
            if (!(value >= least.component(axis) && value <= most.component(axis))) {
                return Optional.of("XYZ".charAt(axis) + " would go to " + Decimals.fixed(value, 3)
                        + " mm, outside its travel of " + Decimals.exact(least.component(axis)) + " to "
                        + Decimals.exact(most.component(axis)));
            }
        }
        return Optional.empty();
    }
}
