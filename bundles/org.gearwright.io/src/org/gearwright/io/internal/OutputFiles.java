package org.gearwright.io.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.gearwright.base.internal.InputException;

/**
 * The files that one job writes. Each goes to a temporary file beside its target, and none replaces its target until
 * all are on the disk. Closing without {@link #commit} leaves every target as it was.
 */
public final class OutputFiles implements AutoCloseable {
    private final Map<Path, Path> temporaryByTarget = new LinkedHashMap<>();
    private final List<Path> inputs = new ArrayList<>();

    /** Fills one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Refuses to write over any of the inputs. */
    public OutputFiles(List<Path> inputs) {
        this.inputs.addAll(inputs);
    }

    /** Refuses to write over this input too, even if an output of its name has been added already. */
    public void protect(Path input) {
        inputs.add(input);
    }

    /** Drops an output that has been added. */
    public void discard(Path path) {
        try {
            Files.delete(temporaryByTarget.remove(resolved(path)));
        } catch (IOException failure) {
            throw unwritable(path, failure);
        }
    }

    public static void write(Path path, byte[] content) {
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.add(path, content);
            files.commit();
        }
    }

    public void add(Path path, byte[] content) {
        add(path, stream -> stream.write(content));
    }

    public void add(Path path, Content content) {
        try {
            Path target = checkedTarget(path);
            Path temporary = target.resolveSibling(".gearwright-" + UUID.randomUUID() + ".tmp");
            temporaryByTarget.put(target, temporary);
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(stream);
                stream.flush();
                channel.force(true);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
        } catch (IOException failure) {
            throw unwritable(path, failure);
        } catch (UncheckedIOException failure) {
            throw unwritable(path, failure.getCause());
        }
    }

    public void commit() {
        temporaryByTarget.keySet().forEach(this::requireNoInput);
        temporaryByTarget.forEach((target, temporary) -> {
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                throw unwritable(target, failure);
            }
        });
    }

    @Override
    public void close() {
        for (Path temporary : temporaryByTarget.values()) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException failure) {
                temporary.toFile().deleteOnExit();
            }
        }
    }

    private Path checkedTarget(Path path) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            throw new InputException(path + ": this is a folder or a device; name a file to write");
        }
        Path target = resolved(path);
        if (!Files.isDirectory(target.getParent())) {
            throw new InputException(path + ": the folder does not exist");
        }
        if (exists && !Files.isWritable(target)) {
            throw new InputException(path + ": the file is read-only");
        }
        if (temporaryByTarget.containsKey(target)) {
            throw new InputException(path + ": two outputs have this name");
        }
        return target;
    }

    /** Following a link keeps it a link. */
    private static Path resolved(Path path) throws IOException {
        return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
    }

    private void requireNoInput(Path target) {
        try {
            for (Path input : inputs) {
                if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                    throw new InputException(input + ": this file is an input; choose another name for the output");
                }
            }
        } catch (IOException failure) {
            throw unwritable(target, failure);
        }
    }

    private static UncheckedIOException unwritable(Path path, IOException failure) {
        return new UncheckedIOException(path + ": cannot be written: " + InputFile.reason(failure), failure);
    }
}
