package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.EditorPart;

/** Shows a measured file, and never changes it. */
abstract class MeasurementEditor extends EditorPart {
    private Optional<Composite> body = Optional.empty();

    abstract void fill(Composite parent, FormToolkit toolkit, Path file);

    @Override
    public final void init(@Nullable IEditorSite site, @Nullable IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput)) {
            throw new PartInitException("Only files on disk can be opened");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public final void createPartControl(@Nullable Composite given) {
        Composite parent = Objects.requireNonNull(given);
        FormToolkit toolkit = new FormToolkit(parent.getDisplay());
        Composite created = toolkit.createComposite(parent);
        created.addListener(SWT.Dispose, event -> toolkit.dispose());
        GridLayoutFactory.swtDefaults().applyTo(created);
        body = Optional.of(created);
        fill(created, toolkit, Path.of(((IURIEditorInput) getEditorInput()).getURI()));
    }

    @Override
    public final void setFocus() {
        body.ifPresent(Composite::setFocus);
    }

    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {}

    @Override
    public final void doSaveAs() {}
}
