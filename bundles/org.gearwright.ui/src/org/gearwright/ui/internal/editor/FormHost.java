package org.gearwright.ui.internal.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Attribute;
import org.gearwright.ui.internal.widgets.Forms;

/** A page whose typed but not yet entered values live in an attribute form. */
public abstract class FormHost implements ModelPage {
    private Optional<AttributeForm> form = Optional.empty();
    private List<String> shownNames = List.of();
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
    private void createForm(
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

    /**
     * Fills the holder with the model's own attributes and those of one element of a list, unless it has them already. With two columns, the element's
     * go into the second.
     */
    protected final void showElement(
            Composite holder,
            FormToolkit toolkit,
            ModelDocument document,
            Predicate<String> ofElement,
            Runnable onInput) {
        Predicate<Attribute> shown = attribute -> !attribute.name().contains(".") || ofElement.test(attribute.name());
        List<String> wanted = Attribute.allOf(document.model()).stream()
                .filter(shown)
                .map(Attribute::name)
                .toList();
        if (!wanted.equals(shownNames)) {
            shownNames = wanted;
            Arrays.stream(holder.getChildren()).forEach(Control::dispose);
            List<Composite> columns = Stream.generate(() -> Forms.group(holder, toolkit, 1, Forms.wide()))
                    .limit(((GridLayout) holder.getLayout()).numColumns)
                    .toList();
            createForm(
                    section -> section.get(0).name().contains(".") ? columns.size() - 1 : 0,
                    columns,
                    toolkit,
                    document,
                    shown,
                    onInput);
            holder.getParent().layout(true, true);
        }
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
