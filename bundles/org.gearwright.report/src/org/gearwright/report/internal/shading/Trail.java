package org.gearwright.report.internal.shading;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * Points in space that carry a value each, joined by lines that are coloured by it. Copies share their points, so moving one costs
 * nothing.
 *
 * @param points in the trail's own frame, as is the ball
 */
public record Trail(List<Vec3> points, double[] values, List<Strand> strands, ColourScale scale, Ball ball, Pose pose) {
    public static final Trail NONE = of(List.of(), new double[0], List.of());

    /** A line through points, by their indices. A faint one is grey, whatever their values. */
    public record Strand(int[] indices, boolean faint) {
        /** Up to the point before {@code end}. */
        public static Strand over(int start, int end, boolean faint) {
            return new Strand(IntStream.range(start, end).toArray(), faint);
        }
    }

    public static Trail of(List<Vec3> points, double[] values, List<Strand> strands) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return new Trail(
                points,
                values,
                strands,
                ColourScale.rising(range.getMin(), range.getMax()),
                Ball.round(points),
                Pose.IDENTITY);
    }

    public Trail placed(Pose next) {
        return new Trail(points, values, strands, scale, ball, next);
    }

    /** Only its first strands, in the colours that they have in the whole. */
    public Trail begun(int count) {
        return new Trail(points, values, strands.subList(0, count), scale, ball, pose);
    }

    /** Where a point is in the scene. */
    public Vec3 at(int index) {
        return pose.point(points.get(index));
    }

    /** A point in the trail's own frame, with its value. */
    public Shader.Hit hit(int index) {
        return new Shader.Hit(points.get(index), OptionalDouble.of(values[index]));
    }

    /** The indices of the points that are drawn. */
    public IntStream drawn() {
        return strands.stream().flatMapToInt(strand -> Arrays.stream(strand.indices));
    }
}
