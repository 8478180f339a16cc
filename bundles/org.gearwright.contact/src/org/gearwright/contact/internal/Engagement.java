package org.gearwright.contact.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.geometry.internal.Arctangent;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bisection;

/**
 * One flank of the pinion against one of the wheel, in one mounting.
 *
 * <p>A point of the pinion, carried into the wheel's frame, tells by its azimuth how far it pushes the wheel. The point that pushes
 * furthest is the contact. No tangency is assumed, so lines and edges need no cases of their own. The push is a sharp ridge across the
 * profile and nearly level along it, so each section is searched for the ridge, and then the ridge for its top. A point beyond the
 * wheel's flank is marked down by its distance, which leads the search back. Not thread-safe.
 */
final class Engagement {
    /** Leads that differ by less count as equal: ten times the tables' error. */
    static final double TIE_RAD = 3e-8;

    private static final double[] SINES = IntStream.range(0, 1024)
            .mapToDouble(i -> Math.sin(i * Math.PI / 512))
            .toArray();
    private static final int SECTIONS = 17;
    private static final int HEIGHTS = 7;
    private static final int LEAST_IN_LINE = 3;
    private static final int END_HALVINGS = 9;
    private static final double FACE_TOLERANCE = 2e-5;
    private static final double PROFILE_TOLERANCE = 1e-6;

    /** Millimetres of push for each one beyond the border: steeper than any flank. */
    private static final double MARK_DOWN = 10;

    private static final double ROUNDING_DEPTHS = 1e-7;
    private static final double SEARCHED_DEPTHS = 1e-4;

    /**
     * A wheel's point, turned to some angle, and the pinion turned until it touches it.
     *
     * @param outside how far beyond the pinion's flank that is, in depths of its tooth
     */
    record Meeting(double roll, double lead, double outside) {
        static final Meeting NONE = new Meeting(0, 0, Double.POSITIVE_INFINITY);

        /** So nearly that the mark-down is a few nanometres. */
        boolean isOnFlank() {
            return outside < ROUNDING_DEPTHS;
        }

        /** As nearly as a search comes to a border. */
        boolean isAtFlank() {
            return outside < SEARCHED_DEPTHS;
        }
    }

    private final FlankTable pinion;
    private final FlankTable wheel;
    private final Pose toWheel;
    private final Pose toPinion;

    /** The wheel's turn for one of the pinion, with its sign. */
    private final double ratio;

    private final double markDown;
    private final FlankTable.Spot onPinion = new FlankTable.Spot();
    private final FlankTable.Spot onWheel = new FlankTable.Spot();
    private final double[] heights = new double[HEIGHTS];
    private final int branch;
    private final double meshAzimuth;
    private final double usualLead;
    private boolean asksFlanks;

    Engagement(ToothedPair pair, FlankTable pinion, FlankTable wheel) {
        this.pinion = pinion;
        this.wheel = wheel;
        toWheel = pair.wheelMount().inverse().times(pair.pinionMount());
        toPinion = toWheel.inverse();
        ratio = (double) pair.sense() * pair.pinion().teeth() / pair.wheel().teeth();
        SurfacePoint middle = wheel.pointOnSection(0.5, 0.5);
        markDown = MARK_DOWN / middle.position().x();
        branch = misfit(middle, 1) < misfit(middle, -1) ? 1 : -1;
        meshAzimuth = solveMeshing(middle, branch);
        if (Double.isNaN(meshAzimuth)) {
            throw apart();
        }
        wheel.place(0.5, 0.5, onWheel);
        double turn = pinionTurnTo(middle.position(), meshAzimuth);
        usualLead = -wheel.facing() * (meshAzimuth - onWheel.angle - ratio * turn);
    }

    static InputException apart() {
        return new InputException(
                "the flanks do not meet in this mounting; check it, and that both members belong to one pair");
    }

    /** Where about the wheel's axis this point of a section meets the equation of meshing; NaN if nowhere. */
    double meshingAzimuth(SurfacePoint point) {
        return Bearing.near(solveMeshing(point, branch), meshAzimuth);
    }

    /** For a point of a section, whose own azimuth on the wheel is given, turned to another. The lead is marked down off the flank. */
    Meeting meet(Vec3 point, double ownAzimuth, double azimuth) {
        double wheelTurn = azimuth - ownAzimuth;
        double turn = Bearing.near(pinionTurnTo(point, azimuth), (wheelTurn + wheel.facing() * usualLead) / ratio);
        return new Meeting(
                pinion.facing() * turn,
                -wheel.facing() * (wheelTurn - ratio * turn) - markDown * onPinion.outside,
                onPinion.outside / pinion.depth());
    }

    Touch touchAt(double roll) {
        return exact(roughTouchAt(roll));
    }

    /** The same, unless it is a point where a table is rough. It is then sought again nearby, on the flanks themselves. */
    Touch exact(Touch rough) {
        wheel.find(rough.onWheel().radius(), rough.onWheel().z(), onWheel);
        pinion.find(rough.onPinion().radius(), rough.onPinion().z(), onPinion);
        if (!rough.exists() || !rough.line().isEmpty() || !pinion.isRough(onPinion) && !wheel.isRough(onWheel)) {
            return rough;
        }
        double start = onPinion.along;
        double reach = 1.0 / (SECTIONS - 1);
        DoubleUnaryOperator ridge =
                along -> ridge(pinion.facing() * rough.roll(), along).height();
        asksFlanks = true;
        Summit top = Summit.climb(
                ridge,
                Summit.of(ridge, Math.max(0, start - reach)),
                Summit.of(ridge, start),
                Summit.of(ridge, Math.min(1, start + reach)),
                FACE_TOLERANCE);
        Touch touch = touchIn(rough.roll(), top.at());
        asksFlanks = false;
        return touch;
    }

    /** By the tables alone. */
    Touch roughTouchAt(double roll) {
        double turn = pinion.facing() * roll;
        DoubleUnaryOperator ridge = along -> ridge(turn, along).height();
        double[] tops = new double[SECTIONS];
        int best = 0;
        for (int i = 0; i < SECTIONS; i++) {
            tops[i] = ridge.applyAsDouble(i / (SECTIONS - 1.0));
            best = tops[i] > tops[best] ? i : best;
        }
        double level = tops[best] - TIE_RAD;
        int first = best;
        int last = best;
        while (first > 0 && tops[first - 1] > level) {
            first--;
        }
        while (last < SECTIONS - 1 && tops[last + 1] > level) {
            last++;
        }
        if (last - first + 1 < LEAST_IN_LINE) {
            return touchIn(roll, Summit.among(ridge, tops, FACE_TOLERANCE).at());
        }
        double from = endOfLine(ridge, level, first, Math.max(0, first - 1));
        double to = endOfLine(ridge, level, last, Math.min(SECTIONS - 1, last + 1));
        Touch start = touchIn(roll, from);
        Touch end = touchIn(roll, to);
        Touch middle = touchIn(roll, (from + to) / 2);
        start.edges().addAll(end.edges());
        return new Touch(
                roll,
                middle.lead(),
                middle.onPinion(),
                middle.onWheel(),
                List.of(start.onWheel(), end.onWheel()),
                start.edges());
    }

    private static double endOfLine(DoubleUnaryOperator ridge, double level, int inside, int beyond) {
        return Bisection.boundary(
                along -> ridge.applyAsDouble(along) > level,
                inside / (SECTIONS - 1.0),
                beyond / (SECTIONS - 1.0),
                END_HALVINGS);
    }

    private Touch touchIn(double roll, double along) {
        double turn = pinion.facing() * roll;
        double lead = push(turn, along, ridge(turn, along).at());
        return new Touch(
                roll,
                onWheel.outside < SEARCHED_DEPTHS * wheel.depth() ? lead : Double.NEGATIVE_INFINITY,
                onPinion.place(),
                onWheel.place(),
                List.of(),
                Edge.at(onPinion, onWheel));
    }

    private Summit ridge(double turn, double along) {
        for (int j = 0; j < HEIGHTS; j++) {
            heights[j] = push(turn, along, j / (HEIGHTS - 1.0));
        }
        return Summit.among(up -> push(turn, along, up), heights, PROFILE_TOLERANCE);
    }

    private double push(double turn, double along, double up) {
        pinion.place(along, up, onPinion);
        if (asksFlanks) {
            pinion.makeExact(onPinion);
        }
        double azimuth = Bearing.near(
                carry(toWheel, onPinion.radius, onPinion.z, onPinion.angle + turn, wheel, onWheel), meshAzimuth);
        if (asksFlanks) {
            wheel.makeExact(onWheel);
        }
        return -wheel.facing() * (azimuth - onWheel.angle - ratio * turn) - markDown * onWheel.outside;
    }

    private double pinionTurnTo(Vec3 point, double azimuth) {
        return carry(toPinion, point.x(), point.z(), azimuth, pinion, onPinion) - onPinion.angle;
    }

    /** Finds a point on the other member's flank, and returns its azimuth in that frame. */
    private static double carry(
            Pose pose, double radius, double z, double azimuth, FlankTable onto, FlankTable.Spot spot) {
        // Sine and cosine from a table and the series of the rest, which is exact to rounding.
        double steps = Math.rint(azimuth * (SINES.length / (2 * Math.PI)));
        double rest = azimuth - steps * (2 * Math.PI / SINES.length);
        double square = rest * rest;
        double cosRest = radius * (1 - square * (0.5 - square * (1.0 / 24)));
        double sinRest = radius * rest * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
        double sin = SINES[(int) steps & SINES.length - 1];
        double cos = SINES[(int) steps + SINES.length / 4 & SINES.length - 1];
        double x = cos * cosRest - sin * sinRest;
        double y = sin * cosRest + cos * sinRest;
        double newX = pose.x().x() * x
                + pose.y().x() * y
                + pose.z().x() * z
                + pose.shift().x();
        double newY = pose.x().y() * x
                + pose.y().y() * y
                + pose.z().y() * z
                + pose.shift().y();
        double newZ = pose.x().z() * x
                + pose.y().z() * y
                + pose.z().z() * z
                + pose.shift().z();
        onto.find(Math.sqrt(newX * newX + newY * newY), newZ, spot);
        return Arctangent.of(newY, newX);
    }

    /** The normal's moments about the two axes stand in the ratio of the teeth: a cos + b sin = c, which has two roots. */
    private double solveMeshing(SurfacePoint point, int root) {
        Vec3 normal = point.normal();
        Vec3 moment = point.position().cross(normal);
        Vec3 axis = toWheel.z();
        Vec3 lever = toWheel.shift().cross(axis);
        double a = axis.x() * moment.x() + axis.y() * moment.y() + lever.x() * normal.x() + lever.y() * normal.y();
        double b = moment.cross(axis).z() + normal.cross(lever).z();
        double c = (ratio - axis.z()) * moment.z() - lever.z() * normal.z();
        return Math.atan2(b, a) + root * Math.acos(c / Math.sqrt(a * a + b * b));
    }

    /** How badly a root of that equation agrees with the pinion, in place and in normal. */
    private double misfit(SurfacePoint point, int root) {
        double azimuth = solveMeshing(point, root);
        if (Double.isNaN(azimuth)) {
            return Double.POSITIVE_INFINITY;
        }
        double turn = pinionTurnTo(point.position(), azimuth);
        Vec3 normal =
                pinion.pointOnSection(onPinion.along, onPinion.up).normal().turnedAboutZ(onPinion.angle + turn);
        return onPinion.outside / pinion.depth()
                + toWheel.direction(normal)
                        .plus(point.normal().turnedAboutZ(azimuth))
                        .length();
    }
}
