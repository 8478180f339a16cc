package org.gearwright.fiveaxis.internal.post;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.nc.internal.dialect.NcWriter;

/** Writes the tool's length and radius offsets, or refuses a number that the dialect has no word for. */
final class ToolOffsets {
    private static final String NEXT_TOOL_VARIABLE = "#4120";

    private final PostSettings settings;
    private final Dialect dialect;
    private final NcWriter nc;
    private final Codes codes;
    private final Map<Integer, Set<Integer>> offsetsByTool = new HashMap<>();
    private Event.Tool tool = new Event.Tool(0, 0);
    private int toolLine;
    private int radiusOffset;
    private Event.CutterSide wantedSide = Event.CutterSide.OFF;
    private Event.CutterSide side = Event.CutterSide.OFF;
    private int radiusOffsetInUse;

    ToolOffsets(PostSettings settings, NcWriter nc, Codes codes) {
        this.settings = settings;
        this.nc = nc;
        this.codes = codes;
        dialect = settings.dialect();
    }

    int toolNumber() {
        return tool.number();
    }

    void use(Event.Tool next, int line) {
        codes.requireAtMost("tool.most", next.number(), "tool", line);
        radiusOffset = next.number() == tool.number() ? radiusOffset : 0;
        warnOfDoubtfulOffset(next, line);
        tool = next;
        toolLine = line;
    }

    void useRadiusOffset(int number) {
        radiusOffset = number;
    }

    void want(Event.CutterSide wanted) {
        wantedSide = wanted;
    }

    boolean offsetsRadius() {
        return side != Event.CutterSide.OFF;
    }

    /** Some controllers apply the length with the tool change, and need no code. */
    void applyLength(int line) {
        if (dialect.has("tool.length") || dialect.has("tool.length.current") || dialect.has("tool.length.moves")) {
            nc.withNextMove(forOffset("tool.length", tool.offset(), line), values(tool.offset()));
        }
        pickOther("tool.length");
    }

    void enterToolTipMode(int line) {
        String key = forOffset("tcp.on", tool.offset(), line);
        pickOther("tcp.on");
        if (lengthMovesZ(line)) {
            nc.withNextMove(key, values(tool.offset()));
        } else {
            nc.code(key, values(tool.offset()));
        }
    }

    boolean lengthMovesZ(int line) {
        return codes.relyOn(
                "tool.length.moves",
                line,
                "many Fanuc and Haas controls move Z by the tool's length when the mode starts or ends");
    }

    void updateRadius(int line) {
        int number = radiusOffset == 0 ? tool.offset() : radiusOffset;
        if (wantedSide == side && (side == Event.CutterSide.OFF || number == radiusOffsetInUse)) {
            return;
        }
        if (wantedSide == Event.CutterSide.OFF) {
            nc.withNextMove("cutter.off", Map.of());
        } else if (wantedSide == side) {
            throw new InputException(
                    "line " + line + ": the radius offset's number changes while cutter compensation is on");
        } else {
            String key = forOffset(wantedSide == Event.CutterSide.LEFT ? "cutter.left" : "cutter.right", number, line);
            if (number != tool.offset() && !dialect.uses(key, "offset")) {
                throw new InputException("line " + line + ": CUTCOM names radius offset " + number + ", and " + key
                        + " of the dialect " + dialect.name() + " has no {offset}" + cure());
            }
            nc.withNextMove(key, values(number));
            codes.warnOnce(
                    "cutter",
                    "line " + line
                            + " uses cutter compensation: the controller's radius offset must be what CAM assumed, and is not part of the proof");
        }
        side = wantedSide;
        radiusOffsetInUse = number;
    }

    void cancelRadius() {
        if (offsetsRadius()) {
            nc.inPlaceOfNextMove("cutter.off");
            side = Event.CutterSide.OFF;
        }
    }

    /** A file made for a controller with offsets for each tool reads the same as one for a table of them, but for these signs. */
    private void warnOfDoubtfulOffset(Event.Tool next, int line) {
        if (dialect.has("tool.length.other")) {
            if (next.offset() == next.number()
                    && next.number() > 1
                    && offsetsByTool.getOrDefault(next.number(), Set.of()).contains(1)) {
                codes.warnOnce(
                        "own offset",
                        "line " + line + ": tool " + next.number() + " had offset 1 and now has " + next.offset()
                                + ", but a number that is the tool's own also means its first, so both are written alike");
            }
        } else if (next.number() != 0
                && offsetsByTool.entrySet().stream()
                        .anyMatch(other -> other.getKey() != 0
                                && other.getKey() != next.number()
                                && other.getValue().contains(next.offset()))) {
            codes.warnOnce(
                    "shared offset",
                    "line " + line + ": tool " + next.number() + " has length offset " + next.offset()
                            + ", as another tool has" + cure());
        }
        offsetsByTool.computeIfAbsent(next.number(), number -> new HashSet<>()).add(next.offset());
    }

    /** An offset that is not the tool's own, where the usual code cannot name one. */
    private void pickOther(String usualKey) {
        if (tool.offset() == tool.number() || dialect.uses(usualKey, "offset")) {
            return;
        }
        if (dialect.has("tool.length.other")) {
            codes.requireAtMost("offset.most", tool.offset(), "offset", toolLine);
            nc.code("tool.length.other", values(tool.offset()));
            return;
        }
        String fault = Codes.at(toolLine) + " names length offset " + tool.offset() + ", which the dialect "
                + dialect.name() + " cannot write, as tool.length.other is empty";
        if (tool.number() != 0) {
            throw new InputException(fault + cure());
        }
        codes.warnOnce("offset", fault + "; no tool is loaded, so the length of the one in the spindle applies");
    }

    private String forOffset(String key, int number, int line) {
        String chosen = codes.needed(number == 0 ? key + ".current" : key, line);
        codes.requireAtMost("offset.most", number, "offset", line);
        if (dialect.contains(chosen, NEXT_TOOL_VARIABLE)) {
            codes.warnOnce(
                    "next tool",
                    chosen + " of the dialect " + dialect.name() + " uses " + NEXT_TOOL_VARIABLE
                            + ", which is the next tool on a changer that preselects; " + Choice.TOOL.asked());
        }
        return chosen;
    }

    private Map<String, String> values(int offset) {
        return Map.of(
                "offset",
                Integer.toString(offset),
                "work",
                dialect.workCode(settings.head().workOffset()));
    }

    private static String cure() {
        return "; if the tool's own offset is meant, " + Choice.IGNORED_WORDS.asked("ADJUST");
    }
}
