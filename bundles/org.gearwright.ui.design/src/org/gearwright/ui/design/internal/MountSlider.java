package org.gearwright.ui.design.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.chart.Scales;
import org.gearwright.tasks.internal.contact.Mount;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;

/** One mounting error, as a field with a slider. The field holds the value, and may go beyond the slider's ends. It takes three columns. */
final class MountSlider {
    private static final int STEPS = 100;
    private static final double REACH_DEGREES = 0.2;
    private static final double DEPTHS_PER_REACH = 25;

    private final Mount mount;
    private final Entry entry;
    private final Scale slider;
    private double reach = REACH_DEGREES;

    MountSlider(Composite parent, FormToolkit toolkit, Mount mount, Runnable onChange) {
        this.mount = mount;
        entry = Entry.live(parent, toolkit, mount.label(), "0", () -> {
                    follow();
                    onChange.run();
                })
                .explained(mount.help());
        slider = Forms.named(mount.key() + " slider", new Scale(parent, SWT.HORIZONTAL));
        toolkit.adapt(slider, false, false);
        Forms.wide().align(SWT.FILL, SWT.CENTER).hint(70, SWT.DEFAULT).applyTo(slider);
        slider.setMaximum(2 * STEPS);
        slider.setPageIncrement(STEPS / 10);
        slider.setToolTipText(mount.help());
        slider.addListener(
                SWT.Selection, event -> entry.set(Decimals.upTo(reach * (slider.getSelection() - STEPS) / STEPS, 6)));
        follow();
    }

    /** A blank field means zero. */
    double value() {
        return entry.optionalNumber().orElse(0);
    }

    /** Gives the slider a reach that suits teeth of this depth. */
    void suit(double depth) {
        reach = mount == Mount.ALPHA ? REACH_DEGREES : Scales.roundUp(depth / DEPTHS_PER_REACH);
        follow();
    }

    private void follow() {
        Decimals.parseTyped(entry.text()).ifPresent(value -> {
            int position = STEPS + (int) Math.round(STEPS * Math.max(-1, Math.min(1, value / reach)));
            if (position != slider.getSelection()) {
                slider.setSelection(position);
            }
        });
    }
}
