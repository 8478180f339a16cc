package org.gearwright.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;

/**
 * How a form writes and reads attributes. With inches, lengths and their reciprocals are converted; the model keeps millimetres.
 */
public record Notation(LengthUnit unit) {
    public static final Notation AS_STORED = new Notation(LengthUnit.MILLIMETRE);

    private static final int DECIMALS = 7;

    public String symbol(Attribute attribute) {
        return converts(attribute)
                ? attribute.unit().symbol().replace("mm", unit.symbol())
                : attribute.unit().symbol();
    }

    /** Rounded, so it must not be stored unless the user has changed it. */
    public String text(Attribute attribute) {
        return converts(attribute) && !attribute.isAbsent()
                ? shown(attribute, attribute.number(), RoundingMode.HALF_UP)
                : attribute.text();
    }

    /** For a message: with its unit, where that is not the file's. */
    public String quote(Attribute attribute) {
        return text(attribute) + (converts(attribute) ? " " + symbol(attribute) : "");
    }

    /** What {@link Attribute#enter} takes for a typed text. Throws, in this notation, if it is no good. */
    public String stored(Attribute attribute, String typed) {
        if (attribute.isClearedBy(typed)) {
            return typed;
        }
        OptionalDouble number = Decimals.parseTyped(typed);
        if (!converts(attribute) || number.isEmpty()) {
            attribute.parse(typed);
            return typed;
        }
        // In decimal, so that 0.3 in is 7.62 mm and not 7.619999999999999.
        BigDecimal given = BigDecimal.valueOf(number.getAsDouble());
        double value = (attribute.unit() == Unit.MILLIMETRE
                        ? given.multiply(factor())
                        : given.divide(factor(), MathContext.DECIMAL64))
                .doubleValue();
        if (value < attribute.least() || value > attribute.most()) {
            throw outOfRange(attribute, typed);
        }
        return Decimals.exact(value);
    }

    /** Throws if the attribute's own value is no good. */
    void check(Attribute attribute) {
        if (converts(attribute) && (attribute.number() < attribute.least() || attribute.number() > attribute.most())) {
            throw outOfRange(attribute, text(attribute));
        }
        attribute.parse(attribute.value().toString());
    }

    /** The ends are rounded inwards, so that each can be typed. */
    private InputException outOfRange(Attribute attribute, String text) {
        return new InputException(attribute.name() + " is " + Texts.quoted(text) + "; it must be from "
                + shown(attribute, attribute.least(), RoundingMode.CEILING) + " to "
                + shown(attribute, attribute.most(), RoundingMode.FLOOR) + " " + symbol(attribute));
    }

    private String shown(Attribute attribute, double stored, RoundingMode rounding) {
        BigDecimal value = BigDecimal.valueOf(stored);
        return Decimals.exact((attribute.unit() == Unit.MILLIMETRE
                        ? value.divide(factor(), DECIMALS, rounding)
                        : value.multiply(factor()).setScale(2 * DECIMALS, rounding))
                .doubleValue());
    }

    private boolean converts(Attribute attribute) {
        return unit != LengthUnit.MILLIMETRE
                && (attribute.unit() == Unit.MILLIMETRE || attribute.unit() == Unit.PER_MILLIMETRE);
    }

    private BigDecimal factor() {
        return BigDecimal.valueOf(unit.millimetres());
    }
}
