package org.gearwright.ui.design.internal;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.tasks.internal.EditModel;
import org.gearwright.ui.internal.Icons;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;

/** Creates a model file with its kind's defaults and opens it in the Design perspective. */
public final class NewModelWizard extends Wizard implements INewWizard {
    private static final String PERSPECTIVE = "org.gearwright.ui.design.perspective";

    private Optional<NewModelPage> page = Optional.empty();

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
        setWindowTitle("New Model");
        setDefaultPageImageDescriptor(Icons.named("banner"));
        page = Optional.of(
                new NewModelPage(Workspace.currentFolder().getLocation().toOSString()));
    }

    @Override
    public void addPages() {
        page.ifPresent(this::addPage);
    }

    @Override
    public boolean performFinish() {
        NewModelPage choices = page.orElseThrow();
        try (OutputFiles outputs = new OutputFiles(List.of())) {
            EditModel.create(choices.kind(), choices.file(), List.of(), false, outputs);
            outputs.commit();
            PlatformUI.getWorkbench()
                    .showPerspective(PERSPECTIVE, PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
            Workspace.open(choices.file());
            return true;
        } catch (InputException | UncheckedIOException | WorkbenchException failure) {
            choices.setErrorMessage(Messages.describe(failure));
            return false;
        }
    }
}
