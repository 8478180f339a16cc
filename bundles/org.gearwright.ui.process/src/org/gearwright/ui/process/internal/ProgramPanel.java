package org.gearwright.ui.process.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.LineIndex;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.machining.internal.PostedProgram;
import org.gearwright.tasks.machining.internal.ProgramReport;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.jobs.JobDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ReportButtons;
import org.gearwright.ui.internal.widgets.Reports;
import org.gearwright.ui.internal.widgets.SideForm;
import org.gearwright.ui.internal.widgets.StatusText;

/** Posts into a scratch file, and shows path, plots and text with one selection. Any change drops the result. */
final class ProgramPanel {
    private record Result(PostOptions.Request request, ProgramReport report, ProgramViews.Shown shown) {
        Report whole() {
            return report.summary().followedBy(report.details());
        }

        boolean isProven() {
            return report.program().isProven();
        }
    }

    private final ModelDocument document;
    private final PostOptions options;
    private final Button cancel;
    private final Button saveProgram;
    private final ReportButtons reporting;
    private final StatusText status;
    private final ProgramViews views;
    private final LatestJob job;
    private final Path scratch = Path.of(System.getProperty("java.io.tmpdir"), "gearwright-" + UUID.randomUUID());
    private Optional<Result> result = Optional.empty();

    ProgramPanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        SideForm side = new SideForm(body, toolkit, SideForm.ONE_COLUMN);
        Composite fields = toolkit.createComposite(side.content());
        GridLayoutFactory.fillDefaults().applyTo(fields);
        options = new PostOptions(fields, toolkit, document.file(), this::invalidate);
        Composite right = Forms.group(body, toolkit, 1, Forms.filling());
        Composite actions = Forms.group(right, toolkit, 5, Forms.wide());
        Forms.button(actions, "Post", this::post);
        cancel = Forms.button(actions, "Cancel", () -> clear("Cancelled. Nothing was written."));
        saveProgram = Forms.button(actions, "Save program…", this::saveProgram);
        reporting = new ReportButtons(actions, document.file(), "-proof.pdf");
        status = new StatusText(right, 4);
        views = new ProgramViews(right, toolkit);
        side.fit();
        job = new LatestJob(body, "Posting");
        document.onEdit(body, this::invalidate);
        body.addListener(
                SWT.Dispose,
                event -> Stream.of(scratchProgram(), scratch)
                        .forEach(file -> file.toFile().delete()));
    }

    void invalidate() {
        clear("Press Post to write and prove the program. Nothing is saved until you save it.");
    }

    private void post() {
        clear("Posting…");
        try {
            PostOptions.Request request = options.request(document.snapshot());
            Path output = scratchProgram();
            start(
                    progress -> {
                        scratch.toFile().mkdirs();
                        PostedProgram posted = request.post(output, progress);
                        ProgramReport report = new ProgramReport(posted);
                        return new Result(
                                request,
                                report,
                                ProgramViews.Shown.of(
                                        report,
                                        posted.isProven() ? Optional.of(new LineIndex(output)) : Optional.empty()));
                    },
                    this::show);
        } catch (InputException fault) {
            status.showError(Messages.describe(fault));
        }
    }

    private <T> void start(Function<Progress, T> work, Consumer<T> onResult) {
        cancel.setEnabled(true);
        job.start(
                work,
                step -> status.showNote(step + "…"),
                outcome -> {
                    cancel.setEnabled(false);
                    onResult.accept(outcome);
                },
                failure -> {
                    cancel.setEnabled(false);
                    status.showError(failure);
                });
    }

    private void show(Result posted) {
        display(Optional.of(posted));
        Reports.remember(posted::whole);
        if (posted.isProven()) {
            JobDocument.around(cancel)
                    .holdUnsaved(
                            "The program posted from " + posted.request.cl().getFileName(), this::saveProgram);
        }
        status.show(
                posted.report.program().warnings().stream()
                        .map(warning -> "Warning: " + warning)
                        .toList(),
                List.of(posted.report.headline(), posted.report.overview()));
    }

    private void clear(String note) {
        job.cancel();
        cancel.setEnabled(false);
        display(Optional.empty());
        status.showNote(note);
    }

    private void display(Optional<Result> next) {
        result = next;
        saveProgram.setEnabled(next.filter(Result::isProven).isPresent());
        reporting.hold(next.map(this::subjectOf));
        JobDocument.around(cancel).release();
        views.show(next.map(Result::shown));
    }

    /** Posts again, as a program carries its file's name. */
    private void saveProgram() {
        Result shown = result.orElseThrow();
        Workspace.askForOutput(cancel.getShell(), shown.request.cl(), baseName(shown) + ".nc", "*")
                .ifPresent(file -> start(progress -> shown.request.post(file, progress), posted -> {
                    Workspace.refresh(file);
                    if (posted.isProven()) {
                        JobDocument.around(cancel).release();
                    }
                    status.show(
                            posted.warnings(),
                            posted.isProven()
                                    ? List.of("Saved " + file + ". " + new ProgramReport(posted).headline())
                                    : List.of());
                }));
    }

    private ReportButtons.Subject subjectOf(Result shown) {
        return new ReportButtons.Subject(
                shown::whole,
                Stream.of(
                                List.of(document.asInput()),
                                shown.report.program().machine().files(),
                                shown.request.options().files())
                        .flatMap(List::stream)
                        .toList(),
                List.of(shown.request.cl()));
    }

    private Path scratchProgram() {
        return scratch.resolve("preview.nc");
    }

    private static String baseName(Result shown) {
        return String.valueOf(shown.request.cl().getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
