package org.gearwright.metrology.internal.iso;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;

/** One value in micrometres for each tooth or space, in their order round the gear. Index 0 is number 1. */
public record Round(double[] um) {
    public static Round of(int count, IntToDoubleFunction value) {
        return new Round(IntStream.range(0, count).mapToDouble(value).toArray());
    }

    public int size() {
        return um.length;
    }

    /** The index wraps. */
    public double at(int index) {
        return um[Math.floorMod(index, um.length)];
    }

    /** Each value less the one this many places before it. */
    public Round steps(int places) {
        return of(size(), i -> at(i) - at(i - places));
    }

    public double largestSize() {
        return Arrays.stream(um).map(Math::abs).max().orElseThrow();
    }

    public double range() {
        return Arrays.stream(um).max().orElseThrow() - Arrays.stream(um).min().orElseThrow();
    }

    public double mean() {
        return Arrays.stream(um).average().orElseThrow();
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
