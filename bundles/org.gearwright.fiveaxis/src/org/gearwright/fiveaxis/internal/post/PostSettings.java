package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.nc.internal.dialect.ProgramHead;
import org.gearwright.nc.internal.dialect.Resolution;

/**
 * All that a program depends on besides its path.
 *
 * @param passes a fixed number of compensation passes, for comparing methods
 * @param toolTipMode the controller does the ideal kinematics, and X, Y and Z are the tip in the part's frame
 * @param toleranceMm how far the tip may stray between blocks; 0 adds no points to straight moves
 * @param toolLengthMm from the spindle nose to the tip, by tool number; 0 is the tool in the spindle at the start
 * @param retractMm how far the tool backs out along its axis before a rewind
 * @param turnFeed in degrees a minute, for turning about a tip that stands still
 * @param heading comments for the top of the program
 */
public record PostSettings(
        Mill mill,
        MachineErrors errors,
        CompensationMethod method,
        OptionalInt passes,
        Dialect dialect,
        Resolution resolution,
        boolean toolTipMode,
        double toleranceMm,
        IntToDoubleFunction toolLengthMm,
        double retractMm,
        double turnFeed,
        boolean allowsRewinds,
        ProgramHead head,
        List<String> heading) {
    public static final double USUAL_TOLERANCE_MM = 0.01;
    private static final double LARGEST_TOLERANCE_MM = 10;

    public PostSettings {
        if (toleranceMm != 0
                && !(toleranceMm >= 2 * resolution.stepMm() * (1 - 1e-9) && toleranceMm <= LARGEST_TOLERANCE_MM)) {
            throw new InputException("the tolerance is " + Decimals.exact(toleranceMm) + " mm; it must be 0, or from "
                    + Decimals.upTo(2 * resolution.stepMm(), 10)
                    + " (twice the last printed digit; see " + Choice.DECIMALS.named() + ") to 10");
        }
        if (!dialect.has("unit." + resolution.unit().symbol())) {
            throw new InputException("the dialect " + dialect.name() + " has no programs in "
                    + resolution.unit().plural() + "; "
                    + Choice.PROGRAM_UNIT.asked(resolution.unit().other().symbol()));
        }
        if (toolTipMode && !dialect.has("tcp.on")) {
            throw new InputException("the dialect " + dialect.name() + " has no tool-tip mode");
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(head.warnings(dialect));
        int most = dialect.number("decimals.most");
        if (Math.max(resolution.lengthDecimals(), resolution.angleDecimals()) > most) {
            warnings.add(
                    "the words have more than " + most + " decimals, which is the most that controllers of the dialect "
                            + dialect.name() + " usually take");
        }
        return warnings;
    }

    /** The machine, with an axis that could turn for ever held to what the dialect's words can say. */
    Mill withinWords() {
        // Less a degree, which compensation may add.
        double most = Math.toRadians(dialect.most("number.most") - 1);
        return new Mill(
                mill.chain().stream()
                        .map(axis -> mill.rotaries().indexOf(axis) == 0
                                        && !axis.rollover()
                                        && (axis.endless() || !axis.isLimited())
                                ? axis.within(Math.max(axis.least(), -most), Math.min(axis.most(), most))
                                : axis)
                        .toList(),
                mill.origin());
    }

    /** An arc that must become chords needs a tolerance even where none is asked for. */
    double chordToleranceMm() {
        return toleranceMm > 0 ? toleranceMm : Math.max(USUAL_TOLERANCE_MM, 2 * resolution.stepMm());
    }

    /** {@code loaded} is NaN until the path loads a tool. Tool 0 is asked for only if it moves, so that its use can be told. */
    double lengthOnApproach(double loaded) {
        return Double.isNaN(loaded) ? toolLengthMm.applyAsDouble(0) : loaded;
    }
}
