package org.gearwright.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps other Gearwright processes from replacing a file. The lock is on a hidden file beside it, since the file itself
 * is swapped for another. The system frees the lock of a process that dies. Threads must take turns by other means.
 */
final class WriteLock {
    private static final int TRIES = 3000;
    private static final long PAUSE_NANOS = 10_000_000;

    private final Path file;
    private final FileChannel channel;

    private WriteLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** The same for every spelling that a file system may take for one name. */
    static Path fileFor(Path target) {
        String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        return target.resolveSibling(".gearwright-" + Integer.toHexString(name.hashCode()) + ".lock");
    }

    /** Waits for about 30 s. */
    static WriteLock take(Path file) throws IOException {
        for (int tries = 0; tries < TRIES; tries++) {
            Optional<WriteLock> lock = attempt(file);
            if (lock.isPresent()) {
                return lock.get();
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        throw new FileSystemException(
                file.toString(), null, "another program holds this lock; if none is running, delete it");
    }

    private static Optional<WriteLock> attempt(Path file) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        } catch (AccessDeniedException othersOrBeingDeleted) {
            return Optional.empty();
        }
        if (locks(channel) && channel.size() == 0) {
            return Optional.of(new WriteLock(file, channel));
        }
        channel.close();
        return Optional.empty();
    }

    /** A share without locks must still take files. There, only the comparison before the swap guards an update. */
    private static boolean locks(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException unsupported) {
            return true;
        }
    }

    /** The byte tells whoever had opened the file already that it is gone, and that its lock keeps nobody out. */
    void release() {
        try (channel) {
            Files.delete(file);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException failure) {
            // The outputs are in place, and the next writer takes over an empty lock file.
        }
    }
}
