package org.gearwright.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.gearwright.report.internal.Report;

/** Shows a report's table. Its menu copies the table for a spreadsheet. */
public final class TabularTable {
    private final Table table;
    private Report.Tabular shown = new Report.Tabular(List.of(), List.of());

    public TabularTable(Composite parent, int style) {
        table = new Table(parent, SWT.FULL_SELECTION | style);
        table.setMenu(new Menu(table));
        MenuItem copy = new MenuItem(table.getMenu(), SWT.PUSH);
        copy.setText("Copy Table");
        copy.addListener(SWT.Selection, event -> copy());
    }

    public Table control() {
        return table;
    }

    public void show(Report.Tabular content) {
        shown = content;
        table.setRedraw(false);
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        table.setHeaderVisible(!content.header().isEmpty());
        for (int i = 0; i < content.columnCount(); i++) {
            new TableColumn(table, content.isNumeric(i) ? SWT.RIGHT : SWT.LEFT)
                    .setText(content.header().isEmpty() ? "" : content.header().get(i));
        }
        content.rows().forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + 8);
        }
        // GTK stretches the last column, which would carry its numbers out of sight.
        new TableColumn(table, SWT.NONE).setWidth(1);
        table.setRedraw(true);
    }

    private void copy() {
        Clipboard clipboard = new Clipboard(table.getDisplay());
        clipboard.setContents(
                new Object[] {
                    shown.lines().stream().map(line -> String.join("\t", line)).collect(Collectors.joining("\n"))
                },
                new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
