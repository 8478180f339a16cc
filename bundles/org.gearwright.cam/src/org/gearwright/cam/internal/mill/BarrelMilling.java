package org.gearwright.cam.internal.mill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.Extreme;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.CurveFit;
import org.gearwright.nc.internal.Move;

/**
 * Mills a barrel's groove with a cutter that stands like the roller.
 *
 * <p>A cutter of the roller's size is exact. A smaller one is moved aside along the wall's normal at mid-depth, but
 * that normal twists with depth, so it leaves (roller radius − cutter radius)(1 − cos twist) at the top and bottom.
 * Each level is first opened along the middle, with a ramp; the walls are then entered tangentially from there.
 */
final class BarrelMilling {
    private static final double LEAD_ANGLE = Math.toRadians(15);
    private static final double SAME_SIZE_MM = 1e-6;
    private static final int MOST_MOVES = 2_000_000;

    private final CamProfile profile;
    private final CamCut cut;
    private final Progress progress;
    private final double bottom;
    private final double top;
    private final List<Move> moves = new ArrayList<>();
    private double angle;

    BarrelMilling(CamProfile profile, CamCut cut, Progress progress) {
        this.profile = profile;
        this.cut = cut;
        this.progress = progress;
        bottom = profile.mechanism().heights().get(0);
        top = profile.mechanism().heights().get(1);
    }

    CamPath path(double toleranceMm) {
        double aside = profile.mechanism().rollerRadius() - cut.cutterRadius() - cut.stock();
        if (aside < -SAME_SIZE_MM) {
            throw new UnfitException(
                    "the cutter and the stock are wider than the groove; the cutter's diameter may be at most "
                            + Decimals.upTo(cut.cutterDiameter() + 2 * aside, 4) + " mm");
        }
        double rough = cut.roughing()
                .map(roughing -> Math.max(0, aside - roughing.allowance()))
                .orElse(0.0);
        int sidePasses =
                rough > 0 ? CamCut.passes(rough, cut.roughing().orElseThrow().stepOver()) : 0;
        double error = 0;
        double level = top;
        add(tip(0, top + CamCut.CLEARANCE_MM, 1, 0), 0, Move.RAPID);
        add(tip(0, top, 1, 0), 0, cut.feed() / 2);
        for (double depth : cut.depths(top - bottom)) {
            double above = level;
            level = top - depth;
            double height = level;
            error = Math.max(
                    error,
                    round(1, toleranceMm, (at, eased) -> tip(at, above + (height - above) * eased, 1, 0), false));
            for (int pass = 1; pass <= sidePasses; pass++) {
                walls(
                        height,
                        rough * pass / sidePasses,
                        Math.max(toleranceMm, CamPath.ROUGHING_SHARE * (aside - rough)));
            }
            error = aside > SAME_SIZE_MM ? Math.max(error, walls(height, aside, toleranceMm)) : error;
        }
        add(tip(angle, top + CamCut.CLEARANCE_MM, 1, 0), angle, Move.RAPID);
        return new CamPath(cut, moves, error, Math.max(0, aside) * largestTwistLoss());
    }

    private double walls(double height, double aside, double toleranceMm) {
        double error = 0;
        for (int side : new int[] {1, -1}) {
            // Seen from the spindle, climb milling keeps the wall on the right.
            Vec3 forwards = tip(angle + 1e-4, height, side, 0).minus(tip(angle, height, side, 0));
            boolean wallOnRight = forwards.cross(normal(angle, side))
                            .dot(profile.followerAt(angle, 0).z())
                    > 0;
            error = Math.max(
                    error,
                    round(
                            wallOnRight == cut.climb() ? 1 : -1,
                            toleranceMm,
                            (at, eased) -> tip(at, height, side, aside * eased),
                            true));
        }
        return error;
    }

    /** A lead-in that eases from 0 to 1, one whole turn at 1, and perhaps a lead-out. Returns the turn's error. */
    private double round(int direction, double toleranceMm, BiFunction<Double, Double, Vec3> place, boolean leadsOut) {
        DoubleUnaryOperator ease = share -> (1 - Math.cos(Math.PI * share)) / 2;
        double in = angle;
        follow(
                at -> place.apply(at, ease.applyAsDouble(Math.abs(at - in) / LEAD_ANGLE)),
                new double[] {in, in + direction * LEAD_ANGLE},
                toleranceMm);
        double error = follow(at -> place.apply(at, 1.0), profile.motion().breaks(angle, direction), toleranceMm);
        double out = angle;
        if (leadsOut) {
            follow(
                    at -> place.apply(at, 1 - ease.applyAsDouble(Math.abs(at - out) / LEAD_ANGLE)),
                    new double[] {out, out + direction * LEAD_ANGLE},
                    toleranceMm);
        }
        return error;
    }

    /** Chords are measured at the barrel's surface, where the cutter strays furthest, and not at its tip. */
    private double follow(DoubleFunction<Vec3> tips, double[] breaks, double toleranceMm) {
        CurveFit fit = CurveFit.of(
                at -> {
                    Vec3 axis = profile.followerAt(at, 0).z();
                    return tips.apply(at).plus(axis.times(top - tips.apply(at).dot(axis)));
                },
                breaks,
                toleranceMm,
                false,
                progress);
        fit.pieces().forEach(piece -> add(tips.apply(piece.parameter()), piece.parameter(), cut.feed()));
        angle = breaks[breaks.length - 1];
        return fit.errorMm();
    }

    private Vec3 tip(double at, double height, int side, double aside) {
        return profile.followerAt(at, 0)
                .point(new Vec3(0, 0, height))
                .minus(normal(at, side).times(aside));
    }

    private Vec3 normal(double at, int side) {
        return profile.at(at, new CamProfile.Track((bottom + top) / 2, side)).normal();
    }

    private double largestTwistLoss() {
        return profile.tracks().stream()
                .mapToDouble(track -> Extreme.greatest(
                                profile.motion(),
                                at -> 1 - profile.at(at, track).normal().dot(normal(at, track.side())))
                        .value())
                .max()
                .orElseThrow();
    }

    private void add(Vec3 tip, double at, double feed) {
        if (moves.size() > MOST_MOVES) {
            throw new InputException("these steps and this tolerance would take more than " + MOST_MOVES + " moves");
        }
        moves.add(new Move(moves.size() + 1, tip, profile.followerAt(at, 0).z(), feed, null));
    }
}
