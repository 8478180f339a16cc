package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailureWhileWritingLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Repository.write(folder.resolve("model.gw"), "old");
        try (OutputFiles outputs = new OutputFiles(List.of())) {
            UncheckedIOException failure = assertThrows(
                    UncheckedIOException.class,
                    () -> outputs.add(file, stream -> {
                        stream.write(new byte[20_000]);
                        throw new IOException("No space left on device");
                    }));
            assertEquals(file + ": cannot be written: No space left on device", failure.getMessage());
        }
        assertEquals("old", Repository.text(file));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(file), left.toList());
        }
    }

    @Test
    void aLinkStaysALinkAndPermissionsAreKept() throws IOException {
        Assumptions.assumeTrue(
                folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.setPosixFilePermissions(
                Repository.write(folder.resolve("model.gw"), "old"), PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.gw"), file);
        OutputFiles.write(link, new byte[] {'n'});
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Repository.text(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
