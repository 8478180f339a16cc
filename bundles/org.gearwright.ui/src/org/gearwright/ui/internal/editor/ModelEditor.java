package org.gearwright.ui.internal.editor;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.HandlerEvent;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveListener;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;
import org.gearwright.io.internal.StaleFileException;
import org.gearwright.ui.internal.HasUnsavedFile;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.jobs.JobDocument;
import org.gearwright.ui.internal.jobs.JobHost;
import org.gearwright.ui.internal.jobs.OpenJobs;
import org.gearwright.ui.internal.widgets.Forms;

/** The editor of a .gw file. Its pages share one document, and each perspective brings its own page to the front. */
public final class ModelEditor extends FormEditor implements HasUnsavedFile, JobHost, ISaveablePart2 {
    public static final String ID = "org.gearwright.ui.modelEditor";

    private static final int POLL_MILLISECONDS = 1000;

    private final List<HostedPage> hosted = new ArrayList<>();
    private Optional<ModelDocument> document = Optional.empty();
    private final OpenJobs jobs = new OpenJobs(this::editorDirtyStateChanged);
    private String loadFailure = "";

    /** Empty if the file could not be read. */
    public Optional<ModelDocument> document() {
        return document;
    }

    public List<String> pageIds() {
        return hosted.stream().map(HostedPage::getId).toList();
    }

    public String loadFailure() {
        return loadFailure;
    }

    /** Turns to the first page that has a field for this attribute, and puts the cursor there. */
    public void reveal(String attribute) {
        int before = getActivePage();
        for (HostedPage page : attribute.isEmpty() ? List.<HostedPage>of() : hosted) {
            setActivePage(page.getId());
            if (Forms.find(page.getPartControl(), attribute)
                    .map(Control::setFocus)
                    .isPresent()) {
                return;
            }
        }
        setActivePage(before);
    }

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) throws PartInitException {
        super.init(site, input);
        if (!(input instanceof IURIEditorInput located)) {
            throw new PartInitException("Only files on disk can be opened");
        }
        setPartName(located.getName());
        try {
            document = Optional.of(new ModelDocument(Path.of(located.getURI())));
        } catch (InputException fault) {
            loadFailure = Messages.describe(fault);
        }
    }

    @Override
    protected void addPages() {
        if (document.isEmpty()) {
            Text message = getToolkit()
                    .createText(
                            getContainer(),
                            "This file cannot be opened.\n\n" + loadFailure,
                            SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
            setPageText(addPage(message), "Error");
            return;
        }
        ModelDocument open = document.get();
        try {
            for (HostedPage page : HostedPage.allFor(this, open, jobs)) {
                hosted.add(page);
                page.content().onPendingInput(this::editorDirtyStateChanged);
                addPage(page);
            }
        } catch (CoreException failure) {
            Messages.failure("An editor page cannot be created", failure);
        }
        open.onChange(getContainer(), this::editorDirtyStateChanged);
        activateUndoAndRedo(open);
        followPerspective();
        watchDisk(open);
    }

    @Override
    public boolean isDirty() {
        return hasUnsavedFile() || jobs.isDirty();
    }

    @Override
    public boolean hasUnsavedFile() {
        return document.map(ModelDocument::isDirty).orElse(false) || hasPendingInput();
    }

    @Override
    public int promptToSaveOnClose() {
        return jobs.askOnClose(getSite().getShell(), hasUnsavedFile());
    }

    @Override
    public Optional<JobDocument> showJob(String kind) {
        setActivePage(kind);
        return jobs.named(kind);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return document.isPresent();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        boolean saved = (!hasUnsavedFile() || save(document.orElseThrow().file())) && jobs.save();
        if (!saved && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        Path current = document.orElseThrow().file();
        Workspace.askForOutput(getSite().getShell(), current, String.valueOf(current.getFileName()), "*.gw")
                .filter(this::save)
                .ifPresent(saved -> {
                    IFile[] known = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(saved.toUri());
                    setInputWithNotify(
                            known.length > 0
                                    ? new FileEditorInput(known[0])
                                    : new FileStoreEditorInput(
                                            EFS.getLocalFileSystem().getStore(saved.toUri())));
                    setPartName(getEditorInput().getName());
                });
    }

    @Override
    protected void pageChange(int newPageIndex) {
        hosted.forEach(page -> page.content().commit());
        super.pageChange(newPageIndex);
    }

    private boolean save(Path target) {
        ModelDocument open = document.orElseThrow();
        try {
            hosted.forEach(page -> page.content().commit().ifPresent(reason -> {
                throw new InputException(reason);
            }));
            try {
                open.saveTo(target, false);
            } catch (StaleFileException changed) {
                if (!MessageDialog.openQuestion(
                        getSite().getShell(),
                        Product.NAME,
                        target
                                + " has been changed by another program. Replace it, and keep a copy of that version?")) {
                    return false;
                }
                open.saveTo(target, true);
            }
        } catch (InputException | UncheckedIOException failure) {
            Messages.failure("The model was not saved", failure);
            return false;
        }
        Workspace.refresh(target);
        editorDirtyStateChanged();
        return true;
    }

    private boolean hasPendingInput() {
        return hosted.stream().anyMatch(page -> page.content().hasPendingInput());
    }

    private void activateUndoAndRedo(ModelDocument open) {
        activate(
                IWorkbenchCommandConstants.EDIT_UNDO,
                open,
                () -> hasPendingInput() || open.commandStack().canUndo(),
                () -> {
                    if (hasPendingInput()) {
                        hosted.forEach(page -> page.content().revert());
                    } else {
                        open.commandStack().undo();
                    }
                });
        activate(IWorkbenchCommandConstants.EDIT_REDO, open, open.commandStack()::canRedo, open.commandStack()::redo);
    }

    private void activate(String commandId, ModelDocument open, BooleanSupplier possible, Runnable action) {
        getSite().getService(IHandlerService.class).activateHandler(commandId, new AbstractHandler() {
            {
                open.onChange(getContainer(), () -> fireHandlerChanged(new HandlerEvent(this, true, false)));
            }

            @Override
            public boolean isEnabled() {
                return possible.getAsBoolean();
            }

            @Override
            public @Nullable Object execute(@Nullable ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }

    private void followPerspective() {
        Runnable showItsPage = () -> hosted.stream()
                .filter(page -> page.belongsTo(getSite().getPage().getPerspective()))
                .findFirst()
                .ifPresent(page -> setActivePage(page.getId()));
        IPerspectiveListener listener = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(
                    @Nullable IWorkbenchPage page, @Nullable IPerspectiveDescriptor perspective) {
                showItsPage.run();
            }
        };
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        window.addPerspectiveListener(listener);
        getContainer().addListener(SWT.Dispose, event -> window.removePerspectiveListener(listener));
        showItsPage.run();
    }

    /** Polls, since a file may lie outside every project. Unsaved work is kept, and saving it asks first. */
    private void watchDisk(ModelDocument open) {
        Display display = Display.getCurrent();
        Composite container = getContainer();
        display.timerExec(POLL_MILLISECONDS, new Runnable() {
            private long seen = -1;

            @Override
            public void run() {
                if (!container.isDisposed()) {
                    long modified = open.file().toFile().lastModified();
                    if (modified != seen && !hasUnsavedFile()) {
                        seen = modified;
                        reloadIfChanged(open);
                    }
                    display.timerExec(POLL_MILLISECONDS, this);
                }
            }
        });
    }

    private void reloadIfChanged(ModelDocument open) {
        IStatusLineManager statusLine = getEditorSite().getActionBars().getStatusLineManager();
        try {
            if (open.isChangedOnDisk()) {
                open.reload();
                editorDirtyStateChanged();
            }
            statusLine.setErrorMessage(null);
        } catch (InputException fault) {
            statusLine.setErrorMessage(fault.getMessage());
        }
    }
}
