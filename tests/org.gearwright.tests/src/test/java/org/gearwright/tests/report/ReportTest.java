package org.gearwright.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Layout;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.ReportFormat;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.hypoid.Nasa;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @TempDir
    Path folder;

    private Path report(String extension) throws IOException {
        Path model = Files.copy(Nasa.model("pinion"), folder.resolve("pinion.gw"));
        Cli.json("set", model, "name=<script>alert(1)</script> Größe 齒");
        Path report = folder.resolve("report." + extension);
        Cli.json("correct", Nasa.arguments(model, "pinion", "concave", "convex"), "--report", report);
        return report;
    }

    private static void assertTellsTheResult(String text) {
        for (String part : List.of(
                "RMS 18.31 µm",
                "RMS 1.81 µm",
                "concave.cradleAngle",
                "Toe",
                "Heel",
                "Root",
                "Tip",
                "+29.1",
                "-23.8",
                "20 µm",
                "Größe",
                "Form error",
                "pinion-convex-measured.csv")) {
            assertTrue(text.contains(part), part);
        }
    }

    @Test
    void htmlHasItsPicturesAndKeepsUsersTextAsText() throws IOException {
        String html = Repository.text(report("html"));
        assertTellsTheResult(html);
        assertEquals(8, html.split("<svg ").length - 1, "two flanks, before and after, as a chart and on the part");
        assertFalse(html.contains("<script"));
        assertTrue(html.contains("&lt;script&gt;alert(1)&lt;/script&gt; Größe 齒"));
    }

    @Test
    void pdfSaysTheSame() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(report("PDF").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertTellsTheResult(text);
            assertTrue(text.contains("Größe 齒"), "A Chinese font must be installed; releng/check does that");
        }
    }

    @Test
    void extraMetalAtTheToesRootIsDrawnUpwardsAtTheFrontLeft() {
        double[] deviations = new double[45];
        deviations[0] = 0.02;
        Drawing chart = TopographyChart.draw("", Topography.ofMillimetres(GridShape.STANDARD, deviations), 20);
        List<List<Xy>> lifts = chart.marks().stream()
                .filter(mark ->
                        mark instanceof Drawing.Line line && line.colour().equals(Colour.EXTRA_METAL))
                .map(mark -> ((Drawing.Line) mark).points())
                .toList();
        List<Xy> lift = lifts.get(0);
        assertTrue(lift.get(1).y() < lift.get(0).y() - 30);
        assertTrue(lifts.stream()
                .allMatch(other -> other.get(0).x() >= lift.get(0).x()
                        && other.get(0).y() <= lift.get(0).y()));
    }

    @Test
    void numbersHaveAPointAndNoExponentOrNegativeZero() {
        assertEquals(
                List.of("1234.50", "0.00", "+0.1", "0.0000001", "1000"),
                List.of(
                        Decimals.fixed(1234.5, 2),
                        Decimals.fixed(-1e-9, 2),
                        Decimals.signed(0.05, 1),
                        Decimals.exact(1e-7),
                        Decimals.upTo(1000, 3)));
        assertThrows(IllegalArgumentException.class, () -> Decimals.fixed(Double.NaN, 1));
    }

    private static List<Drawing.Label> labelsOf(Drawing page) {
        return page.marks().stream()
                .filter(Drawing.Label.class::isInstance)
                .map(Drawing.Label.class::cast)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1,41,1", "1,143,1", "1,1001,4", "80,120,3"})
    void aLongTableKeepsEveryRowOnceAndItsHeaderOnEveryPage(int textLength, int rows, int mostPages) {
        Report.Tabular table = new Report.Tabular(
                List.of("Row", "Text"),
                IntStream.range(0, rows)
                        .mapToObj(i -> List.of("r" + i, "x".repeat(textLength)))
                        .toList());
        List<Drawing> pages = Layout.PLAIN.pages(new Report("Title", List.of(table)), LocalDate.EPOCH);

        assertTrue(pages.size() <= mostPages, pages.size() + " pages");
        pages.forEach(page -> assertTrue(
                labelsOf(page).stream().anyMatch(label -> label.text().equals("Row"))));
        assertEquals(
                IntStream.range(0, rows).boxed().toList(),
                pages.stream()
                        .flatMap(page -> labelsOf(page).stream())
                        .map(Drawing.Label::text)
                        .filter(text -> text.matches("r\\d+"))
                        .map(text -> Integer.parseInt(text.substring(1)))
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cylindrical/spur.gw", "cylindrical/cavity.gw", "hypoid/pinion.gw", "face/gear.gw"})
    void chartsPrintLegiblyAndNameTheToothsEdgesFromOutside(String example) {
        ModelSummary summary = ModelSummary.of(ModelFiles.read(Repository.example(example)));
        labelsOf(Layout.PLAIN.pages(summary.report(), LocalDate.EPOCH).get(0))
                .forEach(label -> assertTrue(label.size() >= 5, label.text()));

        Drawing section = summary.drawings().stream()
                .filter(drawing -> drawing.description().contains("axial section"))
                .findFirst()
                .orElseThrow();
        Path2D outline = new Path2D.Double();

        List<Xy> corners = section.marks().stream()
                .filter(Drawing.Area.class::isInstance)
                .map(mark -> ((Drawing.Area) mark).points())
                .findFirst()
                .orElseThrow();
        outline.moveTo(corners.get(0).x(), corners.get(0).y());
        corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
        labelsOf(section)
                .forEach(label ->
                        assertFalse(outline.contains(label.at().x(), label.at().y()), label.text()));
    }

    @Test
    void aPdfSaysWhenNoFontHasACharacter() throws IOException {
        for (String title : List.of("Gear", "Gear " + Character.toString(0x10FFFD))) {
            try (PDDocument pdf =
                    Loader.loadPDF(ReportFormat.PDF.render(new Report(title, List.of()), Optional.empty()))) {
                String text = new PDFTextStripper().getText(pdf);
                assertEquals(
                        !title.equals("Gear"), text.contains("[U+10FFFD]") && text.contains("GEARWRIGHT_FONT"), text);
            }
        }
    }
}
