package org.gearwright.metrology.internal.iso;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gearwright.envelope.internal.involute.FlankSide;

/**
 * The values of an inspection, in micrometres.
 *
 * @param pitch fp, fu, Rp, Fp and Fpk for each flank that was measured
 */
public record Findings(List<Curve> curves, Map<FlankSide, Map<Item, Double>> pitch, OptionalDouble runout) {
    /** The slope of a flank's tip or upper trace, less that of its root or lower trace. */
    public record Twist(TracePlace place, double um) {}

    /** {@code outwards} is −1 for an internal gear, whose tip has the shortest roll length. */
    public List<Twist> twists(int outwards) {
        List<Twist> twists = new ArrayList<>();
        for (Curve curve : curves) {
            List<Curve> levels = levelsOf(curve);
            Item slope = curve.place().kind().slope();
            Curve highest = levels.get(levels.size() - 1);
            if (levels.get(0) == curve
                    && highest != curve
                    && curve.um().containsKey(slope)
                    && highest.um().containsKey(slope)) {
                twists.add(new Twist(
                        curve.place(),
                        (highest.um().get(slope) - curve.um().get(slope))
                                * (slope == Item.HELIX_SLOPE ? outwards : 1)));
            }
        }
        return twists;
    }

    /** Of three or more traces on one flank, the outer two are there for the twist alone. */
    public boolean isForTwistOnly(Curve curve) {
        List<Curve> levels = levelsOf(curve);
        return levels.size() > 2 && (levels.get(0) == curve || levels.get(levels.size() - 1) == curve);
    }

    /** Every value of the item that counts, on one flank. Runout is the same for both. */
    public double[] valuesOf(Item item, FlankSide side, int outwards) {
        if (item == Item.RUNOUT) {
            return runout.stream().toArray();
        }
        Map<Item, Double> ofPitch = pitch.getOrDefault(side, Map.of());
        if (ofPitch.containsKey(item)) {
            return new double[] {ofPitch.get(item)};
        }
        if (item == Item.PROFILE_TWIST || item == Item.HELIX_TWIST) {
            return twists(outwards).stream()
                    .filter(twist ->
                            twist.place.flank() == side && twist.place.kind().twist() == item)
                    .mapToDouble(Twist::um)
                    .toArray();
        }
        return curves.stream()
                .filter(curve ->
                        curve.place().flank() == side && curve.um().containsKey(item) && !isForTwistOnly(curve))
                .flatMapToDouble(curve -> curve.valueOf(item).stream())
                .toArray();
    }

    private List<Curve> levelsOf(Curve curve) {
        return curves.stream()
                .filter(other -> other.place().isOnSameFlankAndWay(curve.place()))
                .sorted(Comparator.comparingDouble(other -> other.place().level()))
                .toList();
    }
}
