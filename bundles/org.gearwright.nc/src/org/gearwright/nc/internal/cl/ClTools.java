package org.gearwright.nc.internal.cl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.nc.internal.Event;

/** The records about tools and their length offsets. Going on with the old tool where CAM meant another would scrap the part. */
final class ClTools {
    private final ClContext context;
    private final ClMotion motion;
    private final ClMachineState state;
    private final Map<Integer, String> cutterByNumber = new HashMap<>();
    private final Map<String, Integer> numberByCutter = new HashMap<>();
    private Event.Tool tool = new Event.Tool(0, 0);
    private String cutterInUse = "";
    private String cutter = "";
    private String toolName = "";
    private int described;
    private boolean loaded;
    private boolean unloaded;
    private boolean cutterStated;
    private boolean offsetChangedOnPath;

    ClTools(ClContext context, ClMotion motion, ClMachineState state) {
        this.state = state;
        this.context = context;
        this.motion = motion;
    }

    /** The points are those of the tip already, so a cutter's shape only serves to tell it from another. */
    void describe(String major, ClValues values) {
        if (values.has("TURN")) {
            throw new InputException(major + " describes a turning tool, and this is a milling post-processor");
        }
        if (!major.equals("TOOLNO")) {
            cutter = toolName + values.normalised();
            cutterStated = true;
        } else if (values.has("OSETNO") || values.has("ADJUST")) {
            throw new InputException("TOOLNO with an offset number is not understood; have CAM state it in LOADTL");
        } else {
            described = values.wholeNumber(0);
            values.normalised();
        }
    }

    void name(String name) {
        toolName = name + ":";
    }

    /** Readies the changer, which a later LOAD does too. */
    void select(ClValues values) {
        values.take("TOOL");
        values.wholeNumber(values.nextNumber());
    }

    /** LOAD/TOOL,n or LOADTL/n, then an offset by word or by position. */
    void load(ClValues values) {
        int at = values.word(0).equals("TOOL") && values.take("TOOL") ? 1 : 0;
        int number = values.wholeNumber(at);
        values.take("MILL");
        // The changer's pocket, which the control looks up from the tool's number.
        values.wholeAfter("IN");
        for (String shift : List.of("XOFF", "YOFF", "ZOFF")) {
            if (values.after(shift).orElse(0) != 0) {
                throw new InputException(shift
                        + " shifts the tool's tip, which is not understood; the control's length offset does that");
            }
        }
        OptionalDouble length = values.after("LENGTH");
        OptionalInt offset = values.wholeAfter("ADJUST", "OSETNO");
        boolean byPosition = offset.isEmpty() && values.isNumber(at + 1);
        if (byPosition && values.isNumber(at + 2) && values.isNumber(at + 3) && values.number(at + 1) == 0) {
            length = OptionalDouble.of(values.number(at + 2));
            offset = OptionalInt.of(values.wholeNumber(at + 3));
            byPosition = false;
        } else if (byPosition) {
            offset = OptionalInt.of(corrector(number, values.wholeNumber(at + 1)));
        }
        values.requireAllUsed();
        unloaded = number == 0 && tool.number() != 0;
        int stated = context.options().ignored().contains("ADJUST") ? 0 : offset.orElse(0);
        if (number != 0 || cutterInUse.isEmpty() && !unloaded) {
            load(
                    new Event.Tool(number, stated == 0 ? number : stated),
                    !byPosition && !context.isFrom(CamSystem.CATIA));
        } else if (stated != 0) {
            pickOffset(stated);
        }
        length.ifPresent(inFile -> motion.event(new Event.Comment("Tool " + number + " has length "
                + Decimals.upTo(inFile, 4) + " in CAM. The control offset applies.")));
    }

    void offset(ClValues values) {
        int number = values.wholeNumber(0);
        if (number == 0) {
            throw new InputException("OFSTNO/0 turns the length offset off, which is not understood");
        }
        pickOffset(number);
    }

    /** SET/ADJUST,n from NX, or SET/OFSETL,n from Creo. False for any other SET. */
    boolean setOffset(ClValues values) {
        OptionalInt number = values.wholeAfter("ADJUST", "OFSETL");
        number.ifPresent(stated -> pickOffset(stated == 0 ? tool.number() : stated));
        return number.isPresent();
    }

    void beforeMove(boolean rapid) {
        if (cutterStated || loaded || unloaded || described != 0) {
            checkCutter();
        }
        if (offsetChangedOnPath && !rapid) {
            throw new InputException("the length offset changes within a cut; have CAM lift the tool first");
        }
        offsetChangedOnPath = false;
    }

    private void checkCutter() {
        boolean other = cutterStated && !cutter.equals(cutterInUse) || described != 0 && described != tool.number();
        if (!loaded && other && context.options().numberTools()) {
            int number = described != 0 ? described : numberByCutter.computeIfAbsent(cutter, key -> freeNumber());
            load(new Event.Tool(number, number), true);
            motion.event(new Event.Comment("Tool " + number + " is " + cutter));
        } else if (!loaded
                && (other && (!cutterInUse.isEmpty() || tool.number() != 0 && described != 0)
                        || unloaded && cutter.isEmpty())) {
            throw new InputException(
                    "the cutter has changed, but no LOAD gives its tool number; number the tools in CAM, or "
                            + Choice.NUMBER_TOOLS.asked());
        } else if (!loaded && described != 0 && described != tool.number()) {
            context.warn("TOOLNO describes tool " + described + ", but no LOADTL loads it; "
                    + Choice.NUMBER_TOOLS.named() + " would");
        }
        String known = cutterByNumber.getOrDefault(tool.number(), "");
        if (cutterStated && !known.isEmpty() && !known.equals(cutter) && tool.number() != 0) {
            context.warn("tool " + tool.number() + " was " + Texts.quoted(known) + " and is now " + Texts.quoted(cutter)
                    + "; two cutters need two numbers");
        }
        cutterByNumber.put(tool.number(), cutterStated ? cutter : known);
        cutterInUse = cutterStated ? cutter : known.isEmpty() ? cutterInUse : known;
        cutterStated = false;
        loaded = false;
        unloaded = false;
        described = 0;
    }

    private int freeNumber() {
        return IntStream.iterate(1, number -> number + 1)
                .filter(number -> !cutterByNumber.containsKey(number))
                .findFirst()
                .orElseThrow();
    }

    /** CATIA numbers each tool's correctors from 1, so they are no rows of the control's table. */
    private int corrector(int tool, int number) {
        if (number == 1 && context.isFrom(CamSystem.CATIA)) {
            context.warn("CATIA's corrector 1 was taken as each tool's own length offset");
            return 0;
        }
        if (number != 0
                && context.isFrom(CamSystem.CATIA)
                && !context.options().ignored().contains("ADJUST")) {
            context.warn("corrector " + number + " of tool " + tool + " is written as offset " + number
                    + ", which on most controls is another tool's unless you have set it aside; "
                    + Choice.IGNORED_WORDS.named("ADJUST") + " uses the tool's own");
        } else if (number == 1 && tool != 1) {
            context.warn("the 1 after the tool's number was taken as length offset 1; if it means the tool's own, "
                    + Choice.IGNORED_WORDS.asked("ADJUST"));
        }
        return number;
    }

    /** {@code lifts}: whether CAM, on loading the tool that is there, takes it to be away from the part. */
    private void load(Event.Tool next, boolean lifts) {
        loaded = true;
        motion.startOperation();
        state.forgetRadiusOffset();
        if (next.number() != tool.number()) {
            tool = next;
            motion.forgetPlace();
            motion.doubtAxis();
            motion.event(next);
        } else if (lifts && next.equals(tool)) {
            motion.retract();
        } else {
            pickOffset(next.offset());
        }
    }

    private void pickOffset(int offset) {
        if (offset != tool.offset()) {
            tool = new Event.Tool(tool.number(), offset);
            offsetChangedOnPath = motion.tip().isPresent() && motion.moves() > 0;
            motion.forgetPlace();
            motion.event(tool);
        }
    }
}
