package org.gearwright.tasks.machining.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.ErrorCurve;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;

/** Errors as people write them: a name, a position in mm or degrees unless it is a location error, and µm or µrad. */
public final class ErrorRows {
    private static final double LARGEST_MICRO = 20_000;

    /** One row. */
    public record Entry(ErrorName name, OptionalDouble position, double micro) {}

    private final Mill mill;
    private final Map<ErrorName, SortedMap<Double, Double>> values = new LinkedHashMap<>();

    public ErrorRows(Mill mill) {
        this.mill = mill;
    }

    public void add(String written, OptionalDouble position, double micro) {
        ErrorName name = ErrorName.parse(written);
        name.requireOn(mill);
        if (name.isLocation() == position.isPresent()) {
            throw new InputException(name
                    + (name.isLocation()
                            ? " is a location error, and takes no position"
                            : " is a component error, and needs a position"));
        }
        if (Math.abs(micro) > LARGEST_MICRO) {
            throw new InputException(name + " is " + Decimals.exact(micro) + " " + name.unit()
                    + "; beyond 20000 it is no error but another machine");
        }
        if (values.computeIfAbsent(name, key -> new TreeMap<>()).put(position.orElse(0) + 0.0, micro) != null) {
            throw new InputException(name + " is given twice"
                    + (position.isPresent() ? " at " + Decimals.exact(position.getAsDouble()) : ""));
        }
    }

    public MachineErrors errors() {
        Map<ErrorName, ErrorCurve> curves = new LinkedHashMap<>();
        values.forEach((name, rows) -> curves.put(
                name,
                new ErrorCurve(
                        rows.keySet().stream()
                                .mapToDouble(position -> position * positionUnit(name))
                                .toArray(),
                        rows.values().stream()
                                .mapToDouble(micro -> micro * name.engineUnitsPerMicro())
                                .toArray())));
        return new MachineErrors(curves);
    }

    /** To six decimals, which sheds the noise of converting units. */
    public static List<Entry> of(MachineErrors errors) {
        DoubleUnaryOperator tidy = value -> Math.rint(value * 1e6) / 1e6;
        List<Entry> entries = new ArrayList<>();
        errors.curves().forEach((name, curve) -> {
            double[] positions = curve.positions();
            double[] values = curve.values();
            for (int i = 0; i < values.length; i++) {
                entries.add(new Entry(
                        name,
                        name.isLocation()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(tidy.applyAsDouble(positions[i] / positionUnit(name))),
                        tidy.applyAsDouble(values[i] / name.engineUnitsPerMicro())));
            }
        });
        return entries;
    }

    private static double positionUnit(ErrorName name) {
        return name.subject() < 'X' ? Math.PI / 180 : 1;
    }
}
