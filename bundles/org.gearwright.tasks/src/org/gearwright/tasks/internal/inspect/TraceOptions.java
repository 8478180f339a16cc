package org.gearwright.tasks.internal.inspect;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TraceRule;

/**
 * Changes to the usual evaluation.
 *
 * @param cutOff of the Gaussian filter in millimetres; zero for none
 * @param sectorPitches the k of Fpk; by default an eighth of the teeth
 */
public record TraceOptions(
        Optional<Span> profileDiameters,
        Optional<Span> helixHeights,
        OptionalDouble cutOff,
        OptionalInt sectorPitches,
        boolean removeEccentricity) {
    public TraceOptions {
        if (cutOff.orElse(0) < 0 || cutOff.orElse(0) > 1000) {
            throw new InputException("the filter's cut-off is " + Decimals.exact(cutOff.getAsDouble())
                    + "; it must be from 0 to 1000 mm");
        }
    }

    /** Reads "50.3:54"; empty for a blank text. */
    public static Optional<Span> parseRange(String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        double[] ends = Arrays.stream(text.split(":", -1))
                .mapToDouble(end -> Decimals.parseTyped(end).orElse(Double.NaN))
                .toArray();
        if (ends.length != 2 || !(Math.abs(ends[0] - ends[1]) > 0 && Math.abs(ends[0]) + Math.abs(ends[1]) < 1e7)) {
            throw new InputException(
                    "the range " + Texts.quoted(text) + " must be two different numbers, like 50.3:54");
        }
        return Optional.of(Span.between(ends[0], ends[1]));
    }

    boolean changesEvaluation() {
        return profileDiameters.isPresent()
                || helixHeights.isPresent()
                || cutOff.isPresent()
                || sectorPitches.isPresent()
                || removeEccentricity;
    }

    int sectorFor(Teeth teeth) {
        int pitches = sectorPitches.orElse(Math.max(2, Math.round(teeth.count() / 8f)));
        if (pitches < 1 || pitches >= teeth.count()) {
            throw new InputException(
                    "the sector is " + pitches + " pitches; it must be from 1 to " + (teeth.count() - 1));
        }
        return pitches;
    }

    TraceRule applyTo(TraceRule usual, TraceKind kind, Teeth teeth) {
        Optional<Span> range = kind == TraceKind.HELIX
                ? helixHeights
                : profileDiameters.map(diameters -> {
                    if (diameters.to() <= 2 * teeth.baseRadius()) {
                        throw new InputException(
                                "the profile range is " + diameters + "; it must be diameters above the base diameter, "
                                        + Decimals.fixed(2 * teeth.baseRadius(), 3) + " mm");
                    }
                    return new Span(teeth.rollAt(diameters.from() / 2), teeth.rollAt(diameters.to() / 2));
                });
        return range.map(span -> usual.within(span, kind)).orElse(usual).withCutOff(cutOff.orElse(usual.cutOff()));
    }
}
