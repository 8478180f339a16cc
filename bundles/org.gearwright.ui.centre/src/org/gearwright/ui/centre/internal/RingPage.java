package org.gearwright.ui.centre.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.metrology.internal.RingCalibration;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.internal.measure.CalibrateOnRing;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;

/** The table's axis and the probe's effective radius, from touches on a ring. */
public final class RingPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof MeasuringCentre;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).calibrate();
    }

    /** A report, and the file that gave it. */
    private record Found(Report report, InputFile file) {}

    /** The page's controls. */
    private static final class Panel {
        private final FileCombo touches;
        private final Combo unit;
        private final ColumnsEntry columns;
        private final Entry diameter;
        private final Entry height;
        private final Button inside;
        private final ReportPane<Found> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            Composite source = Forms.section(body, toolkit, "The ball's centre at each touch", 7, Forms.wide());
            touches = new FileCombo(source, toolkit, "Touches", document.file(), FileCombo.TABLES, this::calibrate)
                    .preferring("ring.*");
            unit = Forms.choice(
                    source,
                    toolkit,
                    "Points are in",
                    Arrays.stream(LengthUnit.values()).map(LengthUnit::plural).toList(),
                    this::calibrate);
            columns = new ColumnsEntry(source, toolkit, "x=2 y=3 z=4", this::calibrate);
            Composite ring = Forms.group(body, toolkit, 5, Forms.wide());
            diameter = new Entry(ring, toolkit, "Ring's diameter, mm", "", "as certified", this::calibrate);
            height = new Entry(ring, toolkit, "Ball's true height, mm", "", "z not calibrated", this::calibrate);
            inside = Forms.check(ring, toolkit, "The bore was probed", this::calibrate);
            pane = new ReportPane<>(body, toolkit, document.file(), 1, Found::report, found -> List.of(found.file));
        }

        void calibrate() {
            pane.run(() -> {
                Path file = touches.savedFile().orElseThrow(() -> new InputException("Pick the file of touches."));
                double diameterMm = diameter.optionalNumber()
                        .orElseThrow(() -> new InputException("Enter the ring's certified diameter."));
                PointOptions options = new PointOptions(
                        LengthUnit.named(unit.getText()), OptionalDouble.empty(), Vec3.ZERO, columns.mapping());
                OptionalDouble heightMm = height.optionalNumber();
                boolean bore = inside.getSelection();
                return progress -> {
                    PointCloud cloud = options.readCloud(file);
                    RingCalibration calibration = CalibrateOnRing.run(cloud, diameterMm, bore);
                    return new Found(
                            CalibrateOnRing.report(calibration, CalibrateOnRing.origin(calibration, heightMm)),
                            cloud.file());
                };
            });
        }
    }
}
