package org.gearwright.tasks.internal.inspect;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Item;

/**
 * One item on one flank, over all teeth.
 *
 * @param worstUm the value farthest outside its tolerance, or else the largest in size
 * @param achievedClass empty if the item has no classes, or fits none
 */
public record Verdict(
        Item item, FlankSide flank, double worstUm, Optional<Allowed> allowed, OptionalInt achievedClass) {
    public static Verdict of(
            Item item,
            FlankSide flank,
            double[] values,
            Optional<Allowed> allowed,
            DoubleFunction<OptionalInt> classing) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double middle =
                allowed.map(limits -> (limits.least() + limits.most()) / 2).orElse(0.0);
        return new Verdict(
                item,
                flank,
                range.getMax() - middle >= middle - range.getMin() ? range.getMax() : range.getMin(),
                allowed,
                classing.apply(Math.max(range.getMax(), -range.getMin())));
    }

    public boolean fails() {
        return allowed.filter(limits -> !limits.admits(worstUm)).isPresent();
    }
}
