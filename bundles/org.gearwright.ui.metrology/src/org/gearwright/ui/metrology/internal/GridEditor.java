package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.internal.measure.Inspection;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.PointControls;
import org.gearwright.ui.internal.widgets.ReportPane;
import org.gearwright.ui.internal.widgets.ToleranceEntry;

/** A measured grid against its nominal. It opens on either of the two, and finds the other by its name. */
public final class GridEditor extends MeasurementEditor {
    @Override
    void fill(Composite parent, FormToolkit toolkit, Path file) {
        new Panel(parent, toolkit, file).inspect();
    }

    /** A report, and the files that gave it. */
    private record Found(Report report, Path nominal, Path measured, List<InputFile> files) {}

    /** The editor's controls. */
    private static final class Panel {
        private static final Pattern NAMED = Pattern.compile("(?i)(.*)[-_ ](nominal|measured).*");

        private final Path file;
        private final FileCombo other;
        private final PointControls points;
        private final ColumnsEntry columns;
        private final Combo match;
        private final ToleranceEntry tolerance;
        private final ReportPane<Found> pane;

        Panel(Composite parent, FormToolkit toolkit, Path file) {
            this.file = file;
            Matcher name = NAMED.matcher(String.valueOf(file.getFileName()));
            Composite source = Forms.group(parent, toolkit, 7, Forms.wide());
            other = new FileCombo(source, toolkit, "Compare with", file, FileCombo.TABLES, this::inspect);
            if (name.matches()) {
                other.preferring(Pattern.quote(name.group(1)) + "[-_ ]"
                        + (name.group(2).equalsIgnoreCase("nominal") ? "measured" : "nominal") + ".*");
            }
            points = new PointControls(source, toolkit, List.of("what the files state, or mm"), this::inspect);
            Composite row = Forms.group(parent, toolkit, 6, Forms.wide());
            columns = new ColumnsEntry(row, toolkit, "section=Col x=3", this::inspect);
            match = Forms.choice(
                    row,
                    toolkit,
                    "Match",
                    Arrays.stream(RigidMatch.Freedom.values())
                            .map(RigidMatch.Freedom::label)
                            .toList(),
                    this::inspect);
            tolerance = new ToleranceEntry(row, toolkit, "Tolerance, µm", this::inspect);
            pane = new ReportPane<>(parent, toolkit, file, 2, Found::report, Found::files);
            pane.offer(
                    "Correct the settings…",
                    found -> CorrectionStart.offer(parent.getShell(), found.nominal, found.measured));
        }

        /** Taking one for the other would turn every sign. So where both have normals, only their names may decide. */
        private static boolean isTheNominal(Path one, Path other, PointFiles reader) {
            if (!reader.isNominal(one) || !reader.isNominal(other)) {
                return reader.isNominal(one);
            }
            Predicate<Path> saysSo = path -> String.valueOf(path.getFileName()).matches("(?i).*nominal.*");
            if (saysSo.test(one) == saysSo.test(other)) {
                throw new InputException(
                        "Both files have normals, so it is not clear which is the nominal grid. Put the word 'nominal' into its name alone.");
            }
            return saysSo.test(one);
        }

        void inspect() {
            pane.run(() -> {
                Path second = other.savedFile()
                        .orElseThrow(
                                () -> new InputException(
                                        "Pick the other grid: the nominal of a measured one, or the measured points of a nominal one."));
                PointOptions options = points.options(columns);
                RigidMatch.Freedom freedom = RigidMatch.Freedom.values()[match.getSelectionIndex()];
                SheetFields limits = tolerance.read();
                return progress -> {
                    boolean openedNominal = isTheNominal(file, second, options.reader());
                    Path nominal = openedNominal ? file : second;
                    Path measured = openedNominal ? second : file;
                    Inspection inspection =
                            Inspection.of(nominal, measured, options, freedom, RigidMatch.USUAL_LIMIT_MM);
                    return new Found(
                            inspection.report(limits),
                            nominal,
                            measured,
                            inspection.measurement().files());
                };
            });
        }
    }
}
