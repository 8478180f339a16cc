package org.gearwright.envelope.internal.hypoid;

/** The settings of the universal cradle machine, and then those of its blade. */
public enum CradleSetting {
    RADIAL("radial"),
    CRADLE_ANGLE("cradleAngle"),
    TILT("tilt"),
    SWIVEL("swivel"),
    OFFSET("offset"),
    SLIDING_BASE("slidingBase"),
    CENTER_TO_BACK("centerToBack"),
    ROOT_ANGLE("rootAngle"),
    RATIO_OF_ROLL("ratioOfRoll"),
    ROLL_2C("roll2C"),
    ROLL_6D("roll6D"),
    HELICAL("helical1"),
    POINT_RADIUS("pointRadius"),
    BLADE_ANGLE("bladeAngle"),
    BLADE_RADIUS("bladeRadius"),
    BLADE_TANGENT_HEIGHT("bladeTangentHeight"),
    TOPREM_HEIGHT("topremHeight"),
    TOPREM_ANGLE("topremAngle"),
    EDGE_RADIUS("edgeRadius"),
    BLADE_OFFSET_ANGLE("bladeOffsetAngle");

    private final String key;

    CradleSetting(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    /** Otherwise it is the machine's, which both flanks share in duplex cutting. */
    public boolean isOfBlade() {
        return compareTo(POINT_RADIUS) >= 0;
    }

    /** Such as "convex.bladeAngle". A shared setting goes by the concave flank's name. */
    public String nameOn(Side side, boolean duplex) {
        return (duplex && !isOfBlade() ? Side.CONCAVE : side).label() + "." + key;
    }
}
