package org.gearwright.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.gearwright.base.internal.Product;
import org.gearwright.report.internal.drawing.Drawing;

/** A report as a PDF with its font embedded and its drawings as vectors. */
final class PdfReport {
    private PdfReport() {}

    static byte[] render(Report report) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(report.title());
            document.getDocumentInformation().setCreator(Product.NAME + " " + Product.VERSION);
            PdfFont font = new PdfFont(document);
            for (Drawing drawing : PageFlow.pages(report, font)) {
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
