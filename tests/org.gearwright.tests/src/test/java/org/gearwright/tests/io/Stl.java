package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.gearwright.geometry.internal.Vec3;

/** An STL file as a reader sees it: corners in single precision, joined where they are equal. */
public final class Stl {
    private Stl() {}

    /** Returns the volume. */
    public static double assertClosedWithAreas(Path file) {
        try {
            return assertClosedWithAreas(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static double assertClosedWithAreas(byte[] file) {
        ByteBuffer stl = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(stl.capacity(), 84 + 50 * stl.getInt(80));
        IntFunction<Vec3> vector =
                at -> new Vec3(stl.getFloat(at) + 0f, stl.getFloat(at + 4) + 0f, stl.getFloat(at + 8) + 0f);
        Set<List<Vec3>> edges = new HashSet<>();
        double volume = 0;
        for (int at = 84; at < stl.capacity(); at += 50) {
            Vec3[] corners = {vector.apply(at + 12), vector.apply(at + 24), vector.apply(at + 36)};
            Vec3 area = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0]));
            for (int k = 0; k < 3; k++) {
                Vec3 next = corners[(k + 1) % 3];
                assertTrue(edges.add(List.of(corners[k], next)));
                // A facet that one rounding of a corner could flatten has no area to speak of.
                assertTrue(
                        area.length() / corners[k].distanceTo(next) > Math.ulp((float) next.length()),
                        () -> List.of(corners).toString());
            }
            assertEquals(1, area.unit().dot(vector.apply(at)), 1e-6);
            volume += corners[0].dot(area) / 6;
        }
        assertTrue(edges.stream().allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0)))));
        return volume;
    }
}
