package org.gearwright.io.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Any lines of an ASCII file of any size, found through the place of every 256th. */
public final class LineIndex {
    private static final int STRIDE = 256;

    private final Path path;
    private final List<Long> offsets = new ArrayList<>(List.of(0L));
    private int count;

    public LineIndex(Path path) {
        this.path = path;
        try (InputStream stream = Files.newInputStream(path)) {
            byte[] buffer = new byte[1 << 16];
            long offset = 0;
            for (int read = stream.read(buffer); read > 0; offset += read, read = stream.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    if (buffer[i] == '\n' && ++count % STRIDE == 0) {
                        offsets.add(offset + i + 1);
                    }
                }
            }
        } catch (IOException failure) {
            throw InputFile.unreadable(path, failure);
        }
    }

    public int count() {
        return count;
    }

    /** Up to this many lines, the first being counted from 0. */
    public List<String> lines(int first, int most) {
        try (SeekableByteChannel channel = Files.newByteChannel(path)) {
            BufferedReader reader = new BufferedReader(
                    Channels.newReader(channel.position(offsets.get(first / STRIDE)), StandardCharsets.ISO_8859_1));
            return reader.lines().skip(first % STRIDE).limit(most).toList();
        } catch (IOException failure) {
            throw InputFile.unreadable(path, failure);
        }
    }
}
