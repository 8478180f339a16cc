package org.gearwright.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;

/**
 * A user's file, read once, so that what is parsed and what a report names are the same bytes.
 *
 * @param warnings what its reader left out or doubts; they travel with the file, so that whoever names it shows them
 */
public record InputFile(Path path, byte[] bytes, List<String> warnings) {
    private static final int BYTES_PER_MEGABYTE = 1 << 20;

    public InputFile(Path path, byte[] bytes) {
        this(path, bytes, List.of());
    }

    public static List<String> warningsOf(List<InputFile> files) {
        return files.stream().flatMap(file -> file.warnings.stream()).distinct().toList();
    }

    public static InputFile read(Path path, int limitMegabytes) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + ": this is a folder, not a file");
        }
        try (InputStream stream = Files.newInputStream(path)) {
            byte[] bytes = stream.readNBytes(limitMegabytes * BYTES_PER_MEGABYTE + 1);
            if (bytes.length > limitMegabytes * BYTES_PER_MEGABYTE) {
                throw new InputException(path + ": the file is larger than the limit of " + limitMegabytes + " MB");
            }
            if (bytes.length == 0) {
                throw new InputException(path + ": the file is empty");
            }
            return new InputFile(path, bytes);
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    public static InputException unreadable(Path path, IOException failure) {
        return new InputException(path + ": " + reason(failure), failure);
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }

    /** The same file with more warnings, each of which gets its name in front. */
    public InputFile warnedOf(List<String> more) {
        return new InputFile(
                path,
                bytes,
                Stream.concat(warnings.stream(), more.stream().map(warning -> path + ": " + warning))
                        .toList());
    }

    /** As {@link Encodings#decode(byte[])} reads it. */
    public String text() {
        return Encodings.decode(bytes);
    }

    /** Throws, without the file's name, past the {@link TextLimits}. */
    public List<String> lines() {
        return TextLimits.checked(text()).lines().toList();
    }

    /** Whether the file says so: by a name such as left-simulated.csv, or in a comment at its start. */
    public boolean isSimulated() {
        return String.valueOf(path.getFileName()).matches("(?i).*-simulated\\.\\w+")
                || text().lines()
                        .takeWhile(line -> line.startsWith("#"))
                        .anyMatch(line -> line.matches("(?i)#\\s*simulated\\b.*"));
    }

    public String sha256() {
        return sha256(bytes);
    }

    public static String sha256(byte[] content) {
        return HexFormat.of().formatHex(newSha256().digest(content));
    }

    static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("Every JDK has SHA-256", missing);
        }
    }
}
