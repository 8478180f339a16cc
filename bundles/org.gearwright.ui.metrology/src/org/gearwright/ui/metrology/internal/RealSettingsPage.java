package org.gearwright.ui.metrology.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.correct.RealSetup;
import org.gearwright.tasks.internal.correct.SettingChoice;
import org.gearwright.tasks.internal.correct.SettingsJob;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;

/** The settings that a measured part was really cut with. */
public final class RealSettingsPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return new CorrectionPage().appliesTo(model);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).find();
    }

    /** A report, and the files that gave it. */
    private record Found(Report report, List<InputFile> files) {}

    /** The page's controls. */
    private static final class Panel {
        private final ModelDocument document;
        private final MeasurementPicker picker;
        private final Entry freed;
        private final Entry locked;
        private final Entry noise;
        private final ReportPane<Found> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            picker = new MeasurementPicker(Forms.group(body, toolkit, 7, Forms.wide()), toolkit, document, this::find);
            Composite row = Forms.group(body, toolkit, 6, Forms.wide());
            freed = new Entry(row, toolkit, "Also find", "", "height", this::find);
            locked = new Entry(row, toolkit, "Hold", "", "tableTurn", this::find);
            noise = new Entry(row, toolkit, "Noise, µm", "", "from the fit", this::find);
            pane = new ReportPane<>(body, toolkit, document.file(), 2, Found::report, Found::files);
            document.onEdit(body, this::find);
        }

        void find() {
            pane.run(() -> {
                if (picker.tickedFlanks().isEmpty()) {
                    throw new InputException(MeasurementPicker.NOTHING_TICKED);
                }
                Validation.require(document.model());
                InputFile model = document.asInput();
                Supplier<SettingsJob> request = picker.job(
                        document.snapshot(),
                        new SettingChoice(Optional.empty(), freed.words(), locked.words(), List.of()),
                        noise.optionalNumber());
                return progress -> {
                    SettingsJob job = request.get();
                    List<RealSetup> setups = RealSetup.find(job, progress);
                    return new Found(
                            RealSetup.report(job.model(), setups),
                            Stream.concat(
                                            Stream.of(model),
                                            setups.stream().flatMap(setup -> setup.setup().files().stream()))
                                    .toList());
                };
            });
        }
    }
}
