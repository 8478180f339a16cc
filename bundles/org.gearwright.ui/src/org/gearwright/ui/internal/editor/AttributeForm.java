package org.gearwright.ui.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Attribute;
import org.gearwright.ui.internal.widgets.Forms;

/** A field for each attribute that the ecore declares, in sections, in columns. */
final class AttributeForm {
    private final List<AttributeField> fields = new ArrayList<>();

    AttributeForm(
            ToIntFunction<List<Attribute>> columnOf,
            List<Composite> columns,
            FormToolkit toolkit,
            ModelDocument document,
            Predicate<Attribute> shown,
            Runnable onInput) {

        Attribute.allOf(document.model()).stream()
                .filter(shown)
                .collect(Collectors.groupingBy(Attribute::section, LinkedHashMap::new, Collectors.toList()))
                .forEach((title, attributes) -> {
                    Composite section = Forms.section(
                            columns.get(columnOf.applyAsInt(attributes)), toolkit, title, 3, Forms.wide());
                    attributes.forEach(attribute ->
                            fields.add(new AttributeField(section, toolkit, document, attribute.name(), onInput)));
                });
        document.onChange(columns.get(0), () -> {
            fields.forEach(AttributeField::followModel);
            onInput.run();
        });
    }

    Optional<String> commit() {
        fields.forEach(AttributeField::commit);
        return fields.stream()
                .filter(AttributeField::hasPendingInput)
                .flatMap(field -> field.fault().stream())
                .findFirst();
    }

    void revert() {
        fields.forEach(AttributeField::revert);
    }

    boolean hasPendingInput() {
        return fields.stream().anyMatch(AttributeField::hasPendingInput);
    }

    List<String> faults() {
        return fields.stream().flatMap(field -> field.fault().stream()).toList();
    }
}
