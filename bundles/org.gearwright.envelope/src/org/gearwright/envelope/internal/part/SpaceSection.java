package org.gearwright.envelope.internal.part;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bisection;

/**
 * One pitch of a gear, cut by the cone of a line from root to tip. Heights are shares of that line.
 *
 * <p>A generated flank runs down to where the tool's tip leaves it, or undercuts it. The fillet is what that tip leaves, and the
 * root joins the two deepest places. Fillets that would cross, and tips that would be pointed, end at a sliver of land. A fitted flank
 * goes on straight beyond its grid, down to a floor at a twentieth of the depth. Not thread-safe.
 */
final class SpaceSection {
    private static final double FITTED_FLOOR = 0.05;
    private static final double DEEPEST = -0.5;
    private static final double MIDDLE = 0.5;
    private static final double SLIVER_PER_PITCH = 0.002;
    private static final double SLOPE_STEP = 0.01;
    private static final double UNDERCUT_FROM = 0.001;
    private static final double SAME_ANGLE = 1e-7;
    private static final int HALVINGS = 26;
    private static final int MOST_DOUBLINGS = 12;

    /** Counter-clockwise, from the tip of one tooth to that of the next. */
    enum Zone {
        FLANK_DOWN,
        FILLET_DOWN,
        ROOT,
        FILLET_UP,
        FLANK_UP,
        TOP
    }

    /** A place on the cone. */
    record Place(double height, double azimuth) {
        Place towards(Place other, double share) {
            return new Place(height + share * (other.height - height), azimuth + share * (other.azimuth - azimuth));
        }

        Place turned(double angle) {
            return new Place(height, azimuth + angle);
        }
    }

    private final AxialPoint root;
    private final AxialPoint tip;
    private final double pitch;
    private final Wall behind;
    private final Wall ahead;
    private final double bottom;
    private final double top;

    SpaceSection(List<ToothFlank> flanks, GridArea outline, GridArea gridArea, double towardsHeel, double pitch) {
        root = outline.at(towardsHeel, 0);
        tip = outline.at(towardsHeel, 1);
        this.pitch = pitch;
        double inGrid = gridArea.sharesOf(outline.at(towardsHeel, MIDDLE))[0];
        double low = heightOf(gridArea.at(inGrid, 0).point());
        double high = heightOf(gridArea.at(inGrid, 1).point());
        behind = new Wall(flanks.get(0), low, high);
        ahead = new Wall(flanks.get(1), low, high);
        double sliver = SLIVER_PER_PITCH * pitch;
        DoublePredicate hasSpace = along -> ahead.at(along).azimuth - behind.at(along).azimuth > sliver;
        DoublePredicate hasTooth = along -> ahead.at(along).azimuth - behind.at(along).azimuth < pitch - sliver;
        if (!hasSpace.test(1 + MIDDLE) || !hasTooth.test(1 + MIDDLE)) {
            throw new InputException("the flanks leave no tooth or no space at " + root.towards(tip, MIDDLE)
                    + "; check teeth and the settings");
        }
        bottom = lastWhere(hasSpace, 1 + MIDDLE, 0);
        top = lastWhere(hasTooth, 1 + MIDDLE, 2);
    }

    Place at(Zone zone, double share) {
        double foot = Math.max(1, bottom);
        return switch (zone) {
            case FLANK_DOWN -> behind.at(top + share * (foot - top));
            case FILLET_DOWN -> behind.at(foot + share * (bottom - foot));
            case ROOT -> behind.at(bottom).towards(ahead.at(bottom), share);
            case FILLET_UP -> ahead.at(bottom + share * (foot - bottom));
            case FLANK_UP -> ahead.at(foot + share * (top - foot));
            case TOP -> ahead.at(top).towards(behind.at(top).turned(pitch), share);
        };
    }

    /** Of the flank that faces counter-clockwise at index 0, or the other at 1. */
    SectionLimits.Foot foot(int index) {
        Wall wall = index == 0 ? behind : ahead;
        return new SectionLimits.Foot(wall.foot, wall.undercut, wall.at(0).height);
    }

    /** The angle between the two sides, at the root for 0 and at their tips for 2. */
    double spaceAngle(double along) {
        return ahead.at(along).azimuth - behind.at(along).azimuth;
    }

    Vec3 point(Place place) {
        return root.towards(tip, place.height).point().turnedAboutZ(place.azimuth);
    }

    private double heightOf(Vec3 point) {
        Vec3 line = tip.point().minus(root.point());
        return AxialPoint.of(point).point().minus(root.point()).dot(line) / line.dot(line);
    }

    /** Each try costs a search on the flank, so it stops at a nanometre or so. */
    private static double lastWhere(DoublePredicate condition, double holds, double end) {
        return condition.test(end) ? end : Bisection.boundary(condition, holds, end, HALVINGS);
    }

    /** One side of the space. */
    private final class Wall {
        private final ToothFlank flank;
        private final double lowestKnown;
        private final double highestKnown;
        private final DoubleFunction<Place> fillet;
        private final double foot;
        private boolean undercut;

        Wall(ToothFlank flank, double gridLow, double gridHigh) {
            this.flank = flank;
            DoublePredicate isCut =
                    height -> flank.ifCut(root.towards(tip, height)).isPresent();
            boolean generated = flank.isGenerated();
            if (generated && !isCut.test(MIDDLE)) {
                throw new InputException("the settings cut no " + flank.name() + " flank at "
                        + root.towards(tip, MIDDLE) + "; check them against the blank");
            }
            double lowest = generated ? lastWhere(isCut, MIDDLE, DEEPEST) : gridLow;
            // A tool that has no end leaves the root to the outline.
            lowestKnown = lowest == DEEPEST ? 0 : lowest;
            highestKnown = generated ? lastWhere(isCut, MIDDLE, 1) : gridHigh;
            Place end = onFlank(generated ? lowestKnown : FITTED_FLOOR);
            fillet = generated && lowest != DEEPEST
                    ? flank.tipPath(root.towards(tip, lowest), tip)
                            .map(this::filletOf)
                            .orElse(share -> end)
                    : share -> end;
            foot = Math.max(end.height, fillet.apply(1).height);
        }

        /** The fillet from 0 to 1, and the flank from 1 to 2. */
        Place at(double along) {
            return along < 1 ? fillet.apply(along) : onFlank(foot + (along - 1) * (1 - foot));
        }

        private DoubleFunction<Place> filletOf(DoubleFunction<Optional<Vec3>> path) {
            DoubleFunction<Place> corner = share -> path.apply(share)
                    .map(point -> new Place(heightOf(point), point.azimuth()))
                    .orElseThrow(() -> new ConvergenceException(
                            "the root fillet of the " + flank.name() + " flank is lost near " + root));
            DoublePredicate hasLeftMetal = share -> {
                Place place = corner.apply(share);
                return place.height >= lowestKnown - SAME_ANGLE
                        && flank.facing() * (place.azimuth - onFlank(place.height).azimuth) > -SAME_ANGLE;
            };
            // Only an undercutting tip is still in the metal at 1, where the flank folds.
            double beyond = 1;
            for (int doubling = 0; !hasLeftMetal.test(beyond); doubling++) {
                if (doubling == MOST_DOUBLINGS) {
                    throw new ConvergenceException(
                            "the tool's tip undercuts the whole " + flank.name() + " flank near " + root);
                }
                beyond = 1 + 0.01 * (1 << doubling);
            }
            // An undercutting rounding has left the metal before it ends.
            double end = beyond > 1
                    ? lastWhere(hasLeftMetal, beyond, 1)
                    : corner.apply(1).height > lowestKnown + UNDERCUT_FROM ? lastWhere(hasLeftMetal, 1, 0) : 1;
            undercut = corner.apply(end).height > lowestKnown + UNDERCUT_FROM;
            return share -> corner.apply(share * end);
        }

        private Place onFlank(double height) {
            double known = Math.max(lowestKnown, Math.min(highestKnown, height));
            double azimuth = azimuthAt(known);
            if (height != known) {
                double inwards = Math.copySign(SLOPE_STEP, known - height);
                azimuth += (azimuthAt(known + inwards) - azimuth) * (height - known) / inwards;
            }
            return new Place(height, azimuth);
        }

        private double azimuthAt(double height) {
            return flank.at(root.towards(tip, height)).position().azimuth();
        }
    }
}
