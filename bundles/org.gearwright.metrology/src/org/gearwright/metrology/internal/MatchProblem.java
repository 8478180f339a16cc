package org.gearwright.metrology.internal;

import java.util.Arrays;
import java.util.List;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.LeastSquares;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/** The distances to the tangent planes as a function of three shifts and three turns, all scaled to millimetres. */
final class MatchProblem implements LeastSquares.Problem {
    private final List<SurfacePoint> nominal;
    private final List<Vec3> measured;
    private final Vec3 pivot;
    private final double size;

    MatchProblem(List<RigidMatch.Patch> patches) {
        nominal = patches.stream()
                .flatMap(patch -> patch.nominal().values().stream())
                .toList();
        measured = patches.stream()
                .flatMap(patch -> patch.measured().values().stream())
                .toList();
        Vec3 middle = patches.stream()
                .map(patch -> patch.nominal().centre().position())
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / patches.size());
        pivot = middle;
        size = Math.max(
                1e-3,
                Math.sqrt(nominal.stream()
                        .mapToDouble(point -> Math.pow(point.position().distanceTo(middle), 2))
                        .average()
                        .orElseThrow()));
    }

    static Vec3 shift(double[] unknowns) {
        return new Vec3(unknowns[0], unknowns[1], unknowns[2]);
    }

    Vec3 angles(double[] unknowns) {
        return new Vec3(unknowns[3], unknowns[4], unknowns[5]).times(1 / size);
    }

    Pose pose(double[] unknowns) {
        return Pose.of(pivot.plus(shift(unknowns)), angles(unknowns)).times(Pose.shift(pivot.times(-1)));
    }

    @Override
    public Linearisation at(double[] unknowns) {
        Pose pose = pose(unknowns);
        Vec3 movedPivot = pose.point(pivot);
        Vec3 secondAxis = Pose.IDENTITY.y().turnedAboutZ(angles(unknowns).z());
        double[] residuals = new double[measured.size()];
        double[][] jacobian = new double[residuals.length][];
        for (int i = 0; i < residuals.length; i++) {
            Vec3 point = pose.point(measured.get(i));
            Vec3 normal = nominal.get(i).normal();
            Vec3 moment = point.minus(movedPivot).cross(normal).times(1 / size);
            residuals[i] = nominal.get(i).heightOf(point);
            jacobian[i] = new double[] {
                normal.x(), normal.y(), normal.z(), moment.dot(pose.x()), moment.dot(secondAxis), moment.z()
            };
        }
        return new Linearisation(unknowns, residuals, jacobian);
    }

    Bounds within(double limitMm) {
        double turn = limitMm
                * size
                / Math.max(
                        size,
                        nominal.stream()
                                .mapToDouble(point -> point.position().radius())
                                .max()
                                .orElseThrow());
        double[] upper = {limitMm, limitMm, limitMm, turn, turn, turn};
        return new Bounds(Arrays.stream(upper).map(limit -> -limit).toArray(), upper);
    }

    /** The best sum of the basis's columns. */
    double[] bestAlong(RealMatrix basis, Bounds bounds) {
        LeastSquares.Problem reduced = amounts -> {
            Linearisation full = at(basis.operate(amounts));
            return new Linearisation(
                    amounts,
                    full.residuals(),
                    new Array2DRowRealMatrix(full.jacobian(), false)
                            .multiply(basis)
                            .getData());
        };
        return basis.operate(new LeastSquares(reduced, bounds, 0, Progress.NONE)
                .minimise(reduced.at(new double[basis.getColumnDimension()]))
                .unknowns());
    }

    double[] bestTurnAboutAxis() {
        GridShape row = GridShape.of(1, measured.size());
        double turn = RotationMatch.of(new Grid<>(row, nominal), new Grid<>(row, measured), 0)
                .turn();
        Vec3 shift = pivot.turnedAboutZ(turn).minus(pivot);
        return new double[] {shift.x(), shift.y(), 0, 0, 0, turn * size};
    }
}
