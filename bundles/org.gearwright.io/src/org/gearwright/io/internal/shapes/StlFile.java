package org.gearwright.io.internal.shapes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.gearwright.base.internal.Product;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/**
 * A closed mesh as binary STL. Coordinates are single precision, good to 0.03 µm within 500 mm of the origin. Facets only a
 * few such steps high are merged into their neighbours.
 */
public final class StlFile {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;
    private static final double LEAST_HEIGHT_ULPS = 4;

    private StlFile() {}

    public static byte[] of(TriangleMesh exact) {
        TriangleMesh mesh = asWritten(exact);
        ByteBuffer stl = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + TRIANGLE_BYTES * mesh.triangleCount())
                .order(ByteOrder.LITTLE_ENDIAN);
        stl.put(Arrays.copyOf((Product.NAME + ", millimetres").getBytes(StandardCharsets.US_ASCII), HEADER_BYTES))
                .putInt(mesh.triangleCount());
        for (int i = 0; i < mesh.triangleCount(); i++) {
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

    /** Readers join facets by their rounded corners, and take a normal from them, so it is those that must have an area. */
    private static TriangleMesh asWritten(TriangleMesh mesh) {
        double largest = mesh.vertices().stream()
                .mapToDouble(point -> Math.max(Math.abs(point.x()), Math.max(Math.abs(point.y()), Math.abs(point.z()))))
                .max()
                .orElse(0);
        return Slivers.removedFrom(
                mesh.moved(point -> new Vec3((float) point.x(), (float) point.y(), (float) point.z())),
                LEAST_HEIGHT_ULPS * Math.ulp((float) largest));
    }
}
