package org.gearwright.tests.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes xlsx files for tests. */
public final class Workbooks {
    private Workbooks() {}

    /** Each cell of comma-separated lines as text. */
    public static String rowsOf(String csv) {
        return csv.lines()
                .map(line -> "<row><c t='str'><v>" + line.replace(",", "</v></c><c t='str'><v>") + "</v></c></row>")
                .collect(Collectors.joining());
    }

    /** So many sheets, which all show these row elements. */
    public static byte[] of(int sheets, String rows) throws IOException {
        return zipped(Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='urn:r'><sheets>" + "<sheet name='Data' r:id='a'/>".repeat(sheets)
                        + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='data.xml'/></Relationships>",
                "xl/data.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    static byte[] zipped(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
