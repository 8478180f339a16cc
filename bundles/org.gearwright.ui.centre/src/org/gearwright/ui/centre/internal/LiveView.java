package org.gearwright.ui.centre.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.tasks.centre.internal.LiveMeasurement;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.PlotsCanvas;
import org.gearwright.ui.internal.widgets.ScenePane;

/** The axis read-outs, the machine in 3D, and the traces and trends as they grow. */
final class LiveView {
    private final List<Label> axes = new ArrayList<>();
    private final ScenePane machine;
    private final PlotsCanvas plots;

    LiveView(Composite parent, FormToolkit toolkit) {
        Composite readouts = Forms.group(parent, toolkit, 4, Forms.wide());
        for (String axis : List.of("X", "Y", "Z", "C")) {
            Label label = Forms.named("axis " + axis, toolkit.createLabel(readouts, axis));
            label.setFont(JFaceResources.getHeaderFont());
            Forms.wide().hint(120, SWT.DEFAULT).applyTo(label);
            axes.add(label);
        }
        Composite pictures = Forms.group(parent, toolkit, 2, Forms.filling());
        machine = new ScenePane(pictures, toolkit, point -> {});
        Forms.named("machine", machine.canvas());
        plots = Forms.named("live plots", new PlotsCanvas(pictures, x -> {}));
        Forms.filling().hint(320, 200).applyTo(machine);
        Forms.filling().hint(280, 200).applyTo(plots);
    }

    void showPlan(Optional<Scene> plan) {
        machine.show(plan);
    }

    void show(LiveMeasurement.Frame frame) {
        for (int axis = 0; axis < 3; axis++) {
            axes.get(axis)
                    .setText("XYZ".charAt(axis) + "  "
                            + Decimals.fixed(frame.position().ball().component(axis), 4));
        }
        axes.get(3).setText("C  " + Decimals.fixed(frame.position().tableDegrees(), 4) + "°");
        machine.show(Optional.of(frame.scene()));
        plots.show(frame.plots());
    }
}
