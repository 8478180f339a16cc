package org.gearwright.measuring.internal.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.BoundedStep;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.LeastSquares;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.WallPiece;

/**
 * The turn about the axis, and the rise along it, that bring closed walls nearest to ball centres: least squares of the
 * distances along the normal. An even layer of extra metal is fitted with them, so that it does not pass for a turn, and
 * is not taken out. What the walls cannot tell, such as the rise of a wall that is parallel to the axis, stays zero.
 * Throws a {@link ConvergenceException} if the centres are far from the walls.
 *
 * @param balls in the part's frame as found so far
 */
record WallFit(WallPiece part, List<Ball> balls) {
    private static final int TRIED_TURNS = 360;
    private static final int MOST_CANDIDATES = 64;
    private static final double AS_GOOD_MM = 1e-4;

    /** One reading. */
    record Ball(Vec3 centre, double radius) {}

    /** The turn is counter-clockwise. */
    record Seat(double turn, double riseMm, double rmsMm) {
        Alignment after(Alignment before) {
            return new Alignment(before.motion().times(Pose.shift(new Vec3(0, 0, riseMm))), before.turn()).turned(turn);
        }
    }

    /** The best fit near this turn. */
    Seat near(double turn) {
        double scale = Math.max(1, part.steepestMmPerRadian());
        LeastSquares.Problem problem = unknowns -> linearised(unknowns, turn + unknowns[0] / scale, scale, true);
        Linearisation best =
                new LeastSquares(problem, Bounds.none(3), 0, Progress.NONE).minimise(problem.at(new double[3]));
        return new Seat(turn + best.unknowns()[0] / scale, best.unknowns()[1], best.rms());
    }

    /** The best fit at any turn. Of equally good ones, as a wall with like lobes has, it is the one nearest the preferred turn. */
    Seat anywhere(double preferred) {
        if (part.isRound()) {
            return near(0);
        }
        double step = 2 * Math.PI / TRIED_TURNS;
        double[] rough = IntStream.range(0, TRIED_TURNS)
                .mapToDouble(i -> roughRmsMm(i * step))
                .toArray();
        double worthTrying = Arrays.stream(rough).min().orElseThrow() + step * part.steepestMmPerRadian();
        List<Seat> seats = IntStream.range(0, TRIED_TURNS)
                .filter(i -> rough[i]
                        <= Math.min(
                                worthTrying,
                                Math.min(rough[(i + 1) % TRIED_TURNS], rough[(i + TRIED_TURNS - 1) % TRIED_TURNS])))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> rough[i]))
                .limit(MOST_CANDIDATES)
                .map(i -> near(i * step))
                .toList();
        double best = seats.stream().mapToDouble(Seat::rmsMm).min().orElseThrow();
        return seats.stream()
                .filter(seat -> seat.rmsMm <= best + AS_GOOD_MM)
                .min(Comparator.comparingDouble(
                        seat -> Math.abs(Math.IEEEremainder(seat.turn - preferred, 2 * Math.PI))))
                .orElseThrow();
    }

    private double roughRmsMm(double turn) {
        Linearisation here = linearised(new double[3], turn, Double.POSITIVE_INFINITY, false);
        double[] left = here.predictedAt(BoundedStep.solve(here, Bounds.none(3), 0, 0));
        return Math.sqrt(Linearisation.sumOfSquares(left) / left.length);
    }

    /** The unknowns are the turn times the scale, the rise and the layer. */
    private Linearisation linearised(double[] unknowns, double turn, double scale, boolean exact) {
        double[] residuals = new double[balls.size()];
        double[][] jacobian = new double[balls.size()][];
        double perTurn = part.isRound() ? 0 : 1 / scale;
        for (int i = 0; i < residuals.length; i++) {
            double radius = balls.get(i).radius;
            Vec3 centre = balls.get(i).centre.turnedAboutZ(-turn).minus(new Vec3(0, 0, unknowns[1]));
            ClosedWall wall = part.wallNear(centre, radius);
            SurfacePoint foot = exact ? wall.footOf(centre, radius).point() : wall.nearestSample(centre, radius);
            residuals[i] = foot.heightOf(centre) - radius - unknowns[2];
            jacobian[i] = new double[] {
                -perTurn * ClosedWall.heightPerTurn(foot), -foot.normal().z(), -1
            };
        }
        return new Linearisation(unknowns, residuals, jacobian);
    }
}
