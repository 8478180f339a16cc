package org.gearwright.metrology.internal.iso;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.january.dataset.DatasetUtils;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.metrology.internal.Datasets;

/** One value in micrometres for each tooth or space, in their order round the gear. Index 0 is number 1. */
public record Round(DoubleDataset um) {
    public Round {
        um = um.clone();
    }

    public static Round of(int count, IntToDoubleFunction value) {
        return new Round(Datasets.of(count, value));
    }

    /** A copy. */
    @Override
    public DoubleDataset um() {
        return um.clone();
    }

    public int size() {
        return um.getSize();
    }

    /** The index wraps. */
    public double at(int index) {
        return um.getAbs(Math.floorMod(index, size()));
    }

    public Round minus(Round other) {
        return new Round(um().isubtract(other.um));
    }

    /** Each value less the mean. */
    public Round centred() {
        return new Round(um().isubtract(mean()));
    }

    /** Each value less the one this many places before it. */
    public Round steps(int places) {
        return new Round(um().isubtract(DatasetUtils.roll(um, Math.floorMod(places, size()), 0)));
    }

    public double largestSize() {
        return Datasets.largestSize(um());
    }

    public double range() {
        return um().peakToPeak().doubleValue();
    }

    public double mean() {
        return Datasets.mean(um());
    }

    /** The wave that comes once a turn, as a vector towards its crest. Number n stands at n pitch angles. */
    public Vec3 firstHarmonic() {
        return IntStream.range(0, size())
                .mapToObj(i -> direction(i).times(2 * at(i) / size()))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    public Round withoutFirstHarmonic() {
        Vec3 wave = firstHarmonic();
        return of(size(), i -> at(i) - wave.dot(direction(i)));
    }

    /** Read as the cumulative pitch deviations of one flank. Fpk is taken from end to end of each sector. */
    public Map<Item, Double> pitchValues(int sectorPitches) {
        return Map.of(
                Item.SINGLE_PITCH,
                steps(1).largestSize(),
                Item.ADJACENT_PITCH,
                steps(1).steps(1).largestSize(),
                Item.PITCH_RANGE,
                steps(1).range(),
                Item.TOTAL_PITCH,
                range(),
                Item.SECTOR_PITCH,
                steps(sectorPitches).largestSize());
    }

    private Vec3 direction(int index) {
        return new Vec3(1, 0, 0).turnedAboutZ(2 * Math.PI * (index + 1) / size());
    }
}
