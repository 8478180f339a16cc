package org.gearwright.ui.metrology.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.correct.CorrectionScenes;
import org.gearwright.tasks.internal.correct.SettingCorrection;
import org.gearwright.ui.internal.widgets.ChartChoice;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.JobSetting;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ScenePane;

/** A correction's deviations as charts, or painted on the part. The part is made only when it is asked for. */
final class CorrectionPictures {
    private final CTabFolder tabs;
    private final ChartChoice chart;
    private final DrawingCanvas charts;
    private final Combo picture;
    private final ScenePane part;
    private final Label fault;
    private final LatestJob job;
    private Optional<SettingCorrection> unpainted = Optional.empty();
    private List<Scene> scenes = List.of();

    CorrectionPictures(Composite parent, FormToolkit toolkit) {
        tabs = JobSetting.viewOnly(new CTabFolder(parent, SWT.FLAT));
        toolkit.adapt(tabs);
        Forms.filling().hint(320, 240).applyTo(tabs);
        Composite flat = tab(toolkit, "Charts");
        chart = new ChartChoice(flat, toolkit);
        charts = Forms.named("charts", new DrawingCanvas(flat, 2));
        Forms.filling().span(2, 1).applyTo(charts);
        Composite solid = tab(toolkit, "On the part");
        picture = Forms.choice(solid, toolkit, "Painted", List.of(""), this::showScene);
        Forms.wide().hint(190, SWT.DEFAULT).applyTo(picture);
        part = new ScenePane(solid, toolkit, point -> {});
        Forms.named("painted", part.canvas());
        Forms.filling().span(2, 1).applyTo(part);
        fault = toolkit.createLabel(solid, "", SWT.WRAP);
        Forms.wide().span(2, 1).hint(200, 0).applyTo(fault);
        job = new LatestJob(tabs, "Painting the part");
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> paint());
    }

    /** Without a correction there is nothing on the part. */
    void show(List<Drawing> drawings, Optional<SettingCorrection> correction) {
        chart.show(charts, drawings);
        job.cancel();
        unpainted = correction;
        scenes = List.of();
        showScene();
        paint();
    }

    private void paint() {
        unpainted.filter(correction -> tabs.getSelectionIndex() == 1).ifPresent(correction -> {
            unpainted = Optional.empty();
            job.start(
                    progress -> CorrectionScenes.of(correction),
                    made -> {
                        int chosen = picture.getSelectionIndex();
                        scenes = made;
                        picture.setItems(made.stream().map(Scene::title).toArray(String[]::new));
                        picture.select(Math.max(0, Math.min(chosen, made.size() - 1)));
                        showScene();
                        say("");
                    },
                    this::say);
        });
    }

    private void say(String message) {
        fault.setText(message);
        Forms.wide().span(2, 1).hint(200, message.isEmpty() ? 0 : SWT.DEFAULT).applyTo(fault);
        fault.requestLayout();
    }

    private void showScene() {
        part.show(scenes.stream().skip(Math.max(0, picture.getSelectionIndex())).findFirst());
    }

    private Composite tab(FormToolkit toolkit, String name) {
        Composite content = toolkit.createComposite(tabs);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(0, 2).applyTo(content);
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(name);
        item.setControl(content);
        return content;
    }
}
