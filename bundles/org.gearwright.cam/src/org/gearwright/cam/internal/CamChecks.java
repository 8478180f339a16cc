package org.gearwright.cam.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;

/** The worst values round a cam, over all its tracks. Each is computed when it is asked for. */
public record CamChecks(CamProfile profile) {
    /** A radius of this size means that there is no such stretch. */
    public static final double NO_RADIUS = 1e6;

    private static final double SMALLEST_BASE_MM = 1e-3;
    private static final double LARGEST_BASE_MM = 5000;
    private static final double BASE_GROWTH = 1.25;
    private static final double BASE_TOLERANCE_MM = 1e-7;

    public Extreme largestPressureAngle() {
        return greatest(Contact::pressureAngle);
    }

    /** Over the convex stretches; negative where the profile is undercut. */
    public Extreme leastConvexRadius() {
        return least(contact -> contact.turningRate() > 0 || contact.surfaceSpeed() <= 0
                ? Math.min(NO_RADIUS, contact.surfaceSpeed() / Math.abs(contact.turningRate()))
                : NO_RADIUS);
    }

    /** A cutter of a larger radius gouges there. */
    public Extreme leastConcaveRadius() {
        return least(
                contact -> contact.turningRate() < 0 ? Math.min(NO_RADIUS, -contact.curvatureRadius()) : NO_RADIUS);
    }

    public Extreme least(ToDoubleFunction<Contact> measure) {
        return profile.tracks().stream()
                .map(track -> Extreme.least(
                        profile.motion(), angle -> measure.applyAsDouble(profile.contactAt(angle, track))))
                .min(Comparator.comparingDouble(Extreme::value))
                .orElseThrow();
    }

    public Extreme greatest(ToDoubleFunction<Contact> measure) {
        Extreme negated = least(contact -> -measure.applyAsDouble(contact));
        return new Extreme(-negated.value(), negated.angle());
    }

    /** Why no cam can give this motion, if none can. */
    public Optional<String> impossibility() {
        Extreme radius = leastConvexRadius();
        Extreme giving =
                least(contact -> Math.abs(contact.normalPerLift()) * Math.signum(Math.cos(contact.pressureAngle())));
        Extreme turning = profile.mechanism().isFlat() ? least(Contact::turningRate) : new Extreme(1, 0);
        if (!(turning.value() > 0)
                || !(giving.value() > 0)
                || largestPressureAngle().value() > Math.toRadians(89)) {
            return Optional.of("the follower cannot be driven at " + place(turning.value() > 0 ? giving : turning)
                    + ": its arm swings too far or too fast");
        }
        return radius.value() > 0
                ? Optional.empty()
                : Optional.of("the cam is undercut at " + place(radius) + ", where its radius of curvature is "
                        + Decimals.fixed(radius.value(), 3) + " mm");
    }

    public String place(Extreme extreme) {
        return Decimals.fixed(Math.toDegrees(extreme.angle()), 1) + "° in "
                + profile.motion().partAt(extreme.angle());
    }

    /**
     * The smallest base radius within both limits, up to 5 m. Radii are tried in steps of a quarter, and the first step
     * that succeeds is then halved down; a swinging follower's narrower windows can be missed.
     *
     * @param profileOf throws where the mechanism cannot be built
     */
    public static OptionalDouble smallestBaseRadius(
            DoubleFunction<CamProfile> profileOf, double pressureAngleLimit, double curvatureRadiusLimit) {
        DoublePredicate meetsLimits = radius -> {
            try {
                CamChecks checks = new CamChecks(profileOf.apply(radius));
                return checks.largestPressureAngle().value() <= pressureAngleLimit
                        && checks.leastConvexRadius().value() >= curvatureRadiusLimit;
            } catch (InputException unbuildable) {
                return false;
            }
        };
        double bad = 0;
        double good = 1;
        for (; !meetsLimits.test(good); good *= BASE_GROWTH) {
            bad = good;
            if (good > LARGEST_BASE_MM) {
                return OptionalDouble.empty();
            }
        }
        while (good - bad > BASE_TOLERANCE_MM && good > SMALLEST_BASE_MM) {
            double middle = (good + bad) / 2;
            if (meetsLimits.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return OptionalDouble.of(good);
    }
}
