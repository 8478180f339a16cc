package org.gearwright.contact.internal;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.geometry.internal.Pose;

/**
 * How one side of a pair runs without load.
 *
 * @param pair as mounted, with its errors
 * @param easeOff how far the pinion stands off the flank that is conjugate to the wheel's, counted from the motion's peak
 * @param gaps the least gap that each place sees while the pair rolls, with all teeth in mesh
 */
public record Contact(ToothedPair pair, MeshSide side, MotionCurve motion, GapMap easeOff, GapMap gaps) {
    /** The thickness of marking compound: a quarter of a thousandth of an inch. */
    public static final double MARKING_MM = 0.00635;

    /** Peak to peak, in radians of the wheel. */
    public double transmissionError() {
        return motion.transmissionError();
    }

    /** On the wheel, where it leads most. */
    public AxialPoint peak() {
        return motion.peak().onWheel();
    }

    /** The borders that the contact reaches while its teeth carry. A line of contact that no relief shortens reaches some. */
    public Set<Edge> edges() {
        return motion.edges();
    }

    /** Other borders, which it reaches only as one pair of teeth hands over to the next. Load will make edge contact of them. */
    public Set<Edge> grazedEdges() {
        Set<Edge> grazed = EnumSet.noneOf(Edge.class);
        motion.path().forEach(touch -> grazed.addAll(touch.edges()));
        grazed.removeAll(edges());
        return grazed;
    }

    public boolean hasEdgeContact() {
        return !edges().isEmpty();
    }

    /** Whether the teeth touch along a line at the peak. The path and the peak are then the lines' middles. */
    public boolean isLineContact() {
        return !motion.peak().line().isEmpty();
    }

    /** Places on the wheel that fill the pattern, out to its rim. */
    public List<AxialPoint> pattern() {
        return Stream.concat(
                        gaps.under(MARKING_MM).stream(), motion.path().stream().map(Touch::onWheel))
                .toList();
    }

    /** Of the wheel's face, from 0 at the toe to 1 at the heel. */
    public DoubleSummaryStatistics patternAlongFace() {
        return pattern().stream()
                .mapToDouble(place -> pair.wheel().outline().sharesOf(place)[0])
                .summaryStatistics();
    }

    /** As a share of the wheel's face. */
    public double patternLength() {
        DoubleSummaryStatistics shares = patternAlongFace();
        return shares.getMax() - shares.getMin();
    }

    /** In shares of the wheel's outline: towards the heel, and towards the tip. */
    public double[] patternCentre() {
        return pair.wheel().outline().sharesOf(gaps.centreUnder(MARKING_MM).orElse(peak()));
    }

    /** The pair after the pinion has driven this far from the motion's peak, with the wheel where the teeth push it. */
    public ToothedPair rolled(double roll) {
        double whole = motion.peak().roll() + roll;
        ToothedPair ideal = pair.rolled(side.pinionFlank(pair).facing() * whole);
        Pose push = Pose.turn(Pose.IDENTITY.z(), -side.wheelFlank(pair).facing() * motion.leadAt(whole));
        return new ToothedPair(
                pair.pinion(),
                pair.wheel(),
                ideal.pinionMount(),
                ideal.wheelMount().times(push),
                pair.sense());
    }
}
