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
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.EditorPart;
import org.gearwright.ui.internal.HasUnsavedFile;
import org.gearwright.ui.internal.jobs.JobDocument;
import org.gearwright.ui.internal.jobs.JobHost;
import org.gearwright.ui.internal.jobs.OpenJobs;

/** Runs a job on a measured file, and never changes that. The kind of job is the end of the editor's id. */
abstract class MeasurementEditor extends EditorPart implements HasUnsavedFile, JobHost, ISaveablePart2 {
    private final OpenJobs jobs = new OpenJobs(() -> firePropertyChange(IEditorPart.PROP_DIRTY));
    private Optional<ScrolledForm> form = Optional.empty();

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
        ScrolledForm created = toolkit.createScrolledForm(parent);
        created.addListener(SWT.Dispose, event -> toolkit.dispose());
        created.setText(getSite().getRegisteredName());
        toolkit.decorateFormHeading(created.getForm());
        GridLayoutFactory.swtDefaults().applyTo(created.getBody());
        form = Optional.of(created);
        Path file = Path.of(((IURIEditorInput) getEditorInput()).getURI());
        jobs.add(
                created,
                getSite().getId().replaceFirst(".*\\.", ""),
                () -> file,
                () -> fill(created.getBody(), toolkit, file));
    }

    @Override
    public final Optional<JobDocument> showJob(String kind) {
        return jobs.named(kind);
    }

    @Override
    public final void setFocus() {
        form.ifPresent(Composite::setFocus);
    }

    @Override
    public final boolean isDirty() {
        return jobs.isDirty();
    }

    @Override
    public final boolean hasUnsavedFile() {
        return false;
    }

    @Override
    public final int promptToSaveOnClose() {
        return jobs.askOnClose(getSite().getShell(), false);
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        if (!jobs.save() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public final void doSaveAs() {}
}
