package org.gearwright.ui.metrology.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.internal.inspect.TraceOptions;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;

/** The choices of tolerances and evaluation that every gear inspection has. */
final class InspectionControls {
    private static final String NO_CLASS = "none";
    private static final String FROM_FILE = "from the file";

    private final Combo standard;
    private final Combo toleranceClass;
    private final Entry own;
    private final Combo eccentricity;
    private final Entry profileRange;
    private final Entry helixRange;
    private final Entry cutOff;
    private final Entry sector;

    InspectionControls(Composite parent, FormToolkit toolkit, boolean machineFile, Runnable onChange) {
        Composite inputs = Forms.group(parent, toolkit, 8, Forms.wide());
        standard = Forms.choice(
                inputs,
                toolkit,
                "Standard",
                Arrays.stream(Standard.values()).map(Standard::title).toList(),
                onChange);
        toleranceClass = Forms.choice(
                inputs,
                toolkit,
                "Class",
                Stream.concat(
                                machineFile ? Stream.of(NO_CLASS, FROM_FILE) : Stream.of(NO_CLASS),
                                Standard.ISO1328_1995.classes().mapToObj(String::valueOf))
                        .toList(),
                onChange);
        own = new Entry(inputs, toolkit, "Own, µm", "", "Fa=12 fHa=-3:8", onChange);
        eccentricity = Forms.choice(inputs, toolkit, "Eccentricity", List.of("kept", "removed"), onChange);
        profileRange = new Entry(inputs, toolkit, "Profile range", "", "diameter:diameter", onChange);
        helixRange = new Entry(inputs, toolkit, "Helix range", "", "height:height", onChange);
        cutOff = new Entry(inputs, toolkit, "Filter, mm", "", "usual", onChange);
        sector = new Entry(inputs, toolkit, "Sector pitches", "", "z/8", onChange);
    }

    Requirement requirement() {
        String chosen = toleranceClass.getText();
        return new Requirement(
                Standard.named(standard.getText()),
                chosen.matches("\\d+") ? OptionalInt.of(Integer.parseInt(chosen)) : OptionalInt.empty(),
                Requirement.parseOwn(own.words()),
                chosen.equals(FROM_FILE));
    }

    TraceOptions options() {
        return new TraceOptions(
                TraceOptions.parseRange(profileRange.text()),
                TraceOptions.parseRange(helixRange.text()),
                cutOff.optionalNumber(),
                sector.optionalWholeNumber(),
                eccentricity.getSelectionIndex() == 1);
    }
}
