package org.gearwright.tasks.machining.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.RtlFile;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.io.internal.table.TableReader;

/** A file of machine errors: a table, or a Renishaw laser's measurement of one. */
public record ErrorFile(InputFile file, MachineErrors errors, List<String> warnings) {
    private static final TableForm FORM = TableForm.of(List.of(
                    Column.text("error", "name"),
                    Column.of("position", List.of(ColumnUnit.MILLIMETRE, ColumnUnit.DEGREE), "pos"),
                    Column.of("value", List.of(ColumnUnit.MICROMETRE, ColumnUnit.MICRORADIAN))
                            .measured()))
            .withRowNames(row -> row.matches("(?i)E[A-Z0-9_()]{2,7}"));
    private static final Pattern LASER = Pattern.compile("(?i)(?:(\\w+)=)?(.*\\.rtl)(?:@(.*))?");
    private static final double NOTABLE_REVERSAL_UM = 2;
    private static final double LARGEST_SHIFT_MM = 1e6;

    public ErrorFile {
        warnings = Stream.concat(file.warnings().stream(), warnings.stream())
                .distinct()
                .toList();
    }

    /** {@code EXX=x.rtl@-250} reads a laser file as the error EXX, and adds −250 mm to its targets. */
    public static ErrorFile read(String source, Mill mill) {
        Matcher laser = LASER.matcher(source);
        if (!laser.matches()) {
            return table(Path.of(source), mill);
        }
        if (laser.group(1) == null) {
            throw new InputException(source + ": say which error the laser measured, as in EXX=" + source);
        }
        return laser(
                Path.of(laser.group(2)),
                laser.group(1),
                laser.group(3) == null
                        ? 0
                        : Decimals.parseTyped(laser.group(3)).stream()
                                .filter(shift -> Math.abs(shift) <= LARGEST_SHIFT_MM)
                                .findAny()
                                .orElseThrow(() -> new InputException(
                                        source + ": the shift after @ is not a number of mm within a machine's size")),
                mill);
    }

    public static byte[] toCsv(MachineErrors errors) {
        return ErrorRows.of(errors).stream()
                .map(entry -> entry.name() + ","
                        + entry.position().stream()
                                .mapToObj(Decimals::exact)
                                .findAny()
                                .orElse("") + "," + Decimals.exact(entry.micro()) + "\n")
                .collect(Collectors.joining("", "error,position,value\n", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static ErrorFile table(Path path, Mill mill) {
        Table table = TableReader.read(path, FORM);
        ErrorRows rows = new ErrorRows(mill);
        double largest = 0;
        for (Row row : table.rows()) {
            String name = table.text(row, "error");
            ErrorName error = table.at(row, () -> ErrorName.parse(name));
            OptionalDouble position = table.text(row, "position").isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(table.number(
                            row, "position", error.subject() < 'X' ? ColumnUnit.DEGREE : ColumnUnit.MILLIMETRE, name));
            double micro =
                    table.number(row, "value", error.isTilt() ? ColumnUnit.MICRORADIAN : ColumnUnit.MICROMETRE, name);
            largest = Math.max(largest, Math.abs(micro));
            try {
                rows.add(name, position, micro);
            } catch (InputException fault) {
                throw table.fault(row, String.valueOf(fault.getMessage()));
            }
        }
        return new ErrorFile(
                table.file(),
                rows.errors(),
                largest > 0 && largest < 0.5
                        ? List.of(
                                path + ": every value is under 0.5, so they may be in mm; they are read as µm and µrad")
                        : List.of());
    }

    private static ErrorFile laser(Path path, String name, double shiftMm, Mill mill) {
        RtlFile laser = RtlFile.read(path);
        ErrorRows rows = new ErrorRows(mill);
        try {
            ErrorName error = ErrorName.parse(name);
            if (error.isLocation() || error.isTilt() || error.subject() < 'X') {
                throw new InputException(
                        "a laser file can give only a linear axis's shifts, such as EXX or EYX, not " + error);
            }
            DoubleDataset targets = laser.targetsMm().iadd(shiftMm);
            DoubleDataset um = laser.meanUm();
            for (int i = 0; i < targets.getSize(); i++) {
                rows.add(name, OptionalDouble.of(targets.get(i)), um.get(i));
            }
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
        return new ErrorFile(
                laser.file(),
                rows.errors(),
                List.of(path
                        + ": targets were read as mm and deviations as µm, which no real file has confirmed; compare with the laser's own report"
                        + (laser.reversalUm() > NOTABLE_REVERSAL_UM
                                ? ". The two directions differ by up to " + Decimals.fixed(laser.reversalUm(), 1)
                                        + " µm, and only their mean is compensated"
                                : "")));
    }
}
