package org.gearwright.metrology.internal.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.geometry.internal.solve.Spectrum;

/**
 * How well measured points tell the free settings apart.
 *
 * @param condition how many times weaker the least visible combination of scaled settings is than the most visible
 * @param inseparable sets of settings within which some change leaves the flank exactly as it is
 */
public record Conditioning(int settings, int rank, double condition, List<List<String>> inseparable) {
    static Conditioning of(Linearisation linearisation, List<FreeSetting> free) {
        Spectrum spectrum = new Spectrum(linearisation.jacobian());
        return new Conditioning(
                free.size(),
                spectrum.rank(),
                spectrum.condition(),
                spectrum.inseparable().stream()
                        .map(set -> set.stream().map(k -> free.get(k).name()).toList())
                        .toList());
    }

    public boolean separates(String setting) {
        return inseparable.stream().noneMatch(set -> set.contains(setting));
    }

    /** The noise on one point, estimated from what the best fit leaves. Form error counts as noise. */
    double noiseMm(Linearisation best) {
        return Math.sqrt(Linearisation.sumOfSquares(best.residuals()) / (best.residuals().length - rank));
    }

    /** The solution in the settings' own units, with the scatter that the noise causes in those not at a limit. */
    List<SettingChange> changes(
            Linearisation solution, List<FreeSetting> free, Bounds bounds, double ridge, double noiseMm) {
        double[] scaled = solution.unknowns();
        double[][] unheld = Arrays.stream(solution.jacobian())
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(k -> bounds.isAtLimit(k, scaled[k]) ? 0 : row[k])
                        .toArray())
                .toArray(double[][]::new);
        Spectrum spectrum = new Spectrum(unheld);
        List<SettingChange> changes = new ArrayList<>();
        for (int k = 0; k < free.size(); k++) {
            FreeSetting setting = free.get(k);
            boolean atLimit = bounds.isAtLimit(k, scaled[k]);
            boolean known = !atLimit && (ridge > 0 || separates(setting.name()));
            double amount =
                    Math.max(setting.leastChange(), Math.min(setting.mostChange(), scaled[k] * setting.scale()));
            changes.add(new SettingChange(
                    setting.name(),
                    amount,
                    known
                            ? OptionalDouble.of(noiseMm * spectrum.noiseGain(k, ridge) * setting.scale())
                            : OptionalDouble.empty(),
                    atLimit));
        }
        return changes;
    }
}
