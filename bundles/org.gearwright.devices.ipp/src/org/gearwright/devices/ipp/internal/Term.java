package org.gearwright.devices.ipp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;

/** A piece of an I++ DME line: a number, a string, a name or a call. Its text form is what goes on the wire. */
public sealed interface Term {
    /** Written with at most 16 digits. */
    record Num(double value) implements Term {
        @Override
        public String toString() {
            return Decimals.upTo(value, 9);
        }
    }

    /** The protocol has no escapes, so quotes and all but printable ASCII are replaced when written. */
    record Str(String text) implements Term {
        @Override
        public String toString() {
            return '"' + text.replace('"', '\'').replaceAll("[^ -~]", "?") + '"';
        }
    }

    /** A bare word, such as MachineCsy. */
    record Word(String name) implements Term {
        @Override
        public String toString() {
            return name;
        }
    }

    /** The name is empty for a bare list in brackets. */
    record Call(String name, List<Term> arguments) implements Term {
        public static Call of(String name, Term... arguments) {
            return new Call(name, List.of(arguments));
        }

        public static Call ofNumbers(String name, double... values) {
            return new Call(name, Arrays.stream(values).<Term>mapToObj(Num::new).toList());
        }

        /** The argument that is a call of this name. */
        public Optional<Call> find(String wanted) {
            return calls().stream().filter(call -> call.name.equals(wanted)).findFirst();
        }

        public List<Call> calls() {
            return arguments.stream()
                    .filter(Call.class::isInstance)
                    .map(Call.class::cast)
                    .toList();
        }

        public double number(int index) {
            if (index < arguments.size() && arguments.get(index) instanceof Num number) {
                return number.value;
            }
            throw new InputException(
                    "argument " + (index + 1) + " of " + Texts.quoted(toString()) + " must be a number");
        }

        /** The number in the argument of this name, as in X(12.5). */
        public double number(String wanted) {
            return find(wanted)
                    .orElseThrow(() -> new InputException(Texts.quoted(toString()) + " lacks " + wanted))
                    .number(0);
        }

        public String text(int index) {
            if (index < arguments.size() && arguments.get(index) instanceof Str string) {
                return string.text;
            }
            throw new InputException(
                    "argument " + (index + 1) + " of " + Texts.quoted(toString()) + " must be a string");
        }

        /** The specification writes some names bare that its test suite puts in quotes. */
        public String textOrWord(int index) {
            return index < arguments.size() && arguments.get(index) instanceof Word word ? word.name : text(index);
        }

        /** Three numbers in a row. */
        public Vec3 vector(int first) {
            return new Vec3(number(first), number(first + 1), number(first + 2));
        }

        /** The first argument that is a call, as in a reply with one property. */
        public Call first() {
            return calls().stream().findFirst().orElseThrow(() -> new InputException("a reply is empty"));
        }

        @Override
        public String toString() {
            return name + "(" + joined(arguments) + ")";
        }
    }

    static String joined(List<? extends Term> terms) {
        return terms.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
