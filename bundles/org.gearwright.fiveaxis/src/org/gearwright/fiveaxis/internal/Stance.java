package org.gearwright.fiveaxis.internal;

import org.gearwright.geometry.internal.Vec3;

/** An ideal machine with its rotary axes at given angles, and a tool in its spindle. Immutable. */
public final class Stance {
    private static final Vec3 UP = new Vec3(0, 0, 1);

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
        return other.equals(angles) ? this : new Stance(mill, other, toolLength);
    }

    /** The tool axis in the part's frame. */
    public Vec3 toolAxis() {
        Vec3 axis = UP;
        for (int i = mill.rotaries().size() - 1; i >= 0; i--) {
            axis = turn(i, axis, 1);
        }
        return axis;
    }

    /** The direction, in the part's frame, about which a rotary axis turns the tool. */
    public Vec3 turningAxis(int rotary) {
        return rotary == 0
                ? mill.rotaries().get(0).direction()
                : turn(0, mill.rotaries().get(1).direction(), 1);
    }

    /** Forward kinematics: the tip in the part's frame. */
    public Vec3 tip(Vec3 linear) {
        Vec3 point = linear.plus(headSwing());
        for (int i = mill.rotaries().size() - 1; i >= 0; i--) {
            point = mill.rotaries().get(i).carriesWork() ? turnAboutPivot(i, point, 1) : point;
        }
        return point.minus(mill.origin());
    }

    /** Inverse kinematics: the X, Y and Z that put the tip at this point of the part. */
    public Vec3 linear(Vec3 tip) {
        Vec3 point = tip.plus(mill.origin());
        for (int i = 0; i < mill.rotaries().size() && mill.rotaries().get(i).carriesWork(); i++) {
            point = turnAboutPivot(i, point, -1);
        }
        return point.minus(headSwing());
    }

    /** A direction of the part as the linear axes see it. */
    public Vec3 inMachine(Vec3 direction) {
        Vec3 turned = direction;
        for (int i = 0; i < mill.rotaries().size() && mill.rotaries().get(i).carriesWork(); i++) {
            turned = turn(i, turned, -1);
        }
        return turned;
    }

    /** How far the head's rotary axes carry the tip from where it is at their zero. */
    private Vec3 headSwing() {
        Vec3 straight = new Vec3(0, 0, -toolLength);
        Vec3 tip = straight;
        for (int i = mill.rotaries().size() - 1;
                i >= 0 && !mill.rotaries().get(i).carriesWork();
                i--) {
            tip = turnAboutPivot(i, tip, 1);
        }
        return tip.minus(straight);
    }

    private Vec3 turn(int rotary, Vec3 vector, int sense) {
        return vector.turned(mill.rotaries().get(rotary).direction(), cos(rotary), sense * sin(rotary));
    }

    private Vec3 turnAboutPivot(int rotary, Vec3 point, int sense) {
        Vec3 pivot = mill.rotaries().get(rotary).pivot();
        return turn(rotary, point.minus(pivot), sense).plus(pivot);
    }
}
