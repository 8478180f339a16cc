package org.gearwright.fiveaxis.internal.post;

import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.dialect.NcWriter;

/** Chooses each block's kind of move and its F, so that the controller follows the proven path within its top speeds. */
final class MoveWriter {
    private final PostSettings settings;
    private final NcWriter nc;
    private final Codes codes;
    private final double rapidFeed;
    private final boolean speedsAreKnown;
    private long slowedBlocks;

    MoveWriter(PostSettings settings, NcWriter nc, Codes codes) {
        this.settings = settings;
        this.nc = nc;
        this.codes = codes;
        rapidFeed = new TopSpeeds(settings).rapidFeed();
        speedsAreKnown = settings.mill().axes().stream().allMatch(axis -> axis.topSpeed() > 0);
    }

    long slowedBlocks() {
        return slowedBlocks;
    }

    void move(Block block, Block from) {
        double[] axes = block.axes();
        boolean turns = block.first() != from.first() || block.second() != from.second();
        if (block.feed() == Move.RAPID) {
            rapid(block, from, turns);
            return;
        }
        boolean slowed = block.leastMinutes() > block.minutes();
        NcWriter.Rounding rounding = slowed ? NcWriter.Rounding.DOWN : NcWriter.Rounding.NEAREST;
        Vec3 centre = block.centre();
        if (centre != null) {
            if (nc.awaitsStraightMove()) {
                throw new InputException("line " + block.line()
                        + ": cutter compensation must start and end on a straight move, not an arc");
            }
            nc.arc(
                    axes,
                    centre,
                    block.clockwise(),
                    inUnits(block.feed() * (slowed ? block.minutes() / block.leastMinutes() : 1)));
        } else if (turns && settings.toolTipMode()) {
            nc.line(axes, toolTipFeed(block, from), rounding);
        } else if (turns && (slowed || block.minutes() > 0 && block.reorients())) {
            nc.timedLine(axes, Math.max(block.minutes(), block.leastMinutes()), rounding);
        } else {
            double feed = slowed ? Math.min(block.feed(), distance(block, from) / block.leastMinutes()) : block.feed();
            slowed = feed < block.feed();
            nc.line(axes, inUnits(feed), rounding);
        }
        if (slowed) {
            noteSlowed(block, from);
        }
    }

    /** The last stretch from the safe height, whose start the program does not know. */
    void descend(Block block, boolean straightDown) {
        double zSpeed = settings.mill().axes().get(2).topSpeed();
        if (block.feed() != Move.RAPID) {
            double most = zSpeed == 0 ? Double.POSITIVE_INFINITY : straightDown ? zSpeed : rapidFeed;
            slowedBlocks += block.feed() > most ? 1 : 0;
            nc.line(block.axes(), inUnits(Math.min(most, block.feed())), NcWriter.Rounding.NEAREST);
        } else if (!settings.toolTipMode() || rapidsAreStraight(block)) {
            nc.rapid(block.axes());
        } else {
            nc.line(block.axes(), inUnits(rapidFeed), NcWriter.Rounding.DOWN);
        }
    }

    /** Where each axis runs at its own speed, a rapid of several is a dog-leg, and only a feed move is straight. */
    private void rapid(Block block, Block from, boolean turns) {
        if (movingAxes(block, from) <= 1 && !(turns && settings.toolTipMode()) || rapidsAreStraight(block)) {
            nc.rapid(block.axes());
            return;
        }
        double distance = distance(block, from);
        if (!turns) {
            nc.line(block.axes(), inUnits(rapidFeed), NcWriter.Rounding.DOWN);
        } else if (!settings.toolTipMode()) {
            nc.timedLine(block.axes(), block.leastMinutes(), NcWriter.Rounding.DOWN);
        } else {
            nc.line(
                    block.axes(),
                    distance == 0
                            ? degrees(block, from) / block.leastMinutes()
                            : inUnits(Math.min(rapidFeed, distance / block.leastMinutes())),
                    NcWriter.Rounding.DOWN);
        }
    }

    private boolean rapidsAreStraight(Block block) {
        boolean straight = codes.relyOn(
                "rapid.straight", block.line(), "a Fanuc or Haas, as usually set, runs this rapid as a dog-leg");
        if (!straight && !speedsAreKnown) {
            codes.warnOnce(
                    "rapid feed",
                    "rapids of several axes are written as feed moves, and the machine lacks a topSpeed, so "
                            + Decimals.exact(TopSpeeds.ASSUMED_MM_PER_MINUTE) + " mm/min and its turnFeed stand in");
        }
        return straight;
    }

    /** In tool-tip mode one word may move several slides, and several words one. Either counts. */
    private int movingAxes(Block block, Block from) {
        Vec3 slides = block.stop().linear().minus(from.stop().linear());
        double[] words = {block.x() - from.x(), block.y() - from.y(), block.z() - from.z()};
        int movingSlides = 0;
        int movingWords = 0;
        for (int i = 0; i < 3; i++) {
            movingSlides +=
                    Math.abs(slides.component(i)) > settings.resolution().stepMm() / 2 ? 1 : 0;
            movingWords += words[i] != 0 ? 1 : 0;
        }
        return Math.max(movingSlides, movingWords)
                + (block.first() != from.first() ? 1 : 0)
                + (block.second() != from.second() ? 1 : 0);
    }

    /**
     * The controller spreads F over X, Y and Z if they move at all. Where the tool turns about a standing tip,
     * compensation moves them by micrometres, and the tip's feed would fling the rotary axes round.
     */
    private double toolTipFeed(Block block, Block from) {
        double distance = distance(block, from);
        if (distance == 0) {
            return Math.min(settings.turnFeed(), degrees(block, from) / block.leastMinutes());
        }
        double feed = distance < block.minutes() * block.feed() / 2 ? distance / block.minutes() : block.feed();
        return inUnits(Math.min(feed, distance / block.leastMinutes()));
    }

    private void noteSlowed(Block block, Block from) {
        slowedBlocks++;
        for (int i = 0; !speedsAreKnown && i < settings.mill().rotaries().size(); i++) {
            MachineAxis axis = settings.mill().rotaries().get(i);
            double degrees =
                    Math.toDegrees(Math.abs(i == 0 ? block.first() - from.first() : block.second() - from.second()));
            if (axis.topSpeed() == 0 && degrees > TopSpeeds.FASTEST_LIKELY_DEGREES_PER_MINUTE * block.minutes()) {
                codes.warnOnce(
                        "speed of " + axis.letter(),
                        () -> Codes.at(block.line()) + ": " + axis.letter()
                                + " would turn at over " + Decimals.exact(TopSpeeds.FASTEST_LIKELY_DEGREES_PER_MINUTE)
                                + " °/min, and is held to that; set " + axis.letter() + ".topSpeed in the machine");
            }
        }
    }

    private static double distance(Block block, Block from) {
        double dx = block.x() - from.x();
        double dy = block.y() - from.y();
        double dz = block.z() - from.z();
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    private static double degrees(Block block, Block from) {
        return Math.toDegrees(Math.hypot(block.first() - from.first(), block.second() - from.second()));
    }

    private double inUnits(double mmPerMinute) {
        return mmPerMinute / settings.resolution().unit().millimetres();
    }
}
