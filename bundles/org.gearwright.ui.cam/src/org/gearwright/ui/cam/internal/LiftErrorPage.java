package org.gearwright.ui.cam.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.CamInspection;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.PointControls;
import org.gearwright.ui.internal.widgets.ReportPane;
import org.gearwright.ui.internal.widgets.ToleranceEntry;

/** The lift error of a made cam, from a file of points measured on it. */
public final class LiftErrorPage implements ModelPage {

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Cam;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).inspect();
    }

    /** A report, and the file that gave it. */
    private record Found(Report report, InputFile file) {}

    /** The page's controls. */
    private static final class Panel {
        private final ModelDocument document;
        private final FileCombo measured;
        private final PointControls points;
        private final ColumnsEntry columns;
        private final ToleranceEntry tolerance;
        private final ReportPane<Found> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Composite source = Forms.group(body, toolkit, 7, Forms.wide());
            measured = new FileCombo(source, toolkit, "Points", document.file(), FileCombo.TABLES, this::inspect)
                    .preferring(Pattern.quote(document.baseName()) + "-measured.*");
            points = new PointControls(source, toolkit, this::inspect);
            Composite row = Forms.group(body, toolkit, 5, Forms.wide());
            columns = new ColumnsEntry(row, toolkit, "x=2 y=3", this::inspect);
            tolerance = new ToleranceEntry(row, toolkit, "Tolerance", this::inspect);
            toolkit.createLabel(row, "µm of lift, or degrees for a follower that swings");
            pane = new ReportPane<>(
                    body, toolkit, document.file(), 1, Found::report, found -> List.of(document.asInput(), found.file));
            document.onEdit(body, this::inspect);
        }

        void inspect() {
            pane.run(() -> {
                Path file = measured.savedFile()
                        .orElseThrow(() -> new InputException(
                                "Pick a file of points on the cam, with columns x and y, and for a barrel z."));
                PointOptions options = points.options(columns);
                SheetFields limits = tolerance.read();
                Model cam = document.snapshot();
                return progress -> {
                    CamInspection inspection = CamInspection.of(CamDesign.of(cam), file, options);
                    return new Found(inspection.report(limits), inspection.file());
                };
            });
        }
    }
}
