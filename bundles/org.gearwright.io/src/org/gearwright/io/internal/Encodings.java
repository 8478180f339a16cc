package org.gearwright.io.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the bytes of a text file into text. */
public final class Encodings {
    private static final List<String> CODE_PAGES = List.of("windows-1252", "GB18030", "Big5");
    private static final int SNIFFED_BYTES = 4096;

    private Encodings() {}

    /**
     * The encodings that the bytes may be in. Unicode shows itself; code pages do not, so the caller tries each. All
     * agree on digits and separators, and differ only in words.
     */
    public static List<Charset> candidates(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return List.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return List.of(StandardCharsets.UTF_16);
        }
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zerosByParity = new int[2];
        for (int i = 0; i < sniffed; i++) {
            zerosByParity[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zerosByParity[1] - zerosByParity[0]) > sniffed / 5) {
            return List.of(zerosByParity[1] > zerosByParity[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes)) {
            return List.of(StandardCharsets.UTF_8);
        }
        return CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }

    /** In the likeliest encoding, for files in which only remarks can differ between the code pages. */
    public static String decode(byte[] bytes) {
        return decode(bytes, candidates(bytes).get(0));
    }

    /** The text without byte-order marks and DOS's end-of-file mark. */
    public static String decode(byte[] bytes, Charset charset) {
        return new String(bytes, charset).replace("\uFEFF", "").replace("\u001A", "");
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException notUtf8) {
            return false;
        }
    }
}
