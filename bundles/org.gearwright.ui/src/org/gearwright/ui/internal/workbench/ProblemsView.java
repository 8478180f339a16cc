package org.gearwright.ui.internal.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.gearwright.base.internal.InputException;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.TabularTable;

/** The faults and warnings of every open model. A double click goes to the model, and to the field if it shows. */
public final class ProblemsView extends ViewPart {
    public static final String ID = "org.gearwright.ui.problems";

    private record Row(ModelEditor editor, String severity, String attribute, String message) {}

    private final Set<ModelDocument> watched = Collections.newSetFromMap(new WeakHashMap<>());
    private List<Row> rows = List.of();
    private Runnable focus = () -> {};

    @Override
    public void createPartControl(@Nullable Composite parent) {
        TabularTable table = new TabularTable(Objects.requireNonNull(parent), SWT.NONE);
        Table control = Forms.named("problems", table.control());
        focus = control::setFocus;
        LatestJob job = new LatestJob(control, "Checking the open models");
        Runnable checkLater = new Runnable() {
            @Override
            public void run() {
                control.getDisplay().asyncExec(() -> {
                    if (!control.isDisposed()) {
                        check(table, job, this);
                    }
                });
            }
        };
        IPartListener2 follower = new IPartListener2() {
            @Override
            public void partOpened(@Nullable IWorkbenchPartReference part) {
                checkLater.run();
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                if (!control.isDisposed()) {
                    checkLater.run();
                }
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(follower);
        control.addListener(SWT.Dispose, event -> page.removePartListener(follower));
        control.addListener(
                SWT.DefaultSelection,
                event -> rows.stream()
                        .skip(Math.max(0, control.getSelectionIndex()))
                        .findFirst()
                        .ifPresent(row -> {
                            page.activate(row.editor);
                            row.editor.reveal(row.attribute);
                        }));
        checkLater.run();
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    private void check(TabularTable table, LatestJob job, Runnable onEdit) {
        Map<ModelEditor, Model> models = new LinkedHashMap<>();
        List<Row> unreadable = new ArrayList<>();
        for (IEditorReference reference : getSite().getPage().getEditorReferences()) {
            if (reference.getEditor(false) instanceof ModelEditor editor) {
                editor.document()
                        .ifPresentOrElse(
                                document -> {
                                    models.put(editor, document.snapshot());
                                    if (watched.add(document)) {
                                        document.onEdit(table.control(), onEdit);
                                    }
                                },
                                () -> unreadable.add(new Row(editor, "Error", "", editor.loadFailure())));
            }
        }
        job.start(
                progress -> Stream.concat(
                                unreadable.stream(),
                                models.entrySet().stream().flatMap(open -> rowsOf(open.getKey(), open.getValue())))
                        .toList(),
                found -> {
                    rows = found;
                    setPartName(found.isEmpty() ? "Problems" : "Problems (" + found.size() + ")");
                    table.show(new Report.Tabular(
                            List.of("", "Model", "Attribute", "Problem"),
                            found.stream()
                                    .map(row ->
                                            List.of(row.severity, row.editor.getPartName(), row.attribute, row.message))
                                    .toList()));
                },
                this::setContentDescription);
    }

    private static Stream<Row> rowsOf(ModelEditor editor, Model model) {
        List<Validation.Problem> faults = Validation.problems(model);
        try {
            return faults.isEmpty()
                    ? ModelSummary.of(model).warnings().stream().map(warning -> new Row(editor, "Warning", "", warning))
                    : faults.stream().map(fault -> new Row(editor, "Error", fault.attribute(), fault.message()));
        } catch (InputException fault) {
            return Stream.of(new Row(editor, "Error", "", Messages.describe(fault)));
        }
    }
}
