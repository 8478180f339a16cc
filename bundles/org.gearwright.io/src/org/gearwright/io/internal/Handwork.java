package org.gearwright.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Product;

/**
 * Tells which files may hold somebody's typing or readings. No file shows whether it was edited, so its sort decides.
 * Reports, drawings, nominal grids and the NC programs that Gearwright wrote follow from their inputs, and can be made again.
 */
final class Handwork {
    private static final int SNIFFED_BYTES = 8192;
    private static final Pattern ALWAYS_ENDING = Pattern.compile(".*\\.(gw|dialect|bak|xlsx|mka|rtl|ds|journal)");
    private static final Pattern DATA_ENDING =
            Pattern.compile(".*\\.(csv|tsv|txt|dat|asc|xyz|pts|apt|aptsource|cls|cl|cldata|clt|ncl)");

    /** A comment above the root may be longer than what is sniffed. */
    private static final Pattern MODEL = Pattern.compile("xmlns:\\w+=[\"']urn:gearwright|\\?>\\s*<!--");

    /** How a dialect or profile, a journal, a measuring program, and the tables of errors, measured points and traces start. */
    private static final Pattern TYPED = Pattern.compile(
            "[a-z][\\w.]+ *=.*|gearwright-journal.*|error,position,value|(section,point,)?x,y,z|kind,tooth,.*"
                    + "|\\(GEARWRIGHT MEASURING PLAN.*");

    private static final Pattern NC_BLOCK = Pattern.compile("(?im)^ *(N\\d+ *)?G\\d|BEGIN PGM");
    private static final Pattern SIGNATURE = Pattern.compile("(?i)" + Product.NAME);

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
        // A dialect may leave remarks out. Then its own programs cannot be told from those of others.
        boolean othersProgram = before.has(NC_BLOCK) && !before.has(SIGNATURE) && after.has(SIGNATURE);
        return (ALWAYS_ENDING.matcher(name).matches()
                        || before.isTyped()
                        || after.isTyped()
                        || otherData
                        || othersProgram)
                && Files.mismatch(old, replacement) >= 0;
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

        boolean has(Pattern pattern) {
            return pattern.matcher(text).find();
        }

        boolean isTyped() {
            List<String> heading = heading();
            return has(MODEL)
                    || !heading.isEmpty()
                            && !heading.get(0).equals("# Simulated")
                            && TYPED.matcher(heading.get(heading.size() - 1)).matches();
        }
    }
}
