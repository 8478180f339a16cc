package org.gearwright.ui.internal.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.model.internal.Notation;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.gearwright.ui.internal.widgets.LatestJob;

/** The faults and warnings of every open model, kept up to date off the UI thread. */
final class OpenProblems {
    /** So that the page that is being edited gets its picture first. */
    private static final int DELAY_MILLISECONDS = 150;

    /** One fault or warning. */
    record Row(ModelEditor editor, boolean isError, String attribute, String message) {}

    /** What was found in one state of a model. */
    private record Checked(Model model, LengthUnit unit, List<Row> rows) {}

    private final LatestJob job;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final Set<ModelDocument> watched = Collections.newSetFromMap(new WeakHashMap<>());
    private final Runnable check = this::check;
    private Map<ModelEditor, Checked> known = Map.of();
    private List<Row> rows = List.of();

    private OpenProblems(Shell shell) {
        job = new LatestJob(shell, "Checking the open models");
        UserPreferences.onChange(shell, UserPreferences.LENGTH_UNIT, this::checkLater);
    }

    /** The one of the control's window. */
    static OpenProblems of(Control control) {
        Shell shell = control.getShell();
        if (shell.getParent() != null) {
            return of(shell.getParent());
        }
        String key = OpenProblems.class.getName();
        if (shell.getData(key) == null) {
            shell.setData(key, new OpenProblems(shell));
        }
        return (OpenProblems) shell.getData(key);
    }

    /** The tool bar is made before there is a page to watch. */
    void watch(IWorkbenchPage page) {
        page.addPartListener(new IPartListener2() {
            @Override
            public void partOpened(@Nullable IWorkbenchPartReference part) {
                checkLater();
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                checkLater();
            }
        });
        checkLater();
    }

    List<Row> rows() {
        return rows;
    }

    /** Calls the listener now and after each change, for as long as the widget lives. */
    void follow(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.run();
    }

    private void checkLater() {
        Display.getCurrent().timerExec(DELAY_MILLISECONDS, check);
    }

    private void check() {
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        Map<ModelEditor, Model> models = new LinkedHashMap<>();
        List<Row> unreadable = new ArrayList<>();
        for (IEditorReference reference : Workspace.page().getEditorReferences()) {
            if (reference.getEditor(false) instanceof ModelEditor editor) {
                editor.document()
                        .ifPresentOrElse(
                                document -> {
                                    models.put(editor, document.snapshot());
                                    if (watched.add(document)) {
                                        document.commandStack().addCommandStackListener(event -> checkLater());
                                    }
                                },
                                () -> unreadable.add(new Row(editor, true, "", editor.loadFailure())));
            }
        }
        Map<ModelEditor, Checked> before = known;
        LengthUnit unit = UserPreferences.lengthUnit();
        job.start(
                progress -> {
                    Map<ModelEditor, Checked> found = new LinkedHashMap<>();
                    models.forEach((editor, model) -> found.put(
                            editor,
                            Optional.ofNullable(before.get(editor))
                                    .filter(old -> old.unit == unit && EcoreUtil.equals(old.model, model))
                                    .orElseGet(() -> new Checked(model, unit, rowsOf(editor, model, unit)))));
                    return found;
                },
                found -> {
                    known = found;
                    rows = Stream.concat(
                                    unreadable.stream(), found.values().stream().flatMap(each -> each.rows.stream()))
                            .toList();
                    listeners.forEach(Runnable::run);
                },
                cancelled -> {});
    }

    private static List<Row> rowsOf(ModelEditor editor, Model model, LengthUnit unit) {
        try {
            List<Validation.Problem> faults = Validation.problems(model, new Notation(unit));
            return faults.isEmpty()
                    ? ModelSummary.of(model).warnings().stream()
                            .map(warning -> new Row(editor, false, "", warning))
                            .toList()
                    : faults.stream()
                            .map(fault -> new Row(editor, true, fault.attribute(), fault.message()))
                            .toList();
        } catch (RuntimeException fault) {
            return List.of(new Row(editor, true, "", Messages.describe(fault)));
        }
    }
}
