package org.gearwright.fiveaxis.internal.errors;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/** A machine's known errors, by name, in a stable order. */
public record MachineErrors(Map<ErrorName, ErrorCurve> curves) {
    public static final MachineErrors NONE = new MachineErrors(Map.of());

    public MachineErrors {
        curves = Collections.unmodifiableMap(new LinkedHashMap<>(curves));
    }

    /** These errors with others added; one of the same name is replaced. */
    public MachineErrors with(MachineErrors others) {
        Map<ErrorName, ErrorCurve> merged = new LinkedHashMap<>(curves);
        merged.putAll(others.curves);
        return new MachineErrors(merged);
    }

    public MachineErrors with(ErrorName location, double value) {
        return with(new MachineErrors(Map.of(location, ErrorCurve.constant(value))));
    }

    public boolean isEmpty() {
        return curves.isEmpty();
    }

    /** Zero if it is not known. */
    public double location(ErrorName name) {
        return curves.containsKey(name) ? curves.get(name).at(0) : 0;
    }

    /** Where an axis, the spindle or the part really lies. */
    Pose location(char subject) {
        Function<String, Vec3> vector = letters -> new Vec3(
                location(ErrorName.location(letters.charAt(0), subject)),
                location(ErrorName.location(letters.charAt(1), subject)),
                location(ErrorName.location(letters.charAt(2), subject)));
        return Pose.of(vector.apply("XYZ"), vector.apply("ABC"));
    }

    /** Whether a curve of this axis repeats every turn. */
    static boolean wraps(MachineAxis axis, ErrorCurve curve) {
        return axis.isRotary() && (axis.endless() || curve.closesTheCircle());
    }

    /** Names the curves that an axis leaves while it moves between these positions. */
    public List<ErrorName> notMeasuredOver(MachineAxis axis, double least, double most) {
        double slack = axis.isRotary() ? Math.toRadians(2) : 1;
        return curves.keySet().stream()
                .filter(name -> !name.isLocation()
                        && name.subject() == axis.letter()
                        && !(axis.isRotary() && curves.get(name).closesTheCircle())
                        && (least < curves.get(name).first() - slack
                                || most > curves.get(name).last() + slack))
                .toList();
    }
}
