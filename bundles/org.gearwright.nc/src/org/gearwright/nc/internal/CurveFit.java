package org.gearwright.nc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.Vec3;

/**
 * A smooth curve as chords, or in the xy plane as tangent arcs, each as long as a tolerance allows.
 *
 * <p>Arcs come in pairs that meet each other and the curve's ends with a common tangent (biarcs with equal tangent
 * lengths). Each piece is measured against 48 points of the curve. An arc of over 10 m radius becomes a chord. Throws
 * where the curve has a cusp that no short piece can follow.
 *
 * @param errorMm the largest distance of the curve from the pieces
 */
public record CurveFit(List<Piece> pieces, double errorMm) {
    private static final int SAMPLES = 48;
    private static final double SAMPLING_MARGIN = 0.99;
    private static final int HALVINGS = 9;
    private static final double LARGEST_RADIUS_MM = 1e4;
    private static final double SHORTEST_SPAN = 1e-7;
    private static final double TANGENT_STEP = 1e-7;
    private static final Vec3 UP = new Vec3(0, 0, 1);

    /**
     * A chord or an arc.
     *
     * @param parameter the curve's at the piece's end; for the first arc of a pair, only roughly
     */
    public record Piece(
            Vec3 end, double parameter, @Nullable Arc arc) {}

    /** The parameter runs through the breaks, up or down. No piece spans one, as the curvature may jump there. */
    public static CurveFit of(
            DoubleFunction<Vec3> curve, double[] breaks, double toleranceMm, boolean arcs, Progress progress) {
        List<Piece> pieces = new ArrayList<>();
        double error = 0;
        double guess = 0.1;
        for (int i = 1; i < breaks.length; i++) {
            for (double from = breaks[i - 1]; Math.abs(breaks[i] - from) > SHORTEST_SPAN; ) {
                progress.checkCancelled();
                CurveFit longest = longest(curve, from, breaks[i], guess, toleranceMm * SAMPLING_MARGIN, arcs);
                double reached = longest.pieces.get(longest.pieces.size() - 1).parameter;
                pieces.addAll(longest.pieces);
                error = Math.max(error, longest.errorMm);
                guess = Math.max(guess / 2, Math.abs(reached - from));
                from = reached;
            }
        }
        return new CurveFit(pieces, error);
    }

    private static CurveFit longest(
            DoubleFunction<Vec3> curve, double from, double limit, double guess, double tolerance, boolean arcs) {
        double room = Math.abs(limit - from);
        DoubleFunction<CurveFit> over = span -> {
            double to = span >= room ? limit : from + Math.signum(limit - from) * span;
            return arcs
                    ? biarc(curve, from, to)
                    : measured(curve, from, List.of(new Piece(curve.apply(to), to, null)), tolerance);
        };
        double good = Math.min(guess, room);
        double bad = Double.POSITIVE_INFINITY;
        while (!(over.apply(good).errorMm <= tolerance)) {
            bad = good;
            good /= 2;
            if (good < SHORTEST_SPAN) {
                throw new ConvergenceException("the path has a cusp, and cannot be followed within the tolerance");
            }
        }
        for (int halvings = 0; good < room && halvings < HALVINGS; halvings += Double.isFinite(bad) ? 1 : 0) {
            double trial = Double.isFinite(bad) ? (good + bad) / 2 : Math.min(room, 2 * good);
            if (over.apply(trial).errorMm <= tolerance) {
                good = trial;
            } else {
                bad = trial;
            }
        }
        // Two even pieces are better than a long one and a sliver.
        boolean halves = good < room && good > room / 2 && over.apply(room / 2).errorMm <= tolerance;
        return over.apply(halves ? room / 2 : good);
    }

    private static CurveFit biarc(DoubleFunction<Vec3> curve, double from, double to) {
        double step = Math.signum(to - from) * TANGENT_STEP;
        Vec3 start = curve.apply(from);
        Vec3 end = curve.apply(to);
        Vec3 leaving = curve.apply(from + step).minus(curve.apply(from - step)).unit();
        Vec3 arriving = curve.apply(to + step).minus(curve.apply(to - step)).unit();
        Vec3 chord = end.minus(start);
        if (chord.dot(leaving) <= 0 || chord.dot(arriving) <= 0) {
            return new CurveFit(List.of(), Double.POSITIVE_INFINITY);
        }
        if (Math.abs(chord.unit().dot(leaving.minus(arriving))) < 1e-8
                && leaving.cross(chord).z() * chord.cross(arriving).z() > 0) {
            CurveFit single = measured(curve, from, List.of(arc(start, leaving, end, to)), Double.POSITIVE_INFINITY);
            if (single.errorMm < 1e-5) {
                return single;
            }
        }
        double along = chord.dot(leaving.plus(arriving));
        double tangentLength = chord.dot(chord)
                / (along + Math.sqrt(along * along + 2 * (1 - leaving.dot(arriving)) * chord.dot(chord)));
        Vec3 joint = start.plus(leaving.times(tangentLength)).towards(end.minus(arriving.times(tangentLength)), 0.5);
        Vec3 atJoint = end.minus(arriving.times(tangentLength)).minus(joint).unit();
        return measured(
                curve,
                from,
                List.of(arc(start, leaving, joint, (from + to) / 2), arc(joint, atJoint, end, to)),
                Double.POSITIVE_INFINITY);
    }

    private static Piece arc(Vec3 start, Vec3 tangent, Vec3 end, double parameter) {
        Vec3 left = UP.cross(tangent);
        Vec3 chord = end.minus(start);
        double radius = chord.dot(chord) / (2 * chord.dot(left));
        return new Piece(
                end,
                parameter,
                Math.abs(radius) > LARGEST_RADIUS_MM
                        ? null
                        : Arc.between(start, end, start.plus(left.times(radius)), UP.times(Math.signum(radius))));
    }

    /** It gives up beyond {@code enough}, and so starts in the middle, where a chord strays most. */
    private static CurveFit measured(DoubleFunction<Vec3> curve, double from, List<Piece> pieces, double enough) {
        Vec3 start = curve.apply(from);
        Piece first = pieces.get(0);
        Piece last = pieces.get(pieces.size() - 1);
        double error = 0;
        for (int tried = 0; tried < SAMPLES - 1 && error <= enough; tried++) {
            int i = 1 + (tried + SAMPLES / 2 - 1) % (SAMPLES - 1);
            Vec3 point = curve.apply(from + (last.parameter - from) * i / SAMPLES);
            boolean onFirst = first == last || point.minus(first.end).dot(last.end.minus(start)) < 0;
            Vec3 pieceStart = onFirst ? start : first.end;
            Piece piece = onFirst ? first : last;
            Arc arc = piece.arc;
            Vec3 chord = piece.end.minus(pieceStart);
            error = Math.max(
                    error,
                    arc != null
                            ? Math.abs(arc.arm(point).length()
                                    - arc.arm(pieceStart).length())
                            : point.distanceTo(pieceStart.towards(
                                    piece.end,
                                    Math.max(
                                            0,
                                            Math.min(
                                                    1,
                                                    point.minus(pieceStart).dot(chord)
                                                            / Math.max(1e-30, chord.dot(chord)))))));
        }
        return new CurveFit(pieces, error);
    }
}
