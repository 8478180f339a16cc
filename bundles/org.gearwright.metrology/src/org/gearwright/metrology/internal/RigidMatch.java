package org.gearwright.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The rigid motion that lays measured points best on their nominal tangent planes (Li and others, equations 22 to 27,
 * with the square that is missing there).
 *
 * <p>One flank shows only three of the six motions well. The others slide it along itself, so a free match turns real
 * form error into a large, false motion. Never show its deviations without {@link #warnings} and the unmatched ones.
 *
 * @param shift of the pivot, which is the middle grid point, or the mean of several
 * @param angles about x, then y, then z, through the pivot, in radians
 * @param deviations from the tangent planes after the motion, for each patch
 * @param removed the share of the sum of squares that the motion took away
 * @param singularValues of all six motions, with turns scaled by the patches' RMS radius about the pivot
 */
public record RigidMatch(
        Freedom freedom,
        Pose motion,
        Vec3 shift,
        Vec3 angles,
        List<Topography> deviations,
        double removed,
        double[] singularValues) {
    public static final double USUAL_LIMIT_MM = 0.02;
    private static final double PLAUSIBLE_SHIFT_MM = 0.05;
    private static final double PLAUSIBLE_ANGLE = 0.001;
    private static final double POOR_CONDITION = 100;
    private static final int MOTIONS = 6;

    /** Which motions a match may use. */
    public enum Freedom {
        NONE,
        /** About the part's axis. */
        ROTATION,
        /** Three turns about the pivot. */
        PINNED,
        /** The three combinations with the largest singular values. */
        SEEN,
        /** All six, each within what a set-up could explain. */
        BOUNDED,
        SIX;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A nominal grid, and the surface points measured for it. */
    public record Patch(Grid<SurfacePoint> nominal, Grid<Vec3> measured) {}

    /** One motion for all the patches. {@code limitMm} bounds each shift, and each turn as an arc at the part's radius. */
    public static RigidMatch of(List<Patch> patches, Freedom freedom, double limitMm) {
        if (!(limitMm > 0 && limitMm <= 1)) {
            throw new InputException(
                    "the limit of the match is " + Decimals.exact(limitMm) + "; it must be above 0, and at most 1 mm");
        }
        MatchProblem problem = new MatchProblem(patches);
        Linearisation start = problem.at(new double[MOTIONS]);
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(start.jacobian()));
        if (freedom.compareTo(Freedom.ROTATION) > 0 && start.residuals().length <= MOTIONS) {
            throw new InputException("a " + freedom.label() + " match needs more than " + MOTIONS + " points");
        }
        double[] found = switch (freedom) {
            case NONE -> new double[MOTIONS];
            case ROTATION -> problem.bestTurnAboutAxis();
            case PINNED ->
                problem.bestAlong(
                        MatrixUtils.createRealIdentityMatrix(MOTIONS).getSubMatrix(0, 5, 3, 5), Bounds.none(3));
            case SEEN -> problem.bestAlong(svd.getV().getSubMatrix(0, 5, 0, 2), Bounds.none(3));
            case BOUNDED -> problem.bestAlong(MatrixUtils.createRealIdentityMatrix(MOTIONS), problem.within(limitMm));
            case SIX -> problem.bestAlong(MatrixUtils.createRealIdentityMatrix(MOTIONS), Bounds.none(MOTIONS));
        };
        Pose motion = problem.pose(found);
        return new RigidMatch(
                freedom,
                motion,
                MatchProblem.shift(found),
                problem.angles(found),
                patches.stream()
                        .map(patch -> Topography.between(patch.nominal, patch.measured.map(motion::point), 0))
                        .toList(),
                start.meanSquare() > 0 ? 1 - problem.at(found).meanSquare() / start.meanSquare() : 0,
                svd.getSingularValues());
    }

    /** The largest singular value over the smallest, at most 1e9. */
    public double condition() {
        return singularValues[0] / Math.max(1e-9 * singularValues[0], singularValues[singularValues.length - 1]);
    }

    /** A turn about the axis is only the choice of where a tooth stands, so it is always plausible. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (freedom != Freedom.ROTATION && (shift.length() > PLAUSIBLE_SHIFT_MM || angles.length() > PLAUSIBLE_ANGLE)) {
            warnings.add("the match moves the points by " + Decimals.fixed(shift.length(), 3) + " mm and "
                    + Decimals.fixed(1000 * angles.length(), 1)
                    + " mrad, which is not a plausible set-up error; it has taken " + Decimals.fixed(100 * removed, 0)
                    + " % of the squared deviations, real form error among them");
        } else if (freedom == Freedom.SIX && condition() > POOR_CONDITION) {
            warnings.add("these points fix the six motions poorly (condition " + Decimals.fixed(condition(), 0)
                    + "), so the match can hide form error");
        }
        return warnings;
    }
}
