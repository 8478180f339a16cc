package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Unit;
import org.gearwright.tasks.internal.correct.Adjustable;
import org.gearwright.tasks.internal.correct.Change;
import org.gearwright.tasks.internal.correct.Limit;
import org.gearwright.tasks.internal.correct.SettingChoice;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.JobSetting;

/** The settings of the measured flanks: tick to let one change, type a bound, and read what to add. */
final class SettingsTable implements JobSetting {
    private final ModelDocument document;
    private final Runnable onChange;
    private final CheckboxTableViewer viewer;
    private final Set<String> ticked = new HashSet<>();
    private final Map<String, String> bounds = new HashMap<>();
    private final Map<String, Change> changes = new HashMap<>();
    private List<Attribute> shown = List.of();

    SettingsTable(Composite parent, ModelDocument document, Runnable onChange) {
        this.document = document;
        this.onChange = onChange;
        Attribute.allOf(document.model()).stream()
                .filter(attribute -> attribute.role() == Attribute.Role.USUAL_SETTING)
                .forEach(attribute -> ticked.add(attribute.name()));
        viewer = CheckboxTableViewer.newCheckList(parent, SWT.BORDER | SWT.FULL_SELECTION);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Table table = Forms.named("settings", viewer.getTable());
        table.setHeaderVisible(true);
        table.setData(KEY, this);
        column(
                "Setting to change",
                SWT.LEFT,
                "concave.centerToBack [mm] WW",
                attribute -> attribute.name()
                        + (attribute.unit() == Unit.NONE
                                ? ""
                                : " [" + attribute.unit().symbol() + "]"));
        column(
                "Now",
                SWT.RIGHT,
                "-000.00000",
                attribute -> Decimals.fixed(
                        attribute.number(), Adjustable.of(attribute).decimals()));
        column(
                "Add",
                SWT.RIGHT,
                "+0.0000000",
                attribute -> change(attribute).map(Change::amountText).orElse(""));
        column(
                "± 1σ",
                SWT.RIGHT,
                "±0.000000",
                attribute -> change(attribute).map(Change::uncertaintyText).orElse(""));
        TableViewerColumn bound =
                column("Bound", SWT.LEFT, "-0.1:0.3", attribute -> bounds.getOrDefault(attribute.name(), ""));
        bound.getColumn().setToolTipText("Click to limit the change: 0.2 for either way, or -0.1:0.3");
        bound.setEditingSupport(new BoundEditing());
        Forms.filling()
                .hint(
                        Arrays.stream(table.getColumns())
                                .mapToInt(TableColumn::getWidth)
                                .sum(),
                        110)
                .applyTo(table);
        viewer.addCheckStateListener(event -> {
            String name = ((Attribute) event.getElement()).name();
            if (event.getChecked()) {
                ticked.add(name);
            } else {
                ticked.remove(name);
            }
            onChange.run();
        });
    }

    /** The ticked settings, each with its bound if it has one: {@code radial=-0.1:0.3; tilt}. */
    @Override
    public String text(Path folder) {
        return ticked.stream()
                .sorted()
                .map(name -> bounds.getOrDefault(name, "").isBlank()
                        ? name
                        : name + "=" + bounds.get(name).strip())
                .collect(Collectors.joining("; "));
    }

    @Override
    public Runnable entering(String text, Path folder) {
        Map<String, String> wanted = new HashMap<>();
        for (String item : text.isBlank() ? new String[0] : text.split(";")) {
            String[] sides = item.split("=", 2);
            wanted.put(
                    Attribute.named(document.model(), sides[0].strip()).name(),
                    sides.length > 1 ? sides[1].strip() : "");
        }
        return () -> {
            ticked.clear();
            ticked.addAll(wanted.keySet());
            bounds.clear();
            bounds.putAll(wanted);
            viewer.setCheckedElements(free().toArray());
            viewer.update(shown.toArray(), null);
            onChange.run();
        };
    }

    void showFlanks(List<String> flanks) {
        Part part = Part.of(document.model());
        List<Attribute> next = flanks.stream()
                .flatMap(flank -> part.settingsOf(flank).stream())
                .distinct()
                .toList();
        if (!next.equals(shown)) {
            shown = next;
            viewer.setInput(shown);
            viewer.setCheckedElements(free().toArray());
        }
    }

    void showChanges(List<Change> next) {
        changes.clear();
        next.forEach(change -> changes.put(change.setting().name(), change));
        viewer.update(shown.toArray(), null);
    }

    SettingChoice choice() {
        List<String> free = free().stream().map(Attribute::name).toList();
        return new SettingChoice(
                Optional.of(free),
                List.of(),
                List.of(),
                free.stream()
                        .filter(name -> !bounds.getOrDefault(name, "").isBlank())
                        .map(name -> Limit.parse(name, bounds.get(name)))
                        .toList());
    }

    private List<Attribute> free() {
        return shown.stream()
                .filter(attribute -> ticked.contains(attribute.name()))
                .toList();
    }

    private Optional<Change> change(Attribute attribute) {
        return Optional.ofNullable(changes.get(attribute.name()));
    }

    private TableViewerColumn column(String heading, int alignment, String widest, Function<Attribute, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, alignment);
        column.getColumn().setText(heading);
        GC gc = new GC(viewer.getTable());
        column.getColumn().setWidth(gc.stringExtent(widest).x + 8);
        gc.dispose();
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(element -> text.apply((Attribute) element)));
        return column;
    }

    /** Keeps what is typed; the next computation reads it and names any fault. */
    private final class BoundEditing extends EditingSupport {
        private final CellEditor editor = new TextCellEditor(viewer.getTable());

        BoundEditing() {
            super(viewer);
        }

        @Override
        protected CellEditor getCellEditor(@Nullable Object element) {
            return editor;
        }

        @Override
        protected boolean canEdit(@Nullable Object element) {
            return true;
        }

        @Override
        protected Object getValue(@Nullable Object element) {
            return element instanceof Attribute attribute ? bounds.getOrDefault(attribute.name(), "") : "";
        }

        @Override
        protected void setValue(@Nullable Object element, @Nullable Object value) {
            if (element instanceof Attribute attribute) {
                bounds.put(attribute.name(), String.valueOf(value));
                viewer.update(attribute, null);
                onChange.run();
            }
        }
    }
}
