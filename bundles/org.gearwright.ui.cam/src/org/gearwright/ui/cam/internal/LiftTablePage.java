package org.gearwright.ui.cam.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.LiftImport;
import org.gearwright.kind.cam.internal.LiftOptions;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;

/** Shows what a lift table would make of the cam, and takes it as the motion. */
public final class LiftTablePage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Cam;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).read();
    }

    /** The page's controls. */
    private static final class Panel {
        private static final List<String> UNITS = List.of("as headed", "mm", "in", "thou", "um");

        private final ModelDocument document;
        private final FileCombo table;
        private final Combo unit;
        private final Button crank;
        private final Entry smoothing;
        private final ColumnsEntry columns;
        private final ReportPane<LiftImport> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Composite source = Forms.group(body, toolkit, 6, Forms.wide());
            table = new FileCombo(source, toolkit, "Lift table", document.file(), FileCombo.TABLES, this::readAnother)
                    .preferring(Pattern.quote(document.baseName()) + "-lift.*");
            unit = Forms.choice(source, toolkit, "Lift's unit", UNITS, this::read);
            crank = Forms.check(source, toolkit, "Crank degrees", this::read);
            Composite reading = Forms.group(body, toolkit, 4, Forms.wide());
            smoothing = new Entry(reading, toolkit, "Smooth within", "", "auto, or mm", this::read);
            columns = new ColumnsEntry(reading, toolkit, "lift=Exhaust", this::read);
            pane = new ReportPane<>(
                    body,
                    toolkit,
                    document.file(),
                    1,
                    LiftImport::report,
                    done -> List.of(document.asInput(), done.file()));
            pane.offer(
                    "Use as the motion",
                    done -> document.edit(
                            "Load a lift table",
                            model -> Attribute.named(model, "motion").enter(done.motion())));
            document.onChange(body, this::read);
        }

        /** One table's unit says nothing of the next one's. */
        private void readAnother() {
            unit.select(0);
            crank.setSelection(false);
            read();
        }

        void read() {
            pane.run(() -> {
                Path file =
                        table.savedFile().orElseThrow(() -> new InputException("Pick a table of angles and lifts."));
                CamDesign cam = CamDesign.of(document.snapshot());
                LiftOptions options = new LiftOptions(
                        crank.getSelection(),
                        LiftOptions.parseUnit(unit.getSelectionIndex() == 0 ? "" : unit.getText()),
                        columns.mapping(),
                        smoothing.text());
                return progress -> LiftImport.of(file, cam, options);
            });
        }
    }
}
