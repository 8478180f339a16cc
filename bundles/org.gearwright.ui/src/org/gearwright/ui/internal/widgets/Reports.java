package org.gearwright.ui.internal.widgets;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Layout;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.ReportFormat;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.Provenance;
import org.gearwright.tasks.internal.reports.Templates;

/** Saves reports with the template that the user has chosen, and keeps the latest for the template editor's preview. */
public final class Reports {
    private static final String TEMPLATE_KEY = "reportTemplate";
    private static volatile Optional<Supplier<Report>> latest = Optional.empty();

    private Reports() {}

    /** Kept from one start to the next. */
    public static Optional<Path> template() {
        return Optional.of(PlatformUI.getPreferenceStore().getString(TEMPLATE_KEY))
                .filter(name -> !name.isEmpty())
                .map(Path::of);
    }

    public static void useTemplate(Optional<Path> file) {
        PlatformUI.getPreferenceStore()
                .setValue(TEMPLATE_KEY, file.map(Path::toString).orElse(""));
    }

    /** It is made only if it is asked for. */
    public static void remember(Supplier<Report> report) {
        latest = Optional.of(report);
    }

    public static Optional<Report> latest() {
        return latest.map(Supplier::get);
    }

    /** The page's fields and lists that are no part of the model, as they stand now. Call it on the UI thread. */
    static List<List<String>> settingsAround(Control control) {
        List<Control> outwards =
                Stream.iterate(control, Objects::nonNull, Control::getParent).toList();
        // A page may have tabs of its own, so its form is looked for first.
        Control page = Stream.concat(
                        outwards.stream().filter(ScrolledForm.class::isInstance),
                        outwards.stream().filter(each -> each.getParent() instanceof CTabFolder))
                .findFirst()
                .orElse(control);
        return settingsIn(page).toList();
    }

    /** May run off the UI thread. */
    static byte[] render(
            Path file, Report report, List<InputFile> inputs, List<Path> longInputs, List<List<String>> settings) {
        Optional<InputFile> template = template().map(ModelFiles::open);
        return ReportFormat.of(file)
                .render(closed(report, inputs, template, longInputs, settings), template.map(Templates::read));
    }

    /** The pages of {@link #render}'s PDF. */
    static List<Drawing> pages(
            Report report, List<InputFile> inputs, List<Path> longInputs, List<List<String>> settings) {
        Optional<InputFile> template = template().map(ModelFiles::open);
        return template.map(Templates::read)
                .orElse(Layout.PLAIN)
                .pages(closed(report, inputs, template, longInputs, settings), LocalDate.now());
    }

    private static Report closed(
            Report report,
            List<InputFile> inputs,
            Optional<InputFile> template,
            List<Path> longInputs,
            List<List<String>> settings) {
        return report.followedBy(
                Provenance.of(Stream.concat(inputs.stream(), template.stream()).toList(), longInputs, settings));
    }

    private static Stream<List<String>> settingsIn(Control control) {
        if (control.getData(JobSetting.VIEW_ONLY) != null) {
            return Stream.empty();
        }
        String value = control instanceof Text text
                ? text.getText()
                : control instanceof Combo combo
                        ? combo.getText()
                        : control instanceof Button box && (box.getStyle() & SWT.CHECK) != 0
                                ? (box.getSelection() ? "yes" : "no")
                                : "";
        if (control.getData(Forms.NAME_KEY) instanceof String name && !value.isBlank()) {
            return Stream.of(List.of(name, value));
        }
        return control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(Reports::settingsIn)
                : Stream.empty();
    }
}
