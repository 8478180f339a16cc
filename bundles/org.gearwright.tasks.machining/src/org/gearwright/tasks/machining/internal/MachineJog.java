package org.gearwright.tasks.machining.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.shading.Ball;
import org.gearwright.report.internal.shading.Trail;

/** A machine whose axes are moved by hand. Values are as a program states them, in millimetres and degrees, in the order of its axes. */
public final class MachineJog {
    private static final double WORK_RADIUS_MM = 50;
    private static final double HOVER_MM = 40;
    private static final double SHOWN_TILT_DEGREES = 25;

    /** How far an axis without limits is offered, to either side. */
    private static final double OPEN_MM = 150;

    private static final double OPEN_TILT_DEGREES = 120;

    /** One axis, as far as it can be moved here. */
    public record Range(String letter, String unit, double least, double most) {
        public double clamp(double value) {
            return Math.max(least, Math.min(most, value));
        }
    }

    private final Mill mill;
    private final double toolLength;
    private final List<Range> ranges;
    private final MillScene machine;

    private MachineJog(Mill mill, double toolLength) {
        this.mill = mill;
        this.toolLength = toolLength;
        ranges = IntStream.range(0, mill.axes().size()).mapToObj(this::rangeOf).toList();
        machine = new MillScene(
                mill,
                new MillScene.Room(
                        new Ball(Vec3.ZERO, WORK_RADIUS_MM),
                        0,
                        new Vec3(ranges.get(0).least, ranges.get(1).least, ranges.get(2).least + toolLength),
                        new Vec3(ranges.get(0).most, ranges.get(1).most, ranges.get(2).most + toolLength)));
    }

    public static MachineJog of(Model model) {
        MachineSetup setup = MachineSetup.of(model);
        return new MachineJog(setup.mill(), setup.model().getToolLength());
    }

    private Range rangeOf(int index) {
        MachineAxis axis = mill.axes().get(index);
        double scale = axis.isRotary() ? Math.toDegrees(1) : 1;
        double nose = index == 2 ? toolLength : 0;
        double least = axis.least() * scale - nose;
        double most = axis.most() * scale - nose;
        double open = !axis.isRotary() ? OPEN_MM : axis.endless() ? 180 : OPEN_TILT_DEGREES;
        double middle = Math.max(
                least, Math.min(most, axis.isRotary() ? 0 : mill.origin().component(index)));
        return new Range(
                String.valueOf(axis.letter()),
                axis.isRotary() ? "°" : "mm",
                Double.isFinite(least) ? least : middle - open,
                Double.isFinite(most) ? most : middle + open);
    }

    public List<Range> ranges() {
        return ranges;
    }

    /** A stance that shows what each axis is: tilted, with the tip over the part's origin as far as the travel allows. */
    public double[] showing() {
        double[] values = new double[ranges.size()];
        for (int i = 3; i < values.length; i++) {
            Range range = ranges.get(i);
            // The negative sense shows a table's face to the eye.
            double tilt = range.least <= -SHOWN_TILT_DEGREES ? -SHOWN_TILT_DEGREES : SHOWN_TILT_DEGREES;
            values[i] = range.clamp(MillSketch.isUpright(mill.axes().get(i)) ? 0 : tilt);
        }
        Stance stance = stance(values);
        Vec3 linear = stance.linear(stance.toolAxis().times(HOVER_MM));
        IntStream.range(0, 3).forEach(i -> values[i] = ranges.get(i).clamp(linear.component(i)));
        return values;
    }

    /** The tool's tip in the part's frame: x, y and z. */
    public double[] tip(double[] values) {
        Vec3 tip = stance(values).tip(new Vec3(values[0], values[1], values[2]));
        return new double[] {tip.x(), tip.y(), tip.z()};
    }

    public Scene scene(double[] values) {
        Angles angles = stance(values).angles();
        return machine.scene(
                "The machine's axes; sizes are schematic",
                new double[] {values[0], values[1], values[2], angles.first(), angles.second()},
                toolLength,
                Trail.NONE);
    }

    private Stance stance(double[] values) {
        return new Stance(
                mill,
                new Angles(
                        values.length > 3 ? Math.toRadians(values[3]) : 0,
                        values.length > 4 ? Math.toRadians(values[4]) : 0),
                toolLength);
    }
}
