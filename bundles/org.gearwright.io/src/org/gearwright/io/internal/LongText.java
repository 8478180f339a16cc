package org.gearwright.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.Arrays;
import java.util.HexFormat;
import org.gearwright.base.internal.InputException;

/** A text file that may be far larger than memory. */
public final class LongText {
    private static final int SNIFFED_BYTES = 1 << 16;

    private LongText() {}

    /** In the encoding that its start shows. A code page is read as Western, which only remarks can suffer from. */
    public static Reader open(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException("this is a folder, not a file");
        }
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new InputException(
                        "this is a pipe or a device, and it must be read more than once; save it as a file");
            }
            byte[] start;
            try (InputStream stream = Files.newInputStream(path)) {
                start = stream.readNBytes(SNIFFED_BYTES);
            }
            int end = start.length;
            // The sample must not end within a UTF-8 character.
            while (start.length == SNIFFED_BYTES && end > SNIFFED_BYTES - 4 && start[end - 1] < 0) {
                end--;
            }
            return new InputStreamReader(
                    Files.newInputStream(path),
                    Encodings.candidates(Arrays.copyOf(start, end)).get(0));
        } catch (IOException failure) {
            throw new InputException(InputFile.reason(failure), failure);
        }
    }

    public static String sha256(Path path) {
        try (DigestInputStream stream = new DigestInputStream(Files.newInputStream(path), InputFile.newSha256())) {
            stream.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(stream.getMessageDigest().digest());
        } catch (IOException failure) {
            throw InputFile.unreadable(path, failure);
        }
    }
}
