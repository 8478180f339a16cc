package org.gearwright.ui.process.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.gearwright.io.internal.LineIndex;
import org.gearwright.ui.internal.widgets.Forms;

/** An NC program of any length, read from its file as it is scrolled. */
final class ProgramText {
    private static final int WINDOW_LINES = 5000;

    private final Table table;
    private Optional<LineIndex> file = Optional.empty();
    private List<String> window = List.of();
    private int first;

    /** {@code onPick} gets the number of the line, from 1. */
    ProgramText(Composite parent, LongConsumer onPick) {
        table = Forms.named("program", new Table(parent, SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION));
        table.setFont(JFaceResources.getTextFont());
        new TableColumn(table, SWT.RIGHT).setWidth(56);
        new TableColumn(table, SWT.LEFT).setWidth(640);
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows that it is removing.
            if (event.index < 0 || event.index >= window.size()) {
                return;
            }
            TableItem item = (TableItem) event.item;
            item.setText(new String[] {Integer.toString(first + event.index + 1), window.get(event.index)});
        });
        table.addListener(SWT.Selection, event -> {
            int line = first + table.getSelectionIndex() + 1;
            onPick.accept(line);
            select(line);
        });
    }

    void show(Optional<LineIndex> next) {
        file = next;
        load(0);
    }

    /** Tables slow down with millions of rows, so only the lines round the selection are held. */
    void select(long line) {
        int index = (int) line - 1;
        boolean nearAnEnd = index < first + WINDOW_LINES / 10 && first > 0
                || index > first + WINDOW_LINES * 9 / 10
                        && first + window.size() < file.map(LineIndex::count).orElse(0);
        if (nearAnEnd) {
            load(Math.max(0, index - WINDOW_LINES / 2));
        }
        table.setSelection(index - first);
        if (index - first <= table.getTopIndex()
                || index - first >= table.getTopIndex() + table.getClientArea().height / table.getItemHeight() - 1) {
            table.setTopIndex(Math.max(0, index - first - 1));
        }
    }

    private void load(int from) {
        table.setItemCount(0);
        first = from;
        window = file.map(lines -> lines.lines(from, WINDOW_LINES)).orElse(List.of());

        table.setItemCount(window.size());
    }
}
