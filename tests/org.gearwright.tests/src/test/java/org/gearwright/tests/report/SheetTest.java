package org.gearwright.tests.report;

import static org.gearwright.tests.Repository.example;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Relief;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Findings;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;
import org.gearwright.metrology.internal.iso.TraceRule;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Layout;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.Grade;
import org.gearwright.report.internal.chart.Reading;
import org.gearwright.report.internal.chart.TraceChart;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typefaces;
import org.gearwright.tasks.internal.inspect.GearInspection;
import org.gearwright.tasks.internal.inspect.InspectionReport;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.internal.inspect.TraceOptions;
import org.gearwright.tasks.internal.reports.Templates;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
    private static final Path MKA = example("cylindrical/spur-simulated.mka");
    private static final List<Object> GRID = List.of(
            "inspect",
            "--units",
            "in",
            "--nominal",
            example("hypoid/pinion-concave-nominal.csv"),
            "--measured",
            example("hypoid/pinion-concave-measured.csv"));
    private static final List<Object> CAM =
            List.of("cam-inspect", example("cam/flat.gw"), example("cam/flat-measured-simulated.csv"));

    @TempDir
    Path folder;

    /** A command's result, with the text of each page of its PDF. */
    private record Sheet(int code, JsonObject json, List<String> pages) {
        void assertOnPage(int page, String... parts) {
            Stream.of(parts).forEach(part -> assertTrue(pages.get(page - 1).contains(part), part + " in " + pages));
        }

        void assertVerdict(int exitCode, String key, String headline) {
            assertEquals(exitCode, code);
            assertEquals(key, json.get("verdict").getAsString());
            pages.forEach(page -> assertTrue(page.contains(headline), page));
            assertOnPage(1, "Inspected: date, signature");
            assertEquals(exitCode == 1, String.join(" ", pages).matches(".*\\* [-+]?\\d.*"), pages.toString());
        }
    }

    private Sheet sheet(Object... arguments) throws IOException {
        Path file = folder.resolve("sheet.pdf");
        Cli run = Cli.run(List.of(arguments), "--json", "--report", file);
        assertTrue(run.code() < 2, run.err());
        List<String> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(pdf).replaceAll("\\s+", " "));
            }
        }
        return new Sheet(run.code(), JsonParser.parseString(run.out()).getAsJsonObject(), pages);
    }

    private Path mkaWith(String... headerLines) {
        return Repository.write(
                folder.resolve("shop.mka"),
                Repository.text(MKA).replaceFirst(" +6 +:Zeichnungsnr.: simulated", String.join("\n", headerLines)));
    }

    @Test
    void aGearHasItsTracesOnPageOneAndItsPitchOnPageTwo() throws IOException {
        // ISO 1328-1:2013 allows this gear a helix slope of 5.5 µm in class 5, and a slope of -8 µm is planted.
        Sheet failed = sheet("inspect", MKA, "--class", 5);
        failed.assertVerdict(1, "failed", "OUT OF TOLERANCE");
        failed.assertOnPage(1, "Profile, µm", "Helix, µm", "* -8.0", "±5.5", "* 7 / 5", "SIMULATED DATA", "36.000 mm");
        failed.assertOnPage(2, "Pitch, left flank", "Pitch, right flank", "Runout", "Worst values");
        sheet("inspect", MKA, "--class", 8).assertVerdict(0, "passed", "Within tolerance");
    }

    @Test
    void withoutAToleranceNothingPasses() throws IOException {
        for (List<Object> command : List.of(List.<Object>of("inspect", MKA), GRID, CAM)) {
            Sheet sheet = sheet(command);
            sheet.assertVerdict(0, "not-judged", "Not judged");
            assertFalse(String.join(" ", sheet.pages).matches(".*(Within| ok ).*"));
        }
    }

    @Test
    void whatIsRequiredAndNotMeasuredIsInTheVerdict() throws IOException {
        Sheet sheet = sheet(
                "measure",
                example("cylindrical/spur.gw"),
                "--virtual",
                "--class",
                6,
                "--set",
                "pitch=false",
                "--set",
                "tracedTeeth=1");
        sheet.assertVerdict(0, "incomplete", "Within tolerance where measured");
        sheet.assertOnPage(1, "not measured in full: fp, Fp and Fr", "SIMULATED DATA", "the virtual centre");
    }

    @Test
    void aGridIsHeldToItsTolerancePointByPoint() throws IOException {
        Sheet sheet = sheet(GRID, "--tolerance=-30:20");
        long out = sheet.json.getAsJsonArray("deviations_um").asList().stream()
                .filter(um -> um.getAsDouble() < -30 || um.getAsDouble() > 20)
                .count();
        sheet.assertVerdict(1, "failed", "OUT OF TOLERANCE");
        sheet.assertOnPage(1, out + " of 45 values lie outside -30 to 20 µm", "* +29.1", "* -33.1");
        assertFalse(sheet.pages.get(0).matches(".*(\\* -23.8|SIMULATED).*"));
        sheet(GRID, "--tolerance", 34).assertVerdict(0, "passed", "Within tolerance");
    }

    @Test
    void aCamIsHeldToItsLiftTolerance() throws IOException {
        // An eccentricity of 8 µm is planted, and a dent that the follower partly enters.
        sheet(CAM, "--tolerance", 7.9).assertVerdict(1, "failed", "OUT OF TOLERANCE");
        Sheet passed = sheet(CAM, "--tolerance=-25:8.1");
        passed.assertVerdict(0, "passed", "Within tolerance");
        passed.assertOnPage(1, "SIMULATED DATA", "Shaded: tolerance, -25 to 8.1");
    }

    @Test
    void theCentreAndTheProbeJudgeGridsPitchAndWalls() throws IOException {
        List<Object> hypoid =
                List.of("measure", example("hypoid/gear.gw"), "--virtual", "--plan", example("hypoid/gear-plan.gw"));
        // A slope of 8 µm from root to tip is 4 µm either side of the grid's middle.
        sheet(hypoid, "--part-error", "fHa=8", "--tolerance", 3).assertVerdict(1, "failed", "OUT OF TOLERANCE");
        sheet(hypoid, "--part-error", "fHa=8", "--tolerance", 5).assertVerdict(0, "passed", "Within tolerance");
        sheet(hypoid, "--part-error", "fHa=8", "--tolerance", "fHa=7").assertVerdict(1, "failed", "OUT OF TOLERANCE");
        sheet(
                        "measure",
                        example("cam/flat.gw"),
                        "--virtual",
                        "--set",
                        "wallPoints=90",
                        "--part-error",
                        "ffa=8",
                        "--tolerance",
                        1)
                .assertVerdict(1, "failed", "OUT OF TOLERANCE");
        sheet(
                        "probe-evaluate",
                        example("face/probe-simulated.gw"),
                        example("face/gear-results-simulated.csv"),
                        "--gear",
                        example("face/gear.gw"),
                        "--tolerance",
                        1)
                .assertVerdict(1, "failed", "OUT OF TOLERANCE");
    }

    @ParameterizedTest
    @CsvSource({
        "7.04,-7,7,* 7.04",
        "6.96,-7,7,7.0",
        "-7.0004,-7,7,* -7.0004",
        "7.26,0,7.28,7.26",
        "7.34,0,7.32,* 7.34",
        "2.96,3,8,* 2.96",
        "7,-7,7,7.0"
    })
    void roundingNeverCrossesALimit(double value, double least, double most, String printed) {
        assertEquals(
                printed,
                Reading.ofUm(value, Optional.of(new Allowed(least, most))).text());
    }

    @Test
    void aFlagOverridesTheMachinesFile() throws IOException {
        Path file = mkaWith(
                "2 :Datum....: 03.02.25",
                "3 :Zeit....: 07:30:00 / 07:41:10",
                "4 :Prüfer....: Schicht 2",
                "5 :Serien-Nr....: 17",
                "6 :Zeichnungsnr....: Z-100",
                "7 :Auftrags-Nr....: A 55",
                "10 :Bemerkung....: gehont");
        Sheet sheet = sheet("inspect", file, "--serial", "18b", "--machine-name", "P 40");
        assertEquals(
                JsonParser.parseString("{part: 'Spur gear', drawing: 'Z-100', serial: '18b', order: 'A 55',"
                        + " operator: 'Schicht 2', date: '03.02.25 07:30:00', machine: 'P 40', company: ''}"),
                sheet.json.get("sheet"));
        sheet.assertOnPage(1, "Serial number 18b", "Order A 55", "Bemerkung gehont");
        assertFalse(sheet.json.get("simulated").getAsBoolean());
    }

    @Test
    void aRealMachinesHeaderFillsTheTitleBlock() throws IOException {
        for (String name : List.of("wheel_97340-neu_trimmed.mka", "wheel_97340-neu.mew")) {
            Sheet sheet = sheet("inspect", Repository.corpus("klingelnberg-p40/" + name), "--file-tolerances");
            sheet.assertVerdict(1, "failed", "OUT OF TOLERANCE");
            sheet.assertOnPage(1, "52, external", "Operator XX");
        }
    }

    @Test
    void longTextsWrapInTheirCellsAndStayText() {
        SheetFields fields = SheetFields.NONE;
        for (SheetFields.Field field : SheetFields.Field.values()) {
            fields = fields.with(field, "Ж齿".repeat(100));
        }
        Report report = new Report("T", List.of(TitleBlock.ofSheet("T", fields, List.of(), Judgement.NONE, false)));
        Drawing page = Layout.PLAIN.pages(report, LocalDate.EPOCH).get(0);
        List<Rectangle2D> boxes = new ArrayList<>();
        long characters = 0;
        for (Drawing.Mark mark : page.marks()) {
            if (mark instanceof Drawing.Label label) {
                double width = Typefaces.width(label.text(), label.size());
                double left = label.at().x() - label.anchor().fraction() * width;
                Rectangle2D box =
                        new Rectangle2D.Double(left, label.at().y() - 0.8 * label.size(), width, label.size());
                assertTrue(left > 0 && left + width < page.width(), label.text());
                assertFalse(boxes.stream().anyMatch(box::intersects), label.text());
                boxes.add(box);
                characters +=
                        label.text().chars().filter(letter -> letter == '齿').count();
            }
        }
        assertEquals(800, characters);

        Path html = folder.resolve("sheet.html");
        Cli.json("inspect", MKA, "--operator", "<b>Иванов</b> & 齿", "--report", html);
        assertTrue(Repository.text(html).contains("<dd>&lt;b&gt;Иванов&lt;/b&gt; &amp; 齿</dd>"));
    }

    @Test
    void badFieldsAreRefusedAndNothingIsWritten() {
        Path report = folder.resolve("sheet.pdf");
        Cli.run(GRID, "--logo", MKA, "--report", report).assertRefused("spur-simulated.mka", "no PNG or JPEG");
        Cli.run(GRID, "--logo", folder.resolve("none.png")).assertRefused("none.png", "no such file");
        Cli.run(GRID, "--order", "x".repeat(201)).assertRefused("Order", "200");
        for (String tolerance : List.of("0", "-3", "5:2", "1:2:3", "much", "1e300", ":")) {
            Cli.run(CAM, "--tolerance=" + tolerance).assertRefused("tolerance", tolerance);
        }
        Cli.run(CAM, "--tolerance", 3, "--tolerance", 4).assertRefused("twice");
        Cli.run("inspect", MKA, "--tolerance", 3).assertRefused("Fa=12");
        Cli.run("measure", example("cam/flat.gw"), "--virtual", "--tolerance", "Fa=3")
                .assertRefused("no name");
        Cli.run("measure", example("cylindrical/spur.gw"), "--virtual", "--set", "griddedTeeth=0", "--tolerance", 3)
                .assertRefused("griddedTeeth");
        assertFalse(Files.exists(report));
    }

    @Test
    void aTemplateUsesTheFieldsAndCannotHideTheVerdict() throws IOException {
        Path template = folder.resolve("template.gw");
        Cli.json(
                "new",
                "report-template",
                template,
                "appendix=essentials",
                "title1.text=No. {serial} of {company}: {verdict}");
        Sheet sheet = sheet(
                "inspect", MKA, "--class", 5, "--serial", "{page}$1", "--company", "Acme", "--template", template);
        sheet.assertVerdict(1, "failed", "OUT OF TOLERANCE");
        sheet.assertOnPage(1, "No. {page}$1 of Acme: OUT OF TOLERANCE", "Profile, µm");
        sheet.assertOnPage(2, "Helix, µm");

        Cli.json("set", template, "summary1.page=2", "chart1.height=20", "chart2.height=20");
        Sheet cramped = sheet("inspect", MKA, "--class", 5, "--template", template);
        cramped.assertOnPage(1, "Profile: too large for this frame");
        cramped.assertOnPage(3, "Inspected: date, signature", "Profile, µm", "Helix, µm");
    }

    @Test
    void theCompanysTemplatePrintsASheetLegiblyWithTheShippedFont() {
        TraceOptions options = new TraceOptions(
                Optional.empty(), Optional.empty(), OptionalDouble.empty(), OptionalInt.empty(), false);
        Report report = InspectionReport.of(GearInspection.ofMachineFile(
                MKA, options, new Requirement(Standard.ISO1328_2013, OptionalInt.of(5), Map.of(), false)));
        Layout layout = Templates.read(ModelFiles.open(example("reports/company.gw")));
        List<Drawing.Label> labels = layout.pages(report, LocalDate.EPOCH).get(0).marks().stream()
                .filter(Drawing.Label.class::isInstance)
                .map(Drawing.Label.class::cast)
                .toList();
        labels.forEach(label -> assertTrue(
                label.size() >= 5 && label.text().codePoints().allMatch(Typefaces::isShipped), label.toString()));
        assertEquals(
                2,
                labels.stream()
                        .filter(label -> label.text().equals("Left flank"))
                        .count());
    }

    @Test
    void aCharacterWithoutAFontIsToldOnTheTerminalToo() {
        Cli run = Cli.run(GRID, "--part", Character.toString(0x10FFFD), "--report", folder.resolve("sheet.pdf"));
        assertTrue(run.err().contains("GEARWRIGHT_FONT"), run.err());
    }

    @ParameterizedTest
    @CsvSource({"Fa,10.2,true", "Fa,9.8,false", "ffa,4.5,true", "ffa,3,false"})
    void aTraceLeavesItsBandJustWhenItFails(String symbol, double limit, boolean inside) {
        // A slope with a spike in its middle: the total is 10, and the form is the spike's 4.
        double[] um = {0, 1, 2, 3, 4, 9, 6, 7, 8, 9, 10};
        Span all = new Span(1, 11);
        Trace trace = Trace.of(
                new TracePlace(TraceKind.PROFILE, 1, FlankSide.RIGHT, 0), Datasets.numbers(11), Datasets.of(um));
        Curve curve = Curve.evaluate(trace, new TraceRule(all, all, 10, 1, 0), at -> 0);
        Drawing chart = TraceChart.draw(
                        TraceKind.PROFILE,
                        new Findings(List.of(curve), Map.of(), OptionalDouble.empty()),
                        new Teeth(20, 2, 0.35, 0, 0, 10, false, Relief.NONE),
                        (item, side) -> Optional.of(
                                        new Grade(item, Reading.ofUm(0, Optional.of(Allowed.upTo(limit))), "", ""))
                                .filter(grade -> item.symbol().equals(symbol)))
                .get(0);
        List<List<Xy>> edges = chart.marks().stream()
                .filter(mark ->
                        mark instanceof Drawing.Line line && line.colour().equals(Colour.WITHIN))
                .map(mark -> ((Drawing.Line) mark).points())
                .toList();
        BiFunction<List<Xy>, Xy, Double> beside = (edge, at) -> at.x()
                - edge.get(0).x()
                - (edge.get(1).x() - edge.get(0).x())
                        * (at.y() - edge.get(0).y())
                        / (edge.get(1).y() - edge.get(0).y());
        Drawing.Series series = chart.series().get(0);
        assertEquals("Profile", chart.title());
        assertArrayEquals(um, series.y());
        assertEquals(
                inside,
                series.places().stream()
                        .allMatch(at -> beside.apply(edges.get(0), at) * beside.apply(edges.get(1), at) < 0));
    }
}
