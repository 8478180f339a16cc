package org.gearwright.ui.process.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.machining.internal.BallTestProgram;
import org.gearwright.tasks.machining.internal.ErrorFile;
import org.gearwright.tasks.machining.internal.IdentifiedErrors;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ReportPane;

/** Writes the probe-ball program and its table of readings, and fits the machine's location errors to those. */
public final class BallTestPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Machine;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).identify();
    }

    /** The page's controls. */
    private static final class Panel {
        private final ModelDocument document;
        private final Entry bars;
        private final DialectChoice dialect;
        private final ShopNumberFields numbers;
        private final Label written;
        private final LatestJob writing;
        private final FileCombo readings;
        private final FileCombo known;
        private final Entry added;
        private final Entry held;
        private final ReportPane<IdentifiedErrors> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Composite program = Forms.section(
                    body, toolkit, "1. The measuring program, for a ball at the part's origin", 1, Forms.wide());
            Composite options = Forms.group(program, toolkit, 11, Forms.wide());
            bars = Entry.live(options, toolkit, "Bars, mm", "50", () -> {});
            dialect = new DialectChoice(options, toolkit, document.file(), () -> {});
            numbers = new ShopNumberFields(options, toolkit, () -> {});
            Composite buttons = Forms.group(program, toolkit, 3, Forms.wide());
            Forms.button(buttons, "Save program…", () -> save("-ball-test.nc", false));
            Forms.button(buttons, "Save empty readings…", () -> save("-readings.csv", true));
            written = Forms.named("written", toolkit.createLabel(buttons, "", SWT.WRAP));
            Forms.wide().align(SWT.FILL, SWT.CENTER).hint(200, SWT.DEFAULT).applyTo(written);
            writing = new LatestJob(body, "Writing the ball test");

            Composite inputs =
                    Forms.section(body, toolkit, "2. The location errors, from the readings", 6, Forms.wide());
            readings = new FileCombo(inputs, toolkit, "Readings", document.file(), FileCombo.TABLES, this::identify)
                    .preferring(".*readings.*");
            known = new FileCombo(inputs, toolkit, "Known errors", document.file(), FileCombo.TABLES, this::identify);
            Composite names = Forms.group(inputs, toolkit, 4, Forms.wide().span(6, 1));
            added = new Entry(names, toolkit, "Also fit", "", "EC0Y EA0Z", this::identify);
            held = new Entry(names, toolkit, "Hold", "", "EY0A", this::identify);
            Function<IdentifiedErrors, List<InputFile>> read = done -> Stream.concat(
                            Stream.of(document.asInput(), done.readingsFile()), done.machine().files().stream())
                    .toList();
            pane = new ReportPane<>(body, toolkit, document.file(), 1, IdentifiedErrors::report, read);
            pane.offerFile("Save errors…", "-errors.csv", (done, file) -> ErrorFile.toCsv(done.allErrors()), "*.csv");
            document.onEdit(body, this::identify);
        }

        void identify() {
            pane.run(() -> {
                Validation.require(document.model());
                Model machine = document.snapshot();
                Path file = readings.savedFile()
                        .orElseThrow(() ->
                                new InputException("Run the program, fill in the table of readings, and pick it."));
                List<String> errors =
                        known.savedFile().map(Path::toString).stream().toList();
                List<String> more = added.words();
                List<String> fewer = held.words();
                return progress ->
                        IdentifiedErrors.of(MachineSetup.of(machine).with(errors), file, more, fewer, progress);
            });
        }

        private void save(String suffix, boolean table) {
            try {
                Validation.require(document.model());
                Model machine = document.snapshot();
                List<Double> lengths = bars.words().isEmpty() ? List.of(bars.number()) : bars.numbers();
                ProgramOptions options =
                        ProgramOptions.usualFor(dialect.chosen()).with(numbers.read());
                Path source = document.file();
                Workspace.askForOutput(written.getShell(), source, document.baseName() + suffix, "*")
                        .ifPresent(file -> writing.start(
                                progress -> {
                                    BallTestProgram test =
                                            BallTestProgram.of(MachineSetup.of(machine), lengths, options, file);
                                    Saving.write(
                                            file, table ? test.readingsTemplate() : test.program(), List.of(source));
                                    return test;
                                },
                                test -> {
                                    Workspace.refresh(file);
                                    say("Saved " + file.getFileName() + ", with "
                                            + test.stops().size() + " stops."
                                            + test.warnings().stream()
                                                    .map(warning -> " Warning: " + warning + ".")
                                                    .collect(Collectors.joining()));
                                },
                                this::say));
            } catch (InputException fault) {
                say(Messages.describe(fault));
            }
        }

        private void say(String message) {
            written.setText(message.replace("&", "&&"));
            written.requestLayout();
        }
    }
}
