package org.gearwright.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Attribute;

/** A page whose typed but not yet entered values live in an attribute form. */
public abstract class FormHost implements ModelPage {
    private Optional<AttributeForm> form = Optional.empty();
    private Runnable pendingListener = () -> {};

    /** {@code onInput} runs after each keystroke and each change of the model. */
    protected final void createForm(
            List<Composite> columns,
            FormToolkit toolkit,
            ModelDocument document,
            Predicate<Attribute> shown,
            Runnable onInput) {
        int[] rows = new int[columns.size()];
        createForm(
                section -> {
                    int shorter = rows[rows.length - 1] < rows[0] ? rows.length - 1 : 0;
                    rows[shorter] += section.size() + 1;
                    return shorter;
                },
                columns,
                toolkit,
                document,
                shown,
                onInput);
    }

    /** As above, but {@code columnOf} places each section, and not its length. */
    protected final void createForm(
            ToIntFunction<List<Attribute>> columnOf,
            List<Composite> columns,
            FormToolkit toolkit,
            ModelDocument document,
            Predicate<Attribute> shown,
            Runnable onInput) {
        form = Optional.of(new AttributeForm(columnOf, columns, toolkit, document, shown, () -> {
            pendingListener.run();
            onInput.run();
        }));
    }

    protected final List<String> faults() {
        return form.map(AttributeForm::faults).orElse(List.of());
    }

    @Override
    public final Optional<String> commit() {
        return form.flatMap(AttributeForm::commit);
    }

    @Override
    public final void revert() {
        form.ifPresent(AttributeForm::revert);
    }

    @Override
    public final boolean hasPendingInput() {
        return form.map(AttributeForm::hasPendingInput).orElse(false);
    }

    @Override
    public final void onPendingInput(Runnable listener) {
        pendingListener = listener;
    }
}
