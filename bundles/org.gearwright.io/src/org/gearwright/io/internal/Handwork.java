package org.gearwright.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Tells which files may hold somebody's typing or readings. No file shows whether it was edited, so its sort decides.
 * Programs, reports, drawings and nominal grids follow from their inputs, and can be made again.
 */
final class Handwork {
    private static final int SNIFFED_BYTES = 8192;
    private static final Pattern ALWAYS_ENDING = Pattern.compile(".*\\.(gw|dialect|bak|xlsx|mka|rtl|ds|journal)");
    private static final Pattern DATA_ENDING =
            Pattern.compile(".*\\.(csv|tsv|txt|dat|asc|xyz|pts|apt|aptsource|cls|cl|cldata|clt|ncl)");
    private static final Pattern MODEL = Pattern.compile("xmlns:\\w+=[\"']urn:gearwright");

    /** How a dialect or profile, a journal, and the tables of errors, measured points and traces start. */
    private static final Pattern TYPED = Pattern.compile(
            "[a-z][\\w.]+ *=.*|gearwright-journal.*|error,position,value|(section,point,)?x,y,z|kind,tooth,.*");

    private Handwork() {}

    /** Whether the old file may hold work that its replacement lacks. */
    static boolean isLost(Path old, Path replacement) throws IOException {
        if (!Files.isReadable(old) || Files.size(old) == 0) {
            return false;
        }
        String name = String.valueOf(old.getFileName()).toLowerCase(Locale.ROOT);
        Start before = Start.of(old);
        Start after = Start.of(replacement);
        boolean otherData = DATA_ENDING.matcher(name).matches()
                && before.text.chars().anyMatch(Character::isDigit)
                && !before.heading().equals(after.heading());
        return (ALWAYS_ENDING.matcher(name).matches() || before.isTyped() || after.isTyped() || otherData)
                && Files.mismatch(old, replacement) >= 0;
    }

    /** An update carries every value of a model on, but not the remarks that somebody typed into its text. */
    static boolean hasRemarks(InputFile model) {
        return model.text().contains("<!--");
    }

    /** A file's first characters, as far as they are ASCII in any encoding. */
    private record Start(String text) {
        static Start of(Path file) throws IOException {
            try (InputStream stream = Files.newInputStream(file)) {
                return new Start(new String(stream.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
                        .replaceAll("[^ -~\\r\\n]", ""));
            }
        }

        /** The remarks at the top and the line after them, without the numbers that differ from run to run. */
        List<String> heading() {
            List<String> lines = text.lines()
                    .map(line -> line.replaceAll("-?[\\d.]*\\d", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
            long remarks =
                    lines.stream().takeWhile(line -> line.startsWith("#")).count();
            return lines.stream().limit(remarks + 1).toList();
        }

        boolean isTyped() {
            List<String> heading = heading();
            return MODEL.matcher(text).find()
                    || !heading.isEmpty()
                            && !heading.get(0).equals("# Simulated")
                            && TYPED.matcher(heading.get(heading.size() - 1)).matches();
        }
    }
}
