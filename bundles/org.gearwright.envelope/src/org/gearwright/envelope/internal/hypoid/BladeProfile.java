package org.gearwright.envelope.internal.hypoid;

import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The edge of a blade in its own plane: straight or an arc, with toprem and a rounded tip.
 *
 * <p>Its parameter is the height above the tip, down to where the rounding starts, and goes on round that at the same speed. The
 * rounding ends 8° short of the tips' plane, a hundredth of its radius above it, since a level surface has no point for a given depth.
 * Beyond that the edge goes on straight. An arc gives NaN where it has turned level.
 */
final class BladeProfile {
    private static final double LAST_SLOPE = Math.toRadians(82);
    private static final int MOST_ROUNDS = 50;

    /** The offset is from the point radius, outwards; sine and cosine are those of the edge against the axis. */
    record Place(double offset, double height, double sin, double cos) {}

    private final double sign;
    private final double sinAngle;
    private final double cosAngle;
    private final double curvature;
    private final double tangentHeight;
    private final double topremHeight;
    private final double topremSlope;
    private final double edgeRadius;
    private final Place join;
    private final double joinAngle;

    BladeProfile(Side side, ToDoubleFunction<CradleSetting> value) {
        sign = side.sign();
        double angle = value.applyAsDouble(CradleSetting.BLADE_ANGLE);
        double radius = value.applyAsDouble(CradleSetting.BLADE_RADIUS);
        sinAngle = sin(angle);
        cosAngle = cos(angle);
        curvature = radius == 0 ? 0 : sign / radius;
        tangentHeight = value.applyAsDouble(CradleSetting.BLADE_TANGENT_HEIGHT);
        topremHeight = value.applyAsDouble(CradleSetting.TOPREM_HEIGHT);
        topremSlope =
                topremHeight > 0 ? tan(angle) - tan(angle - sign * value.applyAsDouble(CradleSetting.TOPREM_ANGLE)) : 0;
        edgeRadius = Math.max(0, value.applyAsDouble(CradleSetting.EDGE_RADIUS));
        Place place = unrounded(edgeRadius);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double height = edgeRadius * (1 - sign * place.sin);
            if (Math.abs(height - place.height) < 1e-14) {
                break;
            }
            place = unrounded(height);
        }
        join = place;
        joinAngle = asin(sign * join.sin);
    }

    Place at(double along) {
        if (along >= join.height || edgeRadius == 0) {
            return unrounded(along);
        }

        double length = (join.height - along) / cos(joinAngle);
        double angle = Math.min(LAST_SLOPE, joinAngle + length / edgeRadius);
        double beyond = length - edgeRadius * (angle - joinAngle);
        return new Place(
                join.offset + sign * (edgeRadius * (cos(angle) - cos(joinAngle)) - beyond * sin(angle)),
                join.height - edgeRadius * (sin(angle) - sin(joinAngle)) - beyond * cos(angle),
                sign * sin(angle),
                cos(angle));
    }

    /** The parameter of the edge's end. */
    double tip() {
        return edgeRadius == 0 ? 0 : join.height - cos(joinAngle) * edgeRadius * (LAST_SLOPE - joinAngle);
    }

    /** The parameter at which the rounding starts. */
    double join() {
        return join.height;
    }

    OptionalDouble corner() {
        return topremSlope != 0 && topremHeight > join.height
                ? OptionalDouble.of(topremHeight)
                : OptionalDouble.empty();
    }

    private Place unrounded(double height) {
        double rise = height - tangentHeight;
        double sin = sinAngle + curvature * rise;
        double cos = sqrt(1 - sin * sin);
        // The arc's offset, in a form that holds for no curvature too.
        double offset = tangentHeight * sinAngle / cosAngle + rise * (sin + sinAngle) / (cos + cosAngle);
        double relief = height < topremHeight ? topremSlope : 0;
        double slope = sin / cos - relief;
        double length = sqrt(1 + slope * slope);
        return new Place(offset + (topremHeight - height) * relief, height, slope / length, 1 / length);
    }
}
