package org.gearwright.nc.internal.cl;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;

/** The three ways of stating an arc: CIRCLE, ISO 4343's MOVARC, and CATIA's TLON. Each waits for its end point. */
final class ClArcs {
    private static final Pattern CATIA_ARC = Pattern.compile("\\(CIRCLE/([^)]*)\\),ON,(?:2,INTOF,)?\\(LINE/([^)]*)\\)");
    private static final double RADIUS_TOLERANCE_MM = 0.02;
    private static final double ANGLE_TOLERANCE = Math.toRadians(0.06);
    private static final double SAME_POINT_IN_FILE_UNITS = 2e-4;
    private static final int MOST_TURNS = 10_000;
    private static final int MOST_CAM_FIGURES = 4;
    private static final double TURN = 2 * Math.PI;

    /**
     * Anticlockwise about the normal. The radius and the sweep are NaN where the record gives none.
     *
     * @param turns the one in which it ends
     */
    private record Circle(Vec3 centre, Vec3 normal, double radius, int turns, double sweep) {}

    private final ClContext context;
    private final ClFrames frames;
    private final ClMotion motion;
    private Optional<Vec3> tangent = Optional.empty();
    private @Nullable Circle open;

    ClArcs(ClContext context, ClFrames frames, ClMotion motion) {
        this.context = context;
        this.frames = frames;
        this.motion = motion;
    }

    void circle(ClValues values) {
        int turns = (int) Math.ceil(values.after("TIMES").orElse(1));
        Vec3 centre = frames.point(values.vector(0));
        Vec3 axis = frames.inPart(values.vector(3));
        // After the radius, NX and Makino repeat their tolerances and the cutter's size, which the points already hold.
        double[] rest = values.numbersFrom(6);
        if (rest.length > 1 + MOST_CAM_FIGURES) {
            throw new InputException(
                    "CIRCLE has " + (6 + rest.length) + " numbers, and 11 are known; decimals need a point");
        }
        expect(
                centre,
                axis.times(isClockwise(values) ? -1 : 1),
                rest.length > 0 ? rest[0] * context.unitMm() : Double.NaN,
                turns,
                Double.NaN);
    }

    /** A negative angle runs the other way. */
    void movarc(ClValues values) {
        double sweep = Math.toRadians(values.after("ANGLE").orElse(Double.NaN));
        int turns = Double.isNaN(sweep)
                ? (int) Math.ceil(values.after("TIMES").orElse(1))
                : (int) Math.ceil(Math.abs(sweep) / TURN);
        expect(
                frames.point(values.vector(0)),
                frames.inPart(values.vector(3)).times(sweep < 0 ? -1 : 1),
                values.number(6) * context.unitMm(),
                turns,
                Math.abs(sweep));
    }

    void tangent(ClValues values) {
        tangent = Optional.of(values.vector(0));
    }

    /** The arc leaves along INDIRV. Gives its end, the LINE's second point, as the file states it. */
    Vec3 catia(String arguments) {
        Matcher parts = CATIA_ARC.matcher(arguments.replaceAll("\\s", "").toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new InputException("TLON,GOFWD is read only as an arc: (CIRCLE/...),ON,(LINE/...)");
        }
        ClValues circle = new ClValues("CIRCLE", parts.group(1));
        ClValues line = new ClValues("LINE", parts.group(2));
        Vec3 centre = frames.point(circle.vector(0));
        Vec3 normal = start().minus(centre)
                .cross(tangent.orElseThrow(() -> new InputException("the arc has no INDIRV for its direction")));
        if (normal.length() == 0) {
            throw new InputException("INDIRV is not a tangent of the arc");
        }
        tangent = Optional.empty();
        expect(centre, normal.unit(), circle.number(3) * context.unitMm(), 1, Double.NaN);
        // The line only marks the end, and runs there from the centre.
        line.vector(0);
        Vec3 end = line.vector(3);
        circle.requireAllUsed();
        line.requireAllUsed();
        return end;
    }

    void requireNoneOpen() {
        if (open != null) {
            throw new InputException("the CIRCLE or MOVARC before this has no GOTO for its end point");
        }
    }

    /** The arc that ends here; null for a straight move. */
    @Nullable
    Arc endAt(Vec3 end) {
        Circle circle = open;
        if (circle == null) {
            return null;
        }
        open = null;
        Vec3 start = start();
        Arc arc = Arc.between(start, end, circle.centre, circle.normal);
        double radius = arc.arm(start).length();
        double endRadius = arc.arm(end).length();
        if (radius == 0
                || Math.abs(endRadius - radius) > RADIUS_TOLERANCE_MM
                || Math.abs(circle.radius - radius) > RADIUS_TOLERANCE_MM) {
            throw new InputException("the arc starts at radius " + Decimals.fixed(radius, 4) + " mm and ends at "
                    + Decimals.fixed(endRadius, 4)
                    + (Double.isNaN(circle.radius) ? "" : ", and its record says " + Decimals.fixed(circle.radius, 4))
                    + "; these must agree");
        }
        if (!Double.isNaN(circle.sweep)) {
            return arc.withSweep(statedSweep(circle.sweep, arc.sweep(), radius));
        }
        boolean closed = arc.sweep() < Math.PI
                && arc.arm(start).distanceTo(arc.arm(end)) < SAME_POINT_IN_FILE_UNITS * context.unitMm();
        return arc.withSweep(arc.sweep() + TURN * (circle.turns - (closed ? 0 : 1)));
    }

    /** The ends give the angle, and ANGLE gives the whole turns. */
    private static double statedSweep(double stated, double betweenEnds, double radius) {
        double sweep = betweenEnds + TURN * Math.rint((stated - betweenEnds) / TURN);
        if (Math.abs(sweep - stated) > ANGLE_TOLERANCE + RADIUS_TOLERANCE_MM / radius) {
            throw new InputException("the arc's ends are " + Decimals.upTo(Math.toDegrees(betweenEnds), 3)
                    + "° apart about its axis, and its ANGLE says " + Decimals.upTo(Math.toDegrees(stated), 3)
                    + "°; these must agree");
        }
        return sweep > 0 ? sweep : stated;
    }

    private void expect(Vec3 centre, Vec3 normal, double radius, int turns, double sweep) {
        requireNoneOpen();
        if (turns < 1 || turns > MOST_TURNS) {
            throw new InputException("a helix has 1 to " + MOST_TURNS + " turns, not " + turns);
        }
        open = new Circle(centre, ClMotion.unit(normal, "arc's axis"), radius, turns, sweep);
    }

    private Vec3 start() {
        return motion.tip()
                .orElseThrow(() -> new InputException("the arc has no start point; a GOTO must come before it"));
    }

    private boolean isClockwise(ClValues values) {
        String stated = values.takeOneOf("CLOCKWISE", "COUNTERCLOCKWISE");
        if (!stated.isEmpty()) {
            return stated.equals("CLOCKWISE");
        }
        List<Boolean> ways = context.systems().stream()
                .flatMap(system -> system.arcsClockwise().stream())
                .distinct()
                .toList();
        return context.options()
                .arcsClockwise()
                .or(() -> ways.size() == 1 ? Optional.of(ways.get(0)) : Optional.empty())
                .orElseThrow(() -> new InputException(
                        "the CAM system cannot be told, and so neither can the way this arc turns about its axis; "
                                + Choice.ARC_DIRECTION.asked("cw") + " (NX, Makino) or "
                                + Choice.ARC_DIRECTION.named("ccw") + " (Creo, SolidWorks CAM)"));
    }
}
