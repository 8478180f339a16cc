package org.gearwright.devices.internal;

import java.util.Optional;
import org.gearwright.geometry.internal.Vec3;

/** What the drivers of machines share: the state as last known, and a halt after any failure. */
public abstract class MachineDriver implements MeasuringMachine {
    private volatile Position position = new Position(Vec3.ZERO, 0);
    private volatile Optional<ProbeTool> tool = Optional.empty();

    @Override
    public final Position position() {
        return position;
    }

    /** A driver's constructor must have asked the machine for it. */
    @Override
    public final ProbeTool tool() {
        return tool.orElseThrow();
    }

    protected final void setPosition(Position known) {
        position = known;
    }

    protected final void setTool(ProbeTool known) {
        tool = Optional.of(known);
    }

    /** Halts the machine if the motion fails. */
    protected final void guarded(Runnable motion) {
        try {
            requireReady();
            motion.run();
        } catch (RuntimeException failure) {
            halt();
            throw explained(failure);
        }
    }

    /** Throws if no motion may start. A driver whose link refuses motion by itself needs nothing here. */
    protected void requireReady() {}

    /** The failure as the user should see it. */
    protected RuntimeException explained(RuntimeException failure) {
        return failure;
    }
}
