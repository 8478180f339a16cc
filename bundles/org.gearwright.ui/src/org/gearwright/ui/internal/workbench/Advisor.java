package org.gearwright.ui.internal.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.gearwright.base.internal.Product;
import org.gearwright.ui.internal.Examples;
import org.gearwright.ui.internal.Icons;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Perspectives;
import org.gearwright.ui.internal.RecentFiles;
import org.gearwright.ui.internal.Theme;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.Workspace;

/** Sets up the window, shows the examples on the first start, and saves the workspace at the end. */
final class Advisor extends WorkbenchAdvisor {
    private static final String FIRST_PERSPECTIVE = "org.gearwright.ui.metrology.perspective";

    @Override
    public void initialize(@Nullable IWorkbenchConfigurer configurer) {
        IDE.registerAdapters();
        WheelGuard.watch(Display.getCurrent());
        IWorkbenchConfigurer workbench = getWorkbenchConfigurer();
        workbench.setSaveAndRestore(true);
        workbench.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icons.named("project"), true);
        workbench.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icons.named("project"), true);
    }

    @Override
    public void preStartup() {
        Theme.dressWorkbench();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return FIRST_PERSPECTIVE;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void postWindowOpen() {
                FocusKeeper.watch(getWindowConfigurer().getWindow().getShell());
                IWorkbenchWindow window = getWindowConfigurer().getWindow();
                RecentFiles.watch(window.getActivePage());
                MovedFiles.watch(window.getActivePage());
                OpenProblems.of(window.getShell()).watch(window.getActivePage());
                followEditors(getWindowConfigurer());
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer bars) {
                return new ActionBarAdvisor(bars) {
                    /** Without these, the explorer's actions get no keys. */
                    @Override
                    protected void makeActions(@Nullable IWorkbenchWindow window) {
                        Stream.of(ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE)
                                .forEach(action -> register(action.create(window)));
                    }
                };
            }

            @Override
            public void postWindowCreate() {
                // The frame is added to the size, so a window as large as the screen would overhang it.
                Shell shell = getWindowConfigurer().getWindow().getShell();
                Rectangle screen = shell.getMonitor().getClientArea();
                if (shell.getSize().x >= screen.width || shell.getSize().y >= screen.height) {
                    shell.setMaximized(true);
                }
            }

            @Override
            public void preWindowOpen() {
                IWorkbenchWindowConfigurer window = getWindowConfigurer();
                window.setInitialSize(Perspectives.firstWindowSize());
                window.setShowPerspectiveBar(true);
                window.setShowProgressIndicator(true);
                window.setTitle(Product.NAME);
                window.addEditorAreaTransfer(FileTransfer.getInstance());
                window.configureEditorAreaDropListener(new FileDrop());
            }
        };
    }

    /** Names the file in front in the window's title. */
    private static void followEditors(IWorkbenchWindowConfigurer window) {
        IWorkbenchPage page = window.getWindow().getActivePage();
        Runnable showFile = () -> {
            window.setTitle(Optional.ofNullable(page.getActiveEditor())
                            .map(editor -> editor.getTitle() + " - ")
                            .orElse("")
                    + Product.NAME);
        };
        page.addPartListener(new IPartListener2() {
            @Override
            public void partActivated(@Nullable IWorkbenchPartReference part) {
                showFile.run();
            }

            @Override
            public void partInputChanged(@Nullable IWorkbenchPartReference part) {
                showFile.run();
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                showFile.run();
            }
        });
        showFile.run();
    }

    @Override
    public void postStartup() {
        try {
            if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
                Workspace.open(Examples.file("hypoid/pinion.gw"));
                WelcomeEditor.open();
            }
        } catch (CoreException | IOException failure) {
            Messages.failure("The examples cannot be copied into the workspace", failure);
        }
        Workspace.openAll(Arrays.stream(Platform.getApplicationArgs())
                .dropWhile(word -> !word.equals("--open"))
                .skip(1)
                .toArray(String[]::new));
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
            UserPreferences.save();
        } catch (CoreException | UncheckedIOException failure) {
            ILog.of(Advisor.class).error("The workspace was not saved", failure);
        }
    }
}
