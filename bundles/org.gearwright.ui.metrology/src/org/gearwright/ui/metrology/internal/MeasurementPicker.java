package org.gearwright.ui.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.correct.SettingChoice;
import org.gearwright.tasks.internal.correct.SettingsJob;
import org.gearwright.tasks.internal.measure.FlankFiles;
import org.gearwright.tasks.internal.measure.NominalCheck;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.PointControls;

/** The choice of flanks, their files, the unit and the probe. */
final class MeasurementPicker {
    static final String NOTHING_TICKED = "Tick a flank, and pick its nominal grid and its measured points.";

    private record FlankRow(String flank, Button ticked, FileChoice nominal, FileChoice measured) {}

    private final List<FlankRow> rows = new ArrayList<>();
    private final PointControls points;
    private final ColumnsEntry columns;

    /** The parent has seven columns. */
    MeasurementPicker(Composite parent, FormToolkit toolkit, ModelDocument document, Runnable onChange) {

        for (String flank : Part.of(document.model()).flankNames()) {
            Button ticked = Forms.check(parent, toolkit, flank, onChange);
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
            rows.add(row);
        }
        Composite options = Forms.group(parent, toolkit, 6, Forms.wide().span(7, 1));
        points = new PointControls(options, toolkit, List.of("what fits the model"), onChange);
        columns = new ColumnsEntry(options, toolkit, "section=Col x=3", onChange);
    }

    List<String> tickedFlanks() {
        return ticked().map(FlankRow::flank).toList();
    }

    /** Reads the controls now, and gives what makes the job off the UI thread. Unless a unit is chosen, the nominal grid's size shows it. */
    Supplier<SettingsJob> job(Model model, SettingChoice choice, OptionalDouble noiseUm) {
        List<FlankFiles> files = ticked().map(
                        row -> new FlankFiles(row.flank, row.nominal.required(), row.measured.required()))
                .toList();
        PointOptions chosen = points.options(columns);
        return () -> new SettingsJob(
                model,
                files,
                new PointOptions(
                        chosen.unit()
                                .or(() -> NominalCheck.fittingUnit(
                                        Part.of(model),
                                        files.get(0).flank(),
                                        files.get(0).nominal())),
                        chosen.probeRadius(),
                        chosen.origin(),
                        chosen.columns()),
                choice,
                noiseUm);
    }

    private Stream<FlankRow> ticked() {
        return rows.stream().filter(row -> row.ticked.getSelection());
    }
}
