package org.gearwright.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Files of the checkout, and the corpus beside it. */
public final class Repository {
    public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private Repository() {}

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** A made-up input in a form that users have. */
    public static Path userFile(String name) {
        return Path.of("src/test/resources/cases", name);
    }

    /** Skips the calling test where there is no corpus. */
    public static Path corpus(String name) {
        String folder = System.getenv("GEARWRIGHT_CORPUS");
        Assumptions.assumeTrue(folder != null, "GEARWRIGHT_CORPUS is not set");
        return Path.of(folder, name);
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
