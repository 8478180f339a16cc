package org.gearwright.tests.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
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

    /** A part as it lies in a zip file; the method is 0 for stored and 8 for deflated. */
    record Packed(String name, int method, byte[] bytes, long size, long checksum) {
        static Packed stored(String name, String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            return new Packed(name, 0, bytes, bytes.length, checksum.getValue());
        }
    }

    /** As streaming writers make it (PKWARE's APPNOTE 4.3 and 4.5.3): Zip64 throughout, and sizes only after the data. */
    static byte[] zip64(List<Packed> parts) {
        ByteBuffer zip = ByteBuffer.allocate(
                        parts.stream().mapToInt(part -> 500 + part.bytes.length).sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer directory = ByteBuffer.allocate(200 * parts.size()).order(ByteOrder.LITTLE_ENDIAN);
        for (Packed part : parts) {
            byte[] name = part.name.getBytes(StandardCharsets.UTF_8);
            directory
                    .putInt(0x02014b50)
                    .putShort((short) 45)
                    .putShort((short) 45)
                    .putShort((short) 8);
            directory
                    .putShort((short) part.method)
                    .putInt(0x00210000)
                    .putInt((int) part.checksum)
                    .putLong(-1);
            directory
                    .putShort((short) name.length)
                    .putShort((short) 28)
                    .put(new byte[10])
                    .putInt(-1)
                    .put(name);
            directory
                    .putInt(0x00180001)
                    .putLong(part.size)
                    .putLong(part.bytes.length)
                    .putLong(zip.position());
            zip.putInt(0x04034b50).putShort((short) 45).putShort((short) 8).putShort((short) part.method);
            zip.putInt(0x00210000)
                    .put(new byte[12])
                    .putInt(name.length)
                    .put(name)
                    .put(part.bytes);
            zip.putInt(0x08074b50)
                    .putInt((int) part.checksum)
                    .putLong(part.bytes.length)
                    .putLong(part.size);
        }
        int start = zip.position();
        int end = start + directory.position();
        zip.put(directory.flip())
                .putInt(0x06064b50)
                .putLong(44)
                .putInt(0x002d002d)
                .putLong(0);
        zip.putLong(parts.size()).putLong(parts.size()).putLong(end - start).putLong(start);
        zip.putInt(0x07064b50).putInt(0).putLong(end).putInt(1);
        zip.putInt(0x06054b50).putInt(0).putInt(-1).putLong(-1).putShort((short) 0);
        return Arrays.copyOf(zip.array(), zip.position());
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
