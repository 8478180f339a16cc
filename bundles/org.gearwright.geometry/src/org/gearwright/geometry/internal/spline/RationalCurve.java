package org.gearwright.geometry.internal.spline;

import java.util.List;
import org.gearwright.geometry.internal.Vec3;

/** A NURBS curve on 0 to 1 (Piegl and Tiller, The NURBS Book, 4.2). The weights must be above 0. */
public record RationalCurve(Basis basis, List<Vec3> controls, List<Double> weights) {
    public Vec3 at(double u) {
        Basis.Values functions = basis.at(u);
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (int k = 0; k <= basis.degree(); k++) {
            double share = functions.values()[k] * weights.get(functions.first() + k);
            sum = sum.plus(controls.get(functions.first() + k).times(share));
            total += share;
        }
        return sum.times(1 / total);
    }
}
