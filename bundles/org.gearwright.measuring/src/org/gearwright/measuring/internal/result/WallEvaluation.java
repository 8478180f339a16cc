package org.gearwright.measuring.internal.result;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.WalledSolid;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.part.MountedWall;
import org.gearwright.measuring.internal.plan.FeatureLabel;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.run.FeatureReadings;

/** Deviations of closed walls about the arbor's axis, at 20 °C. They come from where the ball was, never from where it was sent. */
public record WallEvaluation(WallFinder finder, Alignment alignment, List<FeatureReadings> features)
        implements Readout {
    private static final int FEWEST_TURN_POINTS = 8;
    private static final double WIDEST_GAP = Math.toRadians(15);

    /** With the part's turn fitted anew, to all points of its walls. */
    public static WallEvaluation bestFit(WallFinder finder, List<FeatureReadings> features) {
        WallEvaluation found = new WallEvaluation(finder, finder.align(features), features);
        List<FeatureReadings> walls = found.of(Purpose.WALL).toList();
        return walls.isEmpty()
                ? found
                : new WallEvaluation(
                        finder, finder.fitOf(walls, found.alignment).near(0).after(found.alignment), features);
    }

    /** Refuses a plan whose labels do not fit the part, before it is run. */
    public static void requireFit(ProbePlan plan, MountedWall mounted) {
        Set<FeatureLabel> seen = new HashSet<>();
        WalledSolid shape = mounted.part().shape();
        for (PlanFeature feature : plan.features()) {
            FeatureLabel label = feature.label();
            List<Vec3> targets = feature.targets().stream()
                    .map(target -> target.onTable().minus(mounted.lift()))
                    .toList();
            boolean fits = switch (label.purpose()) {
                case AXIS, FACE, SEEK -> !targets.isEmpty();
                case TURN -> targets.size() >= FEWEST_TURN_POINTS;
                case WALL ->
                    shape.wall(label.flank())
                            .filter(wall -> goesRound(wall, targets))
                            .isPresent();
                case POINTS -> true;
                case SPACE, PITCH, PROFILE, HELIX, TOPOGRAPHY -> false;
            };
            if (!fits || label.purpose() != Purpose.POINTS && !seen.add(label)) {
                throw new InputException("'" + label + "' comes twice, has too few points (" + targets.size()
                        + ") to go right round, or is not on this part");
            }
        }
        long walls =
                seen.stream().filter(label -> label.purpose() == Purpose.WALL).count();
        if (walls > 0 && walls < shape.walls().size()) {
            throw new InputException("the plan measures one wall of the groove; both are needed to find its height");
        }
    }

    private static boolean goesRound(ClosedWall wall, List<Vec3> targets) {
        int[] places = targets.stream()
                .mapToInt(target -> wall.nearestIndex(target, 0))
                .sorted()
                .toArray();
        int count = wall.samples().size();
        return places.length > 1
                && IntStream.range(0, places.length)
                        .map(i -> i == 0 ? places[0] + count - places[places.length - 1] : places[i] - places[i - 1])
                        .allMatch(gap -> 2 * Math.PI * gap / count <= WIDEST_GAP);
    }

    /** One for each wall that has readings. A trace in progress may be asked for too. */
    public List<WallTrace> traces() {
        return of(Purpose.WALL)
                .filter(feature -> !feature.readings().isEmpty())
                .map(feature -> WallTrace.of(
                        finder.mounted()
                                .part()
                                .shape()
                                .wall(feature.label().flank())
                                .orElseThrow(),
                        finder.onPart(feature, alignment),
                        feature.radiusAt20(expansion())))
                .toList();
    }

    /** Counter-clockwise from the table's zero, from −180 to 180. */
    public double turnDegrees() {
        return Math.IEEEremainder(Math.toDegrees(alignment.turn()), 360);
    }

    /** How much higher a groove stood on its arbor than the plan assumed. */
    public double riseUm() {
        Alignment arbor = finder.align(features.stream()
                .filter(feature -> List.of(Purpose.AXIS, Purpose.FACE)
                        .contains(feature.label().purpose()))
                .toList());
        return UM_PER_MM
                * arbor.motion().inverse().times(alignment.motion()).shift().z();
    }

    @Override
    public ArborLoad mounted() {
        return finder.mounted();
    }

    @Override
    public Expansion expansion() {
        return finder.expansion();
    }
}
