package org.gearwright.ui.centre.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.centre.internal.CentreJob;
import org.gearwright.tasks.centre.internal.CentrePart;
import org.gearwright.tasks.centre.internal.CentreScene;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.SideForm;
import org.gearwright.ui.internal.widgets.StatusText;

/** A measuring plan's attributes, beside its points on the flanks of a part of the user's choice. */
public final class PlanPage extends FormHost {
    private static final int PICTURE_WIDTH = 460;
    private static final int PICTURE_HEIGHT = 290;

    /** What the plan comes to on one part. */
    private record Preview(List<Drawing> drawings, List<String> faults, List<String> notes) {
        static final Preview NONE = new Preview(List.of(), List.of(), List.of());
    }

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof MeasuringPlan;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        SideForm inputs = new SideForm(body, toolkit, 2 * PICTURE_WIDTH);
        Panel panel = new Panel(Forms.group(body, toolkit, 1, Forms.filling()), toolkit, document);
        createForm(inputs, toolkit, document, attribute -> true, panel::showStatus);
        document.onChange(body, panel::plan);
        panel.plan();
    }

    /** The controls beside the form. */
    private final class Panel {
        private final ModelDocument document;
        private final FileCombo part;
        private final FileCombo centre;
        private final StatusText status;
        private final DrawingCanvas picture;
        private final LatestJob job;
        private Preview shown = Preview.NONE;

        Panel(Composite parent, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Composite files = Forms.group(parent, toolkit, 6, Forms.wide());
            part = FileCombo.ofModels(files, toolkit, "Show on", document.file(), CentrePart::exists, this::plan)
                    .preferring(".*")
                    .preferring(Pattern.quote(document.baseName().replaceFirst("(?i)[-_ ]plan.*", "")) + "\\.gw");
            centre = FileCombo.ofModels(
                    files, toolkit, "Centre", document.file(), MeasuringCentre.class::isInstance, this::plan);
            status = new StatusText(parent, 3);
            picture = Forms.named("picture", new DrawingCanvas(parent, 2));
            Forms.filling().hint(320, 240).applyTo(picture);
            job = new LatestJob(parent, "Planning the measurement");
        }

        void plan() {
            MeasuringPlan plan = (MeasuringPlan) document.snapshot();
            job.cancel();
            try {
                Optional<Path> partFile = part.savedFile();
                Optional<Path> centreFile = centre.savedFile();
                job.start(progress -> preview(plan, partFile, centreFile, progress), this::show, this::fail);
            } catch (InputException unsaved) {
                fail(Messages.describe(unsaved));
            }
        }

        void showStatus() {
            status.show(Stream.concat(faults().stream(), shown.faults.stream()).toList(), shown.notes);
        }

        private void show(Preview preview) {
            shown = preview;
            picture.show(preview.drawings);
            showStatus();
        }

        private void fail(String fault) {
            show(new Preview(List.of(), List.of(fault), List.of()));
        }
    }

    private static Preview preview(MeasuringPlan plan, Optional<Path> part, Optional<Path> centre, Progress progress) {
        if (!Validation.problems(plan).isEmpty()) {
            return Preview.NONE;
        }
        List<Drawing> setUp = ModelSummary.of(plan).drawings();
        if (part.isEmpty()) {
            return new Preview(setUp, List.of(), List.of("Choose a part to see the plan's points on it."));
        }
        try {
            InputFile file = ModelFiles.open(part.get());
            CentreJob job = CentrePart.of(ModelFiles.read(file), file, plan)
                    .job(CentreSetup.of(centre.map(ModelFiles::open)), plan, Optional.empty(), progress);
            List<Drawing> drawings = new ArrayList<>(job.touchDrawings());
            drawings.add(new CentreScene(job)
                    .ofPlan()
                    .draw(Camera.HOME, PICTURE_WIDTH, PICTURE_HEIGHT, OptionalInt.empty()));
            drawings.addAll(setUp);
            return new Preview(drawings, job.part().warnings(), List.of(job.checkedSummary()));
        } catch (InputException fault) {
            return new Preview(setUp, List.of(String.valueOf(fault.getMessage())), List.of());
        }
    }
}
