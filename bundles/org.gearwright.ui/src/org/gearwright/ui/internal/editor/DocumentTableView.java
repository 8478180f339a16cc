package org.gearwright.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.gearwright.report.internal.Report;
import org.gearwright.ui.internal.widgets.TabularTable;

/** A view with one table about the model in the active editor.  */
public abstract class DocumentTableView extends ViewPart {
    private final Runnable refresh = this::refresh;
    private Optional<ModelDocument> document = Optional.empty();
    private Optional<TabularTable> table = Optional.empty();

    /** Must be quick: it runs on the UI thread. Empty shows the hint. */
    protected abstract Optional<Report.Tabular> content(ModelDocument active);

    /** What to do to see something here. */
    protected abstract String hint();

    @Override
    public void createPartControl(@Nullable Composite parent) {
        table = Optional.of(new TabularTable(Objects.requireNonNull(parent), SWT.NONE));
        Table created = table.get().control();
        IPartListener2 follower = new IPartListener2() {
            @Override
            public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
                followLater(created);
            }

            @Override
            public void partActivated(@Nullable IWorkbenchPartReference part) {
                followLater(created);
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                followLater(created);
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(follower);
        created.addListener(SWT.Dispose, event -> {
            page.removePartListener(follower);
            listenTo(Optional.empty());
        });
        refresh();
        followLater(created);
    }

    @Override
    public void setFocus() {
        table.map(TabularTable::control).ifPresent(Table::setFocus);
    }

    private void followLater(Table owner) {
        owner.getDisplay().asyncExec(() -> {
            if (owner.isDisposed()) {
                return;
            }
            Optional<ModelDocument> active = getSite().getPage().getActiveEditor() instanceof ModelEditor editor
                    ? editor.document()
                    : Optional.empty();
            if (!active.equals(document)) {
                listenTo(active);
                refresh();
            }
        });
    }

    private void listenTo(Optional<ModelDocument> active) {
        document.ifPresent(old ->
                List.of(old.modelListeners(), old.resultListeners()).forEach(listeners -> listeners.remove(refresh)));
        document = active;
        document.ifPresent(next ->
                List.of(next.modelListeners(), next.resultListeners()).forEach(listeners -> listeners.add(refresh)));
    }

    private void refresh() {
        table.orElseThrow()
                .show(document.flatMap(this::content).orElse(new Report.Tabular(List.of(), List.of(List.of(hint())))));
    }
}
