package org.gearwright.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.model.internal.gw.Model;

/** Checks a model: each attribute against its declared range, then the rules that tie attributes together. */
public final class Validation {
    /** A fault, and the attribute to change. */
    public record Problem(String attribute, String message) {}

    private static final int MOST_IN_A_MESSAGE = 12;

    private final Model model;
    private final Notation notation;
    private final List<Problem> problems = new ArrayList<>();

    private Validation(Model model, Notation notation) {
        this.notation = notation;
        this.model = model;
    }

    public static List<Problem> problems(Model model) {
        return problems(model, Notation.AS_STORED);
    }

    /** With the attributes' values and ranges as a form shows them. */
    public static List<Problem> problems(Model model, Notation notation) {
        Validation validation = new Validation(model, notation);
        Attribute.allOf(model).stream()
                .filter(attribute -> !attribute.isAbsent())
                .forEach(validation::checkRange);
        if (validation.problems.isEmpty()) {
            Kind.of(model).definition().check(model, validation);
        }
        return validation.problems;
    }

    public static void require(Model model) {
        List<String> messages =
                problems(model).stream().map(Problem::message).distinct().toList();
        if (!messages.isEmpty()) {
            int untold = messages.size() - MOST_IN_A_MESSAGE;
            throw new InputException(messages.stream().limit(MOST_IN_A_MESSAGE).collect(Collectors.joining("; "))
                    + (untold > 0 ? "; and " + untold + " more" : ""));
        }
    }

    private void checkRange(Attribute attribute) {
        try {
            notation.check(attribute);
        } catch (InputException fault) {
            problems.add(new Problem(attribute.name(), fault.getMessage()));
        }
    }

    public void report(String attribute, String message) {
        problems.add(new Problem(attribute, message));
    }

    /** An attribute's value, for a message. */
    public String quote(String attribute) {
        return notation.quote(Attribute.named(model, attribute));
    }

    /** Reports what the parser refuses. */
    public void requireParses(String attribute, Consumer<String> parser) {
        try {
            parser.accept(Attribute.named(model, attribute).text());
        } catch (InputException fault) {
            report(attribute, attribute + ": " + fault.getMessage());
        }
    }

    public void requireBelow(String smaller, double factor, String larger) {
        Attribute attribute = Attribute.named(model, smaller);
        Attribute limit = Attribute.named(model, larger);
        if (attribute.number() >= factor * limit.number()) {
            problems.add(new Problem(
                    smaller,
                    smaller + " is " + notation.quote(attribute) + "; it must be less than "
                            + (factor == 1 ? "" : Decimals.exact(factor) + " times ") + larger + ", which is "
                            + notation.quote(limit)));
        }
    }
}
