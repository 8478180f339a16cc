package org.gearwright.measuring.internal.collision;

import java.util.Locale;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.CentreSpec;

/** The moving parts that can collide. Each is a capsule. */
public enum ProbeBody {
    BALL,
    STEM,
    PROBE,
    HEAD,
    RAM;

    private static final double RAM_LENGTH = 300;
    private static final double RAM_PER_HEAD = 0.75;

    /** A segment with a radius, measured from the ball's centre along the machine's axes. */
    public record Capsule(Vec3 from, Vec3 to, double radius) {}

    public Capsule capsule(CentreSpec spec, ProbeTool tool) {
        Vec3 back = tool.head().direction().times(-1);
        Vec3 pivot = back.times(spec.reach(tool));
        double length = tool.stylus().length();
        return switch (this) {
            case BALL -> new Capsule(Vec3.ZERO, Vec3.ZERO, tool.radius());
            case STEM ->
                new Capsule(
                        back.times(tool.radius()),
                        back.times(length),
                        tool.stylus().stemDiameter() / 2);
            case PROBE -> new Capsule(back.times(length + spec.probeRadius()), pivot, spec.probeRadius());
            case HEAD -> new Capsule(pivot, pivot, spec.headRadius());
            case RAM -> new Capsule(pivot, pivot.plus(new Vec3(0, RAM_LENGTH, 0)), RAM_PER_HEAD * spec.headRadius());
        };
    }

    public boolean isStylus() {
        return this == BALL || this == STEM;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
