package org.gearwright.devices.internal;

/** A stylus, and the way that the head holds it. */
public record ProbeTool(Stylus stylus, HeadAngles head) {
    public double radius() {
        return stylus.radius();
    }

    @Override
    public String toString() {
        return "stylus " + stylus.name() + " at " + head;
    }
}
