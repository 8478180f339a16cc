package org.gearwright.envelope.internal.grid;

import java.util.Arrays;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Newton;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.geometry.internal.spline.SplineSurface;

/**
 * A spline surface through a grid of points, or a surface parallel to it.
 *
 * <p>Beyond the grid the outer polynomials continue, and {@link #isCut} is false. The parallel surface is exact while
 * the offset is smaller than the radius of curvature on that side. Throws {@link ConvergenceException} where there is no point.
 *
 * @param side 1 if the spline's own normal points into the air, else −1
 * @param offset how far the flank stands from the spline, towards the air
 */
public record FittedFlank(SplineSurface spline, GridShape shape, double side, double offset) implements Flank {
    private static final double[] SCALES = {0.3, 0.3};

    /** Measured points scatter about the places asked for, so the edges have some slack. */
    private static final double EDGE_SLACK = 0.08;

    /** {@code towardsAir} is any direction on the air's side of the grid's middle. */
    public static FittedFlank through(Grid<Vec3> points, Vec3 towardsAir, SplineOptions options) {
        SplineSurface spline = SplineSurface.fit(points.sections(), options);
        double agreement = spline.at(0.5, 0.5).normal().dot(towardsAir.unit());
        if (!(Math.abs(agreement) > 0.1)) {
            throw new InputException("the points span no surface that faces the way given for the air");
        }
        return new FittedFlank(spline, points.shape(), Math.signum(agreement), 0);
    }

    /** The surface that a ball of this radius touched, if this one runs through its centres. */
    public FittedFlank touchedBy(double probeRadius) {
        return new FittedFlank(spline, shape, side, offset - probeRadius);
    }

    /** The flank's point for each point that was fitted. */
    public Grid<FlankPoint> nodes() {
        return Grid.generate(
                shape,
                i -> at(new double[] {
                    spline.rowParameters()[i / shape.points()], spline.columnParameters()[i % shape.points()]
                }));
    }

    /** Points at even steps of the parameters. */
    public Grid<FlankPoint> resampled(GridShape wanted) {
        return Grid.generate(
                wanted,
                i -> at(new double[] {
                    i / wanted.points() / (wanted.sections() - 1.0), i % wanted.points() / (wanted.points() - 1.0)
                }));
    }

    @Override
    public FlankPoint locate(AxialPoint target) {
        return locate(target, at(new double[] {0.5, 0.5}));
    }

    @Override
    public FlankPoint locate(AxialPoint target, FlankPoint near) {
        return solve(near, target, (parameters, residuals) -> {
            Vec3 position = at(parameters).position();
            residuals[0] = position.radius() - target.radius();
            residuals[1] = position.z() - target.z();
        });
    }

    @Override
    public FlankPoint footOf(Vec3 point, FlankPoint near) {
        return solve(near, AxialPoint.of(point), (parameters, residuals) -> {
            SplineSurface.Patch patch = spline.at(parameters[0], parameters[1]);
            residuals[0] = point.minus(patch.position()).dot(patch.alongU());
            residuals[1] = point.minus(patch.position()).dot(patch.alongV());
        });
    }

    @Override
    public boolean isCut(FlankPoint point) {
        return Arrays.stream(point.parameters()).allMatch(value -> value >= -EDGE_SLACK && value <= 1 + EDGE_SLACK);
    }

    private FlankPoint solve(FlankPoint near, AxialPoint place, Newton.Equations equations) {
        double[] parameters = near.parameters().clone();
        if (!new Newton(equations, SCALES).solve(parameters)) {
            throw new ConvergenceException("the fitted surface has no point at " + place);
        }
        return at(parameters);
    }

    private FlankPoint at(double[] parameters) {
        SplineSurface.Patch patch = spline.at(parameters[0], parameters[1]);
        return new FlankPoint(
                new SurfacePoint(patch.position(), patch.normal().times(side)).offset(offset), parameters);
    }
}
