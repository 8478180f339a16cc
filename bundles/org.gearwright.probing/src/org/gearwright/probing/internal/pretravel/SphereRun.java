package org.gearwright.probing.internal.pretravel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.fit.Element;
import org.gearwright.geometry.internal.fit.ElementFit;
import org.gearwright.geometry.internal.fit.Shape;

/**
 * Pre-travel from one run on a sphere (Li and others, equations 10 to 12, with true distances).
 *
 * <p>The sphere's centre is known only from the same touches. So the part of the pre-travel that looks like a shift
 * of the ball goes into the centre, and every later point is shifted by that one vector. Datums that the same probe
 * touches take it out again. That is why all speeds share one centre.
 *
 * @param effectiveRadius the fitted radius less the sphere's: the ball's radius less the mean pre-travel
 */
public record SphereRun(Vec3 centre, double effectiveRadius, List<Sample> samples) {
    private static final double MOST_ANGLE = Math.toRadians(5);
    private static final double MOST_PRE_TRAVEL_MM = 0.3;
    private static final double LEAST_MEAN_MM = -0.02;

    /** A ball centre as the control latched it, and where a message should say that it came from. */
    public record Touch(Conditions conditions, Vec3 centre, String place) {}

    public static SphereRun of(List<Touch> touches, double sphereRadius) {
        Element sphere =
                ElementFit.of(Shape.SPHERE, touches.stream().map(Touch::centre).toList());
        List<Sample> samples = touches.stream()
                .map(touch -> new Sample(
                        touch.conditions,
                        sphereRadius + touch.conditions.ballRadius() - touch.centre.distanceTo(sphere.point())))
                .toList();
        Touch worst = Collections.max(
                touches, Comparator.comparingDouble(touch -> Math.abs(sphere.deviationOf(touch.centre))));
        if (Math.abs(sphere.deviationOf(worst.centre)) > MOST_PRE_TRAVEL_MM) {
            throw new InputException(
                    worst.place + ": the touch lies " + Decimals.fixed(sphere.deviationOf(worst.centre), 3)
                            + " mm off the sphere; look for a false touch or a wrong digit");
        }
        for (Touch touch : touches) {
            if (touch.centre
                            .minus(sphere.point())
                            .angleTo(touch.conditions.direction().unit())
                    > MOST_ANGLE) {
                throw new InputException(
                        touch.place + ": the touch does not lie at the latitude and longitude that it states");
            }
        }
        double mean = samples.stream().mapToDouble(Sample::preTravel).average().orElseThrow();
        if (mean < LEAST_MEAN_MM || mean > MOST_PRE_TRAVEL_MM) {
            throw new InputException("the mean pre-travel would be " + Decimals.fixed(mean, 3)
                    + " mm; check sphereRadius, which is " + Decimals.exact(sphereRadius) + ", and the ball's radius");
        }
        return new SphereRun(sphere.point(), sphere.radius() - sphereRadius, samples);
    }
}
