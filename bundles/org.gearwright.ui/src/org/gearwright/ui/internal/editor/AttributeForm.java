package org.gearwright.ui.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Notation;
import org.gearwright.model.internal.SolvingKind;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;

/** A field for each attribute that the ecore declares, in sections. One that is worked out from the others shows its result. */
final class AttributeForm {
    private final ModelDocument document;
    private final Runnable onInput;
    private final List<AttributeField> fields = new ArrayList<>();
    private final LatestJob solver;
    private List<Validation.Problem> problems = List.of();
    private Optional<Model> solved = Optional.empty();

    AttributeForm(
            Composite parent,
            FormToolkit toolkit,
            ModelDocument document,
            Predicate<Attribute> shown,
            Runnable onInput) {
        this.document = document;
        this.onInput = onInput;
        List<Attribute> attributes =
                Attribute.allOf(document.model()).stream().filter(shown).toList();
        attributes.stream()
                .collect(Collectors.groupingBy(Attribute::section, LinkedHashMap::new, Collectors.toList()))
                .forEach((title, members) -> {
                    Composite section = attributes.size() == 1
                            ? Forms.group(parent, toolkit, 3, Forms.wide())
                            : Forms.section(parent, toolkit, title, 3, Forms.wide());
                    members.forEach(attribute ->
                            fields.add(new AttributeField(section, toolkit, attribute, this::enter, onInput)));
                });
        // The parent may outlive this form.
        Control owner = parent.getChildren()[parent.getChildren().length - 1];
        solver = new LatestJob(owner, "Solving");
        document.onChange(owner, this::followModel);
        UserPreferences.onChange(owner, UserPreferences.LENGTH_UNIT, this::followModel);
        fill();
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
        onInput.run();
    }

    boolean hasPendingInput() {
        return fields.stream().anyMatch(AttributeField::hasPendingInput);
    }

    List<String> faults() {
        return fields.stream().flatMap(field -> field.fault().stream()).toList();
    }

    private void enter(Attribute attribute, String text) {
        document.edit("Change " + attribute.label(), model -> {
            List<String> before = unknowns(model);
            Attribute.named(model, attribute.name()).enter(text);
            handOver(model, before, unknowns(model));
        });
    }

    /** When another value becomes the unknown, the former keeps its result, so that the design stays as it was. */
    private void handOver(Model model, List<String> before, List<String> after) {
        solved.ifPresent(results -> before.stream()
                .filter(name -> !after.contains(name))
                .map(name -> Attribute.named(model, name))
                .forEach(known -> known.owner()
                        .eSet(
                                known.feature(),
                                Attribute.named(results, known.name()).value())));
        // What was given for the new unknown would only be warned of.
        after.stream()
                .filter(name -> !before.contains(name))
                .map(name -> Attribute.named(model, name))
                .forEach(unknown -> unknown.owner()
                        .eSet(unknown.feature(), unknown.feature().getDefaultValue()));
    }

    private void followModel() {
        fill();
        onInput.run();
    }

    private void fill() {
        problems = Validation.problems(document.model(), new Notation(UserPreferences.lengthUnit()));
        Kind.of(document.model()).as(SolvingKind.class).ifPresent(kind -> {
            Model model = document.snapshot();
            solver.start(
                    progress -> {
                        Validation.require(model);
                        return kind.solved(model);
                    },
                    results -> show(Optional.of(results)),
                    unsolvable -> show(Optional.empty()));
        });
        show(solved);
    }

    private void show(Optional<Model> results) {
        solved = results;
        Notation notation = new Notation(UserPreferences.lengthUnit());
        List<String> unknowns = unknowns(document.model());
        Map<String, Attribute> attributes = Attribute.allOf(document.model()).stream()
                .collect(Collectors.toMap(Attribute::name, attribute -> attribute, (first, second) -> first));
        for (AttributeField field : fields) {
            Attribute attribute = attributes.get(field.name());
            if (attribute == null) {
                field.orphan();
            } else if (unknowns.contains(field.name())) {
                field.showResult(attribute, notation, results.map(model -> Attribute.named(model, field.name())));
            } else {
                field.show(
                        attribute,
                        notation,
                        problems.stream()
                                .filter(problem -> problem.attribute().equals(field.name()))
                                .map(Validation.Problem::message)
                                .findFirst());
            }
        }
    }

    private static List<String> unknowns(Model model) {
        return Kind.of(model)
                .as(SolvingKind.class)
                .map(kind -> kind.unknowns(model))
                .orElse(List.of());
    }
}
