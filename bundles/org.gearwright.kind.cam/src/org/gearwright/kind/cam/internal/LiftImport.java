package org.gearwright.kind.cam.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.Smoothing;
import org.gearwright.cam.internal.motion.SplineMotion;
import org.gearwright.cam.internal.motion.WholeTurn;
import org.gearwright.io.internal.InputFile;
import org.gearwright.report.internal.Report;

/**
 * A lift table as a cam's motion. Unless the user says otherwise, the spline passes through every point, and is smoothed
 * only where the table's rounding alone would undercut the cam.
 *
 * @param design the cam with the table's motion, which its model does not hold yet
 * @param lastDigit this and both changes are in the lift's unit
 * @param allowedChange zero if nothing was smoothed
 */
public record LiftImport(
        InputFile file,
        CamDesign design,
        String motion,
        double lastDigit,
        double allowedChange,
        double largestChange,
        List<String> notes,
        List<String> warnings) {
    public static LiftImport of(Path path, CamDesign cam, LiftOptions options) {
        LiftTable table = LiftTable.read(path, cam, options);
        double digit = table.lastDigit();
        WholeTurn turn;
        try {
            turn = WholeTurn.of(table.knots(), Rounding.isRounded(table.knots(), digit) ? digit : 0);
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
        double asked =
                options.smoothing().isEmpty() ? 0 : options.allowedChange().orElse(digit);
        Optional<Rounding> harm = asked > 0
                ? Optional.empty()
                : Rounding.of(new CamDesign(cam.model(), turn.motion()), digit)
                        .filter(rounding -> rounding.undercuts() || rounding.roughens());
        boolean cured = options.smoothing().isEmpty()
                && harm.filter(Rounding::undercuts).isPresent();
        double allowed = cured ? digit : asked;
        SplineMotion motion = allowed > 0 ? Smoothing.within(turn.motion(), allowed) : turn.motion();
        double change = Smoothing.largestChange(turn.motion().knots(), motion.knots());
        List<String> notes = new ArrayList<>(List.of("Read " + table.knots().size() + " points, with "
                + cam.liftText(table.range()) + " of lift"
                + (table.crank() ? "; their angles are crank degrees, and are halved." : ".")));
        notes.addAll(turn.notes());
        if (allowed > 0) {
            notes.add("Smoothed within " + cam.liftText(allowed)
                    + (options.allowedChange().isEmpty() ? ", the table's last digit" : "")
                    + ". The largest change of lift is " + cam.liftText(change) + ".");
        }
        return new LiftImport(
                table.file().warnedOf(turn.warnings()),
                new CamDesign(cam.model(), motion),
                motion.text(),
                digit,
                allowed,
                change,
                notes,
                harm.map(rounding -> warning(rounding, cured, cam)).stream().toList());
    }

    /** Warnings and notes, without the file's own. */
    public List<Report.Block> remarks() {
        List<Report.Block> blocks = new ArrayList<>();
        warnings.forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.add(new Report.Paragraph(String.join(" ", notes)));
        return blocks;
    }

    /** With the lift, the velocity and the acceleration, in which rounding shows first. */
    public Report report() {
        return new Report("Lift table", remarks())
                .followedBy(List.of(new Report.Figures(design.plots().subList(0, 3).stream()
                        .map(plot -> plot.draw(760, 170, OptionalDouble.empty()))
                        .toList())));
    }

    private static String warning(Rounding rounding, boolean cured, CamDesign cam) {
        return "the table's rounding to " + cam.liftText(rounding.lastDigit())
                + (cured ? " would undercut" : rounding.undercuts() ? " undercuts" : " roughens")
                + " the cam: the least radius is " + Decimals.fixed(rounding.roughRadiusMm(), 2)
                + " mm through every point, and " + Decimals.fixed(rounding.smoothRadiusMm(), 2)
                + " mm when smoothed within that digit"
                + (cured
                        ? ". So it is smoothed; " + Choice.SMOOTHING.named("0") + " keeps every point"
                        : "; " + Choice.SMOOTHING.asked("auto"));
    }
}
