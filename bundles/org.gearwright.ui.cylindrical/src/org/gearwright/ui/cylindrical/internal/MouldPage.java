package org.gearwright.ui.cylindrical.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.kind.cylindrical.internal.MouldCorrection;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.measure.Inspection;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.PointControls;
import org.gearwright.ui.internal.widgets.ReportPane;
import org.gearwright.ui.metrology.internal.FileChoice;
import org.gearwright.ui.metrology.internal.SplineControls;

/** A moulded gear's measured flank, and the change to the cavity that cancels its deviations. */
public final class MouldPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof MouldCavity;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).correct();
    }

    /** The page's controls. */
    private static final class Panel {
        private final ModelDocument document;
        private final FileChoice measured;
        private final FileChoice present;
        private final Combo flank;
        private final PointControls points;
        private final ColumnsEntry columns;
        private final SplineControls spline;
        private final Combo match;
        private final ReportPane<MouldCorrection> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Composite files = Forms.section(
                    body, toolkit, "The moulded gear, and the cavity if it is no longer as designed", 6, Forms.wide());
            measured = new FileChoice(files, toolkit, document, "moulded", "gear", this::correct);
            present = new FileChoice(files, toolkit, document, "present", "cavity", this::correct);
            Composite options = Forms.group(body, toolkit, 8, Forms.wide());
            flank = Forms.choice(
                    options, toolkit, "Flank", Part.of(document.model()).flankNames(), this::correct);
            match = Forms.choice(options, toolkit, "Match", List.of("none", "rotation"), this::correct);
            points = new PointControls(options, toolkit, this::correct);
            spline = new SplineControls(options, toolkit, this::correct);
            Function<MouldCorrection, List<InputFile>> read =
                    done -> Stream.concat(Stream.of(document.asInput()), done.files().stream())
                            .toList();
            columns = new ColumnsEntry(options, toolkit, "x=2 y=3 z=4", this::correct);
            pane = new ReportPane<>(body, toolkit, document.file(), 1, MouldCorrection::report, read);
            pane.offerFile(
                    "Save corrected grid…",
                    "-corrected.csv",
                    (done, file) -> PointFiles.inMillimetres().toCsv(done.corrected()),
                    "*.csv");
            document.onChange(body, this::correct);
        }

        void correct() {
            pane.run(() -> {
                Validation.require(document.model());
                MouldCavity cavity = (MouldCavity) document.snapshot();
                String side = flank.getText();
                Path file = measured.required();
                Optional<Path> now = present.file();
                PointOptions pointOptions = points.options(columns);
                SplineOptions splineOptions = spline.options();
                Inspection.Match turn =
                        match.getSelectionIndex() == 0 ? Inspection.Match.NONE : Inspection.Match.ROTATION;
                return progress -> MouldCorrection.of(
                        cavity,
                        side,
                        file,
                        pointOptions,
                        splineOptions,
                        turn,
                        Part.of(cavity).gridShape(),
                        now);
            });
        }
    }
}
