package org.gearwright.io.internal.shapes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Product;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/** A mesh as binary STL. Coordinates are single precision, good to 0.03 µm within 500 mm of the origin. */
public final class StlFile {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;

    private StlFile() {}

    public static byte[] of(TriangleMesh mesh) {
        int[] kept = IntStream.range(0, mesh.triangleCount())
                .filter(i -> !collapses(mesh, i))
                .toArray();
        ByteBuffer stl = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + TRIANGLE_BYTES * kept.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        stl.put(Arrays.copyOf((Product.NAME + ", millimetres").getBytes(StandardCharsets.US_ASCII), HEADER_BYTES))
                .putInt(kept.length);
        for (int i : kept) {
            Vec3 first = mesh.corner(i, 0);
            Vec3 area = mesh.corner(i, 1).minus(first).cross(mesh.corner(i, 2).minus(first));
            for (Vec3 vector :
                    List.of(area.length() > 0 ? area.unit() : area, first, mesh.corner(i, 1), mesh.corner(i, 2))) {
                stl.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
            }
            stl.putShort((short) 0);
        }
        return stl.array();
    }

    /** Of a file that {@link #of} made. */
    public static int triangleCount(byte[] stl) {
        return (stl.length - HEADER_BYTES - Integer.BYTES) / TRIANGLE_BYTES;
    }

    /** Readers join facets by their corners, so one whose corners round together makes the solid look open. */
    private static boolean collapses(TriangleMesh mesh, int triangle) {
        for (int corner = 0; corner < 3; corner++) {
            Vec3 one = mesh.corner(triangle, corner);
            Vec3 next = mesh.corner(triangle, (corner + 1) % 3);
            if ((float) one.x() == (float) next.x()
                    && (float) one.y() == (float) next.y()
                    && (float) one.z() == (float) next.z()) {
                return true;
            }
        }
        return false;
    }
}
