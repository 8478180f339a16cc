package org.gearwright.tests.fiveaxis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.ErrorCurve;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tasks.machining.internal.ErrorFile;
import org.gearwright.tests.Repository;

/** The simulated test case: an A/C table with 20 errors, and a spiral over a hemisphere of radius 50 to its pole. */
final class Hemisphere {
    static final Vec3 ORIGIN = new Vec3(30, -20, 80);
    static final double TOOL_LENGTH = 150;
    static final Path MACHINE = Repository.example("five-axis/table-ac.gw");
    static final Path ERRORS = Repository.example("five-axis/errors.csv");
    static final Path CL = Repository.example("five-axis/hemisphere.apt");
    static final Mill MILL = new Mill(
            "CAXYZ"
                    .chars()
                    .mapToObj(letter -> MachineAxis.plain((char) letter, letter != 'Z'))
                    .toList(),
            ORIGIN);

    private Hemisphere() {}

    static Angles angles(int point) {
        return new Angles(Math.toRadians(10.0 * point), Math.toRadians(90 - point / 2.0));
    }

    static Vec3 axis(int point) {
        Angles at = angles(point);
        return new Vec3(
                Math.sin(at.second()) * Math.sin(at.first()),
                -Math.sin(at.second()) * Math.cos(at.first()),
                Math.cos(at.second()));
    }

    /** The example's errors, with the curved ones sampled so finely that they are the functions themselves. */
    static MachineErrors exactErrors() {
        return ErrorFile.read(ERRORS.toString(), MILL)
                .errors()
                .with(new MachineErrors(Map.of(
                        ErrorName.parse("EYX"),
                        curve(-200, 200, q -> 5e-7 * q * q),
                        ErrorName.parse("EAA"),
                        curve(-2, 2, q -> 1e-4 * Math.sin(q)),
                        ErrorName.parse("ECC"),
                        curve(0, 2 * Math.PI, q -> 1e-4 * Math.sin(q)),
                        ErrorName.parse("EZC"),
                        curve(0, 2 * Math.PI, q -> 0.003 * Math.sin(2 * q)))));
    }

    /** The ideal A/C table in closed form; axes are X, Y, Z, A, B, C in millimetres and degrees. */
    static Vec3 idealTip(double[] axes) {
        double a = Math.toRadians(axes[3]);
        return new Vec3(
                        axes[0],
                        axes[1] * Math.cos(a) - axes[2] * Math.sin(a),
                        axes[1] * Math.sin(a) + axes[2] * Math.cos(a))
                .turnedAboutZ(Math.toRadians(axes[5]))
                .minus(ORIGIN);
    }

    static Vec3 idealAxis(double[] axes) {
        return idealTip(new double[] {0, 0, 1, axes[3], 0, axes[5]}).plus(ORIGIN);
    }

    static double distanceToPolyline(Vec3 point, List<Vec3> corners) {
        return IntStream.range(1, corners.size())
                .mapToDouble(i -> {
                    Vec3 along = corners.get(i).minus(corners.get(i - 1));
                    double share = Math.max(
                            0,
                            Math.min(
                                    1, point.minus(corners.get(i - 1)).dot(along) / Math.max(1e-30, along.dot(along))));
                    return point.distanceTo(corners.get(i - 1).plus(along.times(share)));
                })
                .min()
                .orElseThrow();
    }

    private static ErrorCurve curve(double from, double to, DoubleUnaryOperator value) {
        double[] positions = IntStream.rangeClosed(0, 20_000)
                .mapToDouble(i -> from + (to - from) * i / 20_000)
                .toArray();
        return new ErrorCurve(positions, Arrays.stream(positions).map(value).toArray());
    }
}
