package org.gearwright.cam.internal.mill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.cam.internal.CamChecks;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.Extreme;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.CurveFit;
import org.gearwright.nc.internal.Move;

/**
 * Mills a disc cam with the side of the cutter. Each pass starts at the cam's highest point, where a tangent lead-in
 * lies outside everything else, and the cutter plunges only in air or where it has cut before.
 */
final class DiscMilling {
    private static final Vec3 UP = new Vec3(0, 0, 1);
    private static final int SHAPE_SAMPLES = 1440;
    private static final int MOST_MOVES = 2_000_000;

    /** A closed pass at z = 0. */
    private record Loop(Vec3 start, Vec3 tangent, CurveFit fit) {}

    private final CamProfile profile;
    private final CamCut cut;
    private final Progress progress;
    private final int direction;
    private final List<Move> moves = new ArrayList<>();

    DiscMilling(CamProfile profile, CamCut cut, Progress progress) {
        this.profile = profile;
        this.cut = cut;
        this.progress = progress;
        // A rising angle runs anticlockwise round a clockwise cam, and climb milling goes clockwise round an outside.
        direction = profile.mechanism().clockwise() == cut.climb() ? -1 : 1;
    }

    CamPath path(double thickness, double toleranceMm) {
        double finalOffset = cut.cutterRadius() + cut.stock();
        requireNoGouge(
                finalOffset + cut.roughing().map(CamCut.Roughing::allowance).orElse(0.0));
        double start = highestAngle();
        List<Loop> roughing = cut.roughing()
                .map(rough -> roughing(
                        rough,
                        finalOffset + rough.allowance(),
                        start,
                        Math.max(toleranceMm, CamPath.ROUGHING_SHARE * rough.allowance())))
                .orElse(List.of());
        Loop finishing = loop(angle -> profile.at(angle).offset(finalOffset).position(), start, toleranceMm);
        double[] depths = cut.depths(thickness);
        if ((double) depths.length
                        * Stream.concat(roughing.stream(), Stream.of(finishing))
                                .mapToInt(loop -> loop.fit.pieces().size())
                                .sum()
                > MOST_MOVES) {
            throw new InputException("these steps and this tolerance would take more than " + MOST_MOVES + " moves");
        }
        Arrays.stream(depths).forEach(depth -> roughing.forEach(loop -> mill(loop, depth)));
        Arrays.stream(depths).forEach(depth -> mill(finishing, depth));
        return new CamPath(cut, moves, finishing.fit.errorMm(), 0);
    }

    private void requireNoGouge(double offset) {
        CamChecks checks = new CamChecks(profile);
        Extreme hollow = checks.leastConcaveRadius();
        if (offset >= hollow.value()) {
            throw new UnfitException("the cutter would gouge the concave stretch at " + checks.place(hollow)
                    + ", whose radius is " + Decimals.fixed(hollow.value(), 3) + " mm; its diameter must be under "
                    + Decimals.fixed(2 * (hollow.value() - offset + cut.cutterRadius()), 3) + " mm");
        }
    }

    /** A joint, if one is as high as any, since starting there saves a block. */
    private double highestAngle() {
        DoubleUnaryOperator radius = angle -> profile.at(angle).position().radius();
        Extreme highest = Extreme.greatest(profile.motion(), radius);
        return Arrays.stream(profile.motion().joints())
                .filter(joint -> radius.applyAsDouble(joint) > highest.value() - 1e-7)
                .findFirst()
                .orElse(highest.angle());
    }

    /** Passes blend from the blank's circle to the offset profile, along the radius, so none can cross the cam. */
    private List<Loop> roughing(CamCut.Roughing rough, double offset, double start, double toleranceMm) {
        DoubleFunction<Vec3> inner = angle -> profile.at(angle).offset(offset).position();
        List<Vec3> samples = IntStream.rangeClosed(0, SHAPE_SAMPLES)
                .mapToObj(i -> inner.apply(2 * Math.PI * i / SHAPE_SAMPLES))
                .toList();
        if (IntStream.range(0, SHAPE_SAMPLES)
                        .mapToDouble(i -> Math.signum(
                                samples.get(i).cross(samples.get(i + 1)).z()))
                        .distinct()
                        .count()
                > 1) {
            throw new UnfitException(
                    "the profile overhangs as seen from its axis, so it cannot be roughed from a round blank");
        }
        double camRadius = profile.at(start).position().radius();
        if (rough.blankDiameter() / 2 < camRadius) {
            throw new InputException("the blank is smaller than the cam, which needs a diameter of "
                    + Decimals.fixed(2 * camRadius, 3) + " mm");
        }
        double outer = Math.max(
                rough.blankDiameter() / 2 + cut.cutterRadius(),
                inner.apply(start).radius());
        int count = CamCut.passes(
                outer - samples.stream().mapToDouble(Vec3::radius).min().orElseThrow(), rough.stepOver());
        return IntStream.rangeClosed(1, count)
                .mapToObj(pass -> loop(
                        angle -> {
                            Vec3 point = inner.apply(angle);
                            return point.unit().times(outer).towards(point, (double) pass / count);
                        },
                        start,
                        toleranceMm))
                .toList();
    }

    private Loop loop(DoubleFunction<Vec3> curve, double start, double toleranceMm) {
        DoubleFunction<Vec3> level = angle -> {
            Vec3 point = curve.apply(angle);
            return new Vec3(point.x(), point.y(), 0);
        };
        return new Loop(
                level.apply(start),
                level.apply(start + direction * 1e-7)
                        .minus(level.apply(start - direction * 1e-7))
                        .unit(),
                CurveFit.of(level, profile.motion().breaks(start, direction), toleranceMm, cut.arcs(), progress));
    }

    private void mill(Loop loop, double depth) {
        Vec3 down = new Vec3(0, 0, -depth);
        Vec3 outwards = UP.cross(loop.tangent).times(cut.climb() ? 1 : -1);
        double lead = cut.cutterDiameter();
        Vec3 centre = loop.start.plus(outwards.times(lead));
        Vec3 entry = centre.minus(loop.tangent.times(lead));
        Vec3 exit = centre.plus(loop.tangent.times(lead));
        Arc quarter = new Arc(centre, UP.times(cut.climb() ? 1 : -1), Math.PI / 2);
        add(entry.plus(UP.times(CamCut.CLEARANCE_MM)), Move.RAPID, null);
        add(entry.plus(down), cut.feed() / 2, null);
        lead(entry, loop.start, quarter, down);
        for (CurveFit.Piece piece : loop.fit.pieces()) {
            add(piece.end().plus(down), cut.feed(), piece.arc());
        }
        lead(loop.start, exit, quarter, down);
        add(exit.plus(UP.times(CamCut.CLEARANCE_MM)), Move.RAPID, null);
    }

    private void lead(Vec3 from, Vec3 to, Arc quarter, Vec3 down) {
        if (cut.arcs()) {
            add(to.plus(down), cut.feed(), quarter);
        } else {
            IntStream.rangeClosed(1, 12)
                    .forEach(i -> add(quarter.pointAt(from, to, i / 12.0).plus(down), cut.feed(), null));
        }
    }

    private void add(Vec3 tip, double feed, @Nullable Arc arc) {
        moves.add(new Move(
                moves.size() + 1,
                tip,
                UP,
                feed,
                arc == null
                        ? null
                        : new Arc(new Vec3(arc.centre().x(), arc.centre().y(), tip.z()), arc.normal(), arc.sweep())));
    }
}
