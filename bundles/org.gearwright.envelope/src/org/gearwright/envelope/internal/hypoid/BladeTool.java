package org.gearwright.envelope.internal.hypoid;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.SpinningEdge;
import org.gearwright.envelope.internal.ToolSurface;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;

/** One blade of a face-milling or face-hobbing cutter. The tips lie in the plane z = 0, and the body towards −z. */
final class BladeTool implements SpinningEdge {
    private static final int SAMPLE_COUNT = 90;
    private static final double WORKING_DEPTH_PER_RADIUS = 0.04;
    private static final double REACH_PER_RADIUS = 0.6;
    private static final double DIFFERENCE = 1e-5;

    private final Side side;
    private final SpiralHand hand;
    private final double[] values;
    private final BladeProfile profile;
    private final double cosOffset;
    private final double sinOffset;

    /** The values start with those of each {@link CradleSetting}, in order. */
    BladeTool(Side side, SpiralHand hand, double[] values) {
        this.side = side;
        this.hand = hand;

        this.values = values;
        profile = new BladeProfile(side, this::value);
        cosOffset = cos(value(CradleSetting.BLADE_OFFSET_ANGLE));
        sinOffset = hand.sign() * sin(value(CradleSetting.BLADE_OFFSET_ANGLE));
    }

    private double value(CradleSetting setting) {
        return values[setting.ordinal()];
    }

    @Override
    public ToolSurface withSettings(Settings settings) {
        return new BladeTool(side, hand, settings.values());
    }

    @Override
    public SurfacePoint at(double u, double v) {
        BladeProfile.Place place = profile.at(v);
        Vec3 position = position(place);
        Vec3 normal = tangent(place)
                .cross(new Vec3(-position.y(), position.x(), 0))
                .unit()
                .times(-side.sign());
        return new SurfacePoint(position, normal).turnedAboutZ(u);
    }

    @Override
    public Vec3 tangent(double u, double v) {
        return tangent(profile.at(v)).turnedAboutZ(u);
    }

    @Override
    public OptionalDouble roundedBelow() {
        return profile.join() > 0 ? OptionalDouble.of(profile.join()) : OptionalDouble.empty();
    }

    private Vec3 tangent(BladeProfile.Place place) {
        return new Vec3(place.sin() * cosOffset, place.sin() * sinOffset, -place.cos());
    }

    private Vec3 position(BladeProfile.Place place) {
        return new Vec3(
                value(CradleSetting.POINT_RADIUS) + place.offset() * cosOffset,
                place.offset() * sinOffset,
                -place.height());
    }

    /** By central differences. A straight blade has no radius to change. */
    @Override
    public Vec3 velocity(int settingIndex, double u, double v) {
        boolean shapes = settingIndex >= CradleSetting.POINT_RADIUS.ordinal()
                && settingIndex <= CradleSetting.BLADE_OFFSET_ANGLE.ordinal();
        if (!shapes || settingIndex == CradleSetting.BLADE_RADIUS.ordinal() && values[settingIndex] == 0) {
            return Vec3.ZERO;
        }
        double step = DIFFERENCE * Math.max(1, Math.abs(values[settingIndex]));
        return moved(settingIndex, step, v)
                .minus(moved(settingIndex, -step, v))
                .times(0.5 / step)
                .turnedAboutZ(u);
    }

    private Vec3 moved(int settingIndex, double change, double v) {
        double[] changed = values.clone();
        changed[settingIndex] += change;
        BladeTool other = new BladeTool(side, hand, changed);
        return other.position(other.profile.at(v));
    }

    @Override
    public OptionalDouble corner() {
        return profile.corner();
    }

    @Override
    public double[] parameterScales() {
        return new double[] {0.2, workingDepth()};
    }

    /** The cutter's other half would cut a tooth of the other hand. */
    @Override
    public List<double[]> samples() {
        double middle = Math.IEEEremainder(value(CradleSetting.SWIVEL), 2 * PI);
        return IntStream.rangeClosed(0, SAMPLE_COUNT)
                .mapToObj(i -> new double[] {
                    hand.sign() * (middle + PI * i / SAMPLE_COUNT - PI / 2), profile.join() + workingDepth()
                })
                .toList();
    }

    @Override
    public double distanceFromTip(double u, double v) {
        return v - profile.tip();
    }

    @Override
    public boolean isNearWorkingPart(double u, double v) {
        return v > profile.tip() - 2 * workingDepth() && v < REACH_PER_RADIUS * value(CradleSetting.POINT_RADIUS);
    }

    private double workingDepth() {
        return WORKING_DEPTH_PER_RADIUS * value(CradleSetting.POINT_RADIUS);
    }
}
