package org.gearwright.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Reading;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.ui.internal.Theme;
import org.gearwright.ui.internal.UserPreferences;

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
        // The last column takes the spare width, so an empty one keeps the numbers beside their names.
        int columns =
                tables.stream().mapToInt(block -> block.columnCount() + 1).max().orElse(0);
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
                    item.setBackground(Theme.band());
                }
                IntStream.range(0, line.size())
                        .filter(cell -> line.contains("OUT") || Reading.isMarked(line.get(cell)))
                        .forEach(cell -> item.setForeground(cell, Theme.alarm()));
            }
        }
        filled().forEach(TableColumn::pack);
        if (columns > 0) {
            table.getColumn(columns - 1).setWidth(1);
        }
        table.setRedraw(true);
    }

    /** Derived values, as a table of two columns, with lengths in the unit of forms. */
    public void showFigures(List<ModelSummary.Figure> figures) {
        show(
                figures.isEmpty()
                        ? List.of()
                        : List.of(new Report.Tabular(
                                List.of(),
                                figures.stream().map(ReportTables::rowOf).toList())));
    }

    /** The width at which no column is cut off. */
    public int neededWidth() {
        return filled().mapToInt(TableColumn::getWidth).sum();
    }

    private Stream<TableColumn> filled() {
        return Arrays.stream(table.getColumns()).limit(Math.max(0, table.getColumnCount() - 1));
    }

    private static List<String> rowOf(ModelSummary.Figure figure) {
        LengthUnit unit = UserPreferences.lengthUnit();
        return unit != LengthUnit.MILLIMETRE && figure.label().endsWith(", mm")
                ? List.of(
                        figure.label().replaceFirst("mm$", unit.symbol()),
                        Decimals.fixed(figure.value() / unit.millimetres(), figure.decimals() + 1))
                : List.of(figure.label(), figure.text());
    }
}
