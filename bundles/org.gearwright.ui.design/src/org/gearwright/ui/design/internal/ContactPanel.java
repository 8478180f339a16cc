package org.gearwright.ui.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.contact.ContactCharts;
import org.gearwright.tasks.internal.contact.ContactJob;
import org.gearwright.tasks.internal.contact.ContactResult;
import org.gearwright.tasks.internal.contact.ContactScene;
import org.gearwright.tasks.internal.contact.Mount;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.PointControls;
import org.gearwright.ui.internal.widgets.ReportButtons;
import org.gearwright.ui.internal.widgets.Reports;
import org.gearwright.ui.internal.widgets.ScenePane;
import org.gearwright.ui.internal.widgets.StatusText;

/** Reads the pair and its measurements once, and rolls it again whenever the side or the mounting changes. */
final class ContactPanel {
    private static final int STEPS_PER_PITCH = 60;
    private static final double SECONDS_PER_PITCH = 1.5;

    private record Files(String flank, FileCombo measured, FileCombo nominal) {}

    /** {@code noScene} says why a pair has no solids. */
    private record Loaded(ContactJob job, Optional<ContactScene> scene, List<String> noScene) {}

    private record Shown(ContactResult result, List<Drawing> charts, Optional<DoubleFunction<Scene>> rolling) {}

    private final ModelDocument document;
    private final List<Files> files = new ArrayList<>();
    private final Map<Mount, MountSlider> sliders = new EnumMap<>(Mount.class);
    private final PointControls points;
    private final ColumnsEntry columns;
    private final Combo side;
    private final Button vhCheck;
    private final ReportButtons reporting;
    private final ScenePane pane;
    private final StatusText status;
    private final DrawingCanvas picture;
    private final LatestJob loading;
    private final LatestJob rolling;
    private Optional<Loaded> loaded = Optional.empty();
    private Optional<Shown> shown = Optional.empty();

    /** A slider sends changes faster than they are worked off. Each run is let finish, so that the picture follows. */
    private boolean busy;

    private boolean outdated;

    ContactPanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        GridLayoutFactory.swtDefaults().applyTo(body);
        ExpandableComposite folded = toolkit.createExpandableComposite(body, ExpandableComposite.TWISTIE);
        Forms.wide().applyTo(Forms.named("Measured flanks", folded));
        folded.setText("Measured flanks");
        Composite measured = toolkit.createComposite(folded);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(6, 2).applyTo(measured);
        folded.setClient(measured);
        for (String flank : Members.flankNames(document.model())) {
            files.add(new Files(
                    flank,
                    new FileCombo(
                            measured, toolkit, "Measured " + flank, document.file(), FileCombo.TABLES, this::reload),
                    new FileCombo(measured, toolkit, "Its nominal", document.file(), FileCombo.TABLES, this::reload)
                            .named("Nominal " + flank)));
        }
        Composite reading = Forms.group(measured, toolkit, 6, Forms.wide().span(6, 1));
        points = new PointControls(reading, toolkit, this::reload);
        columns = new ColumnsEntry(reading, toolkit, "x=2 y=3 z=4", this::reload);
        SashForm halves = new SashForm(body, SWT.HORIZONTAL);
        toolkit.adapt(halves);
        Forms.filling().hint(640, 240).applyTo(halves);
        Composite left = toolkit.createComposite(halves);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
        Composite bar = Forms.group(left, toolkit, 5, Forms.wide());
        side = Forms.choice(
                bar,
                toolkit,
                "Side",
                Arrays.stream(MeshSide.values()).map(MeshSide::key).toList(),
                this::roll);
        vhCheck = Forms.check(bar, toolkit, "V-H check", this::roll);
        vhCheck.setToolTipText("Find the changes of E and P that take the pattern to the toe and to the heel");
        Forms.wide().align(SWT.BEGINNING, SWT.CENTER).applyTo(vhCheck);
        reporting = new ReportButtons(bar, document.file(), "-contact.pdf");
        Composite mounting = Forms.group(left, toolkit, 6, Forms.wide());
        for (Mount mount : Mount.values()) {
            sliders.put(mount, new MountSlider(mounting, toolkit, mount, this::roll));
        }
        pane = new ScenePane(left, toolkit, point -> {});
        Forms.named("pair", pane.canvas());
        Forms.filling().applyTo(pane);
        status = new StatusText(left, 3);
        picture = Forms.named("picture", new DrawingCanvas(halves, 1));
        halves.setWeights(57, 43);
        loading = new LatestJob(body, "Reading the pair");
        rolling = new LatestJob(body, "Rolling the pair").unlisted();
        document.onEdit(body, this::reload);
    }

    void reload() {
        loaded = Optional.empty();
        loading.cancel();
        rolling.cancel();
        busy = false;
        reporting.hold(Optional.empty());
        try {
            Model model = document.snapshot();
            PointOptions options = points.options(columns);
            List<ContactJob.MeasuredFile> picked = files.stream()
                    .flatMap(row -> row
                            .measured
                            .file()
                            .map(file -> new ContactJob.MeasuredFile(row.flank, file, row.nominal.file()))
                            .stream())
                    .toList();
            loading.start(
                    progress -> load(new ContactJob(model, picked, options)),
                    done -> {
                        loaded = Optional.of(done);
                        sliders.values()
                                .forEach(slider -> slider.suit(
                                        done.job.pair().wheel().outline().depth()));
                        roll();
                    },
                    this::fail);
        } catch (InputException fault) {
            fail(Messages.describe(fault));
        }
    }

    private static Loaded load(ContactJob job) {
        try {
            return new Loaded(job, Optional.of(new ContactScene(job.pair())), List.of());
        } catch (InputException fault) {
            return new Loaded(job, Optional.empty(), List.of("there is no picture of the pair: " + fault.getMessage()));
        }
    }

    private void roll() {
        reporting.hold(Optional.empty());
        outdated = busy;
        if (busy || loaded.isEmpty()) {
            return;
        }
        Loaded pair = loaded.get();
        try {
            Misalignment errors = Mount.errors(
                    mount -> Objects.requireNonNull(sliders.get(mount)).value());
            MeshSide chosen = MeshSide.values()[side.getSelectionIndex()];
            boolean withCheck = vhCheck.getSelection();
            busy = true;
            rolling.start(
                    progress -> {
                        ContactResult result = pair.job.run(chosen, errors, withCheck);
                        return new Shown(
                                result,
                                ContactCharts.of(result),
                                pair.scene.map(
                                        scene -> scene.rolling(result.actual().contact())));
                    },
                    done -> finish(() -> show(pair, done)),
                    message -> finish(() -> fail(message)));
        } catch (InputException fault) {
            fail(Messages.describe(fault));
        }
    }

    private void finish(Runnable showing) {
        busy = false;
        showing.run();
        if (outdated) {
            roll();
        }
    }

    private void show(Loaded pair, Shown done) {
        shown = Optional.of(done);
        ContactResult result = done.result;
        picture.show(done.charts);
        status.show(
                Stream.concat(result.warnings().stream(), pair.noScene.stream())
                        .map(warning -> "Warning: " + warning)
                        .toList(),
                result.findings());
        pane.setTimeline(done.rolling.isPresent() ? STEPS_PER_PITCH : 0, SECONDS_PER_PITCH, this::turn);
        turn(pane.position());
        Supplier<Report> report = () -> result.summary().followedBy(result.details());
        reporting.hold(Optional.of(new ReportButtons.Subject(
                report,
                Stream.concat(Stream.of(document.asInput()), pair.job.files().stream())
                        .toList(),
                List.of())));
        Reports.remember(report);
    }

    private void turn(int step) {
        pane.show(shown.flatMap(Shown::rolling).map(scenes -> scenes.apply((double) step / STEPS_PER_PITCH)));
    }

    private void fail(String message) {
        shown = Optional.empty();
        picture.show(List.of());
        pane.setTimeline(0, SECONDS_PER_PITCH, this::turn);
        turn(0);
        status.showError(message);
    }
}
