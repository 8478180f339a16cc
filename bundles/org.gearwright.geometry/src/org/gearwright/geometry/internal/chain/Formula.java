package org.gearwright.geometry.internal.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A polynomial in named variables: the value of a joint, such as {@code cradleAngle + ratio * roll}. */
public final class Formula {
    private record Term(double coefficient, List<String> factors) {}

    private final List<Term> terms;

    private Formula(List<Term> terms) {
        this.terms = terms;
    }

    public static Formula constant(double value) {
        return new Formula(List.of(new Term(value, List.of())));
    }

    public static Formula of(String variable) {
        return new Formula(List.of(new Term(1, List.of(variable))));
    }

    public Formula plus(Formula other) {
        return new Formula(Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    public Formula times(Formula other) {
        List<Term> products = new ArrayList<>();
        for (Term left : terms) {
            for (Term right : other.terms) {
                products.add(new Term(
                        left.coefficient * right.coefficient,
                        Stream.concat(left.factors.stream(), right.factors.stream())
                                .toList()));
            }
        }
        return new Formula(products);
    }

    public Formula times(double factor) {
        return times(constant(factor));
    }

    public Formula negated() {
        return times(-1);
    }

    public boolean uses(String variable) {
        return terms.stream().anyMatch(term -> term.factors.contains(variable));
    }

    public Formula derivative(String variable) {
        List<Term> derived = new ArrayList<>();
        for (Term term : terms) {
            List<String> rest = new ArrayList<>(term.factors);
            if (rest.remove(variable)) {
                derived.add(new Term(term.coefficient * Collections.frequency(term.factors, variable), rest));
            }
        }
        return new Formula(derived);
    }

    /** Resolves the names once, so that the formula can be evaluated in a hot loop. */
    public Compiled compile(List<String> variables) {
        double[] coefficients = terms.stream().mapToDouble(Term::coefficient).toArray();
        int[][] factors = terms.stream()
                .map(term -> term.factors.stream()
                        .mapToInt(name -> indexOf(name, variables))
                        .toArray())
                .toArray(int[][]::new);
        return new Compiled(coefficients, factors);
    }

    private static int indexOf(String name, List<String> variables) {
        int index = variables.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("No variable '" + name + "' among " + variables);
        }
        return index;
    }

    /** A formula over an array of values, in the order of the names it was compiled with. */
    public static final class Compiled {
        private final double[] coefficients;
        private final int[][] factors;

        private Compiled(double[] coefficients, int[][] factors) {
            this.coefficients = coefficients;
            this.factors = factors;
        }

        public double at(double[] values) {
            double sum = 0;
            for (int term = 0; term < coefficients.length; term++) {
                double product = coefficients[term];
                for (int factor : factors[term]) {
                    product *= values[factor];
                }
                sum += product;
            }
            return sum;
        }
    }
}
