package org.gearwright.envelope.internal.hypoid;

import static org.gearwright.envelope.internal.hypoid.CradleSetting.BLADE_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.BLADE_OFFSET_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.BLADE_RADIUS;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.BLADE_TANGENT_HEIGHT;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.CENTER_TO_BACK;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.CRADLE_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.EDGE_RADIUS;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.HELICAL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.OFFSET;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.POINT_RADIUS;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.RADIAL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.RATIO_OF_ROLL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.ROLL_2C;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.ROLL_6D;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.ROOT_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.SLIDING_BASE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.SWIVEL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.TILT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.ToolReach;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.LeastSquares;
import org.gearwright.geometry.internal.solve.Linearisation;

/**
 * Finds the settings of one set-up, for one flank or for both, that give a pinion a wanted ease-off and its root cone.
 *
 * <p>It is a least-squares fit with exact sensitivities, in which gaps near the contact weigh most. Many settings give nearly one flank,
 * so a ridge keeps them near their start. The optimum is local, and need not be good: judge it by a contact analysis. Throws
 * {@link ConvergenceException} if it finds none. Not thread-safe, since each fit starts from the last.
 */
public final class PinionFit {
    private static final double RIDGE = 5e-5;
    private static final double DEPTH_WEIGHT = 0.01;
    private static final double HALF_WEIGHT_GAP_MM = 0.015;
    private static final double[] DEPTH_SECTIONS = {0.05, 0.5, 0.95};
    private static final double STEP = 1e-5;
    private static final double FLATTEST_BLADE_MM = 1e6;
    private static final double SETTLED_SHARE = 0.03;
    /** The first fit leaves out the flank under this share of the depth, where the first settings may fold it. */
    private static final double ROUGH_FIT_ABOVE = 0.45;

    private static final int MOST_LOST_ABOVE = 5;

    /** The limits of a setting, in millimetres or radians. */
    public record Range(double least, double most) {}

    /** A blade's radius is sought as its curvature. */
    private record Unknown(Side side, CradleSetting setting, double start, double scale) {
        double value(double change) {
            double value = start + change * scale;
            return setting == BLADE_RADIUS
                    ? Math.copySign(Math.min(FLATTEST_BLADE_MM, 1 / Math.abs(value)), value)
                    : value;
        }

        double rate(double change) {
            return setting == BLADE_RADIUS ? -scale * Math.pow(value(change), 2) : scale;
        }
    }

    private final CradleMachine start;
    private final GridArea outline;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Unknown> unknowns = new ArrayList<>();
    private final Bounds bounds;
    private final double turnScale;
    private double[] solution;
    private boolean roughed;
    private double leastMeanSquare;

    /**
     * @param outline from the root cone to the tip
     * @param grids of the flanks that this set-up cuts
     */
    public PinionFit(
            CradleMachine first, GridArea outline, Map<Side, ConjugateGrid> grids, Map<CradleSetting, Range> ranges) {
        this.outline = outline;
        Side any = grids.keySet().iterator().next();
        boolean tilts = first.duplex() || first.get(any, TILT) != 0;
        // Without tilt the swivel does nothing, so it starts where a tilt changes the pressure angle.
        start = tilts && first.get(any, TILT) == 0
                ? first.with(
                        any,
                        SWIVEL,
                        -first.hand().sign()
                                * first.flank(any).locate(outline.meanPoint()).parameters()[0])
                : first;
        double size = outline.meanPoint().point().length();
        turnScale = 10 / outline.meanPoint().radius();
        for (Side side : grids.keySet()) {
            for (CradleSetting setting : CradleSetting.values()) {
                double scale = scaleOf(setting, side, size, tilts);
                if (scale > 0 && (setting.isOfBlade() || side == any)) {
                    unknowns.add(
                            new Unknown(side, setting, setting == BLADE_RADIUS ? 0 : start.get(side, setting), scale));
                }
            }
        }
        solution = new double[unknowns.size() + 1];
        bounds = Bounds.none(solution.length);
        for (int k = 0; k < unknowns.size(); k++) {
            Unknown unknown = unknowns.get(k);
            Range range = ranges.get(unknown.setting);
            if (range != null) {

                bounds.lower()[k] = (range.least - unknown.start) / unknown.scale;
                bounds.upper()[k] = (range.most - unknown.start) / unknown.scale;
            }
        }
        grids.forEach((side, grid) -> cuts.add(new Cut(side, grid)));
        Arrays.setAll(solution, k -> bounds.clamp(k, 0));
    }

    /** The change that counts as a millimetre; 0 for a setting that stays. */
    private double scaleOf(CradleSetting setting, Side side, double size, boolean tilts) {
        double angle = 1 / size;
        return switch (setting) {
            case RADIAL, OFFSET, SLIDING_BASE, CENTER_TO_BACK, POINT_RADIUS -> 1;
            case ROOT_ANGLE, BLADE_ANGLE -> angle;
            case TILT -> tilts ? angle : 0;
            case SWIVEL -> tilts ? angle / Math.max(0.1, start.get(side, TILT)) : 0;
            case RATIO_OF_ROLL -> angle * start.get(side, setting);
            case ROLL_2C -> 2 * angle;
            case ROLL_6D -> 10 * angle;
            case HELICAL -> start.duplex() ? 3 : 0;
            case BLADE_RADIUS -> 0.02 / Math.pow(outline.depth(), 2);
            case CRADLE_ANGLE, BLADE_TANGENT_HEIGHT, TOPREM_HEIGHT, TOPREM_ANGLE, EDGE_RADIUS, BLADE_OFFSET_ANGLE -> 0;
        };
    }

    /**
     * Puts the fitted settings into a machine.
     *
     * @param play the pinion's free turn between its two flanks, where the settings fix the thickness
     */
    public CradleMachine fit(CradleMachine into, Map<Side, ConjugateGrid.Aim> aims, double play, Progress progress) {
        for (Cut cut : cuts) {
            cut.gaps = cut.grid.easeOff(Objects.requireNonNull(aims.get(cut.side)));
            if (start.fixesThickness()) {
                double first = cuts.get(0).ownLead;
                double apart = (cut.facing - cuts.get(0).facing) * play / 2;
                cut.lead = cut.ownLead + Math.IEEEremainder(first + apart - cut.ownLead, 2 * Math.PI / start.teeth());
            }
        }
        if (!roughed) {
            minimise(ROUGH_FIT_ABOVE, 10 * RIDGE, progress);
            roughed = true;
        }
        try {
            minimise(0, RIDGE, progress);
        } catch (ConvergenceException atFold) {
            minimise(ROUGH_FIT_ABOVE, 2 * RIDGE, progress);
        }
        return applied(solution, into);
    }

    private void minimise(double above, double ridge, Progress progress) {
        leastMeanSquare = Double.POSITIVE_INFINITY;
        solution = new LeastSquares(changes -> linearise(changes, above), bounds, ridge, SETTLED_SHARE, progress)
                .minimise(linearise(solution, above))
                .unknowns();
    }

    /** The settings that the last fit left at a limit of their range. */
    public List<String> atLimit() {
        return IntStream.range(0, unknowns.size())
                .filter(k -> bounds.isAtLimit(k, solution[k]))
                .mapToObj(k -> unknowns.get(k).setting.nameOn(unknowns.get(k).side, start.duplex()))
                .toList();
    }

    private CradleMachine applied(double[] changes, CradleMachine into) {
        CradleMachine machine = into;
        for (int k = 0; k < unknowns.size(); k++) {
            Unknown unknown = unknowns.get(k);
            boolean straight = unknown.setting == BLADE_RADIUS && bounds.lower()[k] == bounds.upper()[k];
            machine = machine.with(unknown.side, unknown.setting, straight ? 0 : unknown.value(changes[k]));
        }
        return machine;
    }

    private Linearisation linearise(double[] changes, double above) {
        List<double[]> rows = new ArrayList<>();
        cuts.forEach(cut -> cut.addRows(changes, above, rows));
        Linearisation here = new Linearisation(
                changes.clone(),
                rows.stream().mapToDouble(row -> row[changes.length]).toArray(),
                rows.stream().map(row -> Arrays.copyOf(row, changes.length)).toArray(double[][]::new));
        // A step that overshoots must not spoil the starts of the next.
        if (here.meanSquare() < 2 * leastMeanSquare) {
            leastMeanSquare = Math.min(leastMeanSquare, here.meanSquare());
            cuts.forEach(Cut::keepPoints);
        }
        return here;
    }

    /** One flank. A row holds the derivatives of a residual, and then the residual. */
    private final class Cut {
        private final Side side;
        private final ConjugateGrid grid;
        private final GeneratedFlank first;
        private final int[] indices;
        private final FlankPoint[] points;
        private final FlankPoint[] tried;
        private final boolean[] reached;
        private final double[] misses;
        private final double[] triedMisses;
        private final double[] heights;
        private final FlankPoint[] roots = new FlankPoint[DEPTH_SECTIONS.length];
        private final int facing;
        private final double ownLead;
        private double lead;
        private double[] gaps = {};

        Cut(Side side, ConjugateGrid grid) {
            this.side = side;
            this.grid = grid;
            first = start.flank(side);
            indices = unknowns.stream()
                    .mapToInt(unknown ->
                            first.settings().names().indexOf(unknown.setting.nameOn(unknown.side, start.duplex())))
                    .toArray();
            FlankPoint middle = first.locate(outline.at(0.5, 0.6));
            facing = ToothFlank.heightPerTurn(middle.surface()) > 0 ? 1 : -1;
            BevelAxes.Mate nearest = grid.nodes().stream()
                    .map(ConjugateGrid.Node::mate)
                    .min(Comparator.comparingDouble(mate -> mate.place().distanceTo(outline.at(0.5, 0.6))))
                    .orElseThrow();
            ownLead = nearest.azimuth()
                    - first.locate(nearest.place(), middle).position().azimuth();
            lead = ownLead;
            points = new FlankPoint[grid.nodes().size()];
            Arrays.fill(points, middle);
            tried = points.clone();
            misses = new double[points.length];
            triedMisses = misses.clone();
            reached = new boolean[points.length];
            heights = grid.nodes().stream()
                    .mapToDouble(node -> outline.sharesOf(node.mate().place())[1])
                    .toArray();
            Arrays.setAll(roots, i -> first.locate(outline.at(DEPTH_SECTIONS[i], 0.6), middle));
        }

        void keepPoints() {
            System.arraycopy(tried, 0, points, 0, points.length);
            System.arraycopy(triedMisses, 0, misses, 0, misses.length);
        }

        void addRows(double[] changes, double above, List<double[]> rows) {
            GeneratedFlank flank = flank(changes);
            int lost = 0;
            for (int i = 0; i < points.length; i++) {
                if (heights[i] < above) {
                    continue;
                }
                ConjugateGrid.Node node = grid.nodes().get(i);
                double turn = lead + turnScale * changes[unknowns.size()];
                Vec3 target =
                        node.mate().place().point().turnedAboutZ(node.mate().azimuth() - turn);
                double[] row = new double[changes.length + 1];
                rows.add(row);
                FlankPoint point;
                try {
                    point = footOf(flank, target, i);
                } catch (ConvergenceException folded) {
                    if (heights[i] >= ROUGH_FIT_ABOVE && ++lost > MOST_LOST_ABOVE) {
                        throw folded;
                    }
                    // Whether that undercuts the working flank is for the checks to say. The point neither pulls nor
                    // rewards.
                    row[changes.length] = misses[i];
                    continue;
                }
                double weight = 1 / (1 + gaps[i] / HALF_WEIGHT_GAP_MM);
                double[] metal = flank.sensitivities(point);
                for (int k = 0; k < indices.length; k++) {
                    row[k] = indices[k] < 0
                            ? 0
                            : -weight * metal[indices[k]] * unknowns.get(k).rate(changes[k]);
                }
                row[indices.length] = -weight * turnScale * ToothFlank.heightPerTurn(point.surface());
                row[changes.length] = weight * (point.surface().heightOf(target) - gaps[i]);
                triedMisses[i] = row[changes.length];
            }
            List<GeneratedFlank> moved = IntStream.range(0, indices.length)
                    .mapToObj(k -> {
                        double[] other = changes.clone();
                        other[k] += STEP;
                        return flank(other);
                    })
                    .toList();
            for (int i = 0; i < roots.length; i++) {
                rows.add(depthRow(flank, moved, i));
            }
        }

        private FlankPoint footOf(GeneratedFlank flank, Vec3 target, int i) {
            // Nodes run down the pinion's profile, so each is first sought from the one above it.
            boolean follows = !reached[i] && i > 0 && reached[i - 1] && heights[i] < heights[i - 1];
            tried[i] = flank.footOf(target, follows ? tried[i - 1] : points[i]);
            reached[i] = true;
            return tried[i];
        }

        /** Without the rounding, whose fillet is no part of the flank. */
        private GeneratedFlank flank(double[] changes) {
            double[] values = first.settings().values();
            for (int k = 0; k < indices.length; k++) {
                if (indices[k] >= 0) {
                    values[indices[k]] = unknowns.get(k).value(changes[k]);
                }
            }
            values[EDGE_RADIUS.ordinal()] = 0;
            return first.withSettings(first.settings().withValues(values));
        }

        /** The root is the envelope of the tip's path, so a setting moves it by the tip's motion square to that path. */
        private double[] depthRow(GeneratedFlank flank, List<GeneratedFlank> moved, int i) {
            AxialPoint root = outline.at(DEPTH_SECTIONS[i], 0);
            AxialPoint tip = outline.at(DEPTH_SECTIONS[i], 1);
            FlankPoint deepest = ToolReach.deepestPoint(flank, roots[i], tip, root)
                    .orElseThrow(() -> new ConvergenceException("the cutter's tips make no root at " + root));
            Vec3 here = AxialPoint.of(deepest.position()).point();
            Vec3 down = root.point().minus(tip.point()).unit();
            double[] ahead = deepest.parameters().clone();
            ahead[0] += STEP;
            Vec3 across = AxialPoint.of(flank.toolPoint(ahead).position())
                    .point()
                    .minus(here)
                    .cross(Pose.IDENTITY.y());
            double[] row = new double[indices.length + 2];
            for (int k = 0; k < indices.length; k++) {
                Vec3 there = AxialPoint.of(
                                moved.get(k).toolPoint(deepest.parameters()).position())
                        .point();
                row[k] = DEPTH_WEIGHT * there.minus(here).dot(across) / down.dot(across) / STEP;
            }
            row[indices.length + 1] = DEPTH_WEIGHT * here.minus(root.point()).dot(down);
            return row;
        }
    }
}
