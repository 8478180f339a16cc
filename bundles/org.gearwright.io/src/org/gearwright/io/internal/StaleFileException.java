package org.gearwright.io.internal;

import java.nio.file.Path;
import org.gearwright.base.internal.InputException;

/** A file was to be updated, but is no longer what was read: writing it would undo another program's change. */
public final class StaleFileException extends InputException {
    private static final long serialVersionUID = 1L;

    StaleFileException(Path file) {
        super(file + ": another program has changed the file since it was read, so nothing was written; do this again");
    }
}
