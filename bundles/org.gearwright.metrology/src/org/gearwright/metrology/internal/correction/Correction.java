package org.gearwright.metrology.internal.correction;

import java.util.List;
import org.gearwright.metrology.internal.Topography;

/**
 * Changes to the settings that some flanks share, and what they will do.
 *
 * @param after the next part's deviations, from the re-generated surface, if the measured error repeats
 * @param linearPrediction what the first-order model expects of the same changes; it can be far too hopeful
 * @param bestRmsUm the least that the free settings can reach within their limits
 * @param noiseUm the noise on one point that the uncertainties assume
 */
public record Correction(
        List<SettingChange> changes,

        List<Topography> before,
        List<Topography> after,
        List<Topography> linearPrediction,
        double bestRmsUm,
        double noiseUm,
        Conditioning conditioning) {}
