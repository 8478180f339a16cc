package org.gearwright.ui.internal.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Attribute;
import org.gearwright.ui.internal.widgets.SideForm;

/** A page whose typed but not yet entered values live in an attribute form. */
public abstract class FormHost implements ModelPage {
    private Optional<AttributeForm> form = Optional.empty();
    private List<String> shownNames = List.of();
    private Runnable pendingListener = () -> {};

    /** {@code onInput} runs after each keystroke and each change of the model. */
    protected final void createForm(
            SideForm side, FormToolkit toolkit, ModelDocument document, Predicate<Attribute> shown, Runnable onInput) {
        createForm(side.content(), toolkit, document, shown, onInput);
        side.fit();
    }

    protected final void createForm(
            Composite parent,
            FormToolkit toolkit,
            ModelDocument document,
            Predicate<Attribute> shown,
            Runnable onInput) {
        form = Optional.of(new AttributeForm(parent, toolkit, document, shown, () -> {
            pendingInputChanged();
            onInput.run();
        }));
    }

    /** Fills the side with the model's own attributes and those of one element of a list, unless it has them already. */
    protected final void showElement(
            SideForm side, FormToolkit toolkit, ModelDocument document, Predicate<String> ofElement, Runnable onInput) {
        Predicate<Attribute> shown = attribute -> !attribute.name().contains(".") || ofElement.test(attribute.name());
        List<String> wanted = Attribute.allOf(document.model()).stream()
                .filter(shown)
                .map(Attribute::name)
                .toList();
        if (!wanted.equals(shownNames)) {
            shownNames = wanted;
            Arrays.stream(side.content().getChildren()).forEach(Control::dispose);
            createForm(side.content(), toolkit, document, shown, onInput);
            // The element's fields come first, since a small screen has no room for both.
            Control[] sections = side.content().getChildren();
            sections[sections.length - 1].moveAbove(null);
            side.fit();
        }
    }

    protected final void pendingInputChanged() {
        pendingListener.run();
    }

    protected final List<String> faults() {
        return form.map(AttributeForm::faults).orElse(List.of());
    }

    @Override
    public Optional<String> commit() {
        return form.flatMap(AttributeForm::commit);
    }

    @Override
    public void revert() {
        form.ifPresent(AttributeForm::revert);
    }

    @Override
    public boolean hasPendingInput() {
        return form.map(AttributeForm::hasPendingInput).orElse(false);
    }

    @Override
    public final void onPendingInput(Runnable listener) {
        pendingListener = listener;
    }
}
