package org.gearwright.ui.internal.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.Workspace;

/** Previews, prints and saves a page's report, off the UI thread, with the title block that the job keeps. They take two columns. */
public final class ReportButtons {
    /**
     * A report with all that gave it.
     *
     * @param report is asked off the UI thread
     * @param longInputs files that are too long to be kept in memory
     */
    public record Subject(Supplier<Report> report, List<InputFile> inputs, List<Path> longInputs) {}

    private final Path beside;
    private final String suffix;
    private final Button preview;
    private final Button save;
    private final TitleFields title = new TitleFields();
    private final LatestJob job;
    private Optional<Subject> subject = Optional.empty();
    private Runnable onSaved = () -> {};

    /** The file's name is offered as that of {@code beside}, with the suffix. */
    public ReportButtons(Composite parent, Path beside, String suffix) {
        this.beside = beside;
        this.suffix = suffix;
        preview = Forms.button(parent, "Sheet…", this::preview);
        preview.setToolTipText("Fill in the title block, see the pages, and print them");
        preview.setData(JobSetting.KEY, title.settings());
        save = Forms.button(parent, "Save report…", this::save);
        job = new LatestJob(save, "Writing the report");
        hold(Optional.empty());
    }

    public void hold(Optional<Subject> next) {
        subject = next;
        next.ifPresent(held -> title.belongTo(Stream.concat(
                        held.inputs.stream()
                                .filter(file -> !file.path().toString().contains(".gw"))
                                .map(InputFile::sha256),
                        held.longInputs.stream().map(Path::toString))
                .collect(Collectors.toSet())));
        preview.setEnabled(next.isPresent());
        save.setEnabled(next.isPresent());
    }

    /** Clears what the title block says of one part alone. */
    public void nextPart() {
        title.nextPart();
    }

    public void onSaved(Runnable listener) {
        onSaved = listener;
    }

    public void save() {
        // The dialog runs the event loop, during which the result may change.
        subject.ifPresent(held -> save(held, save.getShell()));
    }

    private void preview() {
        subject.ifPresent(held -> {
            List<List<String>> settings = Reports.settingsAround(save);
            new SheetDialog(
                            save.getShell(),
                            title,
                            fields -> Reports.pages(
                                    held.report.get().withFields(fields), held.inputs, held.longInputs, settings),
                            shell -> save(held, shell))
                    .open();
            if (!preview.isDisposed()) {
                // The job hears of a change as of any other field's.
                preview.notifyListeners(SWT.Modify, new Event());
            }
        });
    }

    private void save(Subject held, Shell shell) {
        List<List<String>> settings = Reports.settingsAround(save);
        Supplier<SheetFields> fields = title.now();
        List<Path> kept = Stream.of(
                        Stream.of(beside), held.inputs.stream().map(InputFile::path), held.longInputs.stream())
                .flatMap(paths -> paths)
                .toList();
        Workspace.askForOutput(
                        shell,
                        beside,
                        String.valueOf(beside.getFileName()).replaceFirst("\\.[^.]*$", "") + suffix,
                        "*.pdf;*.html")
                .ifPresent(file -> job.start(
                        progress -> {
                            Saving.write(
                                    file,
                                    Reports.render(
                                            file,
                                            held.report.get().withFields(fields.get()),
                                            held.inputs,
                                            held.longInputs,
                                            settings),
                                    kept);
                            return file;
                        },
                        saved -> {
                            Workspace.refresh(saved);
                            onSaved.run();
                        },
                        reason -> Messages.failure("The report was not saved", new InputException(reason))));
    }
}
