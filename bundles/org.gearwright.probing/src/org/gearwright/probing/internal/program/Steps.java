package org.gearwright.probing.internal.program;

import java.util.List;

/** The columns of the result files, and the words in their first one. A flank's touches have the flank's name. */
public final class Steps {
    public static final List<String> SPHERE_COLUMNS =
            List.of("step", "x", "y", "z", "latitude", "longitude", "speed", "approach", "delay", "length", "radius");
    public static final List<String> GEAR_COLUMNS =
            List.of("step", "space", "section", "point", "x", "y", "z", "c", "speed", "approach", "radius");
    public static final String SPHERE = "sphere";
    public static final String TOP = "top";
    public static final String OUTER = "outer";
    public static final String SIDE = "side";
    public static final String SLOT = "slot";
    public static final String END = "end";

    /** A last column, in degrees, and the program's variable of the same name. A gear with level tops has neither. */
    public static final String TILT = "tilt";

    public static final List<String> NOT_ON_FLANKS = List.of(TOP, OUTER, SIDE, SLOT);

    private Steps() {}
}
