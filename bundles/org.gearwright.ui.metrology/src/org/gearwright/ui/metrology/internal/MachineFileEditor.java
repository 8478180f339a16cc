package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.tasks.internal.inspect.GearInspection;
import org.gearwright.tasks.internal.inspect.InspectionReport;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.internal.inspect.TraceOptions;
import org.gearwright.ui.internal.widgets.ReportPane;

/** The inspection chart of a Klingelnberg .mka or .mew file. */
public final class MachineFileEditor extends MeasurementEditor {
    @Override
    void fill(Composite parent, FormToolkit toolkit, Path file) {
        new Panel(parent, toolkit, file).inspect();
    }

    /** The editor's controls. */
    private static final class Panel {
        private final Path file;
        private final InspectionControls controls;
        private final ReportPane<GearInspection> pane;

        Panel(Composite parent, FormToolkit toolkit, Path file) {
            this.file = file;
            controls = new InspectionControls(parent, toolkit, true, this::inspect);
            pane = new ReportPane<>(parent, toolkit, file, 1, InspectionReport::of, done -> List.of(done.file()));
        }

        void inspect() {
            pane.run(() -> {
                TraceOptions options = controls.options();
                Requirement requirement = controls.requirement();
                return progress -> GearInspection.ofMachineFile(file, options, requirement);
            });
        }
    }
}
