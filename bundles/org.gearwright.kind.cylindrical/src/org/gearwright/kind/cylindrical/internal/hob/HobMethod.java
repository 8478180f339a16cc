package org.gearwright.kind.cylindrical.internal.hob;

import java.util.Arrays;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** The ways to hob a crowning. */
public enum HobMethod {
    VTT("vtt", "variable-tooth-thickness hob with diagonal feed"),
    CENTER_DISTANCE("center-distance", "centre-distance crowning");

    private final String key;
    private final String description;

    HobMethod(String key, String description) {
        this.key = key;
        this.description = description;
    }

    public static HobMethod named(String name) {
        return Arrays.stream(values())
                .filter(method -> method.key.equalsIgnoreCase(name.replace("centre", "center")))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the method is " + Texts.quoted(name) + "; it must be vtt or center-distance"));
    }

    public String key() {
        return key;
    }

    public String description() {
        return description;
    }
}
