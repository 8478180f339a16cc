package org.gearwright.io.internal.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.Encodings;
import org.gearwright.io.internal.InputFile;

/**
 * The parts of a zip package (ECMA-376, part 2), whose names have no case. They are found by the zip's directory, as
 * only that is reliable for Zip64 and stored parts, and are streamed, so that none is ever held whole.
 */
final class Parts implements Closeable {
    private static final int LARGEST_UNPACKED_BYTES = 256 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final int SNIFFED_BYTES = 64;

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    private Parts(ZipFile zip) {
        this.zip = zip;
    }

    static Parts of(InputFile file) throws IOException {
        if (Files.isRegularFile(file.path())) {
            return new Parts(new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1));
        }
        // The JDK reads a directory only from a file, and a pipe cannot be read twice.
        Path copy = Files.write(Files.createTempFile("gearwright", ".xlsx"), file.bytes());
        try {
            return new Parts(
                    new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1));
        } catch (IOException damaged) {
            Files.deleteIfExists(copy);
            throw damaged;
        }
    }

    /** Unpacks everything once without keeping it, since the sizes that a zip declares need not be true. */
    void verify() throws IOException {
        if (zip.size() > MOST_PARTS) {
            throw new InputException("the workbook has more than the limit of " + MOST_PARTS + " parts");
        }
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            CRC32 checksum = new CRC32();
            try (InputStream stream = zip.getInputStream(entry)) {
                for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                    checksum.update(buffer, 0, count);
                    unpacked += count;
                    if (unpacked > LARGEST_UNPACKED_BYTES) {
                        throw new InputException("the workbook unpacks to more than the limit of "
                                + (LARGEST_UNPACKED_BYTES >> 20) + " MB");
                    }
                }
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("Wrong checksum of " + entry.getName());
            }
            entries.put(
                    key(new String(entry.getName().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)),
                    entry);
        }
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    /** Decoded here, as the JDK's XML parser prints to standard error on bad bytes. It closes with the package. */
    Reader open(String name) throws IOException {
        if (!has(name)) {
            throw new InputException("this zip file is not a whole xlsx workbook; save the table as xlsx or CSV");
        }
        InputStream stream = new BufferedInputStream(zip.getInputStream(entries.get(key(name))));
        stream.mark(SNIFFED_BYTES);
        Charset sniffed = Encodings.candidates(stream.readNBytes(SNIFFED_BYTES)).get(0);
        stream.reset();
        PushbackReader text = new PushbackReader(
                new InputStreamReader(stream, sniffed.name().startsWith("UTF") ? sniffed : StandardCharsets.UTF_8));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        return text;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String name) {
        return name.replace('\\', '/')
                .replaceFirst("^/", "")
                .replace("%20", " ")
                .toLowerCase(Locale.ROOT);
    }
}
