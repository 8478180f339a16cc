package org.gearwright.ui.centre.internal;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.centre.internal.CentreJob;
import org.gearwright.tasks.centre.internal.CentreResult;
import org.gearwright.tasks.centre.internal.CentreScene;
import org.gearwright.tasks.centre.internal.LiveMeasurement;
import org.gearwright.tasks.internal.part.WalledPart;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.jobs.JobDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ReportPane;
import org.gearwright.ui.internal.widgets.StatusText;

/** Run, Pause and Stop, with the live view and then the report. Closing the editor stops the machine. */
final class MeasurePanel {
    private static final int FRAME_MS = 100;

    /** A result, with all the files that it came from. */
    private record Done(CentreResult result, SheetFields limits, List<InputFile> files) {}

    private final Composite body;
    private final MeasureOptions options;
    private final List<Button> starting = new ArrayList<>();
    private final Button pause;
    private final Button stop;
    private final StatusText status;
    private final CTabFolder tabs;
    private final LiveView view;
    private final ReportPane<Done> report;
    private final LatestJob preview;
    private volatile Optional<LiveMeasurement> live = Optional.empty();
    private Optional<Job> job = Optional.empty();
    private volatile boolean stopWanted;
    private boolean paused;
    /** A virtual run can be repeated, so a new one replaces it without a question. */
    private boolean unsavedFromDevices;

    MeasurePanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.body = body;

        Composite bar = Forms.group(body, toolkit, 6, Forms.wide());
        starting.add(Forms.button(bar, "Run", () -> start(false)));
        pause = Forms.button(bar, "Pause", () -> setPaused(!paused));
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(pause);
        stop = Forms.button(bar, "Stop", () -> stopWanted = true);
        starting.add(Forms.button(bar, "Resume journal", () -> start(true)));
        Button serve = Forms.named("Serve", new Button(bar, SWT.TOGGLE));
        serve.setText("Serve");
        status = new StatusText(bar, 2);

        tabs = Forms.named("measure tabs", new CTabFolder(body, SWT.FLAT));
        toolkit.adapt(tabs);
        Forms.filling().applyTo(tabs);
        Composite running = tab(toolkit, "Live");
        options = new MeasureOptions(running, toolkit, document);
        new CentreServer(serve, options, status);
        view = new LiveView(running, toolkit);
        report = new ReportPane<>(
                tab(toolkit, "Report"),
                toolkit,
                document.file(),
                1,
                done -> done.result.report(done.limits),
                Done::files);
        report.offerFile(
                "Save G-code…", "-plan.nc", (done, file) -> done.result.job().program(), "*.nc");
        if (WalledPart.exists(document.model())) {
            report.offerFile("Save points…", "-measured.csv", (done, file) -> done.result.tracesCsv(), "*.csv");
        }
        tabs.setSelection(0);
        preview = new LatestJob(body, "Planning");
        // Later, since the job's settings are put back after the page is made.
        body.getDisplay().asyncExec(this::showPlan);
        document.onEdit(body, this::showPlan);
        report.reporting().onSaved(() -> JobDocument.around(body).release());
        // A finished measurement is a fact about a part, so a change of the model does not withdraw it.
        document.onEdit(body, () -> {
            if (job.isEmpty() && live.isPresent()) {
                status.showError(
                        "The model has changed. The report is of the model as it was; run again for a new one.");
            }
        });
        body.addListener(SWT.Dispose, event -> stopWanted = true);
    }

    /** Until the first run, which says what is wrong with a plan that cannot be shown. */
    private void showPlan() {
        if (body.isDisposed() || job.isPresent() || live.isPresent()) {
            return;
        }
        try {
            Function<Progress, CentreJob> planning = options.read(false).planning();
            preview.start(
                    planning.andThen(planned -> Optional.of(new CentreScene(planned).ofPlan())),
                    view::showPlan,
                    fault -> view.showPlan(Optional.empty()));
        } catch (InputException | InvalidPathException unfit) {
            view.showPlan(Optional.empty());
        }
    }

    private Composite tab(FormToolkit toolkit, String name) {
        Composite content = toolkit.createComposite(tabs);
        GridLayoutFactory.swtDefaults().margins(2, 2).spacing(5, 3).applyTo(content);
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(name);
        item.setControl(content);
        return content;
    }

    private void start(boolean resume) {
        MeasureOptions.Chosen chosen;
        try {
            chosen = options.read(resume);
            if (unsavedFromDevices && !JobDocument.around(body).mayLoseResult()) {
                return;
            }
            if (chosen.simulation().isEmpty() && !MeasureOptions.confirmsMotion(body, chosen.centre())) {
                return;
            }
        } catch (InputException | InvalidPathException fault) {
            status.showError(String.valueOf(fault.getMessage()));
            return;
        }
        Display display = body.getDisplay();
        Job next = Job.create("Measuring", monitor -> {
            Runnable ending = measure(chosen, resume, () -> stopWanted || monitor.isCanceled());
            if (!display.isDisposed()) {
                display.asyncExec(() -> finish(ending, chosen));
            }
            return Status.OK_STATUS;
        });
        live = Optional.empty();
        preview.cancel();
        stopWanted = false;
        job = Optional.of(next);
        withdraw();
        tabs.setSelection(0);
        status.showNote("Planning and checking the moves…");
        enable();
        next.schedule();
        animate(next);
    }

    /** Off the UI thread. Gives what to show. */
    private Runnable measure(MeasureOptions.Chosen chosen, boolean resume, Progress progress) {
        try {
            LiveMeasurement measurement = new LiveMeasurement(chosen.planning().apply(progress), progress);
            live = Optional.of(measurement);
            CentreResult result =
                    measurement.execute(chosen.simulation(), chosen.journal(), resume, chosen.requirement(), progress);
            Done done = new Done(
                    result,
                    chosen.limits(),
                    Stream.concat(result.job().files().stream(), chosen.models().stream())
                            .toList());
            return () -> {
                status.showNote("Finished: " + result.job().summary());
                report.run(() -> ignored -> done);
                unsavedFromDevices = chosen.simulation().isEmpty();
                JobDocument.around(body)
                        .holdUnsaved("The report of the finished measurement", report.reporting()::save);
                tabs.setSelection(1);
            };
        } catch (CancellationException cancelled) {
            return () -> status.showError("Stopped.");
        } catch (RuntimeException failure) {
            String message = Messages.describe(failure);
            return () -> status.showError(message);
        }
    }

    private void finish(Runnable ending, MeasureOptions.Chosen chosen) {
        if (!body.isDisposed()) {
            live.flatMap(LiveMeasurement::frame).ifPresent(view::show);
            job = Optional.empty();
            setPaused(false);
            ending.run();
            chosen.journal().ifPresent(Workspace::refresh);
        }
    }

    private void animate(Job running) {
        if (!body.isDisposed() && job.equals(Optional.of(running))) {
            live.flatMap(LiveMeasurement::frame).ifPresent(frame -> {
                view.show(frame);
                status.showNote((paused ? "Paused in " : "Measuring ") + frame.doing());
                enable();
            });
            body.getDisplay().timerExec(FRAME_MS, () -> animate(running));
        }
    }

    private void setPaused(boolean wanted) {
        paused = wanted;
        live.ifPresent(measurement -> measurement.setPaused(wanted));
        pause.setText(wanted ? "Continue" : "Pause");
        enable();
    }

    private void withdraw() {
        JobDocument.around(body).release();
        report.reporting().nextPart();
        report.run(() -> {
            throw new InputException("The measurement has not finished.");
        });
    }

    private void enable() {
        starting.forEach(button -> button.setEnabled(job.isEmpty()));
        pause.setEnabled(job.isPresent() && live.isPresent());
        stop.setEnabled(job.isPresent());
    }

    void showIdle(String note) {
        status.showNote(note);
        enable();
    }
}
