package org.gearwright.geometry.internal.fit;

import java.util.Locale;
import org.gearwright.base.internal.InputException;

/** The elements that can be fitted. */
public enum Shape {
    PLANE(3, "not in line"),
    SPHERE(4, "not in one plane"),
    CIRCLE(3, "not in line"),
    CYLINDER(5, "spread round and along it");

    private final int leastPoints;
    private final String condition;

    Shape(int leastPoints, String condition) {
        this.leastPoints = leastPoints;
        this.condition = condition;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasDirection() {
        return this != SPHERE;
    }

    public boolean hasDiameter() {
        return this != PLANE;
    }

    int leastPoints() {
        return leastPoints;
    }

    InputException undetermined() {
        return new InputException("a " + label() + " needs at least " + leastPoints + " points that are " + condition);
    }
}
