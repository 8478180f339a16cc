package org.gearwright.nc.internal.cl;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;

/** What every part of the reader must know: the line, the unit, the CAM system, and where warnings go. */
final class ClContext {
    private final ClOptions options;
    private final Consumer<String> warnings;
    private final Set<CamSystem> systems = EnumSet.noneOf(CamSystem.class);
    private final Set<String> said = new HashSet<>();
    private Optional<LengthUnit> unit;
    private int line;

    ClContext(ClOptions options, Consumer<String> warnings) {
        this.options = options;
        this.warnings = warnings;
        unit = options.unit();
    }

    ClOptions options() {
        return options;
    }

    int line() {
        return line;
    }

    void atLine(int number) {
        line = number;
    }

    void recognise(String record, String comment) {
        for (CamSystem system : CamSystem.values()) {
            if (!systems.contains(system) && system.wrote(record, comment)) {
                systems.add(system);
            }
        }
    }

    Set<CamSystem> systems() {
        return systems;
    }

    boolean isFrom(CamSystem system) {
        return systems.contains(system);
    }

    LengthUnit unit() {
        return unit.orElseThrow(() -> new InputException("the file states no unit; " + Choice.CL_UNIT.asked("mm")
                + " or " + Choice.CL_UNIT.named("in") + " (the unit of its feeds proves nothing)"));
    }

    double unitMm() {
        return unit().millimetres();
    }

    void stateUnit(ClValues values) {
        LengthUnit stated = LengthUnit.named(values.word(0))
                .orElseThrow(() -> new InputException(
                        "the unit is " + Texts.quoted(values.word(0)) + "; it must be MM or INCHES"));
        values.take(values.word(0));
        if (options.unit().filter(given -> given != stated).isPresent()) {
            warnings.accept(
                    "line " + line + " states " + stated.plural() + ", which overrides " + Choice.CL_UNIT.named());
        }
        unit = Optional.of(stated);
    }

    void warn(int at, String warning) {
        warnings.accept("line " + at + ": " + warning);
    }

    /** At the first line to which these very words apply. */
    void warn(String warning) {
        if (said.add(warning)) {
            warn(line, warning);
        }
    }

    void warnOfStrayText(String text) {
        warnings.accept("line " + line + " is not APT, and was passed over: " + Texts.quoted(text));
    }
}
