package org.gearwright.ui.cam.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.CamInspection;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.StatusText;

/** The lift error of a made cam, from a file of points measured on it. */
public final class LiftErrorPage implements ModelPage {
    private Runnable recompute = () -> {};

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Cam;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        Composite row = Forms.section(body, toolkit, "Measurement", 7, Forms.wide());
        Runnable changed = () -> recompute.run();
        FileCombo points = new FileCombo(row, toolkit, "Points", document.file(), FileCombo.TABLES, changed)
                .preferring(Pattern.quote(document.baseName()) + "-measured.*");
        Combo unit = Forms.choice(
                row,
                toolkit,
                "in",
                Arrays.stream(LengthUnit.values()).map(LengthUnit::plural).toList(),
                changed);
        Entry probeRadius = Entry.live(row, toolkit, "Probe radius, mm", "0", changed);
        ColumnsEntry columns =
                new ColumnsEntry(Forms.group(body, toolkit, 2, Forms.wide()), toolkit, "x=2 y=3", changed);
        StatusText status = new StatusText(body, 2);
        DrawingCanvas charts = Forms.named("lift error", new DrawingCanvas(body, 1));
        Forms.filling().hint(400, 300).applyTo(charts);
        LatestJob job = new LatestJob(body, "Laying the follower on the cam");
        recompute = () -> {
            job.cancel();
            charts.show(List.of());
            try {
                Path file = points.file()
                        .orElseThrow(() -> new InputException(
                                "Pick a file of points on the cam, with columns x and y, and for a barrel z."));
                PointOptions options = new PointOptions(
                        Optional.of(LengthUnit.values()[unit.getSelectionIndex()]),
                        probeRadius.optionalNumber(),
                        Vec3.ZERO,
                        columns.mapping());
                CamDesign design = CamDesign.of(document.snapshot());
                job.start(
                        progress -> CamInspection.of(design, file, options),
                        inspection -> {
                            charts.show(inspection.charts());
                            status.show(inspection.file().warnings(), List.of(inspection.overview()));
                        },
                        status::showError);
            } catch (InputException fault) {
                status.showError(Messages.describe(fault));
            }
        };
        document.onEdit(body, recompute);
        recompute.run();
    }
}
