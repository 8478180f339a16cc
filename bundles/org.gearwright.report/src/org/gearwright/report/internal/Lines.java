package org.gearwright.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Breaks text into lines. */
final class Lines {
    private Lines() {}

    /** Breaks at spaces, and within a word only where it is wider than a line. Gives at least one line. */
    static List<String> wrap(String text, double width, ToDoubleFunction<String> widthOf) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            if (!line.isEmpty() && widthOf.applyAsDouble(line + " " + word) <= width) {
                line += " " + word;
                continue;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
            line = "";
            for (int codePoint : word.codePoints().toArray()) {
                if (!line.isEmpty() && widthOf.applyAsDouble(line + Character.toString(codePoint)) > width) {
                    lines.add(line);
                    line = "";
                }
                line += Character.toString(codePoint);
            }
        }
        lines.add(line);
        return lines;
    }
}
