package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.gearwright.model.internal.Attribute;
import org.gearwright.ui.internal.Examples;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.jobs.JobMemory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test fresh examples and no open editor, and fails it if anything reaches the error log. */
abstract class WorkbenchCase {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };

    @BeforeEach
    void freshWorkspace() throws CoreException, IOException {
        Assumptions.assumeTrue(
                System.getenv("GEARWRIGHT_VIRTUAL_DISPLAY") != null,
                "These tests move the mouse; run them under releng/with-display");
        User.settle();
        User.page().closeAllEditors(false);
        ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").delete(true, true, null);
        JobMemory.forgetAll();
        Examples.install();
        User.window().forceActive();
        Platform.addLogListener(listener);
    }

    @AfterEach
    void nothingWasLogged() {
        User.page().closeAllEditors(false);
        Arrays.stream(User.page().getViewReferences())
                .filter(view -> !view.getId().equals(Workspace.EXPLORER))
                .forEach(User.page()::hideView);
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged);
    }

    static Path example(String path) {
        return ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject("Examples")
                .getFile(path)
                .getLocation()
                .toPath();
    }

    static double value(String attribute) {
        return Attribute.named(User.document().model(), attribute).number();
    }
}
