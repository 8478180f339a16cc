package org.gearwright.io.internal.shapes;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Outline;

/** Outlines as closed polylines in AutoCAD R12 DXF, which every CAD and CAM program reads. Each goes on the layer of its name. */
public final class DxfFile {
    private static final int DECIMALS = 6;

    private DxfFile() {}

    public static byte[] of(List<Outline> outlines) {
        StringBuilder dxf = new StringBuilder();
        groups(
                dxf,
                0,
                "SECTION",
                2,
                "HEADER",
                9,
                "$ACADVER",
                1,
                "AC1009",
                9,
                "$INSUNITS",
                70,
                4,
                0,
                "ENDSEC",
                0,
                "SECTION",
                2,
                "ENTITIES");
        for (Outline outline : outlines) {
            String layer = outline.name().toUpperCase(Locale.ROOT);
            groups(dxf, 0, "POLYLINE", 8, layer, 66, 1, 10, "0.0", 20, "0.0", 30, "0.0", 70, 1);
            for (Vec3 point : outline.points()) {
                groups(
                        dxf,
                        0,
                        "VERTEX",
                        8,
                        layer,
                        10,
                        Decimals.fixed(point.x(), DECIMALS),
                        20,
                        Decimals.fixed(point.y(), DECIMALS),
                        30,
                        "0.0");
            }
            groups(dxf, 0, "SEQEND", 8, layer);
        }
        groups(dxf, 0, "ENDSEC", 0, "EOF");
        return dxf.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static void groups(StringBuilder dxf, Object... codesAndValues) {
        for (Object line : codesAndValues) {
            dxf.append(line).append("\r\n");
        }
    }
}
