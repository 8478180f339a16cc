package org.gearwright.tasks.internal.correct;

import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;

/**
 * An amount to add to a setting, in the setting's own unit.
 *
 * @param uncertainty one standard deviation; empty at a limit, and where the data do not fix the setting
 */
public record Change(Adjustable setting, double amount, OptionalDouble uncertainty, boolean atLimit) {
    public double newValue() {
        return setting.value() + amount;
    }

    public String amountText() {
        return Decimals.signed(amount, setting.decimals());
    }

    public String newValueText() {
        return Decimals.fixed(newValue(), setting.decimals());
    }

    public String uncertaintyText() {
        return uncertainty.isPresent()
                ? "±" + Decimals.fixed(uncertainty.getAsDouble(), setting.decimals())
                : atLimit ? "at its bound" : "not separable";
    }

    /** Setting, unit, old value, change, new value and uncertainty. */
    List<String> row() {
        return List.of(
                setting.name(),
                setting.unit().key(),
                Decimals.fixed(setting.value(), setting.decimals()),
                amountText(),
                newValueText(),
                uncertaintyText());
    }
}
