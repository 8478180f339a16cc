package org.gearwright.nc.internal.cl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.spline.Basis;
import org.gearwright.geometry.internal.spline.RationalCurve;
import org.gearwright.nc.internal.CurveFit;

/**
 * NX's NURBS, KNOT and CNTRL records. The tool's place is the first control point. The knots are listed without the
 * leading zeros and with the last one once, so the two counts give the order.
 */
final class ClSpline {
    private static final int CUBIC_ORDER = 4;
    private static final int HIGHEST_ORDER = 8;
    private static final int MOST_POINTS = 100_000;

    private final int line;
    private final OptionalInt statedOrder;
    private final List<Double> knots = new ArrayList<>();
    private final List<Vec3> controls = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    ClSpline(int line, Vec3 start, ClValues values) {
        this.line = line;
        statedOrder = values.isNumber(0) ? OptionalInt.of(values.wholeNumber(0)) : OptionalInt.empty();
        controls.add(start);
        weights.add(1.0);
    }

    int line() {
        return line;
    }

    void knots(ClValues values) {
        for (double knot : values.numbersFrom(0)) {
            if (knot <= 0 || !knots.isEmpty() && knot < knots.get(knots.size() - 1) || knots.size() > MOST_POINTS) {
                throw new InputException("the knots must be above 0, must not fall, and be at most " + MOST_POINTS);
            }
            knots.add(knot);
        }
    }

    void control(ClValues values, ClFrames frames) {
        controls.add(frames.point(values.vector(0)));
        double weight = values.size() == 4 ? values.number(3) : 1;
        if (weight <= 0 || controls.size() > MOST_POINTS) {
            throw new InputException("a spline has at most " + MOST_POINTS + " control points, with weights above 0");
        }
        weights.add(weight);
    }

    /** The ends of chords along the curve. */
    List<Vec3> chords(ClContext context) {
        int order = controls.size() - knots.size() + 1;
        if (knots.isEmpty() || order < 2 || order > HIGHEST_ORDER || statedOrder.orElse(order) != order) {
            throw new InputException("the spline's " + knots.size() + " knots do not suit its " + (controls.size() - 1)
                    + " CNTRL records; a cubic has two knots fewer");
        }
        if (order != CUBIC_ORDER && statedOrder.isEmpty()) {
            context.warn(
                    "the spline's counts give degree " + (order - 1) + ", and NX writes cubics; is a record lost?");
        }
        double last = knots.get(knots.size() - 1);
        double[] all = new double[controls.size() + order];
        Arrays.setAll(all, i -> i < order ? 0 : knots.get(Math.min(i - order, knots.size() - 1)) / last);
        for (int i = order; i < controls.size(); i++) {
            if (all[i] == 1 || all[i] == all[i + order - 1]) {
                throw new InputException("a knot is repeated so often that the spline falls apart");
            }
        }
        RationalCurve curve = new RationalCurve(new Basis(order - 1, all), controls, weights);
        return CurveFit.of(
                        curve::at,
                        Arrays.stream(all).distinct().toArray(),
                        context.options().splineToleranceMm(),
                        false,
                        Progress.NONE)
                .pieces()
                .stream()
                .map(CurveFit.Piece::end)
                .toList();
    }
}
