package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.fit.Shape;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.io.internal.GridFile;
import org.gearwright.io.internal.InputFile;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.fit.FitCurve;
import org.gearwright.tasks.internal.fit.FitElement;
import org.gearwright.tasks.internal.fit.FitSurface;
import org.gearwright.tasks.internal.fit.FlankComparison;
import org.gearwright.tasks.internal.measure.Inspection;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.PointControls;
import org.gearwright.ui.internal.widgets.ReportPane;

/** Fits an element or a spline to a file of points, or compares it with a reference grid. */
public final class FitEditor extends MeasurementEditor {
    @Override
    void fill(Composite parent, FormToolkit toolkit, Path file) {
        new Panel(parent, toolkit, file).fit();
    }

    /** A report, and the files that gave it. */
    private record Fitted(Report report, List<InputFile> files) {}

    /** The editor's controls. */
    private static final class Panel {
        private static final String CURVE = "curve";
        private static final String SURFACE = "surface";
        private static final String EASE_OFF = "ease-off";

        private final Path file;
        private final Combo shape;
        private final Combo side;
        private final PointControls points;
        private final ColumnsEntry columns;
        private final SplineControls spline;
        private final ReportPane<Fitted> pane;
        private Optional<Path> reference = Optional.empty();

        Panel(Composite parent, FormToolkit toolkit, Path file) {
            this.file = file;
            Composite inputs = Forms.section(parent, toolkit, "Fit", 8, Forms.wide());
            shape = Forms.choice(
                    inputs,
                    toolkit,
                    "Shape",
                    Stream.concat(Arrays.stream(Shape.values()).map(Shape::label), Stream.of(CURVE, SURFACE, EASE_OFF))
                            .toList(),
                    this::fit);
            points = new PointControls(inputs, toolkit, this::fit);
            side = Forms.choice(
                    inputs, toolkit, "Probe's side", List.of("outside, or ccw", "inside, or cw"), this::fit);
            spline = new SplineControls(inputs, toolkit, this::fit);
            GridDataFactory.swtDefaults()
                    .span(2, 1)
                    .applyTo(Forms.button(
                            inputs,
                            "Compare with a grid…",
                            () -> Workspace.askForInput(parent.getShell(), file, "The reference grid, with normals")
                                    .ifPresent(picked -> {
                                        reference = Optional.of(picked);
                                        shape.setText(EASE_OFF);
                                        fit();
                                    })));
            columns = new ColumnsEntry(inputs, toolkit, "x=2 y=3 z=4", this::fit);
            pane = new ReportPane<>(parent, toolkit, file, 1, Fitted::report, Fitted::files);
        }

        void fit() {
            pane.run(() -> {
                PointOptions options = points.options(columns);
                SplineOptions splineOptions = spline.options();
                boolean inside = side.getSelectionIndex() == 1;
                int chosen = shape.getSelectionIndex();
                return switch (shape.getText()) {
                    case CURVE ->
                        progress -> {
                            FitCurve fit = FitCurve.of(file, options, splineOptions);
                            return new Fitted(fit.report(), List.of(fit.cloud().file()));
                        };
                    case SURFACE ->
                        progress -> {
                            FitSurface fit = FitSurface.of(
                                    file,
                                    options,
                                    splineOptions,
                                    Optional.of(inside ? FitSurface.Facing.CW : FitSurface.Facing.CCW));
                            return new Fitted(fit.report(), List.of(fit.file()));
                        };
                    case EASE_OFF ->
                        easeOff(
                                reference.orElseThrow(
                                        () -> new InputException("Pick the reference with 'Compare with a grid'.")),
                                options,
                                splineOptions);
                    default ->
                        progress -> {
                            FitElement fit = FitElement.of(Shape.values()[chosen], file, options, inside);
                            return new Fitted(fit.report(), List.of(fit.cloud().file()));
                        };
                };
            });
        }

        private Function<Progress, Fitted> easeOff(Path nominal, PointOptions options, SplineOptions splineOptions) {
            return progress -> {
                GridFile<SurfacePoint> grid = options.reader().readNominal(nominal);
                FlankComparison comparison =
                        FlankComparison.of(grid.grid(), file, options, splineOptions, Inspection.Match.NONE);
                return new Fitted(
                        comparison.report(),
                        List.of(grid.file(), comparison.surface().file()));
            };
        }
    }
}
