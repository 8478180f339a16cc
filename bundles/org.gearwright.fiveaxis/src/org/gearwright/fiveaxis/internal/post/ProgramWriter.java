package org.gearwright.fiveaxis.internal.post;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.dialect.NcWriter;

/** Puts blocks and events into a safe order: retract before changing tools or turning, and spindle before cutting. */
final class ProgramWriter {
    /** More than compensation tilts a level table by. */
    private static final double LEVEL_RADIANS = 2e-3;

    private final PostSettings settings;
    private final NcWriter nc;
    private final Codes codes;
    private final SpindleAndCoolant spindle;
    private final ToolOffsets offsets;
    private final MoveWriter moves;
    private final boolean cuts;
    private boolean retracted;
    private boolean onPath;
    private boolean toolTipOn;
    private @Nullable Block last;

    /** A program that does not cut is not held for its spindle. */
    ProgramWriter(PostSettings settings, OutputStream out, boolean cuts) {
        this.settings = settings;
        this.cuts = cuts;
        nc = new NcWriter(
                out,
                settings.dialect(),
                settings.resolution(),
                settings.mill().rotaries().stream()
                        .map(axis -> new NcWriter.Rotary(axis.letter(), axis.rollover()))
                        .toList());
        codes = new Codes(settings.dialect(), nc);
        spindle = new SpindleAndCoolant(settings.dialect(), nc, codes);
        offsets = new ToolOffsets(settings, nc, codes);
        moves = new MoveWriter(settings, nc, codes);
        nc.frame("start", settings.head());
        settings.heading().forEach(nc::comment);
    }

    long lines() {
        return nc.lines();
    }

    long blocks() {
        return nc.blocks();
    }

    long slowedBlocks() {
        return moves.slowedBlocks();
    }

    List<String> warnings() {
        if (nc.blocksAtMostFeed() > 0) {
            codes.warnOnce(
                    "feed.most",
                    "F is held to " + Decimals.exact(settings.dialect().most("feed.most"))
                            + ", the largest of the dialect "
                            + settings.dialect().name() + ", in " + nc.blocksAtMostFeed() + " of the blocks");
        }
        return codes.warnings();
    }

    void finish() {
        retract();
        spindle.stop(last != null);
        nc.frame("end", settings.head());
    }

    void retract() {
        offsets.cancelRadius();
        if (toolTipOn) {
            codes.write("tcp.off");
        }
        if (!retracted) {
            codes.write("retract");
        }
        nc.forgetPosition();
        toolTipOn = false;
        onPath = false;
        retracted = true;
    }

    void event(int line, Event event) {
        if (event instanceof Event.Tool next) {
            change(next, line);
        } else if (event instanceof Event.Retract) {
            retract();
        } else if (event instanceof Event.Spindle speed) {
            spindle.want(speed, line);
        } else if (event instanceof Event.Coolant coolant) {
            spindle.want(coolant, line);
        } else if (event instanceof Event.CutterSide side) {
            offsets.want(side);
        } else if (event instanceof Event.RadiusOffset offset) {
            offsets.useRadiusOffset(offset.number());
        } else if (event instanceof Event.Stop stop) {
            halt(stop, line);
        } else if (event instanceof Event.Dwell dwell) {
            dwell(dwell.seconds(), line);
        } else if (event instanceof Event.Comment comment) {
            nc.comment(comment.text());
        } else {
            throw new IllegalArgumentException("The router turns " + event + " into a step of its own");
        }
        if (onPath && (event instanceof Event.Spindle || event instanceof Event.Coolant)) {
            updateSpindleAndCoolant(line);
        }
    }

    void block(Block block) {
        Block from = last;
        if (!onPath || from == null) {
            approach(block);
        } else {
            prepare(block);
            moves.move(block, from);
        }
        last = block;
    }

    /** The tool comes back to where it stands, so the last block stays the one before. */
    void tap(Block bottom, Event.Tap tap) {
        int line = bottom.line();
        codes.needed(spindle.wantedRpm() > 0 ? "tap.right" : "tap.left", line);
        if (toolTipOn && !settings.dialect().has("tcp.tap")) {
            throw new InputException(
                    "line " + line + ": the dialect " + settings.dialect().name()
                            + " cannot tap in tool-tip mode; post the threads without " + Choice.TOOL_TIP_MODE.named());
        }
        updateSpindleAndCoolant(line);
        nc.tap(tap, bottom.z(), spindle.wantedRpm());
        spindle.doubtSpindle();
    }

    /** Rotary axes first, at the safe height. Then across and down; in tool-tip mode over a tilted table, straight in. */
    private void approach(Block block) {
        if (!settings.mill().rotaries().isEmpty()) {
            nc.rapid(only(block.axes(), 3, 5));
        }
        startSpindle(block);
        if (!settings.toolTipMode()) {
            nc.rapid(only(block.axes(), 0, 2));
            offsets.applyLength(block.line());
        } else {
            if (offsets.lengthMovesZ(block.line())) {
                // Until the mode is on, X and Y are the slides', from the work offset at the part's origin.
                Vec3 above = block.stop().linear().minus(settings.mill().origin());
                nc.rapid(new double[] {above.x(), above.y(), Double.NaN, Double.NaN, Double.NaN});
                nc.forgetLinearPosition();
            }
            offsets.enterToolTipMode(block.line());
            toolTipOn = true;
            if (!offsets.lengthMovesZ(block.line()) && isLevel(block)) {
                nc.rapid(only(block.axes(), 0, 2));
            }
        }
        offsets.updateRadius(block.line());
        moves.descend(block, !settings.toolTipMode());
        retracted = false;
        onPath = true;
    }

    /** Whether the part's Z is the machine's, so that a move of X and Y stays at the top in tool-tip mode too. */
    private static boolean isLevel(Block block) {
        Vec3 up = Pose.IDENTITY.z();
        return block.stop().stance().inMachine(up).angleTo(up) < LEVEL_RADIANS;
    }

    private void prepare(Block block) {
        startSpindle(block);
        offsets.updateRadius(block.line());
    }

    private void startSpindle(Block block) {
        updateSpindleAndCoolant(block.line());
        if (cuts && block.feed() != Move.RAPID) {
            spindle.requireTurning(block.line());
        }
    }

    private void updateSpindleAndCoolant(int line) {
        boolean leavesMode = toolTipOn
                && spindle.owesSpeed()
                && !codes.relyOn("tcp.speedChange", line, "a Heidenhain refuses a TOOL CALL while M128 is on");
        if (leavesMode && (offsets.offsetsRadius() || offsets.lengthMovesZ(line))) {
            throw new InputException("line " + line + ": the spindle's speed is set where the dialect "
                    + settings.dialect().name()
                    + " can neither do that in tool-tip mode, nor leave the mode; have CAM set it before the cut");
        }
        if (leavesMode) {
            codes.write("tcp.off");
        }
        spindle.update(line);
        if (leavesMode) {
            offsets.enterToolTipMode(line);
        }
    }

    private void halt(Event.Stop stop, int line) {
        if (stop == Event.Stop.ALWAYS) {
            // Someone is about to reach in, and not every controller stops the spindle by itself.
            spindle.stop(false);
            codes.write("stop");
        } else {
            codes.writeOrWarn("stop.optional", line);
            spindle.doubtSpindle();
            spindle.doubtCoolant();
        }
    }

    /** A dwell is often there to let the spindle come up to speed. */
    private void dwell(double seconds, int line) {
        codes.requireAtMost("number.most", seconds, "a dwell of", line);
        if (!onPath) {
            retract();
        }
        updateSpindleAndCoolant(line);
        nc.code(
                codes.needed("dwell", line),
                Map.of("seconds", Decimals.fixed(seconds, 3), "milliseconds", Decimals.fixed(1000 * seconds, 0)));
    }

    private void change(Event.Tool next, int line) {
        retract();
        if (next.number() != 0 && next.number() != offsets.toolNumber()) {
            spindle.stop(last != null);
            nc.code("tool.change", Map.of("tool", Integer.toString(next.number())));
            // A tool changer moves the machine, and on some it leaves the spindle low.
            retracted = false;
            spindle.inheritSpeed(last == null ? 0 : next.number());
        }
        offsets.use(next, line);
    }

    private static double[] only(double[] axes, int from, int until) {
        return IntStream.range(0, axes.length)
                .mapToDouble(i -> i >= from && i < until ? axes[i] : Double.NaN)
                .toArray();
    }
}
