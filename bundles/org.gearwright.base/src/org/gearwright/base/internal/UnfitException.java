package org.gearwright.base.internal;

/** The input is sound and the work was done, but the part or program fails: over-travel, undercut, a collision. */
public final class UnfitException extends InputException {
    private static final long serialVersionUID = 1L;

    public UnfitException(String message) {
        super(message);
    }

    @Override
    public InputException at(String place) {
        return new UnfitException(place + ": " + getMessage());
    }
}
