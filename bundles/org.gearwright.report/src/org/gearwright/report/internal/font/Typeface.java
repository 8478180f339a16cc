package org.gearwright.report.internal.font;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphTable;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One TrueType face. Of a collection, it is the first. */
public final class Typeface {
    private static final int RESTRICTED = 0x2;
    private static final int NO_SUBSETS_OR_OUTLINES = 0x300;

    private final byte[] file;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    /** Throws for a face that a PDF cannot embed. */
    Typeface(byte[] file) throws IOException {
        this.file = file;
        try (TrueTypeFont face = open()) {
            glyphs = face.getUnicodeCmapLookup();
            metrics = face.getHorizontalMetrics();
            unitsPerEm = face.getUnitsPerEm();
            int licence =
                    face.getOS2Windows() == null ? 0 : face.getOS2Windows().getFsType();
            if (!face.getTableMap().containsKey(GlyphTable.TAG)
                    || (licence & 0xf) == RESTRICTED
                    || (licence & NO_SUBSETS_OR_OUTLINES) != 0) {
                throw new IOException("it has no TrueType outlines, or forbids embedding");
            }
        }
    }

    /** A copy of its own for each document, since embedding is not safe across threads. */
    public TrueTypeFont open() throws IOException {
        List<TrueTypeFont> faces = new ArrayList<>();
        if (new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1).equals("ttcf")) {
            // Closing a collection that is held in memory leaves its faces usable.
            try (TrueTypeCollection collection = new TrueTypeCollection(new ByteArrayInputStream(file))) {
                collection.processAllFonts(faces::add);
            }
        } else {
            faces.add(new TTFParser().parse(new RandomAccessReadBuffer(file)));
        }
        // Ligatures would keep a search for "fit" from finding it.
        faces.get(0).setEnableGsub(false);
        return faces.get(0);
    }

    boolean has(int codePoint) {
        return glyphs.getGlyphId(codePoint) != 0;
    }

    public double width(String text, double size) {
        return size
                / unitsPerEm
                * text.codePoints()
                        .map(codePoint -> metrics.getAdvanceWidth(glyphs.getGlyphId(codePoint)))
                        .sum();
    }
}
