package org.gearwright.tests.frozen;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What is kept of a written file. */
final class FileDigest {
    private static final int WHOLE_LINES = 70;
    private static final int HEAD_LINES = 16;
    private static final int BLOCKS = 12;

    private FileDigest() {}

    /** A short file whole. Of a long one, its head and, for each twelfth of the rest, the last line and a summary. */
    static JsonElement ofText(String text) {
        // An SVG path is one long line.
        List<String> lines = text.lines()
                .flatMap(line -> line.length() > 1000 ? Stream.of(line.split("(?=[MLA]\\s?-?\\d)")) : Stream.of(line))
                .toList();
        JsonArray kept = new JsonArray();
        if (lines.size() <= WHOLE_LINES) {
            lines.forEach(kept::add);
            return kept;
        }
        lines.subList(0, HEAD_LINES).forEach(kept::add);
        List<String> rest = lines.subList(HEAD_LINES, lines.size());
        for (int block = 0; block < BLOCKS; block++) {
            List<String> part = rest.subList(block * rest.size() / BLOCKS, (block + 1) * rest.size() / BLOCKS);
            kept.add(summary(part));
            kept.add(part.get(part.size() - 1));
        }
        return kept;
    }

    /** The weights differ, so that numbers which swap places or move in opposite ways do not cancel. */
    private static String summary(List<String> lines) {
        String text = String.join("\n", lines);
        BigDecimal sum = BigDecimal.ZERO;
        int decimals = 0;
        int place = 0;
        for (MatchResult found : Comparison.NUMBER.matcher(text).results().toList()) {
            BigDecimal number = new BigDecimal(found.group());
            decimals = Math.max(decimals, number.scale());
            sum = sum.add(number.multiply(BigDecimal.valueOf(500 + place++ * 193L % 499, 3)));
        }
        return "... " + lines.size() + " lines, words "
                + Integer.toUnsignedString(Comparison.words(text).hashCode()) + ", sum "
                + sum.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    static JsonElement ofStl(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int triangles = data.getInt(80);
        double volume = 0;
        double area = 0;
        List<DoubleSummaryStatistics> ranges =
                Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
        for (int triangle = 0; triangle < triangles; triangle++) {
            Vector3D[] corners = new Vector3D[3];
            for (int corner = 0; corner < 3; corner++) {
                double[] point = new double[3];
                for (int axis = 0; axis < 3; axis++) {
                    point[axis] = data.getFloat(96 + 50 * triangle + 12 * corner + 4 * axis);
                    ranges.get(axis).accept(point[axis]);
                }
                corners[corner] = new Vector3D(point);
            }
            Vector3D across = corners[1].subtract(corners[0]).crossProduct(corners[2].subtract(corners[0]));
            volume += corners[0].dotProduct(across) / 6;
            area += across.getNorm() / 2;
        }
        JsonObject digest = new JsonObject();
        digest.addProperty("triangles", triangles);
        digest.addProperty("volume", volume);
        digest.addProperty("area", area);
        JsonArray bounds = new JsonArray();
        for (DoubleSummaryStatistics range : ranges) {
            bounds.add(range.getMin());
            bounds.add(range.getMax());
        }
        digest.add("bounds", bounds);
        return digest;
    }
}
