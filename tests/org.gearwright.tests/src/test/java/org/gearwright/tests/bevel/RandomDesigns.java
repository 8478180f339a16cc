package org.gearwright.tests.bevel;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;

/** Ordinary pairs: ratios from 1 to 6, offsets to a fifth of the wheel's diameter, both hands and both wheel methods. */
final class RandomDesigns {
    private RandomDesigns() {}

    /** Assignments for a new pair. Every other design also gives its face width, spiral angle and cutter. */
    static String of(int seed) {
        SplittableRandom random = new SplittableRandom(7919L * seed + 15);
        double ratio = random.nextDouble(1, 6);
        long pinion = Math.max(7, Math.round(random.nextDouble(34, 50) / Math.max(ratio, 1.5 + ratio / 2)));
        double diameter = random.nextDouble(80, 400);
        double offset = random.nextInt(3) == 0 ? 0 : random.nextDouble(0.2);
        double cone = diameter / 2 * Math.hypot(1, 1 / ratio);
        String words = String.format(
                Locale.ROOT,
                "pinion.teeth=%d wheel.teeth=%d outerDiameter=%.1f offset=%.1f hand=%s wheel.method=%s",
                pinion,
                Math.round(pinion * ratio),
                diameter,
                offset * diameter,
                random.nextBoolean() ? "left" : "right",
                random.nextBoolean() ? "formate" : "generated");
        return seed % 2 == 0
                ? words
                : words
                        + String.format(
                                Locale.ROOT,
                                " faceWidth=%.1f spiralAngle=%.1f cutterRadius=%.1f",
                                cone * random.nextDouble(0.25, 0.32),
                                random.nextDouble(30, 38) + 75 * offset,
                                cone * random.nextDouble(0.75, 1.2));
    }

    static Model model(String words) {
        Model pair = Kind.named("bevel-pair").create();
        Arrays.stream(words.strip().split(" "))
                .map(word -> word.split("="))
                .forEach(sides -> Attribute.named(pair, sides[0]).enter(sides[1]));
        return pair;
    }
}
