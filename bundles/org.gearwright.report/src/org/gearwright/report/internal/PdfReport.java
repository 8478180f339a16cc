package org.gearwright.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.gearwright.base.internal.Product;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.font.Typeface;

/** A report as a PDF with its font embedded and its drawings as vectors. */
final class PdfReport {
    private PdfReport() {}

    static byte[] render(String title, List<Drawing> pages) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator(Product.NAME + " " + Product.VERSION);
            Map<Typeface, PDType0Font> font = new HashMap<>();
            for (Drawing drawing : pages) {
                PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
                document.addPage(page);
                try (PdfPen pen = new PdfPen(document, page, font)) {
                    drawing.paint(pen);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException("the PDF cannot be made: " + failure.getMessage(), failure);
        }
    }
}
