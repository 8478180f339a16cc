package org.gearwright.tasks.internal.inspect;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Standard;

/**
 * What a gear is held to. One's own tolerances replace the file's, and those the class's. With none of them it is only classed.
 *
 * @param fromFile whether to use the tolerances in a measuring machine's file
 */
public record Requirement(Standard standard, OptionalInt toleranceClass, Map<Item, Allowed> own, boolean fromFile) {
    /** Reads entries such as "Fa=12" or "fHa=-3:8", in micrometres. */
    public static Map<Item, Allowed> parseOwn(List<String> entries) {
        Map<Item, Allowed> own = new EnumMap<>(Item.class);
        for (String entry : entries) {
            String[] sides = entry.split("=", 2);
            Allowed allowed = Allowed.parse(sides[sides.length - 1])
                    .filter(limits -> sides.length == 2)
                    .orElseThrow(() -> new InputException(
                            "the tolerance " + Texts.quoted(entry) + " must be like Fa=12 or fHa=-3:8, in µm"));
            if (own.put(Item.withSymbol(sides[0].strip()), allowed) != null) {
                throw new InputException("the tolerance of " + sides[0] + " is given twice");
            }
        }
        return own;
    }

    Map<Item, Allowed> limits(Teeth teeth, Map<Item, Allowed> inFile) {
        Map<Item, Allowed> limits = new EnumMap<>(Item.class);
        toleranceClass.ifPresent(wanted ->
                Item.CLASSED.forEach(item -> limits.put(item, Allowed.upTo(standard.tolerance(item, teeth, wanted)))));
        if (fromFile) {
            if (inFile.isEmpty()) {
                throw new InputException("the file holds no tolerances; give a class or your own");
            }
            limits.putAll(inFile);
        }
        limits.putAll(own);
        return limits;
    }
}
