package org.gearwright.tasks.machining.internal;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** The length of each tool that a path loads. On a tilting head, a wrong length is a wrong position. */
final class ToolLengths implements IntToDoubleFunction {
    private final MachineSetup machine;
    private final Map<Integer, Double> listed;
    private final SortedSet<Integer> unlisted = new TreeSet<>();
    private final boolean mustBeExact;
    private boolean movesUnknownTool;

    ToolLengths(MachineSetup machine, boolean toolTipMode) {
        this.machine = machine;
        listed = MachineRules.toolLengths(machine.model().getToolLengths());
        mustBeExact = machine.mill().tiltsSpindle() && !toolTipMode;
    }

    @Override
    public double applyAsDouble(int tool) {
        movesUnknownTool |= tool == 0 && !listed.containsKey(0);
        if (tool != 0 && !listed.containsKey(tool) && unlisted.add(tool) && unlisted.size() > 1 && mustBeExact) {
            throw new InputException("tools " + Texts.listed(unlisted)
                    + " have no lengths of their own, and this machine tilts its spindle; list them in the machine's toolLengths, or use "
                    + Choice.TOOL_TIP_MODE.named());
        }
        return listed.getOrDefault(tool, machine.model().getToolLength());
    }

    List<String> warnings() {
        List<String> tools = Stream.concat(
                        Stream.of("the tool in the spindle at the start").filter(name -> movesUnknownTool),
                        unlisted.stream().map(tool -> "tool " + tool))
                .toList();
        return mustBeExact && !tools.isEmpty()
                ? List.of("the spindle tilts, so the program is right only for a tool length of "
                        + Decimals.upTo(machine.model().getToolLength(), 4) + " mm, on " + String.join(" and ", tools))
                : List.of();
    }
}
