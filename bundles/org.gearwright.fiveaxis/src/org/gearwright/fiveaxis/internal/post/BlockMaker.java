package org.gearwright.fiveaxis.internal.post;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Move;

/**
 * Cuts strokes into blocks whose tip stays within the tolerance of the path.
 *
 * <p>A controller moves all axes evenly from one block's values to the next. That motion is sampled, at least every
 * 1.5° and 5 mm, and a block that strays is split by the square-root law and checked again. An arc stays an arc only
 * if it lies in the program's XY plane and passes the same check. Not thread-safe.
 */
final class BlockMaker {
    /** Between samples a stray can peak a few percent higher. */
    private static final double SAMPLING_MARGIN = 0.95;

    private static final double TURN_PER_SAMPLE = Math.toRadians(1.5);
    private static final double TRAVEL_PER_SAMPLE_MM = 5;
    private static final double ONE_SAMPLE_BELOW = 0.3;
    private static final int MOST_SAMPLES = 401;
    private static final int MOST_SPLITS = 6;
    private static final double WIDEST_TURN = Math.toRadians(120);
    private static final double WIDEST_CHORD = Math.toRadians(45);
    private static final double WIDEST_ARC = Math.toRadians(270);
    private static final double STANDSTILL_MM = 1e-3;

    private final PostSettings settings;
    private final Prover prover;
    private final Consumer<Block> blocks;
    private final TopSpeeds speeds;
    private final double stepMm;
    private final boolean splitsWideTurns;
    private @Nullable Stop last;

    BlockMaker(PostSettings settings, Prover prover, Consumer<Block> blocks) {
        this.settings = settings;
        this.prover = prover;
        this.blocks = blocks;
        speeds = new TopSpeeds(settings);
        stepMm = settings.resolution().stepMm();
        // A rollover axis takes the shorter way, which near half a turn may be either.
        splitsWideTurns = settings.mill().rotaries().stream().anyMatch(MachineAxis::rollover);
    }

    void make(Step.Approach approach) {
        emit(Block.approaching(approach, prover.stopAt(approach.to(), approach.line())));
    }

    void make(Step.Tap tap) {
        Stop top = prover.stopAt(tap.from(), tap.line());
        blocks.accept(Block.tapping(tap, prover.stopBelow(top, tap.from().heldAt(tap.bottom()), tap.line())));
    }

    void make(Step.Stroke stroke) {
        Stop known = last;
        Stop from =
                known != null && known.station() == stroke.from() ? known : prover.stopAt(stroke.from(), stroke.line());
        make(stroke, from, prover.stopAt(stroke.to(), stroke.line()), 0);
    }

    private void make(Step.Stroke stroke, Stop from, Stop to, int depth) {
        Arc arc = stroke.arc();
        double tolerance = arc != null ? settings.chordToleranceMm() : settings.toleranceMm();
        int pieces =
                (int) Math.ceil(from.stance().angles().distanceTo(to.stance().angles())
                        / WIDEST_TURN
                        * (tolerance > 0 || splitsWideTurns ? 1 : 0));
        if (arc != null && mayStayArc(stroke, arc, from, to)) {
            // A full circle's end is its start, which rounding can turn into no arc at all.
            pieces = arc.sweep() > WIDEST_ARC ? (int) Math.ceil(arc.sweep() / Math.PI - 0.01) : 1;
            if (pieces == 1 && tryArc(stroke, arc, from, to, tolerance)) {
                return;
            }
        }
        pieces = pieces <= 1 && arc != null ? (int) Math.ceil(arc.sweep() / WIDEST_CHORD) : pieces;
        if (pieces <= 1) {
            double stray = stray(stroke, from, to);
            double fixed = prover.compensates() ? Math.max(from.tipErrorMm(), to.tipErrorMm()) : 0;
            if (tolerance == 0
                    || stray <= SAMPLING_MARGIN * tolerance
                    || depth >= MOST_SPLITS
                    || fixed > SAMPLING_MARGIN * tolerance) {
                emit(Block.along(
                        stroke,
                        to,
                        minutes(stroke),
                        speeds.leastMinutes(from, to, stroke.feed() == Move.RAPID),
                        null,
                        false,
                        stray));
                return;
            }
            pieces = (int) Math.ceil(Math.sqrt(stray / (SAMPLING_MARGIN * tolerance - stepMm / 2)));
        }
        Stop start = from;
        for (int piece = 1; piece <= pieces; piece++) {
            Stop end = piece == pieces ? to : prover.stopAt(stroke.at((double) piece / pieces), stroke.line());
            make(stroke.piece(start.station(), end.station(), 1.0 / pieces), start, end, depth + 1);
            start = end;
        }
    }

    private double stray(Step.Stroke stroke, Stop from, Stop to) {
        Angles start = from.stance().angles();
        Angles end = to.stance().angles();
        double extent = Math.max(
                start.distanceTo(end) / TURN_PER_SAMPLE, from.words().distanceTo(to.words()) / TRAVEL_PER_SAMPLE_MM);
        int samples = extent < ONE_SAMPLE_BELOW ? 1 : (int) Math.min(MOST_SAMPLES, 1 + 2 * Math.ceil(extent / 2));
        double stray = 0;
        for (int i = 1; i <= samples; i++) {
            double fraction = i / (samples + 1.0);
            stray = Math.max(
                    stray,
                    stroke.distanceTo(
                            prover.tipAt(
                                    from.words().towards(to.words(), fraction),
                                    from.stance().at(start.towards(end, fraction)),
                                    stroke.line()),
                            fraction));
        }
        return stray;
    }

    private boolean mayStayArc(Step.Stroke stroke, Arc arc, Stop from, Stop to) {
        boolean helix = Math.abs(stroke.to().tip().minus(stroke.from().tip()).dot(arc.normal())) > stepMm
                || from.words().z() != to.words().z();
        double sagitta = arc.arm(stroke.from().tip()).length() * (1 - Math.cos(Math.min(Math.PI, arc.sweep() / 2)));
        return settings.dialect().hasArcs()
                && stroke.feed() != Move.RAPID
                && stroke.to().anchor() != null
                && sagitta > stepMm / 2
                && normalInProgram(arc, from).radius() < 1e-3
                && (!helix || settings.dialect().has("arc.helix"));
    }

    private boolean tryArc(Step.Stroke stroke, Arc arc, Stop from, Stop to, double tolerance) {
        Vec3 start = from.words();
        Vec3 end = to.words();
        Vec3 chord = new Vec3(end.x() - start.x(), end.y() - start.y(), 0);
        if (chord.length() < 10 * stepMm) {
            return false;
        }
        boolean clockwise = normalInProgram(arc, from).z() < 0;
        Vec3 centre =
                prover.wordsFor(stroke.from().tip().minus(arc.arm(stroke.from().tip())), from.stance());
        // Controllers refuse an arc whose two radii differ, so the centre moves to where they are equal.
        if (Math.abs(start.minus(centre).radius() - end.minus(centre).radius()) > 2 * stepMm) {
            centre = centre.plus(
                    chord.unit().times(start.towards(end, 0.5).minus(centre).dot(chord.unit())));
        }
        centre = settings.resolution().round(centre);
        Arc programmed = Arc.between(start, end, centre, new Vec3(0, 0, clockwise ? -1 : 1));
        if (Math.abs(programmed.sweep() - arc.sweep()) > 0.1) {
            return false;
        }
        double stray = 0;
        for (double fraction : arcSamples(programmed, start, clockwise)) {
            stray = Math.max(
                    stray,
                    stroke.distanceTo(
                            prover.tipAt(programmed.pointAt(start, end, fraction), from.stance(), stroke.line()),
                            fraction));
        }
        if (stray <= SAMPLING_MARGIN * tolerance) {
            emit(Block.along(
                    stroke,
                    to,
                    minutes(stroke),
                    speeds.leastMinutesOfArc(from, to, stroke.length()),
                    centre,
                    clockwise,
                    stray));
        }
        return stray <= SAMPLING_MARGIN * tolerance;
    }

    /** Even samples, and the places where X or Y turns back, at which the travel limits matter most. */
    private static double[] arcSamples(Arc programmed, Vec3 start, boolean clockwise) {
        double bearing = (clockwise ? -1 : 1) * programmed.arm(start).azimuth();
        double firstExtreme = Math.PI / 2 * Math.ceil(bearing / (Math.PI / 2)) - bearing;
        return DoubleStream.concat(
                        IntStream.range(1, 12).mapToDouble(i -> i / 12.0),
                        IntStream.range(0, 4)
                                .mapToDouble(i -> (firstExtreme + i * Math.PI / 2) / programmed.sweep())
                                .filter(fraction -> fraction < 1))
                .toArray();
    }

    private Vec3 normalInProgram(Arc arc, Stop at) {
        return settings.toolTipMode() ? arc.normal() : at.stance().inMachine(arc.normal());
    }

    /** Tip length over feed, and for a tip that all but stands still, angle over the turning feed. */
    private double minutes(Step.Stroke stroke) {
        if (stroke.feed() == Move.RAPID) {
            return 0;
        }
        double length = stroke.length();
        return Math.max(
                length / stroke.feed(),
                length < STANDSTILL_MM
                        ? Math.toDegrees(stroke.from()
                                        .angles()
                                        .distanceTo(stroke.to().angles()))
                                / settings.turnFeed()
                        : 0);
    }

    private void emit(Block block) {
        last = block.stop();
        blocks.accept(block);
    }
}
