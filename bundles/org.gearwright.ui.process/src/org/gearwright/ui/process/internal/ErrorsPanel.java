package org.gearwright.ui.process.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.tasks.machining.internal.ErrorFile;
import org.gearwright.tasks.machining.internal.ErrorRows;
import org.gearwright.tasks.machining.internal.MachineEdits;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.PlotsCanvas;
import org.gearwright.ui.internal.widgets.TabularTable;

/** The stored errors of one link: a table, their curves, and fields to set or remove a value. */
final class ErrorsPanel {
    private final ModelDocument document;
    private final Consumer<String> onRefusal;
    private final TabularTable table;
    private final PlotsCanvas curves;
    private final Combo name;
    private final Entry position;
    private final Entry value;
    private final LatestJob importing;
    private List<ErrorRows.Entry> shown = List.of();
    private String subject = "";

    /** The parent has one column. */
    ErrorsPanel(Composite parent, FormToolkit toolkit, ModelDocument document, Consumer<String> onRefusal) {
        this.document = document;
        this.onRefusal = onRefusal;
        table = new TabularTable(parent, SWT.BORDER);
        Forms.filling().hint(280, 100).applyTo(Forms.named("errors", table.control()));
        Composite fields = Forms.group(parent, toolkit, 6, Forms.wide());
        name = Forms.choice(fields, toolkit, "Error", List.of("EX0C"), () -> {});
        position = Entry.live(fields, toolkit, "at", "", () -> {});
        value = Entry.live(fields, toolkit, "is", "", () -> {});
        Composite buttons = Forms.group(parent, toolkit, 3, Forms.wide());
        Forms.button(
                buttons,
                "Set error",
                () -> edit(
                        "Set error",
                        machine -> MachineEdits.setError(
                                machine,
                                new ErrorRows.Entry(
                                        ErrorName.parse(name.getText()), position.optionalNumber(), value.number()))));
        Forms.button(
                buttons,
                "Remove error",
                () -> selected()
                        .ifPresent(entry -> edit("Remove error", machine -> MachineEdits.removeError(machine, entry))));
        Forms.button(buttons, "Import…", this::importFile)
                .setToolTipText("A table of errors, or a laser's .rtl file as the error chosen above");
        curves = new PlotsCanvas(parent, x -> {});
        Forms.filling().hint(280, 150).applyTo(curves);
        importing = new LatestJob(parent, "Reading the errors");
        table.control()
                .addListener(
                        SWT.Selection,
                        event -> selected().ifPresent(entry -> {
                            name.setText(entry.name().toString());
                            position.set(positionText(entry));
                            value.set(Decimals.exact(entry.micro()));
                        }));
    }

    /** Throws where the machine's chain or errors are unsound. */
    void show(String link) {
        MachineSetup setup = MachineSetup.of(document.model());
        if (!subject.equals(MachineEdits.subjectOf(link))) {
            subject = MachineEdits.subjectOf(link);
            name.setItems(
                    subject.isEmpty()
                            ? new String[0]
                            : ErrorName.allOf(subject.charAt(0)).stream()
                                    .map(ErrorName::toString)
                                    .toArray(String[]::new));
            name.select(0);
        }
        shown = ErrorRows.of(setup.errors()).stream()
                .filter(entry -> subject.equals(String.valueOf(entry.name().subject())))
                .toList();
        table.show(new Report.Tabular(
                List.of("Error", "Position", "Value", "Unit"),
                shown.stream()
                        .map(entry -> List.of(
                                entry.name().toString(),
                                positionText(entry),
                                Decimals.exact(entry.micro()),
                                entry.name().unit()))
                        .toList()));
        List<Plot.Series> series = new ArrayList<>();
        shown.stream()
                .filter(entry -> entry.position().isPresent())
                .collect(Collectors.groupingBy(ErrorRows.Entry::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((error, rows) -> series.add(new Plot.Series(
                        error.toString(),
                        Plot.PALETTE.get(series.size() % Plot.PALETTE.size()),
                        rows.stream()
                                .mapToDouble(row -> row.position().orElseThrow())
                                .toArray(),
                        rows.stream().mapToDouble(ErrorRows.Entry::micro).toArray())));
        curves.setVisible(!series.isEmpty());
        curves.show(
                series.isEmpty()
                        ? List.of()
                        : List.of(new Plot(
                                (series.size() == 1 ? series.get(0).name() + ", " : "") + "µm or µrad",
                                subject,
                                series)));
    }

    private Optional<ErrorRows.Entry> selected() {
        return Optional.of(table.control().getSelectionIndex())
                .filter(index -> index >= 0)
                .map(shown::get);
    }

    private void importFile() {
        Workspace.askForInput(name.getShell(), document.file(), "Machine errors")
                .ifPresent(file -> {
                    String source = (file.toString().matches("(?i).*\\.rtl") ? name.getText() + "=" : "") + file;
                    Model machine = document.snapshot();
                    importing.start(
                            progress -> ErrorFile.read(
                                    source, MachineSetup.of(machine).mill()),
                            read -> {
                                edit("Import errors", changed -> MachineEdits.store(changed, read.errors()));
                                read.warnings().forEach(onRefusal);
                            },
                            onRefusal);
                });
    }

    private void edit(String label, Consumer<Machine> change) {
        Diagrams.edit(document, label, model -> change.accept((Machine) model), onRefusal)
                .execute();
    }

    private static String positionText(ErrorRows.Entry entry) {
        return entry.position().stream().mapToObj(Decimals::exact).findAny().orElse("");
    }
}
