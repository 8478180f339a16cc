package org.gearwright.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tasks.internal.measure.PointOptions;

/** The unit and the probe radius of a file of points. Takes four columns. */
public final class PointControls {
    private final Combo unit;
    private final Entry probeRadius;

    public PointControls(Composite parent, FormToolkit toolkit, Runnable onChange) {
        this(parent, toolkit, List.of(), onChange);
    }

    /** {@code unstated} are items before the units, which leave the unit open. */
    public PointControls(Composite parent, FormToolkit toolkit, List<String> unstated, Runnable onChange) {
        unit = Forms.choice(
                parent,
                toolkit,
                "Points are in",
                Stream.concat(
                                unstated.stream(),
                                Arrays.stream(LengthUnit.values()).map(LengthUnit::plural))
                        .toList(),
                onChange);
        probeRadius = Entry.live(parent, toolkit, "Probe radius, mm", "", onChange)
                .explained("Of the ball, if the points are its centres. Leave it empty for points of the surface.");
    }

    public PointOptions options(ColumnsEntry columns) {
        return new PointOptions(
                LengthUnit.named(unit.getText()), probeRadius.optionalNumber(), Vec3.ZERO, columns.mapping());
    }
}
