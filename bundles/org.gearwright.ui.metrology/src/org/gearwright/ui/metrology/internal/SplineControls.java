package org.gearwright.ui.metrology.internal;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.geometry.internal.spline.Spacing;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;

/** How a spline is laid through points. Takes six columns. */
public final class SplineControls {
    private final Entry tolerance;
    private final Entry degree;
    private final Combo spacing;

    public SplineControls(Composite parent, FormToolkit toolkit, Runnable onChange) {
        tolerance = new Entry(parent, toolkit, "Spline tolerance, mm", "0", "", onChange);
        degree = new Entry(parent, toolkit, "Degree", "" + SplineOptions.CUBIC.degree(), "", onChange);
        spacing = Forms.choice(
                parent,
                toolkit,
                "Parameters",
                Arrays.stream(Spacing.values())
                        .map(way -> way.name().toLowerCase(Locale.ROOT))
                        .toList(),
                onChange);
        spacing.select(SplineOptions.CUBIC.spacing().ordinal());
    }

    public SplineOptions options() {
        return new SplineOptions(
                degree.wholeNumber(), Spacing.values()[spacing.getSelectionIndex()], tolerance.number());
    }
}
