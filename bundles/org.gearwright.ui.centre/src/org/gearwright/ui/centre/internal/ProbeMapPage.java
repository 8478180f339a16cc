package org.gearwright.ui.centre.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.ProbeCalibration;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;

/** The map from a scanning probe's three signals to its deflection. */
public final class ProbeMapPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof MeasuringCentre;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).fit();
    }

    /** The page's controls. */
    private static final class Panel {
        private final FileCombo samples;
        private final ReportPane<ProbeCalibration> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            Composite source = Forms.section(
                    body,
                    toolkit,
                    "Signals a, b and c less their rest, and deflections x, y and z in mm",
                    3,
                    Forms.wide());
            samples = new FileCombo(source, toolkit, "Samples", document.file(), FileCombo.TABLES, this::fit)
                    .preferring(".*samples.*");
            Function<ProbeCalibration, List<InputFile>> read = done -> List.of(done.file());
            pane = new ReportPane<>(body, toolkit, document.file(), 1, ProbeCalibration::report, read);
            pane.offerFile("Save map…", "-probe-map.csv", (done, file) -> done.mapCsv(), "*.csv");
        }

        void fit() {
            pane.run(() -> {
                Path file = samples.savedFile().orElseThrow(() -> new InputException("Pick the table of samples."));
                return progress -> ProbeCalibration.of(file);
            });
        }
    }
}
