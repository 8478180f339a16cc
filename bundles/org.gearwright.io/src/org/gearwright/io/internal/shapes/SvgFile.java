package org.gearwright.io.internal.shapes;

import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Outline;

/** Outlines as closed SVG paths at true size, seen from +z. */
public final class SvgFile {
    private static final int DECIMALS = 6;
    private static final double BORDER_MM = 1;

    private SvgFile() {}

    public static byte[] of(List<Outline> outlines) {
        List<Vec3> all =
                outlines.stream().flatMap(outline -> outline.points().stream()).toList();
        DoubleSummaryStatistics xs = all.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics ys = all.stream().mapToDouble(Vec3::y).summaryStatistics();
        String width = number(xs.getMax() - xs.getMin() + 2 * BORDER_MM);
        String height = number(ys.getMax() - ys.getMin() + 2 * BORDER_MM);
        StringBuilder svg = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                        + width + "mm\" height=\"" + height + "mm\" viewBox=\"" + number(xs.getMin() - BORDER_MM) + " "
                        + number(-ys.getMax() - BORDER_MM) + " " + width + " " + height
                        + "\" fill=\"none\" stroke=\"black\" stroke-width=\"0.05\">\n");
        for (Outline outline : outlines) {
            svg.append(outline.points().stream()
                    .map(point -> number(point.x()) + "," + number(-point.y()))
                    .collect(Collectors.joining(" L", "<path class=\"" + outline.name() + "\" d=\"M", " Z\"/>\n")));
        }
        return svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String number(double value) {
        return Decimals.upTo(value, DECIMALS);
    }
}
