package org.gearwright.probing.internal.simulation;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** Arithmetic as either control writes it: + − * /, ABS, brackets of both kinds, numbers and variables. */
final class Expression {
    private static final Pattern NUMBER = Pattern.compile("\\d++\\.?\\d*+|\\.\\d++");
    private static final Pattern NAME = Pattern.compile("#<\\w++>|#\\d++|\\$\\w++\\[\\w]|[A-Z_]\\w*+");
    private static final int DEEPEST = 50;

    private final String text;
    private final Map<String, Double> variables;
    private int at;
    private int depth;

    private Expression(String text, Map<String, Double> variables) {
        this.text = text;
        this.variables = variables;
    }

    static double valueOf(String text, Map<String, Double> variables) {
        Expression expression = new Expression(text.replace(" ", ""), variables);
        double value = expression.sum();
        if (expression.at < expression.text.length() || !Double.isFinite(value)) {
            throw expression.unreadable();
        }
        return value;
    }

    private double sum() {
        double value = product();
        for (boolean plus = take("+"); plus || take("-"); plus = take("+")) {
            value += plus ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = factor();
        for (boolean times = take("*"); times || take("/"); times = take("*")) {
            value = times ? value * factor() : value / factor();
        }
        return value;
    }

    private double factor() {
        double sign = take("-") ? -1 : 1;
        boolean absolute = take("ABS");
        boolean round = take("(");
        if (round || take("[")) {
            if (++depth > DEEPEST) {
                throw unreadable();
            }
            double inner = sum();
            depth--;
            if (!take(round ? ")" : "]")) {
                throw unreadable();
            }
            return sign * (absolute ? Math.abs(inner) : inner);
        }
        if (absolute) {
            throw unreadable();
        }
        return sign * take(NUMBER).map(Double::parseDouble).orElseGet(this::variable);
    }

    private double variable() {
        String name = take(NAME).orElseThrow(this::unreadable);
        if (!variables.containsKey(name)) {
            throw new InputException(Texts.quoted(name) + " has no value");
        }
        return variables.get(name);
    }

    private boolean take(String word) {
        boolean found = text.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }

    private Optional<String> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    private InputException unreadable() {
        return new InputException(Texts.quoted(text) + " cannot be worked out");
    }
}
