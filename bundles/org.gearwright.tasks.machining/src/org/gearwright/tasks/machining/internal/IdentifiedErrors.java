package org.gearwright.tasks.machining.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.BallProbe;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.fiveaxis.internal.errors.Identification;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.io.internal.table.TableReader;
import org.gearwright.report.internal.Report;

/** A machine's location errors from the readings of a probe-ball test. */
public record IdentifiedErrors(MachineSetup machine, InputFile readingsFile, int readings, Identification fit) {
    private static final double LARGEST_READING_MM = 3;
    private static final double NOTABLE_RESIDUAL_MM = 0.005;
    private static final double NOTABLE_CONDITION = 300;
    private static final int MOST_READINGS = 20_000;

    /**
     * Errors that the machine has already are held, except those that are fitted anew.
     *
     * @param added errors to fit besides the usual ones
     * @param held usual ones to leave as they are
     */
    public static IdentifiedErrors of(
            MachineSetup machine, Path readingsFile, List<String> added, List<String> held, Progress progress) {
        BallProbe probe = new BallProbe(machine.mill(), machine.model().getToolLength());
        List<Column> columns = Stream.concat(
                        machine.mill().rotaries().stream()
                                .map(axis -> Column.of(String.valueOf(axis.letter()), ColumnUnit.DEGREE)),
                        Stream.of(
                                Column.of("bar", ColumnUnit.MILLIMETRE),
                                Column.coordinate("x", "dx", "mx"),
                                Column.coordinate("y", "dy", "my"),
                                Column.coordinate("z", "dz", "mz")))
                .toList();
        Table table = TableReader.read(readingsFile, TableForm.of(columns));
        if (table.rows().size() > MOST_READINGS) {
            throw new InputException(readingsFile + ": there are more readings than the limit of " + MOST_READINGS);
        }
        List<Identification.Reading> readings = table.rows().stream()
                .map(row -> reading(machine.mill(), table, row))
                .toList();
        Set<ErrorName> unknowns = new LinkedHashSet<>(Identification.usualUnknowns(
                probe,
                readings.stream()
                        .map(reading -> reading.stop().bar())
                        .distinct()
                        .limit(2)
                        .toList()));
        unknowns.addAll(locations(added, machine.mill()));
        locations(held, machine.mill()).forEach(unknowns::remove);
        if (unknowns.isEmpty()) {
            throw new InputException("every error is held, so there is nothing to fit");
        }
        try {
            return new IdentifiedErrors(
                    machine,
                    table.file(),
                    readings.size(),
                    Identification.fit(probe, readings, machine.errors(), List.copyOf(unknowns), progress));
        } catch (InputException fault) {
            throw fault.at(readingsFile.toString());
        }
    }

    /** The machine's own errors; where the ball sat is not among them. */
    public List<Identification.Estimate> ofMachine() {
        return fit.fitted().stream()
                .filter(estimate -> estimate.name().subject() != 'W')
                .toList();
    }

    /** The known errors with the fitted ones: all that a post needs. */
    public MachineErrors allErrors() {
        MachineErrors errors = machine.errors();
        for (Identification.Estimate estimate : ofMachine()) {
            errors = errors.with(estimate.name(), estimate.value());
        }
        return errors;
    }

    public Report report() {
        List<Report.Block> blocks = new ArrayList<>(
                machine.warnings().stream().map(Report.Warning::new).toList());
        if (fit.afterRmsMm() > NOTABLE_RESIDUAL_MM) {
            blocks.add(new Report.Warning("the fit leaves " + Decimals.fixed(1000 * fit.afterRmsMm(), 1)
                    + " µm RMS, so errors outside it bias the result; give the laser-measured ones with "
                    + Choice.KNOWN_ERRORS.named() + ", and check the readings' signs"));
        }
        if (fit.condition() > NOTABLE_CONDITION) {
            blocks.add(new Report.Warning("these poses separate the errors poorly; mind the uncertainties"));
        }
        blocks.add(new Report.Paragraph(readings + " readings, of RMS " + Decimals.fixed(1000 * fit.beforeRmsMm(), 2)
                + " µm before the fit and " + Decimals.fixed(1000 * fit.afterRmsMm(), 2) + " µm after. Rank "
                + fit.rank() + ", condition number " + Decimals.fixed(fit.condition(), 0) + "."));
        blocks.add(new Report.Tabular(
                List.of("Error", "Value", "Uncertainty", "Unit", ""),
                fit.fitted().stream()
                        .map(estimate -> List.of(
                                estimate.name().toString(),
                                Decimals.signed(
                                        estimate.value() / estimate.name().engineUnitsPerMicro(), 2),
                                "±"
                                        + Decimals.fixed(
                                                estimate.uncertainty()
                                                        / estimate.name().engineUnitsPerMicro(),
                                                2),
                                estimate.name().unit(),
                                estimate.name().subject() == 'W' ? "where the ball sat; not saved" : ""))
                        .toList()));
        blocks.add(
                new Report.Paragraph(
                        "Uncertainties are one standard deviation. An error of the probe's length or centring cannot be seen, and goes into these values."));
        return new Report("Location errors from a probe-ball test", blocks);
    }

    private static List<ErrorName> locations(List<String> names, Mill mill) {
        List<ErrorName> parsed = names.stream().map(ErrorName::parse).toList();
        for (ErrorName name : parsed) {
            name.requireOn(mill);
            if (!name.isLocation()) {
                throw new InputException(name + " is a component error; the test fits only location errors");
            }
        }
        return parsed;
    }

    private static Identification.Reading reading(Mill mill, Table table, Row row) {
        double[] angles = new double[2];
        for (int i = 0; i < mill.rotaries().size(); i++) {
            angles[i] = Math.toRadians(
                    table.number(row, String.valueOf(mill.rotaries().get(i).letter()), ""));
        }
        Vec3 value = PointFiles.vector(table, row, List.of("x", "y", "z"), "");
        if (value.length() > LARGEST_READING_MM) {
            throw table.fault(
                    row,
                    "the reading is " + Decimals.fixed(value.length(), 1)
                            + " mm, so it looks to be in µm; head the columns 'x [um]'");
        }
        double bar = table.number(row, "bar", "");
        return table.at(
                row,
                () -> new Identification.Reading(
                        new BallProbe.Stop(new Angles(angles[0], angles[1]), BallTestProgram.checkedBar(bar)), value));
    }
}
