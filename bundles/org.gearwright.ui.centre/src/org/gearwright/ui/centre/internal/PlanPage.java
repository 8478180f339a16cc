package org.gearwright.ui.centre.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.centre.MeasuringCentre;
import org.gearwright.model.internal.centre.MeasuringPlan;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.centre.CentreScene;
import org.gearwright.tasks.internal.centre.CentreSetup;
import org.gearwright.tasks.internal.centre.FlankTouches;
import org.gearwright.tasks.internal.centre.MeasureJob;
import org.gearwright.tasks.internal.centre.MeasuredPart;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.StatusText;

/** A measuring plan's attributes, beside its points on the flanks of a part of the user's choice. */
public final class PlanPage extends FormHost {
    private static final int PICTURE_WIDTH = 460;
    private static final int PICTURE_HEIGHT = 290;

    /** What the plan comes to on one part. */
    private record Preview(List<Drawing> drawings, List<String> faults, List<String> notes) {
        static final Preview NONE = new Preview(List.of(), List.of(), List.of());
    }

    private Preview shown = Preview.NONE;

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof MeasuringPlan;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        Composite inputs = Forms.group(body, toolkit, 1, GridDataFactory.fillDefaults());
        Composite results = Forms.group(body, toolkit, 1, Forms.filling());
        Composite files = Forms.group(results, toolkit, 6, Forms.wide());
        List<Runnable> onPick = new ArrayList<>();
        Runnable picked = () -> onPick.forEach(Runnable::run);
        FileCombo part = FileCombo.ofModels(files, toolkit, "Show on", document.file(), Part::exists, picked)
                .preferring(".*")
                .preferring(Pattern.quote(document.baseName().replaceFirst("(?i)[-_ ]plan.*", "")) + "\\.gw");
        FileCombo centre = FileCombo.ofModels(
                files, toolkit, "Centre", document.file(), MeasuringCentre.class::isInstance, picked);
        StatusText status = new StatusText(results, 4);
        DrawingCanvas picture = Forms.named("picture", new DrawingCanvas(results, 2));
        Forms.filling().hint(320, 440).applyTo(picture);
        Runnable showStatus = () -> status.show(
                Stream.concat(faults().stream(), shown.faults.stream()).toList(), shown.notes);
        createForm(List.of(inputs), toolkit, document, attribute -> true, showStatus);
        Consumer<Preview> show = preview -> {
            shown = preview;
            picture.show(preview.drawings);
            showStatus.run();
        };
        LatestJob job = new LatestJob(body, "Planning the measurement");
        onPick.add(() -> {
            MeasuringPlan plan = (MeasuringPlan) document.snapshot();
            Consumer<String> fail = fault -> show.accept(new Preview(List.of(), List.of(fault), List.of()));
            job.cancel();
            try {
                Optional<Path> partFile = part.savedFile();
                Optional<Path> centreFile = centre.savedFile();
                job.start(progress -> preview(plan, partFile, centreFile, progress), show, fail);
            } catch (InputException unsaved) {
                fail.accept(Messages.describe(unsaved));
            }
        });
        document.onChange(body, picked);
        picked.run();
    }

    private static Preview preview(MeasuringPlan plan, Optional<Path> part, Optional<Path> centre, Progress progress) {
        if (!Validation.problems(plan).isEmpty()) {
            return Preview.NONE;
        }
        List<Drawing> setUp = ModelSummary.of(plan).drawings();
        if (part.isEmpty()) {
            return new Preview(setUp, List.of(), List.of("Choose a gear to see the plan's points on its flanks."));
        }
        try {
            InputFile file = ModelFiles.open(part.get());
            MeasureJob job = MeasureJob.of(
                    CentreSetup.of(centre.map(ModelFiles::open)),
                    plan,
                    MeasuredPart.of(ModelFiles.read(file), file, plan),
                    Optional.empty(),
                    progress);
            List<Drawing> drawings = new ArrayList<>(
                    FlankTouches.of(job).stream().map(FlankTouches::drawing).toList());
            drawings.add(new CentreScene(job)
                    .ofPlan()
                    .draw(Camera.HOME, PICTURE_WIDTH, PICTURE_HEIGHT, OptionalInt.empty()));
            drawings.addAll(setUp);
            return new Preview(
                    drawings,
                    job.part().warnings(),
                    List.of(job.summary() + " No move collides or leaves the travel."));
        } catch (InputException fault) {
            return new Preview(setUp, List.of(String.valueOf(fault.getMessage())), List.of());
        }
    }
}
