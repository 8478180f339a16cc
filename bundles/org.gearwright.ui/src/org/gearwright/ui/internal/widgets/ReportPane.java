package org.gearwright.ui.internal.widgets;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.report.internal.Report;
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
    private static final String ALL_CHARTS = "all";

    private final Path beside;
    private final Function<T, Report> reportOf;
    private final Composite buttons;
    private final StatusText status;
    private final DrawingCanvas picture;
    private final ReportTables tables;
    private final LatestJob job;
    private final List<Button> needingResult = new ArrayList<>();
    private final Combo chart;
    private List<Drawing> charts = List.of();
    private Optional<T> result = Optional.empty();

    /** Files are offered for saving in the folder of {@code beside}. */
    public ReportPane(
            Composite parent,
            FormToolkit toolkit,
            Path beside,
            int chartColumns,
            Function<T, Report> reportOf,
            Function<T, List<InputFile>> inputsOf) {

        this.beside = beside;
        this.reportOf = done -> Provenance.warnedOf(reportOf.apply(done), inputsOf.apply(done));
        Composite top = Forms.group(parent, toolkit, 2, Forms.wide());
        status = new StatusText(top, 4);
        buttons = Forms.group(top, toolkit, 4, GridDataFactory.swtDefaults());
        chart = Forms.choice(buttons, toolkit, "Chart", List.of(ALL_CHARTS), this::showCharts);
        Composite body = Forms.group(parent, toolkit, 2, Forms.filling());
        picture = Forms.named("picture", new DrawingCanvas(body, chartColumns));
        Forms.filling().hint(320, 300).applyTo(picture);
        tables = new ReportTables(body, toolkit);
        GridDataFactory.fillDefaults().hint(1, 200).applyTo(tables.control());
        job = new LatestJob(parent, "Computing");
        offerFile(
                "Save report…",
                "-report.pdf",
                inputsOf,
                (done, file) -> Reports.render(
                        file,
                        this.reportOf.apply(done),
                        inputsOf.apply(done),
                        List.of(),
                        Reports.settingsAround(parent)),
                "*.pdf",
                "*.html");
    }

    /** Adds a button that works on the result. */
    public void offer(String label, Consumer<T> action) {
        Button button = Forms.button(
                buttons,
                label,
                () -> result.ifPresent(done -> {
                    try {
                        // The action may disable this button, and keys such as undo must still reach the editor.
                        picture.forceFocus();
                        action.accept(done);
                    } catch (InputException | UncheckedIOException failure) {
                        Messages.failure("Nothing was changed", failure);
                    }
                }));
        button.setEnabled(false);
        needingResult.add(button);
    }

    /** Adds a button that saves a file, never over one of the inputs. */
    public void offerFile(
            String label,
            String suffix,
            Function<T, List<InputFile>> inputsOf,
            BiFunction<T, Path, byte[]> content,
            String... patterns) {
        offer(
                label,
                done -> Workspace.askForOutput(
                                picture.getShell(),
                                beside,
                                String.valueOf(beside.getFileName()).replaceFirst("\\.[^.]*$", "") + suffix,
                                patterns)
                        .ifPresent(file -> {
                            Saving.write(
                                    file,
                                    content.apply(done, file),
                                    Stream.concat(
                                                    Stream.of(beside),
                                                    inputsOf.apply(done).stream()
                                                            .map(InputFile::path))
                                            .toList());
                            Workspace.refresh(file);
                        }));
    }

    /** {@code prepare} reads the controls on the UI thread, and gives the work to do off it. */
    public void run(Supplier<Function<Progress, T>> prepare) {
        hold(Optional.empty());
        try {
            job.start(prepare.get(), this::show, this::fail);
        } catch (InputException fault) {
            job.cancel();
            fail(Messages.describe(fault));
        }
    }

    private void show(T done) {
        hold(Optional.of(done));
        Report report = reportOf.apply(done);
        Reports.remember(report);
        status.show(
                blocks(report, Report.Warning.class).map(Report.Warning::text).toList(),
                Stream.concat(
                                Stream.of(report.title())
                                        .limit(
                                                blocks(report, Report.Paragraph.class)
                                                                .findAny()
                                                                .isPresent()
                                                        ? 0
                                                        : 1),
                                blocks(report, Report.Paragraph.class).map(Report.Paragraph::text))
                        .toList());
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
        int chosen = chart.getSelectionIndex();
        charts = drawings;
        chart.setItems(IntStream.rangeClosed(0, drawings.size())
                .mapToObj(number -> number == 0 ? ALL_CHARTS : "" + number)
                .toArray(String[]::new));
        chart.select(chosen <= drawings.size() ? chosen : 0);
        showCharts();
        tables.show(blocks);
        GridDataFactory.fillDefaults().hint(tables.neededWidth() + 4, 200).applyTo(tables.control());
        picture.getParent().layout();
    }

    /** One chart alone is drawn larger. */
    private void showCharts() {
        picture.show(chart.getSelectionIndex() > 0 ? List.of(charts.get(chart.getSelectionIndex() - 1)) : charts);
    }

    private void hold(Optional<T> done) {
        result = done;
        needingResult.forEach(button -> button.setEnabled(done.isPresent()));
    }

    private static <B> Stream<B> blocks(Report report, Class<B> type) {
        return report.blocks().stream().filter(type::isInstance).map(type::cast);
    }
}
