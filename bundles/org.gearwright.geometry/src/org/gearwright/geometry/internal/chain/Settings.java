package org.gearwright.geometry.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Named values of a machine and its tool, in millimetres and radians, in a stable order. Immutable. */
public final class Settings {
    public static final Settings NONE = new Settings(List.of(), new double[0]);

    private final List<String> names;
    private final double[] values;

    private Settings(List<String> names, double[] values) {
        this.names = names;
        this.values = values;
    }

    /** These settings with one replaced or added. */
    public Settings with(String name, double value) {
        List<String> newNames = has(name)
                ? names
                : Stream.concat(names.stream(), Stream.of(name)).toList();
        double[] newValues = Arrays.copyOf(values, newNames.size());
        newValues[newNames.indexOf(name)] = value;
        return new Settings(newNames, newValues);
    }

    /** These settings with an amount added to one. */
    public Settings plus(String name, double change) {
        return with(name, get(name) + change);
    }

    /** The same names with other values. */
    public Settings withValues(double[] newValues) {
        if (newValues.length != values.length) {
            throw new IllegalArgumentException(newValues.length + " values for " + names);
        }
        return new Settings(names, newValues.clone());
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    public double get(String name) {
        if (!has(name)) {
            throw new IllegalArgumentException("No setting '" + name + "' among " + names);
        }
        return values[names.indexOf(name)];
    }

    public List<String> names() {
        return names;
    }

    public double[] values() {
        return values.clone();
    }
}
