package org.gearwright.envelope.internal.hypoid;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.ToothFlank;

/**
 * Points of the pinion flank that is conjugate to one flank of the wheel, and the ease-off that gives a wanted contact on it. Places on
 * the wheel are shares of its outline. Points beyond the pinion's tooth, or near a fold of the conjugate flank, are left out.
 */
public final class ConjugateGrid {
    private static final int SECTIONS = 11;
    private static final int ROWS = 7;
    private static final int PROFILE_STEPS = 40;
    private static final double STEP = 0.01;
    private static final double BEYOND_TOOTH = 0.05;
    /** Near its fold the pinion's profile hardly moves as the wheel's does. */
    private static final double LEAST_PROFILE_RATE = 0.35;
    /** The share of the working profile that one tooth's contact should cross. */
    private static final double CROSSED_SHARE = 0.6;

    private static final double LEAST_BIAS = 0.15;

    /**
     * An ease-off: a parabola in the roll, and one across the path of contact.
     *
     * @param error the transmission error, in radians of the wheel
     * @param crowning the gap half a face width beside the path, in millimetres
     * @param bias how far the path goes along the face while it crosses the whole depth; positive the way that the contact lines travel
     */
    public record Aim(double error, double crowning, double towardsHeel, double towardsTip, double bias) {}

    /** The arm is that of the wheel's normal about its axis. */
    record Node(double towardsHeel, double towardsTip, BevelAxes.Mate mate, double arm) {}

    private final ToothFlank wheel;
    private final GridArea wheelArea;
    private final GridArea pinionArea;
    private final BevelAxes axes;
    private final double pitch;
    private final double marking;
    private final BevelAxes.Mate middle;
    private final List<Node> nodes = new ArrayList<>();
    private final double rollPerFace;
    private final double rollPerDepth;

    /** Throws {@link ConvergenceException} if too little of the wheel's flank meshes. The marking compound's thickness is in millimetres. */
    public ConjugateGrid(
            ToothFlank wheel,
            GridArea wheelArea,
            GridArea pinionArea,
            BevelAxes axes,
            int pinionTeeth,
            double marking) {
        this.marking = marking;
        this.wheel = wheel;
        this.wheelArea = wheelArea;
        this.pinionArea = pinionArea;
        this.axes = axes;
        pitch = 2 * Math.PI / pinionTeeth;
        middle = axes.mateOf(wheel.at(wheelArea.meanPoint()), pinionArea.meanPoint(), 0)
                .orElseThrow(this::noMesh);
        rollPerFace = (node(0.5 + STEP, 0.5).orElseThrow(this::noMesh).mate.roll() - middle.roll()) / STEP;
        rollPerDepth = (node(0.5, 0.5 + STEP).orElseThrow(this::noMesh).mate.roll() - middle.roll()) / STEP;
        for (int i = 0; i < SECTIONS * ROWS; i++) {
            working(i / ROWS / (SECTIONS - 1.0), (i % ROWS + 0.5) / ROWS).ifPresent(nodes::add);
        }
        if (nodes.size() < SECTIONS * ROWS / 3) {
            throw noMesh();
        }
    }

    private ConvergenceException noMesh() {
        return new ConvergenceException("too little of the wheel's " + wheel.name()
                + " flank can mesh with any pinion; raise pressureAngle or profileShift, or lower offset");
    }

    private Optional<Node> node(double towardsHeel, double towardsTip) {
        return wheel.ifCut(wheelArea.at(towardsHeel, towardsTip))
                .flatMap(point -> axes.mateOf(point, middle.place(), middle.roll())
                        .map(mate ->
                                new Node(towardsHeel, towardsTip, mate, Math.abs(ToothFlank.heightPerTurn(point)))));
    }

    private Optional<Node> working(double towardsHeel, double towardsTip) {
        return node(towardsHeel, towardsTip)
                .filter(node -> node(towardsHeel, towardsTip + STEP)
                        .filter(next -> {
                            double[] shares = pinionArea.sharesOf(node.mate.place());
                            return Math.abs(shares[0] - 0.5) < 0.5 + BEYOND_TOOTH
                                    && shares[1] > BEYOND_TOOTH
                                    && shares[1] < 1 + BEYOND_TOOTH
                                    && shares[1] - pinionArea.sharesOf(next.mate.place())[1]
                                            > LEAST_PROFILE_RATE * STEP;
                        })
                        .isPresent());
    }

    /** The heights on the wheel that mesh, in one section. */
    public DoubleSummaryStatistics workingProfile(double towardsHeel) {
        DoubleSummaryStatistics heights = IntStream.range(0, PROFILE_STEPS)
                .mapToDouble(i -> (i + 0.5) / PROFILE_STEPS)
                .filter(height -> working(towardsHeel, height).isPresent())
                .summaryStatistics();
        if (heights.getCount() < 2) {
            throw noMesh();
        }
        return heights;
    }

    /** The least that keeps one tooth's contact well within a working profile of this height, unless its mark would be longer than this. */
    public double usualBias(double height, double longestMark, double error) {
        double wanted = Math.max(
                LEAST_BIAS, (pitch / (CROSSED_SHARE * height) - Math.abs(rollPerDepth)) / Math.abs(rollPerFace));
        double spare = markedRoll(error) - longestMark * Math.abs(rollPerFace);
        return spare > 0 ? Math.min(wanted, longestMark * Math.abs(rollPerDepth) / spare) : wanted;
    }

    /** A tooth leaves a mark for a pitch, and while its neighbours have not yet lifted it by the compound's thickness. */
    private double markedRoll(double error) {
        return pitch * (1 + marking / (4 * error * nodes.get(nodes.size() / 2).arm));
    }

    /** The share of the face that the marked path crosses. */
    public double pathLength(double bias, double error) {
        return Math.abs(bias)
                * Math.min(1, Math.abs(markedRoll(error) / (bias * Math.abs(rollPerFace) + Math.abs(rollPerDepth))));
    }

    /** A first guess at the crowning that marks this share of the face. */
    public double crowningFor(double bias, double error, double length) {
        double beside = Math.max(length / 3, length - pathLength(bias, error))
                * (1 + Math.max(0, bias) * Math.abs(rollPerFace / rollPerDepth));
        return marking / (beside * beside);
    }

    List<Node> nodes() {
        return nodes;
    }

    /** The gap at each node, in millimetres. */
    double[] easeOff(Aim aim) {
        double peak = node(aim.towardsHeel, aim.towardsTip)
                .orElseThrow(this::noMesh)
                .mate
                .roll();
        double slope = aim.bias * Math.signum(rollPerFace * rollPerDepth);
        return nodes.stream()
                .mapToDouble(node -> node.arm * aim.error * Math.pow(2 * (node.mate.roll() - peak) / pitch, 2)
                        + aim.crowning
                                * Math.pow(
                                        2
                                                * (node.towardsHeel
                                                        - aim.towardsHeel
                                                        - slope * (node.towardsTip - aim.towardsTip)),
                                        2))
                .toArray();
    }
}
