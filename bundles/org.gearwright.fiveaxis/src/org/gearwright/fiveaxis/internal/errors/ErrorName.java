package org.gearwright.fiveaxis.internal.errors;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;

/**
 * An error's ISO 230 name: EX0C is where the C axis lies in X, and EYX is how X's motion errs in Y.
 *
 * @param component X, Y or Z for a shift; A, B or C for a tilt about those
 * @param subject an axis's letter; for a location error also S (the spindle) or W (the part's set-up)
 * @param isLocation a constant, and not a function of the axis's position
 */
public record ErrorName(char component, char subject, boolean isLocation) {
    public static ErrorName parse(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT).replace("_", "").replace("0(C1)", "0S");
        if (!name.matches("E[XYZABC](0[XYZABCSW]|[XYZABC])")) {
            throw new InputException(
                    Texts.quoted(text) + " is not an error's name; they are like EX0C (location) and EYX (component)");
        }
        return new ErrorName(name.charAt(1), name.charAt(name.length() - 1), name.length() == 4);
    }

    public static ErrorName location(char component, char subject) {
        return new ErrorName(component, subject, true);
    }

    /** The errors that an axis, the spindle or the set-up can have. */
    public static List<ErrorName> allOf(char subject) {
        return Stream.of(true, false)
                .filter(location -> location || "SW".indexOf(subject) < 0)
                .flatMap(location ->
                        "XYZABC".chars().mapToObj(component -> new ErrorName((char) component, subject, location)))
                .filter(ErrorName::hasEffect)
                .toList();
    }

    private boolean hasEffect() {
        return !isLocation
                || subject < 'X'
                || isTilt() && MachineAxis.indexOf(component) != MachineAxis.indexOf(subject);
    }

    public boolean isTilt() {
        return component < 'X';
    }

    /** Files and people use µm and µrad; the engine uses mm and radians. */
    public double engineUnitsPerMicro() {
        return isTilt() ? 1e-6 : 1e-3;
    }

    public String unit() {
        return isTilt() ? "µrad" : "µm";
    }

    /** Throws if the machine has no such axis, or the error would have no effect. */
    public void requireOn(Mill mill) {
        if ("SW".indexOf(subject) < 0 && mill.chain().stream().noneMatch(axis -> axis.letter() == subject)) {
            throw new InputException(this + " is an error of the " + subject + " axis, which this machine lacks");
        }
        if (!hasEffect()) {
            throw new InputException(
                    this + " has no effect, as a linear axis has only a direction; a zero error belongs in E"
                            + component + subject);
        }
    }

    @Override
    public String toString() {
        return "E" + component + (isLocation ? "0" : "") + subject;
    }
}
