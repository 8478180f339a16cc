package org.gearwright.io.internal.shapes;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Outline;

/** Points as CSV, in millimetres. */
public final class PointsCsv {
    private PointsCsv() {}

    /** Columns x, y and z. */
    public static byte[] ofPoints(List<Vec3> points) {
        return file("x,y,z", points.stream().map(PointsCsv::cells));
    }

    /** Columns outline, x, y and z; the first numbers the outlines from 1. */
    public static byte[] ofOutlines(List<Outline> outlines) {
        return file(
                "outline,x,y,z",
                IntStream.range(0, outlines.size())
                        .boxed()
                        .flatMap(i -> outlines.get(i).points().stream().map(point -> (i + 1) + "," + cells(point))));
    }

    private static String cells(Vec3 point) {
        return Decimals.fixed(point.x(), 7) + "," + Decimals.fixed(point.y(), 7) + "," + Decimals.fixed(point.z(), 7);
    }

    private static byte[] file(String header, Stream<String> rows) {
        return rows.collect(Collectors.joining("\n", header + "\n", "\n")).getBytes(StandardCharsets.UTF_8);
    }
}
