package org.gearwright.tasks.machining.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Product;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.nc.internal.dialect.ProgramHead;
import org.gearwright.nc.internal.dialect.Resolution;

/**
 * How any NC program is to be written.
 *
 * @param dialect a built-in name, or the path of a dialect file
 * @param dialectFile that file, read once so that a report names the bytes that were used
 * @param unit of the program; that of its source if empty
 */
public record ProgramOptions(
        String dialect,
        Optional<InputFile> dialectFile,
        Optional<LengthUnit> unit,
        OptionalInt decimals,
        double toleranceMm,
        boolean toolTipMode,
        CompensationMethod method,
        OptionalInt passes,
        boolean allowsRewinds,
        ShopNumbers numbers) {
    public static final ProgramOptions USUAL = usualFor("linuxcnc");

    private static final int MOST_PASSES = 20;

    public ProgramOptions {
        if (passes.orElse(1) < 1 || passes.orElse(1) > MOST_PASSES) {
            throw new InputException("the number of passes must be from 1 to " + MOST_PASSES);
        }
    }

    public ProgramOptions(
            String dialect,
            Optional<LengthUnit> unit,
            OptionalInt decimals,
            double toleranceMm,
            boolean toolTipMode,
            CompensationMethod method,
            OptionalInt passes,
            boolean allowsRewinds) {
        this(
                dialect,
                fileNamed(dialect),
                unit,
                decimals,
                toleranceMm,
                toolTipMode,
                method,
                passes,
                allowsRewinds,
                ShopNumbers.NONE);
    }

    public static ProgramOptions usualFor(String dialect) {
        return new ProgramOptions(
                dialect,
                Optional.empty(),
                OptionalInt.empty(),
                PostSettings.USUAL_TOLERANCE_MM,
                false,
                CompensationMethod.DAMPED,
                OptionalInt.empty(),
                true);
    }

    public ProgramOptions withTolerance(double millimetres) {
        return new ProgramOptions(
                dialect, dialectFile, unit, decimals, millimetres, toolTipMode, method, passes, allowsRewinds, numbers);
    }

    public ProgramOptions with(ShopNumbers others) {
        return new ProgramOptions(
                dialect, dialectFile, unit, decimals, toleranceMm, toolTipMode, method, passes, allowsRewinds, others);
    }

    public Resolution resolution(LengthUnit sourceUnit) {
        return readDialect().resolution(unit.orElse(sourceUnit), decimals);
    }

    public boolean writesArcs() {
        return readDialect().hasArcs();
    }

    /** The heading tells the operator where the work offset belongs, since the program is wrong anywhere else. */
    PostSettings settings(
            MachineSetup machine, LengthUnit sourceUnit, IntToDoubleFunction toolLengthMm, Path output, String source) {
        Dialect controller = readDialect();
        boolean compensated = !machine.errors().isEmpty() && method != CompensationMethod.NONE;
        Vec3 origin = machine.mill().origin();
        int workOffset = numbers.workOffset().orElse(1);
        String datum = datumOf(machine.mill());
        List<String> heading = List.of(
                Product.NAME + " " + Product.VERSION + ", from " + source,
                "Machine " + machine.model().getLayout().getLiteral()
                        + (compensated ? ", errors compensated" : ", no error compensation"),
                toolTipMode
                        ? "Tool-tip mode. Set " + controller.workName(workOffset) + " at the part origin."
                        : "Set " + controller.workName(workOffset) + " at " + datum + ".",
                "Part origin at X " + Decimals.upTo(origin.x(), 4) + " Y " + Decimals.upTo(origin.y(), 4) + " Z "
                        + Decimals.upTo(origin.z(), 4) + " mm from " + datum);
        return new PostSettings(
                machine.mill(),
                machine.errors(),
                method,
                passes,
                controller,
                resolution(sourceUnit),
                toolTipMode,
                toleranceMm,
                toolLengthMm,
                machine.model().getRetractDistance(),
                machine.model().getTurnFeed(),
                allowsRewinds,
                new ProgramHead(
                        String.valueOf(output.getFileName()).replaceFirst("\\.[^.]*$", ""),
                        numbers.program(),
                        workOffset),
                heading);
    }

    /** The dialect's file, if it is not built in. */
    public List<InputFile> files() {
        return dialectFile.stream().toList();
    }

    /** In an operator's words, to whom "machine zero" is G53. */
    private static String datumOf(Mill mill) {
        List<MachineAxis> tables =
                mill.rotaries().stream().filter(MachineAxis::carriesWork).toList();
        if (tables.isEmpty() || tables.stream().anyMatch(axis -> axis.pivot().length() > 0)) {
            return "the datum of the machine model";
        }
        return tables.size() > 1
                ? "the pivot of the table"
                : "the datum on the axis of " + tables.get(0).letter();
    }

    private static Optional<InputFile> fileNamed(String dialect) {
        return Dialect.BUILT_IN.contains(dialect.toLowerCase(Locale.ROOT)) || !Files.exists(Path.of(dialect))
                ? Optional.empty()
                : Optional.of(InputFile.read(Path.of(dialect), 1));
    }

    private Dialect readDialect() {
        return dialectFile
                .map(file -> Dialect.parse(dialect, file.text()))
                .orElseGet(() -> Dialect.builtIn(dialect.toLowerCase(Locale.ROOT)));
    }
}
