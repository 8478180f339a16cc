package org.gearwright.measuring.internal.result;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.metrology.internal.iso.Round;

/**
 * How much thicker than designed the teeth are, as an arc about the axis. It comes from a tooth's two flanks in one frame, so no turn of
 * the part changes it. An error in the ball's radius, or in the height of a bevel or face gear, goes into it whole.
 *
 * @param nominalMm at that place
 */
public record Thickness(AxialPoint place, double nominalMm, SortedMap<Integer, Double> umByTooth) {
    /** Of every tooth if the pitch was measured, and otherwise of those with two grids. */
    public static Optional<Thickness> of(Workpiece part, Map<String, Round> pitch, List<FlankMap> maps) {
        ToothedPart toothed = part.toothed();
        AxialPoint place = pitch.isEmpty() ? toothed.gridArea().meanPoint() : onPitchCircle(part);
        SortedMap<Integer, Double> um = new TreeMap<>();
        for (ToothFlank flank : toothed.flanks()) {
            Optional.ofNullable(pitch.get(flank.name()))
                    .ifPresent(round -> IntStream.range(0, round.size())
                            .forEach(i -> um.merge(
                                    i + 1,
                                    flank.facing() * round.at(i) * place.radius() / part.pitchRadius(),
                                    Double::sum)));
            maps.stream()
                    .filter(map -> pitch.isEmpty()
                            && map.flank().equals(flank.name())
                            && map.opposite(maps).isPresent())
                    .forEach(map ->
                            um.merge(map.tooth(), 1000 * flank.facing() * map.turn() * place.radius(), Double::sum));
        }
        return um.isEmpty() ? Optional.empty() : Optional.of(new Thickness(place, toothed.thicknessArc(place), um));
    }

    /** A large profile shift can leave that circle off the flanks. */
    private static AxialPoint onPitchCircle(Workpiece part) {
        AxialPoint place = new AxialPoint(part.pitchRadius(), part.pitchPlace().z());
        return part.outline().sharesOf(place)[1] < 1
                        && part.flanks().stream()
                                .allMatch(flank -> flank.ifCut(place).isPresent())
                ? place
                : part.pitchPlace();
    }

    public DoubleSummaryStatistics um() {
        return umByTooth.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    }

    public double meanMm() {
        return nominalMm + um().getAverage() / 1000;
    }
}
