package org.gearwright.cam.internal;

import static org.gearwright.geometry.internal.chain.Formula.constant;

import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;

/**
 * A cam mechanism as Denavit-Hartenberg rows from the cam, through the frame, to the follower (after Wei, 2009).
 *
 * <p>In the follower's frame, z runs along the line of contact. A flat face is the plane y = 0 with the cam towards −y,
 * and a roller stands about z. A disc cam's axis is z and its follower starts on −y. A barrel's axis is x, its roller
 * starts on +z, and lift is towards +x. Rows are written for a clockwise cam, and mirrored for the other.
 *
 * @param rollerRadius 0 for a flat face or a knife edge
 * @param enginePerLift 1 for a lift in millimetres; radians per degree for a swing
 * @param heights the places along the follower's z between which it touches the cam
 */
public record Mechanism(
        Chain chain,
        boolean isFlat,
        double rollerRadius,
        boolean isBarrel,
        double enginePerLift,
        List<Double> heights,
        boolean clockwise) {
    static final String ANGLE = "angle";
    static final String LIFT = "lift";

    private static final double QUARTER = Math.PI / 2;
    private static final Formula NONE = constant(0);
    private static final Chain CAM_ON_FRAME = Chain.EMPTY.row(Formula.of(ANGLE), NONE, 0, 0);

    /** A flat face that slides straight out. */
    public static Mechanism slidingFace(double baseRadius, boolean clockwise) {
        return new Mechanism(sliding(baseRadius, 0), true, 0, false, 1, List.of(0.0), clockwise);
    }

    /**
     * A roller that slides straight out; one of no radius is a knife edge.
     *
     * @param offset of its line of travel; positive lowers the pressure angle on a rise
     */
    public static Mechanism slidingRoller(double baseRadius, double rollerRadius, double offset, boolean clockwise) {
        double reach = baseRadius + rollerRadius;
        if (Math.abs(offset) >= reach) {
            throw new InputException("the offset must be less than the base and roller radii together, "
                    + Decimals.upTo(reach, 4) + " mm");
        }
        return new Mechanism(sliding(reach, offset), false, rollerRadius, false, 1, List.of(0.0), clockwise);
    }

    /** A roller on an arm. A positive pivot distance puts the pivot where the cam's surface comes from. */
    public static Mechanism swingingRoller(
            double baseRadius, double rollerRadius, double pivotDistance, double armLength, boolean clockwise) {
        double reach = baseRadius + rollerRadius;
        double distance = Math.abs(pivotDistance);
        double cosAtPivot = (distance * distance + armLength * armLength - reach * reach) / (2 * distance * armLength);
        if (!(Math.abs(cosAtPivot) < 1)) {
            throw new InputException("an arm of " + Decimals.upTo(armLength, 4) + " mm, pivoted "
                    + Decimals.upTo(distance, 4) + " mm from the cam's axis, cannot reach the base circle");
        }
        double pivotBearing =
                Math.acos((distance * distance + reach * reach - armLength * armLength) / (2 * distance * reach));
        return new Mechanism(
                swinging(pivotDistance, pivotBearing, Math.acos(cosAtPivot), armLength, 0),
                false,
                rollerRadius,
                false,
                Math.PI / 180,
                List.of(0.0),
                clockwise);
    }

    /** A flat face on an arm. A positive offset sets the face out from the pivot, towards the cam. */
    public static Mechanism swingingFace(double baseRadius, double pivotDistance, double offset, boolean clockwise) {
        double sinAtPivot = (baseRadius + offset) / Math.abs(pivotDistance);
        if (!(Math.abs(sinAtPivot) < 1)) {
            throw new InputException(
                    "the pivot must be further from the cam's axis than the base radius plus the offset");
        }
        return new Mechanism(
                swinging(pivotDistance, Math.acos(sinAtPivot), Math.asin(sinAtPivot), 0, offset),
                true,
                0,
                false,
                Math.PI / 180,
                List.of(0.0),
                clockwise);
    }

    /** A roller that points at the barrel's axis and slides along it, in a groove. Clockwise is seen from +x. */
    public static Mechanism barrel(double outerRadius, double rollerRadius, double grooveDepth, boolean clockwise) {
        if (rollerRadius == 0) {
            throw new InputException("a barrel's groove needs a roller; give rollerRadius above 0");
        }
        if (grooveDepth + rollerRadius >= outerRadius) {
            throw new InputException(
                    "the groove's depth and the roller's radius together must be less than the barrel's radius");
        }
        Chain chain = Chain.EMPTY
                .row(constant(QUARTER), NONE, 0, QUARTER)
                .row(Formula.of(ANGLE).times(clockwise ? 1 : -1), Formula.of(LIFT), 0, -QUARTER);
        return new Mechanism(
                chain, false, rollerRadius, true, 1, List.of(outerRadius - grooveDepth, outerRadius), clockwise);
    }

    public boolean isKnife() {
        return !isFlat && rollerRadius == 0;
    }

    /** The follower's point with parameter u (along a face, or round a roller), with the cam's outward normal. */
    SurfacePoint surfaceAt(double u, double height) {
        if (isFlat()) {
            return new SurfacePoint(new Vec3(u, 0, height), new Vec3(0, 1, 0));
        }
        Vec3 outwards = new Vec3(Math.cos(u), Math.sin(u), 0);
        return new SurfacePoint(outwards.times(rollerRadius).plus(new Vec3(0, 0, height)), outwards.times(-1));
    }

    /** How deep a point of the follower's frame lies within the follower. */
    double penetration(Vec3 point) {
        return isFlat() ? point.y() : rollerRadius - point.radius();
    }

    private static Chain sliding(double reach, double offset) {
        return CAM_ON_FRAME
                .row(NONE, NONE, offset, QUARTER)
                .row(NONE, Formula.of(LIFT).plus(constant(Math.sqrt(reach * reach - offset * offset))), 0, QUARTER);
    }

    /**
     * The pivot lies {@code bearing} from the follower's start, and the arm at {@code opening} from the line of
     * centres. The last row lays y across the arm and away from the cam.
     */
    private static Chain swinging(
            double pivotDistance, double bearing, double opening, double armLength, double faceOffset) {
        double side = Math.signum(pivotDistance);
        return CAM_ON_FRAME
                .row(constant(side * bearing - QUARTER), NONE, Math.abs(pivotDistance), 0)
                .row(
                        Formula.of(LIFT).plus(constant(opening)).times(side).plus(constant(Math.PI)),
                        NONE,
                        armLength,
                        side > 0 ? 0 : Math.PI)
                .slide(Axis.Y, constant(-faceOffset));
    }
}
