package org.gearwright.ui.internal.widgets;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Gallery;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.Provenance;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.Workspace;

/**
 * Runs a job in the background and shows its report: words on top, then charts beside tables. A result is withdrawn as soon as its
 * inputs change, so that a stale one is never saved.
 *
 * @param <T> the job's result
 */
public final class ReportPane<T> {

    private static final int SCROLL_BAR = 24;

    private final Path beside;
    private final Function<T, Report> reportOf;
    private final Function<T, List<InputFile>> inputsOf;
    private final Composite buttons;
    private final StatusText status;
    private final SashForm body;
    private final DrawingCanvas picture;
    private final ReportTables tables;
    private final Composite choices;
    private final ChartChoice chart;
    private final Button values;
    private final ReportButtons reporting;
    private final LatestJob job;
    private final LatestJob saving;
    private final List<Button> needingResult = new ArrayList<>();
    /** The width at which the charts can be read; 0 if there are none. */
    private int forCharts;

    private int forTables;
    private Optional<T> result = Optional.empty();

    /** Files are offered for saving in the folder of {@code beside}. {@code reportOf} is asked off the UI thread. */
    public ReportPane(
            Composite parent,
            FormToolkit toolkit,
            Path beside,
            int chartColumns,
            Function<T, Report> reportOf,
            Function<T, List<InputFile>> inputsOf) {
        this.beside = beside;
        this.reportOf = reportOf;
        this.inputsOf = inputsOf;
        Composite top = Forms.group(parent, toolkit, 2, Forms.wide());
        status = new StatusText(top, 4);
        Composite right =
                Forms.group(top, toolkit, 1, GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING));
        buttons = Forms.group(right, toolkit, 4, GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER));
        reporting = new ReportButtons(buttons, beside, "-report.pdf");
        choices = JobSetting.viewOnly(
                Forms.group(right, toolkit, 3, GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER)));
        values = Forms.check(choices, toolkit, "Show the values", this::share);
        values.setToolTipText("There is no room for them beside the charts");
        chart = new ChartChoice(choices, toolkit);
        body = new SashForm(parent, SWT.HORIZONTAL);
        toolkit.adapt(body);
        Forms.filling().hint(320, 150).applyTo(body);
        picture = Forms.named("picture", new DrawingCanvas(body, chartColumns));
        tables = new ReportTables(body, toolkit);
        body.addListener(SWT.Resize, event -> share());
        job = new LatestJob(parent, "Computing");
        saving = new LatestJob(parent, "Saving");
    }

    /** Adds a button that works on the result. */
    public void offer(String label, Consumer<T> action) {
        Button button = Forms.button(
                buttons,
                label,
                () -> result.ifPresent(done -> {
                    try {
                        // The action may disable this button, and keys such as undo must still reach the editor.
                        body.forceFocus();
                        action.accept(done);
                    } catch (InputException | UncheckedIOException failure) {
                        Messages.failure("Nothing was changed", failure);
                    }
                }));
        button.setEnabled(false);
        needingResult.add(button);
    }

    /** Adds a button that saves a file, never over one of the inputs. Its content is made off the UI thread. */
    public void offerFile(String label, String suffix, BiFunction<T, Path, byte[]> content, String... patterns) {
        offer(label, done -> {
            List<Path> kept = Stream.concat(
                            Stream.of(beside), inputsOf.apply(done).stream().map(InputFile::path))
                    .toList();
            Workspace.askForOutput(
                            picture.getShell(),
                            beside,
                            String.valueOf(beside.getFileName()).replaceFirst("\\.[^.]*$", "") + suffix,
                            patterns)
                    .ifPresent(file -> saving.start(
                            progress -> {
                                Saving.write(file, content.apply(done, file), kept);
                                return file;
                            },
                            Workspace::refresh,
                            reason -> Messages.failure("The file was not saved", new InputException(reason))));
        });
    }

    public ReportButtons reporting() {
        return reporting;
    }

    /** {@code prepare} reads the controls on the UI thread, and gives the work to do off it. */
    public void run(Supplier<Function<Progress, T>> prepare) {
        if (result.isEmpty()) {
            // The last fault may be mended.
            status.showNote("Computing…");
        }
        hold(Optional.empty());
        try {
            job.start(
                    prepare.get().andThen(done -> Map.entry(done, reportOf.apply(done))),
                    made -> show(made.getKey(), made.getValue()),
                    this::fail);
        } catch (InputException fault) {
            job.cancel();
            fail(Messages.describe(fault));
        }
    }

    private void show(T done, Report plain) {
        List<InputFile> inputs = inputsOf.apply(done);
        Report report = Provenance.warnedOf(plain, inputs);
        hold(Optional.of(done));
        reporting.hold(Optional.of(new ReportButtons.Subject(() -> report, inputs, List.of())));
        Reports.remember(() -> report);
        Optional<Judgement> verdict = report.verdict();
        boolean failed = verdict.filter(judged -> judged.state() == Judgement.State.FAILED)
                .isPresent();
        List<String> said =
                verdict.map(judged -> judged.paragraph().text()).stream().toList();
        List<String> findings = Stream.concat(
                        said.stream(), blocks(report, Report.Paragraph.class).map(Report.Paragraph::text))
                .distinct()
                .skip(failed ? 1 : 0)
                .toList();
        status.show(
                Stream.concat(
                                said.stream().filter(words -> failed),
                                blocks(report, Report.Warning.class).map(Report.Warning::text))
                        .toList(),
                findings.isEmpty() ? List.of(report.title()) : findings);
        fill(
                blocks(report, Report.Figures.class)
                        .flatMap(figures -> figures.drawings().stream())
                        .toList(),
                blocks(report, Report.Tabular.class).toList());
    }

    private void fail(String message) {
        status.showError(message);
        fill(List.of(), List.of());
    }

    private void fill(List<Drawing> drawings, List<Report.Tabular> blocks) {
        chart.show(picture, drawings);
        tables.show(blocks);
        forCharts = (int) (Gallery.READABLE
                * drawings.stream().mapToDouble(Drawing::width).max().orElse(0));
        forTables = blocks.isEmpty() ? 0 : tables.neededWidth() + SCROLL_BAR;
        share();
    }

    /** Side by side if both can then be read, and otherwise one at a time. */
    private void share() {
        int width = body.getSize().x;
        boolean both = forCharts > 0 && forTables > 0;
        boolean fits = both && forCharts + forTables + SCROLL_BAR <= width;
        choices.setVisible(forCharts > 0);
        values.setVisible(both && !fits);
        if (fits) {
            body.setMaximizedControl(null);
            body.setWeights(width - forTables, forTables);
        } else {
            body.setMaximizedControl(forTables > 0 && (!both || values.getSelection()) ? tables.control() : picture);
        }
    }

    private void hold(Optional<T> done) {
        result = done;
        reporting.hold(Optional.empty());
        needingResult.forEach(button -> button.setEnabled(done.isPresent()));
    }

    private static <B> Stream<B> blocks(Report report, Class<B> type) {
        return report.blocks().stream().filter(type::isInstance).map(type::cast);
    }
}
