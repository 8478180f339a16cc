package org.gearwright.report.internal;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pen;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typeface;
import org.gearwright.report.internal.font.Typefaces;

/** Draws on one PDF page, in points from its top left corner. */
final class PdfPen implements Pen, Closeable {
    private static final float BOLD_STROKE_PER_SIZE = 0.035f;

    private final PDPageContentStream stream;
    private final PDDocument document;
    private final Map<Typeface, PDType0Font> embedded;
    private final float pageHeight;

    /** The map holds the faces that the document has embedded so far. */
    PdfPen(PDDocument document, PDPage page, Map<Typeface, PDType0Font> embedded) throws IOException {
        stream = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
        stream.setLineJoinStyle(1);
        this.document = document;
        this.embedded = embedded;
        pageHeight = page.getMediaBox().getHeight();
    }

    @Override
    public void line(Drawing.Line line) {
        try {
            setColour(line.colour());
            stream.setLineWidth((float) line.width());
            trace(line.points());
            stream.stroke();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void area(Drawing.Area area) {
        try {
            setColour(area.colour());
            trace(area.points());
            stream.fill();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void label(Drawing.Label label) {
        try {
            setColour(label.colour());
            // The embedded font has one weight, so bold is stroked as well as filled.
            stream.setLineWidth((float) label.size() * BOLD_STROKE_PER_SIZE);
            double x = label.at().x() - label.anchor().fraction() * Typefaces.width(label.text(), label.size());
            for (Typefaces.Run run : Typefaces.runs(label.text())) {
                Xy start = new Xy(x, pageHeight - label.at().y());
                if (run.face().embeds()) {
                    show(run, start, label);
                } else {
                    fill(run.face().outline(run.text(), label.size()), start, label.bold());
                }
                x += run.face().width(run.text(), label.size());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void picture(Drawing.Picture picture) {
        try {
            stream.drawImage(
                    PDImageXObject.createFromByteArray(
                            document, picture.raster().encoded().file(), "picture"),
                    (float) picture.corner().x(),
                    pageHeight - (float) (picture.corner().y() + picture.height()),
                    (float) picture.width(),
                    (float) picture.height());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private void show(Typefaces.Run run, Xy start, Drawing.Label label) throws IOException {
        if (!embedded.containsKey(run.face())) {
            embedded.put(run.face(), PDType0Font.load(document, run.face().open(), true));
        }
        stream.beginText();
        stream.setRenderingMode(label.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        stream.newLineAtOffset((float) start.x(), (float) start.y());
        stream.setFont(embedded.get(run.face()), (float) label.size());
        stream.showText(run.text());
        stream.endText();
    }

    private void fill(Path2D shapes, Xy start, boolean bold) throws IOException {
        PathIterator steps = shapes.getPathIterator(AffineTransform.getTranslateInstance(start.x(), start.y()));
        if (steps.isDone()) {
            return;
        }
        for (float[] at = new float[6]; !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> stream.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> stream.lineTo(at[0], at[1]);
                case PathIterator.SEG_CUBICTO -> stream.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> stream.closePath();
            }
        }
        if (bold) {
            stream.fillAndStroke();
        } else {
            stream.fill();
        }
    }

    private void setColour(Colour colour) throws IOException {
        stream.setStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
        stream.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }

    private void trace(List<Xy> points) throws IOException {
        stream.moveTo(
                (float) points.get(0).x(), pageHeight - (float) points.get(0).y());
        for (Xy point : points.subList(1, points.size())) {
            stream.lineTo((float) point.x(), pageHeight - (float) point.y());
        }
    }
}
