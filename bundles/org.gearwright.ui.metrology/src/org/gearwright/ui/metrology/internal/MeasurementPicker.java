package org.gearwright.ui.metrology.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tasks.internal.measure.FlankFiles;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.Forms;

/** The choice of flanks, their files, the unit and the probe. */
final class MeasurementPicker {
    private record FlankRow(String flank, Button ticked, FileChoice nominal, FileChoice measured) {}

    private final List<FlankRow> rows = new ArrayList<>();
    private final Combo unit;
    private final Text probeRadius;
    private final ColumnsEntry columns;

    /** The parent has seven columns. */
    MeasurementPicker(Composite parent, FormToolkit toolkit, ModelDocument document, Runnable onChange) {
        for (String flank : Part.of(document.model()).flankNames()) {
            Button ticked = Forms.named(flank, toolkit.createButton(parent, flank, SWT.CHECK));
            Runnable onPick = () -> {
                ticked.setSelection(true);
                onChange.run();
            };
            FlankRow row = new FlankRow(
                    flank,
                    ticked,
                    new FileChoice(parent, toolkit, document, flank, "nominal", onPick),
                    new FileChoice(parent, toolkit, document, flank, "measured", onPick));
            ticked.setSelection(
                    row.nominal.file().isPresent() && row.measured.file().isPresent());
            ticked.addListener(SWT.Selection, event -> onChange.run());
            rows.add(row);
        }
        Composite options = Forms.group(parent, toolkit, 5, Forms.wide().span(7, 1));
        unit = Forms.choice(
                options,
                toolkit,
                "Points are in",
                Arrays.stream(LengthUnit.values()).map(LengthUnit::plural).toList(),
                onChange);
        GridDataFactory.swtDefaults().indent(18, 0).applyTo(toolkit.createLabel(options, "Probe radius"));
        probeRadius = Forms.named("Probe radius", toolkit.createText(options, "", SWT.BORDER | SWT.RIGHT));
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(probeRadius);
        probeRadius.addListener(SWT.Modify, event -> onChange.run());
        toolkit.createLabel(options, "mm, if the points are ball centres; empty for surface points");
        columns = new ColumnsEntry(
                Forms.group(parent, toolkit, 2, Forms.wide().span(7, 1)), toolkit, "section=Col x=3", onChange);
    }

    List<String> tickedFlanks() {
        return ticked().map(FlankRow::flank).toList();
    }

    List<FlankFiles> files() {
        return ticked().map(row -> new FlankFiles(row.flank, row.nominal.required(), row.measured.required()))
                .toList();
    }

    void chooseUnit(LengthUnit chosen) {
        unit.select(chosen.ordinal());
    }

    PointOptions options() {
        String typed = probeRadius.getText();
        OptionalDouble radius = Decimals.parseTyped(typed);
        if (radius.isEmpty() && !typed.isBlank()) {
            throw new InputException("The probe radius is " + Texts.quoted(typed) + ", which is not a number.");
        }
        return new PointOptions(
                Optional.of(LengthUnit.values()[unit.getSelectionIndex()]), radius, Vec3.ZERO, columns.mapping());
    }

    private Stream<FlankRow> ticked() {
        return rows.stream().filter(row -> row.ticked.getSelection());
    }
}
