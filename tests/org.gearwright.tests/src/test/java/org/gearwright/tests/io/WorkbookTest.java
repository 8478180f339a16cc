package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.gearwright.cli.internal.Main;
import org.gearwright.tests.Cli;
import org.gearwright.tests.io.Workbooks.Packed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other programs than Excel pack them. */
class WorkbookTest {
    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @TempDir
    Path folder;

    /** No part has its usual name. The sheet Old holds the plane z = 5, and New z = 7. */
    private static Map<String, String> parts(String oldState, String newState) {
        return new HashMap<>(Map.of(
                "_rels/.rels",
                "<Relationships>" + link("a", "officeDocument", "book/main.xml") + "</Relationships>",
                "book/main.xml",
                "<workbook xmlns:r='urn:r'><sheets><sheet name='Old' state='" + oldState
                        + "' r:id='a'/><sheet name='New' state='" + newState + "' r:id='b'/></sheets></workbook>",
                "book/_rels/main.xml.rels",
                "<Relationships>" + link("a", "worksheet", "/old.xml") + link("b", "worksheet", "../tabs/New.xml")
                        + link("c", "sharedStrings", "texts.xml") + "</Relationships>",
                "book/texts.xml",
                "<sst><si><t>x</t></si><si><t>y</t></si><si><t>z</t></si></sst>",
                "old.xml",
                plane(5),
                "tabs/new.xml",
                plane(7)));
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + TYPES + "/" + type + "' Target='" + target + "'/>";
    }

    /** Its columns are z, y and x, so that it is wrong unless the shared texts are found. */
    private static String plane(int z) {
        return "<worksheet><sheetData><row><c t='s'><v>2</v></c><c t='s'><v>1</v></c><c t='s'><v>0</v></c></row>"
                + Workbooks.rowsOf("Z,0,0\nZ,1,0\nZ,0,1\nZ,1,1".replace("Z", "" + z)) + "</sheetData></worksheet>";
    }

    private Cli fit(byte[] book, String sheet) throws IOException {
        return Cli.run("fit", "plane", Files.write(folder.resolve("book.xlsx"), book) + sheet, "--json");
    }

    private static double height(Cli run) {
        return Cli.number(run.object(), "point_mm", 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hidden", "veryHidden"})
    void relationshipsAreFollowedAndAHiddenSheetIsNoChoice(String state) throws IOException {
        byte[] book = Workbooks.zipped(parts(state, "visible"));
        assertEquals(7, height(fit(book, "")), 1e-12);
        assertEquals("", fit(book, "").err());
        assertEquals(5, height(fit(book, "#Old")), 1e-12);
        fit(Workbooks.zipped(parts("visible", "visible")), "").assertRefused("'Old'", "'New'", "name one");
    }

    @Test
    void aTableThatOnlyAHiddenSheetHoldsIsReadWithAWarning() throws IOException {
        Map<String, String> parts = parts("hidden", "visible");
        parts.put("tabs/new.xml", "<worksheet><sheetData/></worksheet>");
        Cli run = fit(Workbooks.zipped(parts), "");
        assertEquals(5, height(run), 1e-12);
        assertTrue(run.err().contains("hidden sheet 'Old'"), run.err());
    }

    @Test
    void zip64WithStoredPartsIsReadAndItsDamageIsNoticed() throws IOException {
        byte[] book = Workbooks.zip64(parts("hidden", "visible").entrySet().stream()
                .map(part -> Packed.stored(part.getKey(), part.getValue()))
                .toList());
        assertEquals(7, height(fit(book, "")), 1e-12);
        fit(Arrays.copyOf(book, book.length / 2), "").assertRefused("book.xlsx", "cut off");
        book[new String(book, StandardCharsets.ISO_8859_1).indexOf(">7<") + 1] = '8';
        fit(book, "").assertRefused("book.xlsx", "damaged");
    }

    @Test
    void aGigabyteIsRefusedAtTheLimitInASmallHeap() throws IOException, InterruptedException {
        Path book = Files.write(folder.resolve("big.xlsx"), Workbooks.zip64(List.of(gigabyteOfRows())));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "fit",
                        "plane",
                        book.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(2, process.waitFor(), said);
        assertTrue(said.contains("limit of 256 MB"), said);
    }

    /** A block that ends in a full flush stands alone, so one megabyte is packed once and repeated. */
    private static Packed gigabyteOfRows() {
        byte[] megabyte = "<row><c><v>1.23456</v></c></row>".repeat(1 << 15).getBytes(StandardCharsets.UTF_8);
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        deflater.setInput(megabyte);
        byte[] block = new byte[megabyte.length];
        int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        CRC32 checksum = new CRC32();
        for (int i = 0; i < 1024; i++) {
            packed.write(block, 0, length);
            checksum.update(megabyte);
        }
        deflater.finish();
        packed.write(block, 0, deflater.deflate(block));
        deflater.end();
        return new Packed(
                "xl/worksheets/sheet1.xml", 8, packed.toByteArray(), 1024L * megabyte.length, checksum.getValue());
    }
}
