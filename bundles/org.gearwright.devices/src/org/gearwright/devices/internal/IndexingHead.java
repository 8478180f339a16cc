package org.gearwright.devices.internal;

/** A motorised head with a controller of its own. */
public interface IndexingHead extends AutoCloseable {
    HeadAngles angles();

    /** Returns when the head has locked there; throws a {@link DeviceFault} if it has not. */
    void index(HeadAngles target);

    @Override
    void close();
}
