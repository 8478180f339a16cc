package org.gearwright.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.gearwright.base.internal.Product;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.Provenance;
import org.gearwright.tasks.internal.reports.TemplateFrames;
import org.gearwright.tasks.internal.reports.Templates;
import org.gearwright.tasks.internal.template.Appendix;
import org.gearwright.tasks.internal.template.FrameContent;
import org.gearwright.tasks.internal.template.ReportTemplate;
import org.gearwright.tasks.internal.template.TemplateFrame;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.hypoid.Nasa;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateTest {
    private static final double MM = 72 / 25.4;

    @TempDir
    Path folder;

    private Path template(Consumer<ReportTemplate> change) {
        ReportTemplate template = (ReportTemplate) Kind.named("report-template").create();
        change.accept(template);
        OutputFiles.write(folder.resolve("template.gw"), ModelFiles.toBytes(template));
        return folder.resolve("template.gw");
    }

    private Cli correct(Path template, String report) {
        return Cli.run(
                "correct",
                Nasa.arguments(Nasa.model("pinion"), "pinion", "concave"),
                "--template",
                template,
                "--report",
                folder.resolve(report));
    }

    private static List<String> texts(Drawing page) {
        return page.marks().stream()
                .filter(Drawing.Label.class::isInstance)
                .map(mark -> ((Drawing.Label) mark).text())
                .toList();
    }

    @Test
    void textAndLogoStandAtTheSamePlaceInPdfAndHtml() throws IOException {
        BufferedImage red = new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 200).forEach(pixel -> red.setRGB(pixel % 20, pixel / 20, 0xff0000));
        ImageIO.write(red, "png", folder.resolve("logo.png").toFile());
        Path template = template(layout -> {
            TemplateFrame text = TemplateFrames.add(layout, FrameContent.TEXT);
            TemplateFrames.place(text, 40, 265, 100, 10);
            text.setText("Żółć 齿轮 <b> {page}/{pages}");
            text.setTextSize(12);
            TemplateFrame logo = TemplateFrames.add(layout, FrameContent.LOGO);
            TemplateFrames.place(logo, 150, 2, 40, 10);
            logo.setPicture(Templates.storedPicture(folder.resolve("logo.png")));
        });
        assertEquals(0, correct(template, "r.pdf").code());
        assertEquals(0, correct(template, "r.html").code());
        String html = Repository.text(folder.resolve("r.html"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            List<TextPosition> starts = new ArrayList<>();
            String text = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition position) {
                    super.processTextPosition(position);
                    if (position.getUnicode().equals("Ż")) {
                        starts.add(position);
                    }
                }
            }.getText(pdf);
            assertTrue(text.contains("Żółć 齿轮 <b> 1/" + pdf.getNumberOfPages()), text);
            assertEquals(40 * MM, starts.get(0).getX(), 0.01);
            assertEquals(265 * MM + 12, starts.get(0).getY(), 0.01);
            assertTrue(
                    html.matches("(?s).*<text x=\"113.39\" y=\"763.18\" font-size=\"12\"[^>]*>Żółć 齿轮 &lt;b&gt; 1/.*"));
            // Arial's widths for "Setting" add up to 3.113 em.
            Matcher heading = Pattern.compile("font-size=\"([\\d.]+)\"[^>]*textLength=\"([\\d.]+)\">Setting<")
                    .matcher(html);
            assertTrue(heading.find());
            assertEquals(3.113 * Double.parseDouble(heading.group(1)), Double.parseDouble(heading.group(2)), 0.03);
            assertEquals(pdf.getNumberOfPages(), html.split("<svg ").length - 1);

            BufferedImage printed = new PDFRenderer(pdf).renderImageWithDPI(0, 25.4f);
            assertEquals(
                    List.of(0xff0000, 0xffffff),
                    Stream.of(168, 172)
                            .map(x -> printed.getRGB(x, 7) & 0xffffff)
                            .toList());
            assertTrue(html.contains(
                    "<image x=\"425.2\" y=\"5.67\" width=\"56.69\" height=\"28.35\" href=\"data:image/png;base64,"));
            for (String part : List.of(
                    "RMS 1.81 µm",
                    "concave.cradleAngle",
                    InputFile.read(Nasa.model("pinion"), 1).sha256(),
                    InputFile.read(template, 1).sha256(),
                    "--units in",
                    "gentle",
                    Product.VERSION)) {
                assertTrue(text.replaceAll("\\s+", " ").contains(part), part);
            }
        }
    }

    @Test
    void noLayoutHidesAWarningTheInputsOrRowsThatDoNotFit() {
        Report.Tabular rows = new Report.Tabular(
                List.of("n"),
                IntStream.range(0, 2000).mapToObj(row -> List.of("row " + row)).toList());
        Report report = new Report(
                        "T",
                        List.of(
                                new Report.Warning("scrap"),
                                rows,
                                new Report.Heading("More"),
                                new Report.Paragraph("aside")))
                .followedBy(Provenance.of(List.of(), List.of(), List.of(List.of("speed", "7"))));
        for (Appendix appendix : Appendix.VALUES) {
            Path file = template(layout -> {
                layout.setAppendix(appendix);
                layout.getFrames().removeIf(frame -> frame.getContent() == FrameContent.SUMMARY);
            });
            List<String> all = Templates.read(ModelFiles.open(file)).pages(report, LocalDate.EPOCH).stream()
                    .flatMap(page -> texts(page).stream())
                    .toList();
            assertTrue(
                    all.containsAll(List.of(
                            "Warning: scrap",
                            "row 0",
                            "row 1999",
                            "speed",
                            "Too long for this frame: see the following pages.")),
                    all.toString());
            assertEquals(appendix == Appendix.EVERYTHING, all.contains("aside"));
        }
    }

    @Test
    void whatAFrameShowsIsNotRepeated() {
        List<Drawing> pages =
                Templates.read(ModelFiles.open(template(layout -> {}))).pages(Templates.sample(), LocalDate.EPOCH);
        List<String> later =
                pages.stream().skip(1).flatMap(page -> texts(page).stream()).toList();
        assertTrue(texts(pages.get(0)).containsAll(List.of("Chart 1", "Chart 2", "Table 1")));
        assertEquals(
                List.of("Table 2", "Chart 3", "Table 3", "Chart 4", "Table 4"),
                later.stream().filter(text -> text.matches("(Chart|Table) \\d")).toList());
    }

    @Test
    void otherPaperKeepsTheFramesOnIt() {
        Path file = template(layout -> {});
        Cli.json("set", file, "paper=a4-landscape");
        assertEquals(255, Attribute.named(ModelFiles.read(file), "title1.width").number());
        Cli.run("set", file, "table1.top=200").assertRefused("table1", "bottom edge");
    }

    @Test
    void badTemplatesAreNamedAndNothingIsWritten() {
        correct(Nasa.model("gear"), "r.pdf").assertRefused("gear.gw", "not a report-template");
        correct(template(layout -> layout.getFrames().get(0).setPicture("AAAA")), "r.pdf")
                .assertRefused("template.gw", "title1", "no PNG or JPEG");
        assertFalse(Files.exists(folder.resolve("r.pdf")));
    }
}
