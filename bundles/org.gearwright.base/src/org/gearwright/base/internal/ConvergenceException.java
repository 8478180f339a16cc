package org.gearwright.base.internal;

/** A solver found no answer for the input it was given. Solvers throw this and never return their last guess. */
public final class ConvergenceException extends InputException {
    private static final long serialVersionUID = 1L;

    public ConvergenceException(String message) {
        super(message);
    }
}
