package org.gearwright.tasks.centre.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.ProbeMap;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.io.internal.table.TableReader;
import org.gearwright.measuring.internal.calibration.ProbeFit;
import org.gearwright.report.internal.Report;

/** An analogue probe's map, from a table of its signals at known deflections. */
public record ProbeCalibration(InputFile file, int samples, ProbeFit fit) {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> SIGNALS = List.of("a", "b", "c");
    private static final int MOST_SAMPLES = 20_000;
    private static final double LARGEST_DEFLECTION_MM = 10;
    private static final double LARGEST_SIGNAL = 1e6;
    private static final double LEAST_VOLUME = 1e-3;

    public static ProbeCalibration of(Path path) {
        Table table = TableReader.read(
                path,
                TableForm.of(Stream.concat(
                                SIGNALS.stream().map(name -> Column.of(name, ColumnUnit.VOLT)),
                                AXES.stream().map(Column::coordinate))
                        .toList()));
        if (table.rows().size() > MOST_SAMPLES) {
            throw new InputException(path + ": there are more than " + MOST_SAMPLES + " samples");
        }
        List<ProbeFit.Sample> samples = new ArrayList<>();
        for (Row row : table.rows()) {
            ProbeFit.Sample sample = new ProbeFit.Sample(vector(table, row, SIGNALS), vector(table, row, AXES));
            if (sample.deflection().length() > LARGEST_DEFLECTION_MM
                    || sample.signals().length() > LARGEST_SIGNAL) {
                throw table.fault(row, "a deflection may be 10 mm and a signal 1000000 at most; check the units");
            }
            samples.add(sample);
        }
        try {
            return new ProbeCalibration(table.file(), samples.size(), ProbeFit.of(samples));
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    /** Reads what {@link #mapCsv} writes. */
    public static ProbeMap readMap(Path path) {
        Table table = TableReader.read(
                path,
                TableForm.of(Stream.concat(
                                        Stream.of(Column.text("term")),
                                        AXES.stream().map(Column::coordinate))
                                .toList())
                        .withRowNames(ProbeMap.CUBIC_TERMS::contains));
        // A driver has nobody to warn, and the map decides when the machine stops.
        table.file().warnings().stream().findFirst().ifPresent(doubt -> {
            throw new InputException(doubt + "; mend the map, or calibrate the probe again");
        });
        Map<String, Vec3> terms = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            String term = table.text(row, "term").toLowerCase(Locale.ROOT);
            if (!ProbeMap.CUBIC_TERMS.contains(term) || terms.put(term, vector(table, row, AXES)) != null) {
                throw table.fault(
                        row,
                        Texts.quoted(term) + " comes twice, or is not one of "
                                + String.join(", ", ProbeMap.CUBIC_TERMS));
            }
        }
        if (!terms.keySet().equals(Set.copyOf(ProbeMap.MATRIX_TERMS)) && terms.size() != ProbeMap.CUBIC_TERMS.size()) {
            throw new InputException(
                    path + ": a map has the 9 terms of the three matrices or all 19, and this has " + terms.size());
        }
        // The probe would not feel a touch from some direction, and so would not stop the machine.
        List<Vec3> linear = SIGNALS.stream().map(terms::get).toList();
        if (!(Math.abs(linear.get(0).cross(linear.get(1)).dot(linear.get(2)))
                > LEAST_VOLUME * linear.stream().mapToDouble(Vec3::length).reduce(1, (one, other) -> one * other))) {
            throw new InputException(path + ": the terms a, b and c do not span X, Y and Z; calibrate the probe again");
        }
        return new ProbeMap(terms);
    }

    private static Vec3 vector(Table table, Row row, List<String> columns) {
        return PointFiles.vector(table, row, columns, "");
    }

    public byte[] mapCsv() {
        return ("term,x,y,z\n"
                        + rows(Decimals::exact).stream()
                                .map(row -> String.join(",", row) + "\n")
                                .collect(Collectors.joining()))
                .getBytes(StandardCharsets.UTF_8);
    }

    private List<List<String>> rows(DoubleFunction<String> text) {
        return fit.map().terms().entrySet().stream()
                .map(term -> List.of(
                        term.getKey(),
                        text.apply(term.getValue().x()),
                        text.apply(term.getValue().y()),
                        text.apply(term.getValue().z())))
                .toList();
    }

    public Report report() {
        return new Report(
                "Probe map from " + samples + " samples",
                List.of(
                        new Report.Paragraph("On points left out of the fit, the three matrices miss by "
                                + Decimals.fixed(fit.matricesUm(), 3) + " µm RMS"
                                + (fit.cubicUm().isPresent()
                                        ? " and the full cubic by "
                                                + Decimals.fixed(fit.cubicUm().getAsDouble(), 3) + " µm."
                                        : ". The samples do not determine a full cubic, which needs deflections between the axes.")
                                + " The map is " + (fit.isCubic() ? "the full cubic." : "the three matrices.")),
                        new Report.Tabular(
                                List.of("Term", "x, mm", "y, mm", "z, mm"), rows(value -> Decimals.fixed(value, 7)))));
    }
}
