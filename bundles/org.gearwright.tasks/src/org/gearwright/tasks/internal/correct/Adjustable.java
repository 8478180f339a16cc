package org.gearwright.tasks.internal.correct;

import java.util.OptionalDouble;
import org.gearwright.metrology.internal.correction.FreeSetting;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Unit;

/**
 * A setting that a job could change, as users know it.
 *
 * @param value in its own unit
 * @param usual whether it is free unless locked
 * @param scale the change that counts as a millimetre, if it is not the usual one for the unit
 */
public record Adjustable(String name, String label, Unit unit, double value, boolean usual, OptionalDouble scale) {
    public Adjustable(String name, String label, Unit unit, double value, boolean usual) {
        this(name, label, unit, value, usual, OptionalDouble.empty());
    }

    public static Adjustable of(Attribute attribute) {
        return new Adjustable(
                attribute.name(),
                attribute.label(),
                attribute.unit(),
                attribute.number(),
                attribute.role() == Attribute.Role.USUAL_SETTING,
                attribute.correctionScale());
    }

    /** "tilt" means the tilt of every flank, "concave.tilt" that of one. */
    boolean isMeantBy(String word) {
        return name.equalsIgnoreCase(word)
                || name.substring(name.lastIndexOf('.') + 1).equalsIgnoreCase(word);
    }

    FreeSetting unbounded() {
        if (scale.isPresent()) {
            return new FreeSetting(name, scale.getAsDouble(), 0, 0).unbounded();
        }
        return unit == Unit.MILLIMETRE ? FreeSetting.length(name) : FreeSetting.angle(name);
    }

    /** To a tenth of a micrometre on the part, or finer. */
    public int decimals() {
        if (scale.isPresent()) {
            return 5 - (int) Math.round(Math.log10(scale.getAsDouble()));
        }
        return unit == Unit.MILLIMETRE ? 4 : unit == Unit.DEGREE ? 5 : 7;
    }
}
