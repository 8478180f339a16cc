package org.gearwright.measuring.internal.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.MountedWall;
import org.gearwright.measuring.internal.part.WallPiece;
import org.gearwright.measuring.internal.run.FeatureReadings;

/**
 * Finds how a part with closed walls sits from the readings so far. Throws an {@link UnfitException} if that is too
 * uncertain, or the part too unlike its model, for the next moves to be safe.
 */
public record WallFinder(MountedWall mounted, Expansion expansion) {
    private static final double LARGEST_DOUBT_MM = 0.5;
    private static final double PLAY_PER_DOUBT = 8;
    private static final double SAFE_PER_PLAY = 0.8;
    private static final double DEVIATION_PER_APPROACH = 0.4;
    private static final int FEWEST_TRIED_TURNS = 360;
    private static final int COMPARED_TURNS = 16;
    private static final int SAMPLE_STRIDE = 4;

    public Alignment align(List<FeatureReadings> features) {
        ArborFinder arbor = new ArborFinder(mounted, expansion);
        Alignment found = Alignment.NOMINAL;
        for (FeatureReadings feature : features) {
            found = switch (feature.label().purpose()) {
                case AXIS -> arbor.axis(feature);
                case FACE -> arbor.height(feature, found);
                case SEEK -> found.turned(roughTurn(feature, found));
                case TURN -> fineTurn(feature, found);
                default -> found;
            };
        }
        return found;
    }

    /** The ball's centres in the part's frame. */
    List<Vec3> onPart(FeatureReadings feature, Alignment alignment) {
        return feature.centres(expansion).stream()
                .map(mounted.partFromTable(alignment)::point)
                .toList();
    }

    WallFit fitOf(List<FeatureReadings> features, Alignment alignment) {
        return new WallFit(
                mounted.part(),
                features.stream()
                        .flatMap(feature -> {
                            double radius = feature.radiusAt20(expansion);
                            return onPart(feature, alignment).stream().map(centre -> new WallFit.Ball(centre, radius));
                        })
                        .toList());
    }

    /** The middle of the widest range of turns at which the solid would have stopped the same tries, in the same places. */
    private double roughTurn(FeatureReadings feature, Alignment before) {
        WallPiece part = mounted.part();
        double radius = feature.ballRadius();
        double doubt = Math.min(LARGEST_DOUBT_MM, Math.min(radius / 2, part.playMm(radius) / PLAY_PER_DOUBT));
        int count = (int) Math.max(FEWEST_TRIED_TURNS, 4 * Math.PI * part.steepestMmPerRadian() / doubt);
        double step = 2 * Math.PI / count;
        Pose toPart = mounted.partFromTable(before);
        List<Vec3> centres = feature.readings().stream()
                .map(reading -> toPart.point(reading.at20(expansion)))
                .toList();
        BitSet possible = new BitSet();
        for (int turn = 0; turn < count; turn++) {
            double angle = turn * step;
            possible.set(turn, IntStream.range(0, centres.size()).allMatch(i -> {
                Vec3 centre = centres.get(i).turnedAboutZ(-angle);
                return !part.solid().touches(centre, centre, radius - doubt)
                        && (!feature.readings().get(i).touched()
                                || part.solid().touches(centre, centre, radius + doubt));
            }));
        }
        if (possible.isEmpty()) {
            throw new UnfitException("the wall was not found: at no turn would "
                    + feature.centres(expansion).size()
                    + " of " + centres.size() + " tries have met the part where they did; check that the part is the"
                    + " model's, which way up it is, and its height");
        }
        List<int[]> ranges = ranges(possible, count);
        int[] widest = ranges.stream()
                .max(Comparator.comparingInt(range -> range[1] - range[0]))
                .orElseThrow();
        double middle = step * (widest[0] + widest[1]) / 2;
        double farthest = ranges.stream()
                .flatMapToDouble(range -> IntStream.rangeClosed(0, COMPARED_TURNS)
                        .map(i -> range[0] + (range[1] - range[0]) * i / COMPARED_TURNS)
                        .distinct()
                        .mapToDouble(turn -> shiftMm(turn * step - middle, radius)))
                .max()
                .orElseThrow();
        if (farthest > SAFE_PER_PLAY * part.playMm(radius)) {
            throw new UnfitException("the tries leave the wall's place uncertain by " + Decimals.fixed(farthest, 2)
                    + " mm, which is too much to enter safely; use a smaller ball");
        }
        return middle;
    }

    /** The first and last of each unbroken run. One that passes through zero ends beyond the count. */
    private static List<int[]> ranges(BitSet possible, int count) {
        List<int[]> ranges = new ArrayList<>();
        for (int first = possible.nextSetBit(0);
                first >= 0;
                first = possible.nextSetBit(possible.nextClearBit(first))) {
            ranges.add(new int[] {first, possible.nextClearBit(first) - 1});
        }
        if (ranges.size() > 1 && possible.get(0) && possible.get(count - 1)) {
            int[] wrapped = ranges.remove(0);
            ranges.get(ranges.size() - 1)[1] = count + wrapped[1];
        }
        return ranges;
    }

    /** The most that a wall stands off its place, along its normal, if the part is turned by this much more. */
    private double shiftMm(double turn, double radius) {
        double most = 0;
        for (ClosedWall wall : mounted.part().walls()) {
            for (int i = 0; i < wall.samples().size(); i += SAMPLE_STRIDE) {
                Vec3 centre = wall.samples().get(i).offset(radius).position().turnedAboutZ(-turn);
                most = Math.max(
                        most, Math.abs(wall.nearestSample(centre, radius).heightOf(centre) - radius));
            }
        }
        return most;
    }

    private Alignment fineTurn(FeatureReadings feature, Alignment before) {
        Alignment found =
                fitOf(List.of(feature), before).anywhere(-before.turn()).after(before);
        double radius = feature.ballRadius();
        double worst = 0;
        double place = 0;
        for (Vec3 centre : onPart(feature, found)) {
            ClosedWall.Foot foot = mounted.part().wallNear(centre, radius).footOf(centre, radius);
            double extra = foot.point().heightOf(centre) - radius;
            if (Math.abs(extra) > Math.abs(worst)) {
                worst = extra;
                place = foot.angle();
            }
        }
        double limit = DEVIATION_PER_APPROACH * mounted.part().approach();
        if (Math.abs(worst) > limit) {
            throw new UnfitException("the wall has " + Decimals.fixed(Math.abs(worst), 3) + " mm too "
                    + (worst > 0 ? "much" : "little") + " metal at " + Decimals.fixed(Math.toDegrees(place), 1)
                    + "°, and a scan can follow " + Decimals.upTo(limit, 3)
                    + " mm; check that the part is the model's, and which way up it is");
        }
        return found;
    }
}
