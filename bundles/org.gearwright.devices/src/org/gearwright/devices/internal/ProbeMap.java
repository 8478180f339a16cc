package org.gearwright.devices.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.Vec3;

/**
 * From an analogue probe's three signals, less their values at rest, to the ball's deflection in the probe's frame, in
 * millimetres. It holds only over the deflections that it was fitted to.
 *
 * @param terms each product of signals, written like "aab" for a²b, with what a unit of it adds
 */
public record ProbeMap(Map<String, Vec3> terms) {
    /** The three 3×3 matrices: the signals, their squares and their cubes. */
    public static final List<String> MATRIX_TERMS = List.of("a", "b", "c", "aa", "bb", "cc", "aaa", "bbb", "ccc");

    /** Every product up to the third degree. */
    public static final List<String> CUBIC_TERMS = Stream.concat(
                    MATRIX_TERMS.stream(), Stream.of("ab", "ac", "bc", "aab", "aac", "abb", "bbc", "acc", "bcc", "abc"))
            .toList();

    public ProbeMap {
        terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
    }

    public static double product(String term, Vec3 signals) {
        double product = 1;
        for (int i = 0; i < term.length(); i++) {
            product *= signals.component(term.charAt(i) - 'a');
        }
        return product;
    }

    public Vec3 deflection(Vec3 signals) {
        Vec3 sum = Vec3.ZERO;
        for (Map.Entry<String, Vec3> term : terms.entrySet()) {
            sum = sum.plus(term.getValue().times(product(term.getKey(), signals)));
        }
        return sum;
    }
}
