package org.gearwright.ui.internal.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.gearwright.report.internal.Report;

/** A view with one table about the model in the active editor. Its menu copies the table for a spreadsheet. */
public abstract class DocumentTableView extends ViewPart {
    private final Runnable refresh = this::refresh;
    private Optional<ModelDocument> document = Optional.empty();
    private Optional<Table> table = Optional.empty();

    /** Must be quick: it runs on the UI thread. Empty shows the hint. */
    protected abstract Optional<Report.Tabular> content(ModelDocument active);

    /** What to do to see something here. */
    protected abstract String hint();

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Table created = new Table(parent, SWT.FULL_SELECTION);
        table = Optional.of(created);
        created.setMenu(new Menu(created));
        MenuItem copy = new MenuItem(created.getMenu(), SWT.PUSH);
        copy.setText("Copy Table");
        copy.addListener(SWT.Selection, event -> document.flatMap(this::content).ifPresent(DocumentTableView::copy));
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
        table.ifPresent(Table::setFocus);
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
        Report.Tabular content =
                document.flatMap(this::content).orElse(new Report.Tabular(List.of(), List.of(List.of(hint()))));
        Table shown = table.orElseThrow();
        shown.setRedraw(false);
        shown.removeAll();
        Arrays.stream(shown.getColumns()).forEach(TableColumn::dispose);
        shown.setHeaderVisible(!content.header().isEmpty());
        for (int i = 0; i < content.columnCount(); i++) {
            new TableColumn(shown, content.isNumeric(i) ? SWT.RIGHT : SWT.LEFT)
                    .setText(content.header().isEmpty() ? "" : content.header().get(i));
        }
        content.rows().forEach(row -> new TableItem(shown, SWT.NONE).setText(row.toArray(String[]::new)));
        Arrays.stream(shown.getColumns()).forEach(TableColumn::pack);
        // GTK stretches the last column, which would carry its numbers out of sight.
        new TableColumn(shown, SWT.NONE).setWidth(1);
        shown.setRedraw(true);
    }

    private static void copy(Report.Tabular content) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(
                new Object[] {
                    content.lines().stream()
                            .map(line -> String.join("\t", line))
                            .collect(Collectors.joining("\n"))
                },
                new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
