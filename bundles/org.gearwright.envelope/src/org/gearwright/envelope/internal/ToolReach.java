package org.gearwright.envelope.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Newton;

/**
 * How deep the tool's tip gets, along a line in the axial section. A flank's points say nothing of its root, which a
 * change of settings moves too.
 *
 * <p>The tip's edge is cut with the line at each position of the motions, and the deepest position is found by
 * parabolas, one motion at a time. Good to 1 µm. Empty where the tip does not cross the line or has no deepest place.
 */
public final class ToolReach {
    private static final int MAX_ROUNDS = 30;
    private static final double PROBE_PER_SCALE = 0.05;
    private static final double SETTLED_PER_SCALE = 1e-4;

    private final GeneratedFlank flank;
    private final AxialPoint from;
    private final double downRadius;
    private final double downZ;
    private final double[] parameters;

    private ToolReach(GeneratedFlank flank, FlankPoint near, AxialPoint from, AxialPoint towardsRoot) {
        this.flank = flank;
        this.from = from;
        downRadius = (towardsRoot.radius() - from.radius()) / from.distanceTo(towardsRoot);
        downZ = (towardsRoot.z() - from.z()) / from.distanceTo(towardsRoot);
        parameters = near.parameters().clone();
    }

    /** The distance from {@code from} to the root, on the line through {@code towardsRoot}. */
    public static OptionalDouble below(GeneratedFlank flank, FlankPoint near, AxialPoint from, AxialPoint towardsRoot) {
        return new ToolReach(flank, near, from, towardsRoot).deepest();
    }

    /** The tip's point that cuts the root on that line. */
    public static Optional<FlankPoint> deepestPoint(
            GeneratedFlank flank, FlankPoint near, AxialPoint from, AxialPoint towardsRoot) {
        ToolReach reach = new ToolReach(flank, near, from, towardsRoot);
        return reach.deepest().isPresent() ? Optional.of(flank.toolPoint(reach.parameters)) : Optional.empty();
    }

    /**
     * Where the tip crosses the line's cone as the one motion goes from its deepest position, at 0, to that of {@code near}, at 1.
     * For a rounded tip it is the fillet, from the root to the rounding's start. Empty for a tool with no motion or several. The function is not thread-safe.
     */
    public static Optional<DoubleFunction<Optional<Vec3>>> path(
            GeneratedFlank flank, FlankPoint near, AxialPoint from, AxialPoint towardsRoot) {
        ToolReach reach = new ToolReach(flank, near, from, towardsRoot);
        if (reach.parameters.length != 3 || reach.deepest().isEmpty()) {
            return Optional.empty();
        }
        double[] deepest = reach.parameters.clone();
        return Optional.of(share -> {
            System.arraycopy(deepest, 0, reach.parameters, 0, 2);
            reach.parameters[2] = deepest[2] + share * (near.parameters()[2] - deepest[2]);
            if (!Double.isNaN(flank.roundedBelow())) {
                reach.parameters[0] += share * (near.parameters()[0] - deepest[0]);
                reach.parameters[1] += share * (flank.roundedBelow() - deepest[1]);
                return flank.generatedBy(
                        reach.parameters,
                        point -> (point.radius() - from.radius()) * reach.downZ
                                - (point.z() - from.z()) * reach.downRadius);
            }
            return Double.isNaN(reach.depth())
                    ? Optional.empty()
                    : Optional.of(flank.toolPoint(reach.parameters).position());
        });
    }

    private OptionalDouble deepest() {
        double[] scales = flank.parameterScales();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double largestMove = 0;
            for (int k = 2; k < parameters.length; k++) {
                double here = parameters[k];
                double probe = PROBE_PER_SCALE * scales[k];
                double[] depths = new double[3];
                for (int i = 0; i < 3; i++) {
                    parameters[k] = here + (i - 1) * probe;
                    depths[i] = depth();
                }
                double bend = 2 * depths[1] - depths[0] - depths[2];
                if (!(bend > 0)) {
                    return OptionalDouble.empty();
                }
                double move = Math.max(-1, Math.min(1, PROBE_PER_SCALE * (depths[2] - depths[0]) / (2 * bend)));
                parameters[k] = here + move * scales[k];
                largestMove = Math.max(largestMove, Math.abs(move));
            }
            if (largestMove < SETTLED_PER_SCALE) {
                return DoubleStream.of(depth()).filter(Double::isFinite).findAny();
            }
        }
        return OptionalDouble.empty();
    }

    /** At the present motions; NaN if the tip misses the line. */
    private double depth() {
        double[] depth = new double[1];
        boolean found = new Newton(
                        (onTool, residuals) -> {
                            System.arraycopy(onTool, 0, parameters, 0, 2);
                            FlankPoint point = flank.toolPoint(parameters);
                            double outwards = point.position().radius() - from.radius();
                            double upwards = point.position().z() - from.z();
                            residuals[0] = flank.distanceFromToolTip(point);
                            residuals[1] = outwards * downZ - upwards * downRadius;
                            depth[0] = outwards * downRadius + upwards * downZ;
                        },
                        Arrays.copyOf(flank.parameterScales(), 2))
                .solve(Arrays.copyOf(parameters, 2));
        return found ? depth[0] : Double.NaN;
    }
}
