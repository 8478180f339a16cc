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
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.gearwright.base.internal.InputException;

/**
 * The files that one job writes. Each goes to a temporary file beside its target, and none replaces its target until
 * all are on the disk. Closing without {@link #commit} leaves every target as it was. A target that may hold somebody's
 * work is copied first.
 */
public final class OutputFiles implements AutoCloseable {
    /** The system's locks keep processes apart, but not threads. */
    private static final Object TURN = new Object();

    private final Map<Path, Path> temporaryByTarget = new LinkedHashMap<>();
    private final List<Path> temporaries = new ArrayList<>();
    private final Set<Path> announced = new HashSet<>();
    private final List<Path> inputs = new ArrayList<>();
    private final List<InputFile> updated = new ArrayList<>();
    private final Map<Path, String> refusalByNewFile = new LinkedHashMap<>();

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
        announced.forEach(this::requireNoInput);
    }

    /** Refuses now, before the work, what {@link #add} or {@link #commit} would refuse after it. */
    public void announce(Path path) {
        try {
            Path target = checkedTarget(path);
            if (!announced.add(target)) {
                throw twice(path);
            }
            // Only a try shows all that can forbid it: rights, a read-only disk, a share's rules.
            Files.delete(Files.createFile(temporaryBeside(target)));
        } catch (IOException failure) {
            throw unwritable(path, failure);
        }
    }

    /** For files whose full names depend on an input. */
    public static void requireFolderOf(String prefix) {
        requireFolder(Path.of(prefix), Path.of(prefix + "-").toAbsolutePath());
    }

    /** An output may replace this input, which it carries on, but only while the file is as it was read. */
    public void update(InputFile read) {
        updated.add(read);
    }

    /** Refuses a file of this name, now and again at the commit. */
    public void requireNew(Path path, String refusal) {
        refusalByNewFile.put(path, refusal);
        requireAbsences();
    }

    /** Drops an output that has been added. */
    public void discard(Path path) {
        try {
            Files.delete(temporaryByTarget.remove(resolved(path)));
        } catch (IOException failure) {
            throw unwritable(path, failure);
        }
    }

    public static List<KeptCopy> write(Path path, byte[] content) {
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.add(path, content);
            return files.commit();
        }
    }

    public void add(Path path, byte[] content) {
        add(path, stream -> stream.write(content));
    }

    public void add(Path path, Content content) {
        try {
            Path target = checkedTarget(path);
            temporaryByTarget.put(target, temporaryBeside(target));
            fill(temporaryByTarget.get(target), content, target);
        } catch (IOException failure) {
            throw unwritable(path, failure);
        } catch (UncheckedIOException failure) {
            throw unwritable(path, failure.getCause());
        }
    }

    /** Gives the copies that were made, of which the user must be told. */
    public List<KeptCopy> commit() {
        synchronized (TURN) {
            List<WriteLock> locks = new ArrayList<>();
            try {
                // In one order for all, so that two jobs cannot wait for each other.
                temporaryByTarget.keySet().stream()
                        .map(WriteLock::fileFor)
                        .distinct()
                        .sorted()
                        .forEachOrdered(file -> locks.add(lock(file)));
                return replaceTargets();
            } finally {
                locks.forEach(WriteLock::release);
            }
        }
    }

    @Override
    public void close() {
        for (Path temporary : temporaries) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException failure) {
                temporary.toFile().deleteOnExit();
            }
        }
    }

    private List<KeptCopy> replaceTargets() {
        requireAbsences();
        temporaryByTarget.keySet().forEach(this::requireNoInput);
        List<Path> overwritten = temporaryByTarget.keySet().stream()
                .filter(target -> Files.exists(target) && updatedFrom(target).isEmpty())
                .toList();
        List<KeptCopy> copies =
                overwritten.stream().flatMap(target -> keep(target).stream()).toList();
        temporaryByTarget.forEach((target, temporary) -> {
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                throw unwritable(target, failure);
            }
        });
        return copies;
    }

    private static WriteLock lock(Path file) {
        try {
            return WriteLock.take(file);
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    /** Throws if the file has changed since it was read. */
    private Optional<InputFile> updatedFrom(Path target) {
        try {
            for (InputFile read : updated) {
                if (isSame(read.path(), target)) {
                    if (Files.size(target) != read.bytes().length
                            || !Arrays.equals(Files.readAllBytes(target), read.bytes())) {
                        throw new StaleFileException(read.path());
                    }
                    return Optional.of(read);
                }
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw unwritable(target, failure);
        }
    }

    private Optional<KeptCopy> keep(Path target) {
        try {
            if (!Handwork.isLost(target, temporaryByTarget.get(target))) {
                return Optional.empty();
            }
            KeptCopy kept = KeptCopy.of(target);
            if (temporaryByTarget.containsKey(kept.copy())) {
                throw new InputException(
                        kept.copy() + ": the copy of " + target.getFileName() + " needs this name; choose another");
            }
            Path temporary = temporaryBeside(target);
            fill(temporary, stream -> Files.copy(target, stream), target);
            Files.move(temporary, kept.copy(), StandardCopyOption.ATOMIC_MOVE);
            return Optional.of(kept);
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    target + ": not replaced, as no copy of it can be kept: " + InputFile.reason(failure), failure);
        }
    }

    private Path temporaryBeside(Path target) {
        Path temporary = target.resolveSibling(".gearwright-" + UUID.randomUUID() + ".tmp");
        temporaries.add(temporary);
        return temporary;
    }

    private static void fill(Path temporary, Content content, Path withRightsOf) throws IOException {
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel));
            content.writeTo(stream);
            stream.flush();
            channel.force(true);
        }
        if (Files.exists(withRightsOf)
                && Files.getFileAttributeView(withRightsOf, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(withRightsOf));
        }
    }

    private static void requireFolder(Path path, Path target) {
        if (!Files.isDirectory(target.getParent())) {
            throw new InputException(path + ": the folder does not exist");
        }
    }

    private Path checkedTarget(Path path) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            throw new InputException(path + ": this is a folder or a device; name a file to write");
        }
        Path target = resolved(path);
        requireFolder(path, target);
        if (!exists && !Files.notExists(target)) {
            // The system refuses the name itself, as too long for one, and says why.
            target.toRealPath();
        }
        if (exists && !Files.isWritable(target)) {
            throw new InputException(path + ": the file is read-only");
        }
        if (temporaryByTarget.containsKey(target)) {
            throw twice(path);
        }
        requireNoInput(target);
        return target;
    }

    /** Following a link keeps it a link. */
    private static Path resolved(Path path) throws IOException {
        if (Files.exists(path)) {
            return path.toRealPath();
        }
        Path folder = path.toAbsolutePath().getParent();
        return folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(path.getFileName())
                : path.toAbsolutePath().normalize();
    }

    /** A journal is an input that need not exist yet. */
    private static boolean isSame(Path input, Path target) throws IOException {
        return Files.exists(input)
                ? Files.exists(target) && Files.isSameFile(input, target)
                : resolved(input).equals(target);
    }

    private void requireAbsences() {
        refusalByNewFile.forEach((path, refusal) -> {
            if (Files.exists(path)) {
                throw new InputException(path + ": " + refusal);
            }
        });
    }

    private void requireNoInput(Path target) {
        try {
            for (Path input : inputs) {
                if (isSame(input, target)) {
                    throw new InputException(input + ": this file is an input; choose another name for the output");
                }
            }
        } catch (IOException failure) {
            throw unwritable(target, failure);
        }
    }

    private static InputException twice(Path path) {
        return new InputException(path + ": two outputs have this name");
    }

    private static UncheckedIOException unwritable(Path path, IOException failure) {
        return new UncheckedIOException(path + ": cannot be written: " + InputFile.reason(failure), failure);
    }
}
