package org.gearwright.ui.metrology.internal;

import java.util.Arrays;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;

/** The unit and the probe radius of a file of points. Takes four columns. */
public final class PointControls {
    private final Combo unit;
    private final Entry probeRadius;

    public PointControls(Composite parent, FormToolkit toolkit, Runnable onChange) {
        unit = Forms.choice(
                parent,
                toolkit,
                "Points are in",
                Arrays.stream(LengthUnit.values()).map(LengthUnit::plural).toList(),
                onChange);
        probeRadius = new Entry(parent, toolkit, "Probe radius, mm", "", "for ball centres", onChange);
    }

    public PointOptions options(ColumnsEntry columns) {
        return new PointOptions(
                LengthUnit.named(unit.getText()), probeRadius.optionalNumber(), Vec3.ZERO, columns.mapping());
    }
}
