package org.gearwright.fiveaxis.internal.post;

import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.dialect.NcWriter;

/** Puts blocks and events into a safe order: retract before changing tools or turning, and spindle before cutting. */
final class ProgramWriter {
    private final PostSettings settings;
    private final NcWriter nc;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> said = new HashSet<>();
    private final boolean cuts;
    private Event.Tool tool = new Event.Tool(0, 0);
    private double wantedRpm;
    private double rpm;
    private boolean speedIsForThisTool = true;
    private boolean startedByHand;
    private Event.Coolant wantedCoolant = Event.Coolant.OFF;
    private Event.Coolant coolant = Event.Coolant.OFF;
    private Event.CutterSide wantedSide = Event.CutterSide.OFF;
    private Event.CutterSide side = Event.CutterSide.OFF;
    private boolean retracted;
    private boolean onPath;
    private boolean toolTipOn;
    private @Nullable Block last;

    /** A program that does not cut is not held for its spindle. */
    ProgramWriter(PostSettings settings, OutputStream out, boolean cuts) {
        this.settings = settings;
        nc = new NcWriter(
                out,
                settings.dialect(),
                settings.resolution(),
                settings.mill().rotaries().stream()
                        .map(axis -> new NcWriter.Rotary(axis.letter(), axis.rollover()))
                        .toList());
        nc.frame("start", settings.programName());
        settings.heading().forEach(nc::comment);
        this.cuts = cuts;
    }

    long lines() {
        return nc.lines();
    }

    long blocks() {
        return nc.blocks();
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void finish() {
        retract();
        stopSpindleAndCoolant();
        nc.frame("end", settings.programName());
    }

    void retract() {
        if (side != Event.CutterSide.OFF) {
            nc.inPlaceOfNextMove("cutter.off");
            side = Event.CutterSide.OFF;
        }
        if (toolTipOn) {
            code("tcp.off");
        }
        if (!retracted) {
            code("retract");
        }
        nc.forgetPosition();
        toolTipOn = false;
        onPath = false;
        retracted = true;
    }

    void event(int line, Event event) {
        if (event instanceof Event.Tool next) {
            change(next);
        } else if (event instanceof Event.Spindle spindle) {
            wantedRpm = spindle.rpm();
            speedIsForThisTool = true;
            if (onPath) {
                startSpindleAndCoolant(line);
            }
        } else if (event instanceof Event.Coolant wanted) {
            wantedCoolant = wanted;
            if (onPath) {
                startSpindleAndCoolant(line);
            }
        } else if (event instanceof Event.CutterSide wanted) {
            wantedSide = wanted;
        } else if (event instanceof Event.Stop stop) {
            code(stop == Event.Stop.ALWAYS ? "stop" : "stop.optional");
            // Many controllers stop the spindle and the coolant here, so both are started again.
            rpm = wantedRpm == 0 ? rpm : Double.NaN;
            startedByHand = false;
            coolant = wantedCoolant == Event.Coolant.OFF ? coolant : Event.Coolant.OFF;
        } else if (event instanceof Event.Dwell dwell) {
            nc.code(
                    needed("dwell", line),
                    Map.of(
                            "seconds",
                            Decimals.fixed(dwell.seconds(), 3),
                            "milliseconds",
                            Decimals.fixed(1000 * dwell.seconds(), 0)));
        } else if (event instanceof Event.Comment comment) {
            nc.comment(comment.text());
        }
    }

    void block(Block block) {
        Block from = last;
        double[] axes = block.axes();
        if (!onPath || from == null) {
            approach(block, axes);
        } else {
            prepare(block);
            move(block, from, axes);
        }
        last = block;
    }

    private void move(Block block, Block from, double[] axes) {
        Vec3 centre = block.centre();
        boolean turns = block.first() != from.first() || block.second() != from.second();
        if (block.feed() == Move.RAPID) {
            nc.rapid(axes);
        } else if (centre != null) {
            if (nc.awaitsStraightMove()) {
                throw new InputException("line " + block.line()
                        + ": cutter compensation must start and end on a straight move, not an arc");
            }
            nc.arc(axes, centre, block.clockwise(), inUnits(block.feed()));
        } else if (turns && settings.toolTipMode()) {
            nc.line(axes, toolTipFeed(block, from));
        } else if (turns && block.minutes() > 0 && block.reorients()) {
            nc.timedLine(axes, block.minutes());
        } else {
            nc.line(axes, inUnits(block.feed()));
        }
    }

    /**
     * The controller spreads F over X, Y and Z if they move at all. Where the tool turns about a standing tip,
     * compensation moves them by micrometres, and the tip's feed would fling the rotary axes round.
     */
    private double toolTipFeed(Block block, Block from) {
        double dx = block.x() - from.x();
        double dy = block.y() - from.y();
        double dz = block.z() - from.z();
        double squared = dx * dx + dy * dy + dz * dz;
        double halfAtTipFeed = block.minutes() * block.feed() / 2;
        return squared == 0
                ? settings.turnFeed()
                : inUnits(
                        squared < halfAtTipFeed * halfAtTipFeed ? Math.sqrt(squared) / block.minutes() : block.feed());
    }

    /** Rotary axes first, at the safe height. Then across and down; in tool-tip mode "down" is tilted, so straight in. */
    private void approach(Block block, double[] axes) {
        if (!settings.mill().rotaries().isEmpty()) {
            nc.rapid(only(axes, 3, 5));
        }
        prepare(block);
        if (settings.toolTipMode()) {
            nc.code(forTool("tcp.on", block.line()), offset());
            toolTipOn = true;
        } else {
            nc.rapid(only(axes, 0, 2));
            // Some controllers apply the length with the tool change.
            if (settings.dialect().has("tool.length") || settings.dialect().has("tool.length.current")) {
                nc.withNextMove(forTool("tool.length", block.line()), offset());
            }
        }
        if (block.feed() == Move.RAPID) {
            nc.rapid(axes);
        } else {
            nc.line(axes, inUnits(block.feed()));
        }
        retracted = false;
        onPath = true;
    }

    private void prepare(Block block) {
        startSpindleAndCoolant(block.line());
        if (block.feed() != Move.RAPID && rpm == 0 && cuts && !startedByHand) {
            warnOnce(
                    "spindle",
                    "line " + block.line()
                            + " cuts with the spindle stopped, so the program halts there for the operator to start it; set a speed in CAM, or give --spindle");
            nc.comment("No spindle speed is given. Start the spindle, then go on.");
            code("stop");
            startedByHand = true;
        }
        if (wantedSide != side) {
            nc.withNextMove(
                    wantedSide == Event.CutterSide.OFF
                            ? "cutter.off"
                            : forTool(
                                    wantedSide == Event.CutterSide.LEFT ? "cutter.left" : "cutter.right", block.line()),
                    offset());
            warnOnce(
                    "cutter",
                    "line " + block.line()
                            + " uses cutter compensation: the controller's radius offset must be what CAM assumed, and is not part of the proof");
            side = wantedSide;
        }
    }

    private void change(Event.Tool next) {
        tool = next;
        retract();
        if (next.number() != 0) {
            stopSpindleAndCoolant();
            nc.code("tool.change", Map.of("tool", Integer.toString(next.number())));
            // A tool changer moves the machine, and on some it leaves the spindle low.
            retracted = false;
            speedIsForThisTool = last == null;
            startedByHand = false;
        }
    }

    private void startSpindleAndCoolant(int line) {
        if (rpm != wantedRpm) {
            if (rpm * wantedRpm < 0 || wantedRpm == 0) {
                code("spindle.off");
            }
            if (wantedRpm != 0) {
                nc.code(
                        wantedRpm > 0 ? "spindle.cw" : "spindle.ccw",
                        Map.of("rpm", Decimals.fixed(Math.abs(wantedRpm), 0)));
            }
            if (!speedIsForThisTool) {
                warnOnce(
                        "speed",
                        "line " + line + ": tool " + tool.number()
                                + " has no speed of its own, and runs at that of the tool before");
            }
            rpm = wantedRpm;
            startedByHand = false;
        }
        if (coolant != wantedCoolant) {
            if (coolant != Event.Coolant.OFF) {
                code("coolant.off");
            }
            if (wantedCoolant != Event.Coolant.OFF) {
                code(wantedCoolant == Event.Coolant.FLOOD ? "coolant.flood" : "coolant.mist");
            }
            coolant = wantedCoolant;
        }
    }

    private void stopSpindleAndCoolant() {
        if (coolant != Event.Coolant.OFF) {
            code("coolant.off");
        }
        if (last != null) {
            code("spindle.off");
        }
        coolant = Event.Coolant.OFF;
        rpm = 0;
    }

    private void warnOnce(String topic, String warning) {
        if (said.add(topic)) {
            warnings.add(warning);
        }
    }

    private String forTool(String key, int line) {
        return needed(tool.offset() == 0 ? key + ".current" : key, line);
    }

    private String needed(String key, int line) {
        if (!settings.dialect().has(key)) {
            throw new InputException("line " + line + " needs " + key + ", which is empty in the dialect "
                    + settings.dialect().name());
        }
        return key;
    }

    private Map<String, String> offset() {
        return Map.of("offset", Integer.toString(tool.offset()));
    }

    private void code(String key) {
        nc.code(key, Map.of());
    }

    private double inUnits(double mmPerMinute) {
        return mmPerMinute / settings.resolution().unit().millimetres();
    }

    private static double[] only(double[] axes, int from, int until) {
        return IntStream.range(0, axes.length)
                .mapToDouble(i -> i >= from && i < until ? axes[i] : Double.NaN)
                .toArray();
    }
}
