package org.gearwright.ui.internal.workbench;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.gearwright.report.internal.Report;
import org.gearwright.ui.internal.Perspectives;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.TabularTable;

/** The faults and warnings of every open model. A double click goes to the model, and to the field if it shows. */
public final class ProblemsView extends ViewPart {
    public static final String ID = Perspectives.PROBLEMS;

    private boolean hadRows;
    private Runnable focus = () -> {};

    @Override
    public void createPartControl(@Nullable Composite parent) {
        TabularTable table = new TabularTable(Objects.requireNonNull(parent), SWT.NONE);
        Table control = Forms.named("problems", table.control());
        focus = control::setFocus;
        IWorkbenchPage page = getSite().getPage();
        OpenProblems problems = OpenProblems.of(control);
        control.addListener(
                SWT.DefaultSelection,
                event -> problems.rows().stream()
                        .skip(Math.max(0, control.getSelectionIndex()))
                        .findFirst()
                        .ifPresent(row -> {
                            page.activate(row.editor());
                            row.editor().reveal(row.attribute());
                        }));
        problems.follow(control, () -> show(table, problems.rows()));
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    /** When the last problem goes, so does the view. */
    private void show(TabularTable table, List<OpenProblems.Row> rows) {
        if (hadRows && rows.isEmpty()) {
            getSite().getPage().hideView(this);
            return;
        }
        hadRows = !rows.isEmpty();
        setPartName(rows.isEmpty() ? "Problems" : "Problems (" + rows.size() + ")");
        table.show(new Report.Tabular(
                List.of("", "Model", "Attribute", "Problem"),
                rows.stream()
                        .map(row -> List.of(
                                row.isError() ? "Error" : "Warning",
                                row.editor().getPartName(),
                                row.attribute(),
                                row.message()))
                        .toList()));
    }
}
