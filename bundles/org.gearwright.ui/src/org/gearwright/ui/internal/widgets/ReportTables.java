package org.gearwright.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.tasks.internal.ModelSummary;

/** A report's tables, one under another in one control. */
public final class ReportTables {
    private final Table table;

    public ReportTables(Composite parent, FormToolkit toolkit) {
        table = Forms.named("values", toolkit.createTable(parent, SWT.FULL_SELECTION));
    }

    public Control control() {
        return table;
    }

    public void show(List<Report.Tabular> tables) {
        table.setRedraw(false);
        table.removeAll();
        int columns =
                tables.stream().mapToInt(Report.Tabular::columnCount).max().orElse(0);
        while (table.getColumnCount() > columns) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        while (table.getColumnCount() < columns) {
            new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT).setWidth(1);
        }
        for (Report.Tabular block : tables) {
            for (List<String> line : block.lines()) {
                TableItem item = new TableItem(table, SWT.NONE);
                item.setText(line.toArray(String[]::new));
                if (line == block.header()) {
                    item.setBackground(ScreenPen.color(Colour.PANEL));
                }
                if (line.contains("OUT")) {
                    item.setForeground(ScreenPen.color(Colour.EXTRA_METAL));
                }
            }
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
        table.setRedraw(true);
    }

    /** Derived values, as a table of two columns. */
    public void showFigures(List<ModelSummary.Figure> figures) {
        show(
                figures.isEmpty()
                        ? List.of()
                        : List.of(new Report.Tabular(
                                List.of(),
                                figures.stream()
                                        .map(figure -> List.of(figure.label(), figure.text()))
                                        .toList())));
    }

    /** The width at which no column is cut off. */
    public int neededWidth() {
        return Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
    }
}
