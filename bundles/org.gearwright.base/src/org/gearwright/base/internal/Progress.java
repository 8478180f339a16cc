package org.gearwright.base.internal;

import java.util.concurrent.CancellationException;

/** How long work says what it is doing and learns that it should stop. */
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Names the step that starts now. */
    default void step(String description) {
        checkCancelled();
    }

    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
