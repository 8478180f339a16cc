package org.gearwright.ui.process.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorLauncher;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.jobs.JobLauncher;
import org.gearwright.ui.internal.widgets.FileCombo;

/** Opens a CL file as a job on a machine: the job that was saved for it, the one machine beside it, or one that the user picks. */
public final class ClLauncher implements IEditorLauncher {
    private static final String KIND = "program";

    @Override
    public void open(@Nullable IPath path) {
        Path cl = Objects.requireNonNull(path).toPath();
        Map<String, Path> files = Map.of(PostOptions.CL_FILE, cl);
        if (!JobLauncher.openSaved(KIND, files)) {
            List<Path> machines = FileCombo.modelsIn(cl.getParent(), Machine.class::isInstance);
            (machines.size() == 1
                            ? Optional.of(machines.get(0))
                            : Workspace.askForInput(
                                    Workspace.page().getWorkbenchWindow().getShell(),
                                    cl,
                                    "The machine (*.gw) on which to run " + cl.getFileName()))
                    .ifPresent(machine -> JobLauncher.start(machine, KIND, files));
        }
    }
}
