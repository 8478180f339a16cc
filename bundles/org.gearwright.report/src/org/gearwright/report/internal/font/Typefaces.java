package org.gearwright.report.internal.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which PDFBox ships, has Latin, Greek and Cyrillic. Other characters come from the file named by GEARWRIGHT_FONT or from a
 * font of the system. One that none has prints as its code, as in [U+9F52].
 */
public final class Typefaces {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final List<String> SYSTEM_FILES = List.of(
            "droidsansfallbackfull.ttf",
            "wqy-microhei.ttc",
            "wqy-zenhei.ttc",
            "uming.ttc",
            "msyh.ttc",
            "msjh.ttc",
            "simsun.ttc",
            "malgun.ttf",
            "arial unicode.ttf",
            "msgothic.ttc",
            "notosanscjk-regular.ttc",
            "sourcehansans-regular.ttc",
            "hiragino sans gb.ttc",
            "dejavusans.ttf");
    private static final Typeface MAIN = shipped();
    private static final Map<Path, Optional<Typeface>> LOADED = new ConcurrentHashMap<>();

    /** Text that one face can print. */
    public record Run(Typeface face, String text) {}

    /** Searched only once a character needs it. */
    private static final class Installed {
        static final List<Path> FILES = Stream.concat(
                        Stream.ofNullable(System.getenv("GEARWRIGHT_FONT")).map(Path::of),
                        new FontFileFinder()
                                .find().stream()
                                        .map(Path::of)
                                        .filter(file -> rank(file) >= 0)
                                        .sorted(Comparator.comparingInt(Installed::rank)))
                .toList();

        private static int rank(Path file) {
            return SYSTEM_FILES.indexOf(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
        }
    }

    private Typefaces() {}

    public static double width(String text, double size) {
        return runs(text).stream()
                .mapToDouble(run -> run.face.width(run.text, size))
                .sum();
    }

    /** Whether some face has the character. */
    public static boolean prints(int codePoint) {
        return faceFor(codePoint).isPresent();
    }

    /** Whether the character prints on any system. */
    public static boolean isShipped(int codePoint) {
        return MAIN.has(codePoint);
    }

    public static List<Run> runs(String text) {
        if (text.codePoints().allMatch(MAIN::has)) {
            return List.of(new Run(MAIN, text));
        }
        List<Run> runs = new ArrayList<>();
        for (int codePoint : text.codePoints().toArray()) {
            Run next = faceFor(codePoint)
                    .map(face -> new Run(face, Character.toString(codePoint)))
                    .orElseGet(() -> new Run(MAIN, String.format(Locale.ROOT, "[U+%04X]", codePoint)));
            boolean continues = !runs.isEmpty() && runs.get(runs.size() - 1).face == next.face;
            runs.add(continues ? new Run(next.face, runs.remove(runs.size() - 1).text + next.text) : next);
        }
        return runs;
    }

    private static Optional<Typeface> faceFor(int codePoint) {
        if (MAIN.has(codePoint)) {
            return Optional.of(MAIN);
        }
        for (Path file : Installed.FILES) {
            Optional<Typeface> face =
                    LOADED.computeIfAbsent(file, Typefaces::installed).filter(loaded -> loaded.has(codePoint));
            if (face.isPresent()) {
                return face;
            }
        }
        return Optional.empty();
    }

    private static Optional<Typeface> installed(Path file) {
        try {
            return Optional.of(new Typeface(Files.readAllBytes(file)));
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    private static Typeface shipped() {
        try (InputStream stream = PDDocument.class.getResourceAsStream(RESOURCE)) {
            return new Typeface(stream.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
