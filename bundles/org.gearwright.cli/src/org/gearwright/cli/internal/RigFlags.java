package org.gearwright.cli.internal;

import java.io.Console;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.Drivers;
import picocli.CommandLine.Option;

/** The choice between the virtual centre and real devices, which has no default. */
final class RigFlags {
    private static final long GRACE_NANOS = 10_000_000_000L;
    private static final long POLL_NANOS = 20_000_000;

    @Option(names = "--virtual", description = "Simulate on the virtual centre.")
    private boolean virtual;

    @Option(
            names = "--devices",
            description = "Move the devices that the centre's model names. No driver has met real hardware.")
    private boolean devices;

    @Option(
            names = "--home",
            description =
                    "Do not ask before a machine homes. No collision check covers that, so the probe must be clear.")
    private boolean home;

    /** Asks first if the machine would home. Where nobody can answer, that takes the flag. */
    void confirmHoming(CentreSetup centre) {
        if (virtual || home) {
            return;
        }
        Drivers.homingWarning(centre).ifPresent(warning -> {
            Console console = System.console();
            String answer = console == null ? null : console.readLine("%s Home now? [y/N] ", warning);
            if (answer == null || !answer.strip().matches("(?i)y|yes")) {
                throw new InputException(
                        "nothing has moved. " + warning + " Then give --home, or set homing = kept in the profile");
            }
        });
    }

    boolean isVirtual(boolean simulationIsDescribed) {
        if (virtual == devices) {
            throw new InputException("give either --virtual or --devices");
        }
        if (devices && simulationIsDescribed) {
            throw new InputException("planted errors, noise and the like need --virtual");
        }
        return virtual;
    }

    /** Ctrl+C halts the machine. The process ends once the command has closed the devices and said what is kept. */
    static <T> T haltingOnExit(Rig rig, Function<Progress, T> work) {
        Interruption interruption = new Interruption();
        Thread command = Thread.currentThread();
        Thread hook = new Thread(() -> {
            // The flag first, so that a reset on the command's thread cannot undo the halt.
            interruption.wanted = true;
            rig.machine().halt();
            awaitExit(command);
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.apply(interruption);
        } finally {
            forget(hook);
        }
    }

    /** While hooks run, a thread that asks to exit waits there for ever, and so cannot be joined. */
    private static void awaitExit(Thread command) {
        long start = System.nanoTime();
        while (command.isAlive()
                && System.nanoTime() - start < GRACE_NANOS
                && Arrays.stream(command.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().equals(Runtime.class.getName())
                                && frame.getMethodName().equals("exit"))) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The hook is running, and waits for this thread.
        }
    }

    private static final class Interruption implements Progress {
        private volatile boolean wanted;

        @Override
        public boolean isCancelled() {
            return wanted;
        }

        @Override
        public void checkCancelled() {
            if (wanted) {
                throw DeviceFault.stopped();
            }
        }
    }
}
