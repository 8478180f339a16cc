package org.gearwright.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Attribute;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** A page whose typed but not yet entered values live in an attribute form. */
abstract class FormHost implements ModelPage {
    private Optional<AttributeForm> form = Optional.empty();
    private Runnable pendingListener = () -> {};

    /** {@code onInput} runs after each keystroke and each change of the model. */
    final void createForm(
            List<Composite> columns,
            FormToolkit toolkit,
            ModelDocument document,
            Predicate<Attribute> shown,
            Runnable onInput) {
        form = Optional.of(new AttributeForm(columns, toolkit, document, shown, () -> {
            pendingListener.run();
            onInput.run();
        }));
    }

    final List<String> faults() {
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
