package org.gearwright.ui.centre.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.model.internal.Validation;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.DeviceCheck;
import org.gearwright.tasks.centre.internal.Drivers;
import org.gearwright.tasks.centre.internal.Simulation;
import org.gearwright.tasks.centre.internal.SphereCheck;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;

/** Tests the connection to a centre's devices, and runs the routines on the reference sphere. */
final class CalibrationPanel {
    private final ModelDocument document;
    private final Supplier<Optional<String>> commit;
    private final Combo routine;
    private final Combo target;
    private final Entry place;
    private final Entry diameter;
    private final Entry points;
    private final Entry stylus;
    private final Entry head;
    private final ReportPane<SphereCheck.Found> pane;
    private volatile boolean closed;

    /** {@code commit} enters what is typed in the form, and says why if it cannot. */
    CalibrationPanel(Composite parent, FormToolkit toolkit, ModelDocument document, Supplier<Optional<String>> commit) {
        this.document = document;
        this.commit = commit;
        Runnable nothing = () -> {};
        Composite inputs = Forms.section(parent, toolkit, "Reference sphere", 4, Forms.wide());
        routine = Forms.choice(
                inputs,
                toolkit,
                "Routine",
                Arrays.stream(SphereCheck.Routine.values())
                        .map(one -> one.name().toLowerCase(Locale.ROOT))
                        .toList(),
                nothing);
        target = Forms.choice(inputs, toolkit, "Run on", List.of("virtual centre", "devices"), nothing);
        place = new Entry(inputs, toolkit, "Sphere at, mm", "60:0:100", "X:Y:Z", nothing);
        diameter = new Entry(inputs, toolkit, "Diameter, mm", "25", "", nothing);
        stylus = new Entry(inputs, toolkit, "Stylus", "3x50x2", "", nothing);
        head = new Entry(inputs, toolkit, "Head", "45:0", "A:B", nothing);
        points = new Entry(inputs, toolkit, "Points", "25", "5, 6 or 25", nothing);
        Composite buttons = Forms.group(parent, toolkit, 3, Forms.wide());
        Forms.button(buttons, "Test connection", this::testConnection);
        Forms.button(buttons, "Calibrate", this::calibrate);
        Forms.button(buttons, "Stop", () -> say("Stopped."));
        pane = new ReportPane<>(
                parent, toolkit, document.file(), 1, SphereCheck.Found::report, found -> List.of(document.asInput()));
        pane.offer(
                "Use centre",
                found -> document.edit(
                        "Table centre", model -> SphereCheck.applyTableCentre(found, (MeasuringCentre) model)));
        parent.addListener(SWT.Dispose, event -> closed = true);
    }

    private void testConnection() {
        pane.run(() -> {
            CentreSetup centre = centre();
            return progress -> new SphereCheck.Found(false, Map.of(), DeviceCheck.of(centre, progress));
        });
    }

    private void calibrate() {
        boolean virtual = target.getSelectionIndex() == 0;
        try {
            if (!virtual && !MeasureOptions.confirmsMotion(target, centre())) {
                return;
            }
        } catch (InputException fault) {
            pane.run(() -> {
                throw fault;
            });
            return;
        }
        pane.run(() -> {
            SphereCheck check = SphereCheck.of(
                    centre(),
                    SphereCheck.Routine.values()[routine.getSelectionIndex()],
                    SphereCheck.parsePlace(place.text()),
                    diameter.number(),
                    new ProbeTool(Stylus.parse(stylus.text()), HeadAngles.parse(head.text())),
                    points.wholeNumber());
            return progress -> {
                try (Rig rig = virtual
                        ? check.simulate(Simulation.of(PlantedErrors.NONE, 0, Double.POSITIVE_INFINITY))
                        : Drivers.open(check.centre())) {
                    return check.run(rig, () -> closed || progress.isCancelled());
                }
            };
        });
    }

    private CentreSetup centre() {
        commit.get().ifPresent(fault -> {
            throw new InputException(fault);
        });
        Validation.require(document.model());
        return new CentreSetup(
                (MeasuringCentre) document.snapshot(), document.file().resolveSibling(""));
    }

    /** Also cancels what runs, which halts the machine. */
    void say(String message) {
        pane.run(() -> progress ->
                new SphereCheck.Found(false, Map.of(), new Report("Devices", List.of(new Report.Paragraph(message)))));
    }
}
