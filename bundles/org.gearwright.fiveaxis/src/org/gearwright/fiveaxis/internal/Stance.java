package org.gearwright.fiveaxis.internal;

import org.gearwright.geometry.internal.Vec3;

/** An ideal machine with its rotary axes at given angles, and a tool in its spindle. Immutable. Written without loops, in which Java would allocate every vector. */
public final class Stance {
    private static final Vec3 UP = new Vec3(0, 0, 1);

    private static final double NEAR_RADIANS = 0.005;

    private final Mill mill;
    private final Angles angles;
    private final double toolLength;
    private final double firstCos;
    private final double firstSin;
    private final double secondCos;
    private final double secondSin;

    public Stance(Mill mill, Angles angles, double toolLength) {
        this.mill = mill;
        this.angles = angles;
        this.toolLength = toolLength;
        firstCos = Math.cos(angles.first());
        firstSin = Math.sin(angles.first());
        secondCos = Math.cos(angles.second());
        secondSin = Math.sin(angles.second());
    }

    /** By the angle sums, with series that are good to rounding within {@link #NEAR_RADIANS}. */
    private Stance(Stance near, Angles angles) {
        mill = near.mill;
        this.angles = angles;
        toolLength = near.toolLength;
        double first = angles.first() - near.angles.first();
        double second = angles.second() - near.angles.second();
        firstCos = near.firstCos * smallCos(first) - near.firstSin * smallSin(first);
        firstSin = near.firstSin * smallCos(first) + near.firstCos * smallSin(first);
        secondCos = near.secondCos * smallCos(second) - near.secondSin * smallSin(second);
        secondSin = near.secondSin * smallCos(second) + near.secondCos * smallSin(second);
    }

    public Angles angles() {
        return angles;
    }

    public double toolLength() {
        return toolLength;
    }

    public double cos(int rotary) {
        return rotary == 0 ? firstCos : secondCos;
    }

    public double sin(int rotary) {
        return rotary == 0 ? firstSin : secondSin;
    }

    public Stance at(Angles other) {
        double turning = other.distanceTo(angles);
        return turning == 0
                ? this
                : turning < NEAR_RADIANS ? new Stance(this, other) : new Stance(mill, other, toolLength);
    }

    /** The tool axis in the part's frame. */
    public Vec3 toolAxis() {
        return UP.turned(mill.direction(1), secondCos, secondSin).turned(mill.direction(0), firstCos, firstSin);
    }

    /** The direction, in the part's frame, about which a rotary axis turns the tool. */
    public Vec3 turningAxis(int rotary) {
        return rotary == 0 ? mill.direction(0) : turn(0, mill.direction(1), 1);
    }

    /** Forward kinematics: the tip in the part's frame. */
    public Vec3 tip(Vec3 linear) {
        Vec3 point = mill.tiltsSpindle() ? linear.plus(headSwing()) : linear;
        point = mill.tableRotaries() > 1 ? turnAboutPivot(1, point, 1) : point;
        point = mill.tableRotaries() > 0 ? turnAboutPivot(0, point, 1) : point;
        return point.minus(mill.origin());
    }

    /** Inverse kinematics: the X, Y and Z that put the tip at this point of the part. */
    public Vec3 linear(Vec3 tip) {
        Vec3 point = tip.plus(mill.origin());
        point = mill.tableRotaries() > 0 ? turnAboutPivot(0, point, -1) : point;
        point = mill.tableRotaries() > 1 ? turnAboutPivot(1, point, -1) : point;
        return mill.tiltsSpindle() ? point.minus(headSwing()) : point;
    }

    /** A direction of the part as the linear axes see it. */
    public Vec3 inMachine(Vec3 direction) {
        Vec3 turned = mill.tableRotaries() > 0 ? turn(0, direction, -1) : direction;
        return mill.tableRotaries() > 1 ? turn(1, turned, -1) : turned;
    }

    /** How far the head's rotary axes carry the tip from where it is at their zero. */
    private Vec3 headSwing() {
        Vec3 straight = new Vec3(0, 0, -toolLength);
        Vec3 tip = mill.rotaries().size() > 1 ? turnAboutPivot(1, straight, 1) : straight;
        return (mill.tableRotaries() == 0 ? turnAboutPivot(0, tip, 1) : tip).minus(straight);
    }

    private Vec3 turn(int rotary, Vec3 vector, int sense) {
        return vector.turned(mill.direction(rotary), cos(rotary), sense * sin(rotary));
    }

    private Vec3 turnAboutPivot(int rotary, Vec3 point, int sense) {
        Vec3 pivot = mill.rotaries().get(rotary).pivot();
        return turn(rotary, point.minus(pivot), sense).plus(pivot);
    }

    private static double smallCos(double angle) {
        return 1 - angle * angle * (0.5 - angle * angle * (1.0 / 24));
    }

    private static double smallSin(double angle) {
        return angle - angle * angle * angle * (1.0 / 6 - angle * angle * (1.0 / 120));
    }
}
