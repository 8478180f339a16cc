package org.gearwright.ui.process.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.machining.internal.MachineJog;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ScenePane;
import org.gearwright.ui.internal.widgets.StatusText;

/** The schematic machine with a slider for each axis, so that directions and signs can be compared with the real one's. */
final class JogPanel {
    private static final String NOTE = "Pivots, directions, the part's origin and the tool's length are the model's. "
            + "All other sizes are schematic. A letter with a prime moves the work, and so goes the other way.";

    private final FormToolkit toolkit;
    private final ModelDocument document;
    private final ScenePane pane;
    private final Composite sliders;
    private final StatusText status;
    private final LatestJob job;
    private final List<Label> readings = new ArrayList<>();
    private Optional<MachineJog> machine = Optional.empty();
    private double[] values = {};

    JogPanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.toolkit = toolkit;
        this.document = document;
        pane = new ScenePane(body, toolkit, point -> {});
        Forms.named("mill", pane.canvas());
        Forms.filling().hint(450, 280).applyTo(pane);
        Composite side = Forms.section(
                body, toolkit, "Jog", 1, GridDataFactory.fillDefaults().hint(300, SWT.DEFAULT));
        sliders = Forms.group(side, toolkit, 3, Forms.wide());
        sliders.setData("org.gearwright.viewOnly", true);
        status = new StatusText(side, 8);
        job = new LatestJob(body, "Making the machine");
    }

    void start() {
        document.onEdit(pane, this::remake);
        remake();
    }

    private void remake() {
        Model model = document.snapshot();
        job.start(
                progress -> {
                    Validation.require(model);
                    return MachineJog.of(model);
                },
                made -> use(Optional.of(made)),
                message -> {
                    use(Optional.empty());
                    status.showError(message);
                });
    }

    /** The axes stay where they were put, unless they have become others. */
    private void use(Optional<MachineJog> next) {
        if (!next.map(MachineJog::ranges).equals(machine.map(MachineJog::ranges))) {
            values = next.map(MachineJog::showing).orElse(new double[0]);
            Arrays.stream(sliders.getChildren()).forEach(Control::dispose);
            readings.clear();
            next.ifPresent(jog -> jog.ranges().forEach(this::addSlider));
            sliders.requestLayout();
        }
        machine = next;
        show();
    }

    /** It counts whole millimetres or degrees. */
    private void addSlider(MachineJog.Range range) {
        int index = readings.size();
        double first = Math.floor(range.least());
        toolkit.createLabel(sliders, range.letter());
        Scale slider = Forms.named("jog " + range.letter(), new Scale(sliders, SWT.HORIZONTAL));
        toolkit.adapt(slider, false, false);
        Forms.wide().hint(120, SWT.DEFAULT).applyTo(slider);
        slider.setMaximum((int) Math.max(1, Math.ceil(range.most()) - first));
        slider.setSelection((int) Math.round(values[index] - first));
        slider.addListener(SWT.Selection, event -> {
            values[index] = range.clamp(first + slider.getSelection());
            show();
        });
        Label reading = toolkit.createLabel(sliders, "-0000.0 mm", SWT.RIGHT);
        GridDataFactory.swtDefaults()
                .hint(reading.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(reading);
        readings.add(reading);
    }

    private void show() {
        pane.show(machine.map(jog -> jog.scene(values)));
        machine.ifPresent(jog -> {
            for (int i = 0; i < values.length; i++) {
                String unit = jog.ranges().get(i).unit();
                readings.get(i).setText(Decimals.fixed(values[i], 1) + (unit.equals("°") ? "" : " ") + unit);
            }
            double[] tip = jog.tip(values);
            status.show(
                    List.of(),
                    List.of(
                            "Tip on the part: x " + Decimals.fixed(tip[0], 1) + ", y " + Decimals.fixed(tip[1], 1)
                                    + ", z " + Decimals.fixed(tip[2], 1) + " mm",
                            "",
                            NOTE));
        });
    }
}
