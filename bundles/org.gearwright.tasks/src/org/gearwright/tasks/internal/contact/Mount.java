package org.gearwright.tasks.internal.contact;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.contact.internal.Misalignment;

/** The four mounting errors, as people give them: in millimetres, and alpha in degrees. */
public enum Mount {
    E("E", "Adds to the offset, or to the centre distance of parallel axes."),
    P("P", "Moves the pinion along its axis, away from the crossing point."),
    G("G", "Moves the wheel along its axis, away from the crossing point."),
    ALPHA("alpha", "Opens the shaft angle, or skews parallel axes.");

    private static final double LARGEST_DEGREES = 5;
    private static final double LARGEST_MM = 1000;

    private final String key;
    private final String help;

    Mount(String key, String help) {
        this.key = key;
        this.help = help;
    }

    /** Each text is like "E=0.1". Those not given are zero. */
    public static Misalignment parse(List<String> texts) {
        Map<Mount, Double> values = new EnumMap<>(Mount.class);
        for (String text : texts) {
            String[] sides = text.split("=", 2);
            Mount mount = Arrays.stream(values())
                    .filter(each -> sides.length == 2 && each.key.equalsIgnoreCase(sides[0].strip()))
                    .findFirst()
                    .orElseThrow(() -> new InputException("the mounting error is " + Texts.quoted(text)
                            + "; write E, P or G in mm or alpha in degrees, like E=0.1"));
            double value = Decimals.parseTyped(sides[1])
                    .orElseThrow(() -> new InputException(
                            mount.key + " is " + Texts.quoted(sides[1]) + ", which is not a number"));
            if (values.put(mount, value) != null) {
                throw new InputException(mount.key + " is given twice");
            }
        }
        return errors(mount -> values.getOrDefault(mount, 0.0));
    }

    public static Misalignment errors(ToDoubleFunction<Mount> value) {
        double[] given = Arrays.stream(values())
                .mapToDouble(mount -> mount.checked(value.applyAsDouble(mount)))
                .toArray();
        return new Misalignment(given[0], given[1], given[2], Math.toRadians(given[3]));
    }

    public String key() {
        return key;
    }

    public String help() {
        return help;
    }

    public String unit() {
        return this == ALPHA ? "deg" : "mm";
    }

    public String label() {
        return key + ", " + unit();
    }

    public double in(Misalignment errors) {
        return switch (this) {
            case E -> errors.e();
            case P -> errors.p();
            case G -> errors.g();
            case ALPHA -> Math.toDegrees(errors.alpha());
        };
    }

    private double checked(double value) {
        double largest = this == ALPHA ? LARGEST_DEGREES : LARGEST_MM;
        if (Math.abs(value) > largest) {
            throw new InputException(key + " is " + Decimals.exact(value) + "; it must be within ±"
                    + Decimals.exact(largest) + " " + unit());
        }
        return value;
    }
}
