package org.gearwright.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Liberation Sans, which PDFBox ships: Latin, Greek and Cyrillic. Other characters print as their code, as in [U+9F52]. */
final class PdfFont {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final PDType0Font font;
    private final Map<Integer, String> printableByCodePoint = new HashMap<>();

    PdfFont(PDDocument document) throws IOException {
        try (InputStream stream = PDDocument.class.getResourceAsStream(RESOURCE)) {
            TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(stream));
            // Ligatures would keep a search for "fit" from finding it.
            face.setEnableGsub(false);
            font = PDType0Font.load(document, face, true);
        }
    }

    PDType0Font font() {
        return font;
    }

    String printable(String text) {
        return text.codePoints()
                .mapToObj(codePoint -> printableByCodePoint.computeIfAbsent(codePoint, this::printable))
                .collect(Collectors.joining());
    }

    double width(String text, double size) {
        try {
            return font.getStringWidth(printable(text)) / 1000 * size;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String printable(int codePoint) {
        try {
            font.encode(Character.toString(codePoint));
            return Character.toString(codePoint);
        } catch (IOException | IllegalArgumentException noGlyph) {
            return String.format(Locale.ROOT, "[U+%04X]", codePoint);
        }
    }
}
