package org.gearwright.fiveaxis.internal.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * The probe-ball test (after Lei and Hsu, 2002). A ball is fixed at the part's origin. The machine carries a
 * three-axis probe over a sphere about it, with the spindle pointing at its centre, so an ideal machine reads zero.
 */
public record BallProbe(Mill mill, double probeLength) {
    /**
     * One stop of the test.
     *
     * @param bar from the probe's tip to the ball's centre, in millimetres
     */
    public record Stop(Angles angles, double bar) {}

    /** Tilts of 0, 30, 60 and 90° with the other axis every 45°, squeezed into the travel, row by row and back. */
    public List<Angles> usualAngles() {
        List<MachineAxis> rotaries = mill.rotaries();
        if (rotaries.isEmpty()) {
            throw new InputException("the probe-ball test finds errors of rotary axes, and this machine has none");
        }
        MachineAxis first = rotaries.get(0);
        double span =
                Math.min(Math.toRadians(first.direction().radius() > 0.5 ? 180 : 315), first.most() - first.least());
        double start = Math.max(
                first.least(), Math.min(first.direction().radius() > 0.5 ? -span / 2 : 0, first.most() - span));
        double tilt = rotaries.size() < 2
                ? 0
                : Stream.of(Math.PI / 2, -Math.PI / 2)
                        .map(rotaries.get(1)::clamp)
                        .reduce((up, down) -> Math.abs(down) > Math.abs(up) + 1e-9 ? down : up)
                        .orElseThrow();
        double level = mill.clamp(Angles.ZERO).second();
        List<Angles> angles = new ArrayList<>();
        for (int row = 0; row < (rotaries.size() < 2 ? 1 : 4); row++) {
            for (int step = 0; step < 8; step++) {
                angles.add(new Angles(
                        start + span * (row % 2 == 0 ? step : 7 - step) / 7, level + (tilt - level) * row / 3));
            }
        }
        return angles;
    }

    /** Where the tip should be, in the part's frame. */
    public Vec3 tipAt(Stop stop) {
        return new Stance(mill, stop.angles, probeLength).toolAxis().times(stop.bar);
    }

    /** The ball's centre less where it should be, in the spindle's frame and in millimetres. */
    public Vec3 reading(ErrorModel model, Stop stop) {
        Stance stance = new Stance(mill, stop.angles, probeLength);
        Vec3 linear = stance.linear(tipAt(stop));
        ErrorModel.ToolPose along = model.actual(linear, stance);
        Vec3 x = model.actual(linear, stance, Pose.IDENTITY.x()).axis();
        return new Vec3(
                -along.tip().dot(x),
                -along.tip().dot(along.axis().cross(x)),
                stop.bar - along.tip().dot(along.axis()));
    }
}
