package org.gearwright.cli.internal;

import java.util.function.Supplier;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.measuring.internal.run.Rig;
import picocli.CommandLine.Option;

/** The choice between the virtual centre and real devices, which has no default. */
final class RigFlags {
    @Option(names = "--virtual", description = "Simulate on the virtual centre.")
    private boolean virtual;

    @Option(
            names = "--devices",
            description = "Move the devices that the centre's model names. No driver has met real hardware.")
    private boolean devices;

    boolean isVirtual(boolean simulationIsDescribed) {
        if (virtual == devices) {
            throw new InputException("give either --virtual or --devices");
        }
        if (devices && simulationIsDescribed) {
            throw new InputException("planted errors, noise and the like need --virtual");
        }
        return virtual;
    }

    /** Ctrl+C halts the machine before the process ends. */
    static <T> T haltingOnExit(Rig rig, Supplier<T> work) {
        Thread halt = new Thread(rig.machine()::halt);
        Runtime.getRuntime().addShutdownHook(halt);
        try {
            return work.get();
        } finally {
            forget(halt);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            throw DeviceFault.stopped();
        }
    }
}
