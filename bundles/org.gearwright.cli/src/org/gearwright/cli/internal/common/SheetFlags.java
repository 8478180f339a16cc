package org.gearwright.cli.internal.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.drawing.Bitmap;
import picocli.CommandLine.Option;

/** The title block's fields, for every command that makes a sheet. They replace what a file says. */
public final class SheetFlags {
    @Option(names = "--part", paramLabel = "TEXT", description = "For the sheet: the part's name.")
    private String part = "";

    @Option(names = "--drawing", paramLabel = "TEXT", description = "For the sheet: the drawing number.")
    private String drawing = "";

    @Option(names = "--serial", paramLabel = "TEXT", description = "For the sheet: the serial number.")
    private String serial = "";

    @Option(names = "--order", paramLabel = "TEXT", description = "For the sheet: the order.")
    private String order = "";

    @Option(names = "--operator", paramLabel = "TEXT", description = "For the sheet: who measured.")
    private String operator = "";

    @Option(names = "--date", paramLabel = "TEXT", description = "For the sheet: when, printed as given.")
    private String date = "";

    @Option(names = "--machine-name", paramLabel = "TEXT", description = "For the sheet: the machine that measured.")
    private String machine = "";

    @Option(names = "--company", paramLabel = "TEXT", description = "For the sheet: your company.")
    private String company = "";

    @Option(names = "--logo", paramLabel = "FILE", description = "For the sheet: a PNG or JPEG.")
    private Optional<Path> logo = Optional.empty();

    /** The logo is tried now, so that a bad one does not end a long measurement. */
    public SheetFields fields() {
        logo.ifPresent(Bitmap::read);
        return SheetFields.NONE
                .with(SheetFields.Field.PART, part)
                .with(SheetFields.Field.DRAWING, drawing)
                .with(SheetFields.Field.SERIAL, serial)
                .with(SheetFields.Field.ORDER, order)
                .with(SheetFields.Field.OPERATOR, operator)
                .with(SheetFields.Field.DATE, date)
                .with(SheetFields.Field.MACHINE, machine)
                .with(SheetFields.Field.COMPANY, company)
                .withLogo(logo);
    }

    /** With the tolerance of each point, of which there may be one. */
    public SheetFields fields(List<String> tolerances) {
        if (tolerances.size() > 1) {
            throw new InputException("--tolerance is given twice for the same points: " + Texts.listed(tolerances));
        }
        if (tolerances.stream().anyMatch(String::isBlank)) {
            throw new InputException("--tolerance is empty; give a size, like 20, or two limits, like -10:25");
        }
        return fields().withTolerance(String.join("", tolerances));
    }
}
