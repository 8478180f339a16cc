package org.gearwright.envelope.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;

/** A value for each point of a grid, stored section by section. */
public record Grid<T>(GridShape shape, List<T> values) {
    public Grid {
        if (values.size() != shape.size()) {
            throw new IllegalArgumentException(values.size() + " values for " + shape);
        }
        values = List.copyOf(values);
    }

    /** A fault at one point is reported with that point's name. */
    public static <T> Grid<T> generate(GridShape shape, IntFunction<T> valueAtPosition) {
        List<T> values = new ArrayList<>();
        for (int position = 0; position < shape.size(); position++) {
            try {
                values.add(valueAtPosition.apply(position));
            } catch (ConvergenceException failure) {
                throw new ConvergenceException(failure.getMessage() + " " + shape.indexAt(position));
            }
        }
        return new Grid<>(shape, values);
    }

    public T get(int position) {
        return values.get(position);
    }

    public T get(GridIndex index) {
        return values.get(shape.positionOf(index));
    }

    public T centre() {
        return values.get(shape.centre());
    }

    public <R> Grid<R> map(Function<T, R> function) {
        return generate(shape, position -> function.apply(get(position)));
    }

    /** The values of each section, from root to tip. */
    public List<List<T>> sections() {
        return IntStream.range(0, shape.sections())
                .mapToObj(i -> values.subList(i * shape.points(), (i + 1) * shape.points()))
                .toList();
    }
}
