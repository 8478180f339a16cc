package org.gearwright.geometry.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;

/**
 * A smooth band of surface that closes round the z axis. Immutable.
 *
 * <p>The point under a ball is found by Newton's method on the parallel surface through the ball's centre, from the
 * nearest of 720 samples, until it lies within 1e-7 mm of the normal. That holds for a ball near the wall that is smaller
 * than the wall's hollows; otherwise a {@link ConvergenceException} is thrown.
 */
public final class ClosedWall {
    private static final int SAMPLES = 720;
    private static final int MOST_STEPS = 30;
    private static final double STEP = 1e-6;
    private static final double LONGEST_STEP = 0.05;
    private static final double SETTLED_MM = 1e-7;

    /** Repeats after an angle of 2π, which need not be the point's azimuth. It may be asked a little beyond its edges. */
    @FunctionalInterface
    public interface Surface {
        SurfacePoint at(double angle, double acrossMm);
    }

    /** A point of the wall with its parameters. The angle may lie a little outside the first turn. */
    public record Foot(double angle, double acrossMm, SurfacePoint point) {}

    private final String name;
    private final double halfWidthMm;
    private final Surface surface;
    private final List<SurfacePoint> samples;

    /** The name is one word in lower case. */
    public ClosedWall(String name, double halfWidthMm, Surface surface) {
        this.name = name;
        this.halfWidthMm = halfWidthMm;
        this.surface = surface;
        samples = IntStream.range(0, SAMPLES)
                .mapToObj(i -> surface.at(2 * Math.PI * i / SAMPLES, 0))
                .toList();
    }

    public String name() {
        return name;
    }

    /** From the middle line to either edge. */
    public double halfWidthMm() {
        return halfWidthMm;
    }

    public SurfacePoint at(double angle, double acrossMm) {
        return surface.at(angle, acrossMm);
    }

    /** On the middle line. */
    public SurfacePoint at(double angle) {
        return surface.at(angle, 0);
    }

    /** The middle line at even angles from 0, without the repeat at 2π. */
    public List<SurfacePoint> samples() {
        return samples;
    }

    /** The sample on which a ball of this radius would rest nearest to this centre. */
    public SurfacePoint nearestSample(Vec3 centre, double radius) {
        return samples.get(nearestIndex(centre, radius));
    }

    public Foot footOf(Vec3 centre, double radius) {
        double angle = 2 * Math.PI * nearestIndex(centre, radius) / SAMPLES;
        double across = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            SurfacePoint point = surface.at(angle, across);
            double height = point.heightOf(centre);
            Vec3 above = point.offset(height).position();
            Vec3 miss = centre.minus(above);
            if (miss.length() < SETTLED_MM) {
                return new Foot(angle, across, point);
            }
            Vec3 along =
                    surface.at(angle + STEP, across).offset(height).position().minus(above);
            Vec3 over =
                    surface.at(angle, across + STEP).offset(height).position().minus(above);
            double area = along.cross(over).dot(point.normal());
            double turn = STEP * miss.cross(over).dot(point.normal()) / area;
            angle += Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, turn));
            across += STEP * along.cross(miss).dot(point.normal()) / area;
            if (!Double.isFinite(angle + across)) {
                break;
            }
        }
        throw new ConvergenceException("no point of the " + name + " wall lies under the ball at x "
                + Decimals.fixed(centre.x(), 3) + ", y " + Decimals.fixed(centre.y(), 3) + ", z "
                + Decimals.fixed(centre.z(), 3) + " mm");
    }

    /** How far the wall comes out along its normal at this point, for each radian that it turns about z. */
    public static double heightPerTurn(SurfacePoint point) {
        return point.position().cross(point.normal()).z();
    }

    /** Of {@link #nearestSample} among the {@link #samples}. */
    public int nearestIndex(Vec3 centre, double radius) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SAMPLES; i++) {
            Vec3 way = samples.get(i).offset(radius).position().minus(centre);
            if (way.dot(way) < least) {
                least = way.dot(way);
                nearest = i;
            }
        }
        return nearest;
    }
}
