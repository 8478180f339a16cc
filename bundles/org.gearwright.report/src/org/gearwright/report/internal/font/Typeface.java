package org.gearwright.report.internal.font;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.ttf.CFFTable;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphTable;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One TrueType or OpenType face. Of a collection, it is the first. */
public final class Typeface {
    private static final int RESTRICTED = 0x2;
    private static final int NO_SUBSETS_OR_OUTLINES = 0x300;

    private final byte[] file;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    private final Optional<CFFFont> curves;

    /** Ends the reading of a collection, whose further faces may be large. */
    private static final class FirstFaceRead extends IOException {
        private static final long serialVersionUID = 1;
    }

    /** Throws for a face that a PDF may not or cannot show. */
    Typeface(byte[] file) throws IOException {
        this.file = file;
        try (TrueTypeFont face = open()) {
            glyphs = face.getUnicodeCmapLookup();
            metrics = face.getHorizontalMetrics();
            unitsPerEm = face.getUnitsPerEm();
            int licence =
                    face.getOS2Windows() == null ? 0 : face.getOS2Windows().getFsType();
            curves = face instanceof OpenTypeFont openType && face.getTableMap().containsKey(CFFTable.TAG)
                    ? Optional.of(openType.getCFF().getFont())
                    : Optional.empty();
            if (curves.isEmpty() && !face.getTableMap().containsKey(GlyphTable.TAG)
                    || (licence & 0xf) == RESTRICTED
                    || (licence & NO_SUBSETS_OR_OUTLINES) != 0) {
                throw new IOException("it has no outlines, or forbids embedding");
            }
        }
    }

    /** A copy of its own for each document, since embedding is not safe across threads. */
    public TrueTypeFont open() throws IOException {
        List<TrueTypeFont> faces = new ArrayList<>();
        String tag = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
        if (tag.equals("ttcf")) {
            // Closing a collection that is held in memory leaves its faces usable.
            try (TrueTypeCollection collection = new TrueTypeCollection(new ByteArrayInputStream(file))) {
                collection.processAllFonts(face -> {
                    faces.add(face);
                    throw new FirstFaceRead();
                });
            } catch (FirstFaceRead expected) {
                // The face is in the list.
            }
        } else {
            faces.add((tag.equals("OTTO") ? new OTFParser() : new TTFParser()).parse(new RandomAccessReadBuffer(file)));
        }
        // Ligatures would keep a search for "fit" from finding it.
        faces.get(0).setEnableGsub(false);
        return faces.get(0);
    }

    /** PDFBox embeds only TrueType outlines. Text in any other face is drawn as its {@link #outline}. */
    public boolean embeds() {
        return curves.isEmpty();
    }

    /** The shapes of a text that starts at the origin, with y upwards. */
    public synchronized Path2D outline(String text, double size) throws IOException {
        CFFFont font = curves.orElseThrow();
        Path2D shapes = new Path2D.Double();
        AffineTransform place = AffineTransform.getScaleInstance(size / unitsPerEm, size / unitsPerEm);
        for (int glyph : text.codePoints().map(glyphs::getGlyphId).toArray()) {
            int number = font instanceof CFFCIDFont ? font.getCharset().getCIDForGID(glyph) : glyph;
            shapes.append(font.getType2CharString(number).getPath().getPathIterator(place), false);
            place.translate(metrics.getAdvanceWidth(glyph), 0);
        }
        return shapes;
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
