package org.gearwright.envelope.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.BoundChain;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.geometry.internal.solve.Newton;

/**
 * The envelope of a tool surface that a chain moves against the part (NASA CR-4383, chapters 2, 4 and 7).
 *
 * <p>A point has the parameters (u, v, motions...). Each motion adds an equation of meshing: it must move the tool's
 * point at right angles to the normal. With no motion the flank is the tool's surface itself. Because every
 * parameter moves a point within the tangent plane, a setting's sensitivity needs no re-solving and is exact.
 *
 * <p>Points are good to about 1e-9 mm. The envelope is local: a later tool position or the tool's tip may cut a point
 * away, and only its neighbouring positions and a fold of the surface between two points are noticed. Throws
 * {@link ConvergenceException} where there is no point. Immutable.
 */
public final class GeneratedFlank implements Flank {
    private static final int TOOL_PARAMETERS = 2;
    private static final double DIFFERENCE = 1e-6;
    private static final double CORNER_REACH_MM = 1;
    private static final int[] START_OFFSETS = {0, 1, -1, 2, -2, 4, -4, 6, -6};

    private final ToolSurface tool;
    private final BoundChain chain;
    private final List<Motion> motions;
    private final Settings settings;
    private final double[] scales;
    private final boolean geared;

    /** The chain carries the tool's frame into the part's. Motions at zero should put the tool near mid-tooth. */
    public GeneratedFlank(ToolSurface tool, Chain chain, List<Motion> motions, Settings settings) {
        this(
                tool,
                new BoundChain(
                        chain,
                        settings.names(),
                        Stream.concat(motions.stream().map(Motion::name), Stream.of(SpinningEdge.SPIN))
                                .toList(),
                        settings.values()),
                motions,
                settings,
                chain.joints().stream().anyMatch(joint -> joint.value().uses(SpinningEdge.SPIN)));
    }

    private GeneratedFlank(
            ToolSurface tool, BoundChain chain, List<Motion> motions, Settings settings, boolean geared) {
        this.geared = geared;
        this.tool = tool;
        this.chain = chain;
        this.motions = motions;
        this.settings = settings;
        scales = Arrays.copyOf(tool.parameterScales(), TOOL_PARAMETERS + motions.size());
        for (int k = 0; k < motions.size(); k++) {
            scales[TOOL_PARAMETERS + k] = motions.get(k).scale();
        }
    }

    public Settings settings() {
        return settings;
    }

    /** The flank that other values of the same settings generate. */
    public GeneratedFlank withSettings(Settings changed) {
        if (!changed.names().equals(settings.names())) {
            throw new IllegalArgumentException(changed.names() + " are not " + settings.names());
        }
        return new GeneratedFlank(
                tool.withSettings(changed), chain.withSettings(changed.values()), motions, changed, geared);
    }

    @Override
    public FlankPoint locate(AxialPoint target) {
        Search search = new Search();
        boolean overcut = false;
        for (int offset : START_OFFSETS) {
            FlankPoint found = search.solve(search.atRadiusAndHeight(target), search.nearestSample(target, offset));
            if (found != null && search.isClosestPass(found)) {
                return search.deeperAtCorner(found, target);
            }
            overcut |= found != null;
        }
        throw overcut
                ? new ConvergenceException("the tool cuts its own flank away at " + target
                        + ", as it does where its path bends more tightly than it can follow")
                : notReached(target);
    }

    @Override
    public FlankPoint locate(AxialPoint target, FlankPoint near) {
        Search search = new Search();
        Newton atStart = search.atRadiusAndHeight(AxialPoint.of(near.position()));
        Newton atTarget = search.atRadiusAndHeight(target);
        FlankPoint found = search.solve(atTarget, near.parameters());
        if (found == null
                || search.solve(atStart, near.parameters()) == null
                || atStart.orientation() != atTarget.orientation()) {
            throw notReached(target);
        }
        return search.deeperAtCorner(found, target);
    }

    @Override
    public FlankPoint footOf(Vec3 point, FlankPoint near) {
        Search search = new Search();
        FlankPoint found = search.solve(search.onNormalThrough(point, near.normal()), near.parameters());
        if (found == null) {
            throw notReached(AxialPoint.of(point));
        }
        return found;
    }

    @Override
    public boolean isCut(FlankPoint point) {
        return distanceFromToolTip(point) >= 0;
    }

    /** How far up the tool's edge the point is cut. */
    public double distanceFromToolTip(FlankPoint point) {
        return tool.distanceFromTip(point.parameters()[0], point.parameters()[1]);
    }

    /** For each setting, in the order of {@link #settings()}, the metal that a unit increase adds at the point. */
    public double[] sensitivities(FlankPoint point) {
        Search search = new Search();
        double[] parameters = point.parameters();
        SurfacePoint onTool = search.onTool(parameters);
        chain.carry(onTool, search.variables, search.jointRates);
        double[] rates = new double[settings.names().size()];
        for (int k = 0; k < rates.length; k++) {
            rates[k] = chain.normalRate(k, search.variables, search.jointRates)
                    + (tool instanceof SpinningEdge edge
                            ? edge.velocity(k, parameters[0], parameters[1]).dot(onTool.normal())
                            : tool.normalRate(k, parameters[0], parameters[1]));
        }
        return rates;
    }

    /** A point of the tool at any position of the motions, in contact or not. */
    public FlankPoint toolPoint(double[] parameters) {
        return new FlankPoint(new Search().place(parameters), parameters.clone());
    }

    /** Whether the point is generated by the rounded tip of a tool that rolls. */
    public boolean isOnFillet(FlankPoint point) {
        return point.parameters()[1] < roundedBelow();
    }

    /** The v at which a rolling tool's rounded tip starts; NaN if there is none. */
    double roundedBelow() {
        return tool instanceof SpinningEdge edge && !motions.isEmpty()
                ? edge.roundedBelow().orElse(Double.NaN)
                : Double.NaN;
    }

    /** The point that this place of a rolling tool's edge generates, and at which a function is zero. The other parameters are a start. */
    Optional<Vec3> generatedBy(double[] start, ToDoubleFunction<Vec3> miss) {
        Search search = new Search();
        double[] parameters = start.clone();
        double[] meshing = new double[parameters.length];
        Newton.Equations equations = (tried, residuals) -> {
            parameters[0] = tried[0];
            parameters[2] = tried[1];
            residuals[0] =
                    miss.applyAsDouble(search.placeAndMesh(parameters, meshing).position());
            residuals[1] = meshing[2];
        };
        return new Newton(equations, new double[] {scales[0], scales[2]}).solve(new double[] {start[0], start[2]})
                ? Optional.of(search.place(parameters).position())
                : Optional.empty();
    }

    double[] parameterScales() {
        return scales.clone();
    }

    private static ConvergenceException notReached(AxialPoint target) {
        return new ConvergenceException("the settings generate no flank at " + target);
    }

    /** The working storage of one search. */
    private final class Search {
        private final int firstMotion = settings.names().size();
        private final int spin = firstMotion + motions.size();
        private final double[] variables = Arrays.copyOf(settings.values(), spin + 1);
        private final double[] jointRates = new double[chain.jointCount()];

        SurfacePoint place(double[] parameters) {
            return chain.carry(onTool(parameters), variables, jointRates);
        }

        /** Sets the motions. Where the part turns with the tool's spin, the normal swings about the edge until it stands on the edge's path. */
        SurfacePoint onTool(double[] parameters) {
            System.arraycopy(parameters, TOOL_PARAMETERS, variables, firstMotion, motions.size());
            variables[spin] = parameters[0];
            SurfacePoint point = tool.at(parameters[0], parameters[1]);
            if (!geared) {
                return point;
            }
            Vec3 ahead =
                    ((SpinningEdge) tool).tangent(parameters[0], parameters[1]).cross(point.normal());
            double swing = -spinRate(point) / spinRate(new SurfacePoint(point.position(), ahead));
            return new SurfacePoint(
                    point.position(), point.normal().plus(ahead.times(swing)).unit());
        }

        private double spinRate(SurfacePoint point) {
            chain.carry(point, variables, jointRates);
            return point.position().cross(point.normal()).z() + chain.normalRate(spin, variables, jointRates);
        }

        FlankPoint deeperAtCorner(FlankPoint found, AxialPoint target) {
            double corner = tool instanceof SpinningEdge edge ? edge.corner().orElse(Double.NaN) : Double.NaN;
            double beyond = found.parameters()[1] - corner;
            if (!(Math.abs(beyond) < CORNER_REACH_MM)) {
                return found;
            }
            double[] start = found.parameters().clone();
            start[1] = corner - Math.copySign(CORNER_REACH_MM / 4, beyond);
            FlankPoint other = solve(atRadiusAndHeight(target), start);
            return other != null
                            && (other.parameters()[1] - corner) * beyond < 0
                            && found.surface().heightOf(other.position()) < 0
                    ? other
                    : found;
        }

        SurfacePoint placeAndMesh(double[] parameters, double[] residuals) {
            SurfacePoint point = place(parameters);
            for (int k = 0; k < motions.size(); k++) {
                residuals[TOOL_PARAMETERS + k] = chain.normalRate(firstMotion + k, variables, jointRates);
            }
            return point;
        }

        /**
         * The equations of meshing also hold where the tool is least deep, and every neighbouring position cuts more. So
         * its clearance from the point must have a minimum over the motions. Those equations are the clearance's slopes.
         */
        boolean isClosestPass(FlankPoint point) {
            int count = scales.length;
            Vec3[] moves = new Vec3[count];
            double[][] changes = new double[count][count];
            for (int k = 0; k < count; k++) {
                double[] parameters = point.parameters().clone();
                double[] before = new double[count];
                parameters[k] -= DIFFERENCE * scales[k];
                Vec3 from = placeAndMesh(parameters, before).position();
                parameters[k] += 2 * DIFFERENCE * scales[k];
                moves[k] = placeAndMesh(parameters, changes[k]).position().minus(from);
                for (int i = TOOL_PARAMETERS; i < count; i++) {
                    changes[k][i] -= before[i];
                }
            }
            // As the tool moves on, u and v go back by as much as keeps its point over the flank's.
            Vec3 normal = moves[0].cross(moves[1]);
            for (int k = TOOL_PARAMETERS; k < count; k++) {
                double u = moves[k].cross(moves[1]).dot(normal) / normal.dot(normal);
                double v = moves[0].cross(moves[k]).dot(normal) / normal.dot(normal);
                for (int i = TOOL_PARAMETERS; i < count; i++) {
                    changes[k][i] -= u * changes[0][i] + v * changes[1][i];
                }
            }
            // The second derivatives are positive definite if elimination meets only positive pivots.
            for (int k = TOOL_PARAMETERS; k < count; k++) {
                if (!(changes[k][k] > 0)) {
                    return false;
                }
                for (int row = k + 1; row < count; row++) {
                    for (int i = k + 1; i < count; i++) {
                        changes[row][i] -= changes[row][k] * changes[k][i] / changes[k][k];
                    }
                }
            }
            return true;
        }

        Newton atRadiusAndHeight(AxialPoint target) {
            return new Newton(
                    (parameters, residuals) -> {
                        Vec3 position = placeAndMesh(parameters, residuals).position();
                        residuals[0] = position.radius() - target.radius();
                        residuals[1] = position.z() - target.z();
                    },
                    scales);
        }

        Newton onNormalThrough(Vec3 target, Vec3 roughNormal) {
            Vec3 across = roughNormal.perpendicular();
            Vec3 along = roughNormal.cross(across);
            return new Newton(
                    (parameters, residuals) -> {
                        SurfacePoint point = placeAndMesh(parameters, residuals);
                        Vec3 miss = target.minus(point.position()).cross(point.normal());
                        residuals[0] = miss.dot(across);
                        residuals[1] = miss.dot(along);
                    },
                    scales);
        }

        @Nullable
        FlankPoint solve(Newton newton, double[] start) {
            double[] parameters = start.clone();
            boolean found = newton.solve(parameters) && tool.isNearWorkingPart(parameters[0], parameters[1]);
            return found ? new FlankPoint(place(parameters), parameters) : null;
        }

        double[] nearestSample(AxialPoint target, int motionOffsetInScales) {
            return tool.samples().stream()
                    .map(sample -> {
                        double[] parameters = Arrays.copyOf(sample, scales.length);
                        for (int k = TOOL_PARAMETERS; k < scales.length; k++) {
                            parameters[k] = motionOffsetInScales * scales[k];
                        }
                        return new FlankPoint(place(parameters), parameters);
                    })
                    .min(Comparator.comparingDouble(
                            point -> AxialPoint.of(point.position()).distanceTo(target)))
                    .orElseThrow()
                    .parameters();
        }
    }
}
