package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.ipp.internal.IppMachine;
import org.gearwright.devices.ipp.internal.IppServer;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.CentreJob;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.Drivers;
import org.gearwright.tasks.centre.internal.MeasureJob;
import org.gearwright.tasks.centre.internal.MeasuredPart;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Assumptions;

/** What the measuring centre's tests share. */
final class Centres {
    static final Path HYPOID_WITHOUT_TEETH = Path.of("src/test/resources/formats/1/gear.gw");
    static final Path MASTER = Repository.example("centre/master.gw");
    static final Path FROZEN = Path.of("src/test/resources/formats/1");
    static final CentreSetup USUAL = CentreSetup.of(Optional.empty());
    static final CentreSpec SPEC = USUAL.spec();

    private static final long PATIENCE_NANOS = 60_000_000_000L;

    private Centres() {}

    /** The flag before each of the words. */
    static List<String> each(String flag, String words) {
        return Arrays.stream(words.split(" "))
                .filter(word -> !word.isEmpty())
                .flatMap(word -> Stream.of(flag, word))
                .toList();
    }

    static JsonObject measure(Path part, String settings, String planted, Object... more) {
        return Cli.json(
                "measure", part, "--virtual", each("--set", settings), each("--part-error", planted), List.of(more));
    }

    static Path create(Path folder, String name, String kind, String attributes) {
        Path file = folder.resolve(name);
        Cli.json(
                "new",
                kind,
                file,
                Arrays.stream(attributes.split(" "))
                        .filter(word -> !word.isEmpty())
                        .toList());
        return file;
    }

    static MeasureJob job(Path part, String... settings) {
        MeasuringPlan recipe = CentreSetup.planOf(Optional.empty());
        Arrays.stream(settings)
                .map(setting -> setting.split("="))
                .forEach(sides -> Attribute.named(recipe, sides[0]).set(sides[1]));
        InputFile file = ModelFiles.open(part);
        return MeasureJob.of(
                USUAL, recipe, MeasuredPart.of(ModelFiles.read(file), file, recipe), Optional.empty(), Progress.NONE);
    }

    static VirtualCentre machine(CentreJob job, String planted, double pace) {
        PlantedErrors errors = PlantedErrors.parse(planted.isEmpty() ? List.of() : List.of(planted.split(" ")));
        return new VirtualCentre(SPEC, errors.on(job.mounted()), VirtualCentre.Traits.perfect(SPEC, pace));
    }

    static IppServer serve(MeasuringMachine machine) {
        return new IppServer(machine, java.net.InetAddress.getLoopbackAddress(), 0);
    }

    static IppMachine client(String address, Duration patience) {
        return new IppMachine(IppMachine.addressOf(address), patience, Drivers.ippMechanics(SPEC));
    }

    static String addressOf(IppServer server) {
        return java.net.InetAddress.getLoopbackAddress().getHostAddress() + ":" + server.port();
    }

    static List<String> through(IppServer server) {
        return each("--set", "driver=ipp staleAfter=60 address=" + addressOf(server));
    }

    /** The machine, with a listener that hears each call's name and may change its arguments first. */
    static MeasuringMachine watched(MeasuringMachine machine, BiConsumer<String, Object[]> before) {
        return (MeasuringMachine) java.lang.reflect.Proxy.newProxyInstance(
                Centres.class.getClassLoader(), new Class<?>[] {MeasuringMachine.class}, (proxy, method, arguments) -> {
                    before.accept(method.getName(), arguments);
                    try {
                        return method.invoke(machine, arguments);
                    } catch (java.lang.reflect.InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                });
    }

    static void await(String what, BooleanSupplier condition) {
        for (long start = System.nanoTime();
                !condition.getAsBoolean();
                java.util.concurrent.locks.LockSupport.parkNanos(2_000_000)) {
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "waited in vain for " + what);
        }
    }

    static CompletableFuture<Void> inBackground(Runnable work) {
        return CompletableFuture.runAsync(work, task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
        });
    }

    static DeviceFault assertFault(DeviceFault.Cause expected, org.junit.jupiter.api.function.Executable action) {
        DeviceFault fault = assertThrows(DeviceFault.class, action);
        assertEquals(expected, fault.why(), fault.getMessage());
        return fault;
    }

    static DeviceFault assertEndsWith(DeviceFault.Cause expected, CompletableFuture<?> work) {
        Throwable cause = assertThrows(ExecutionException.class, () -> work.get(60, TimeUnit.SECONDS))
                .getCause();
        return assertFault(expected, () -> {
            throw cause;
        });
    }

    /** A few characters replaced, dropped or repeated. */
    static String mutated(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        String alphabet = "()\",.-+ \n\r\u0002%#&!eE019GMXQC;é\u0000";
        for (int edits = 1 + random.nextInt(4); edits > 0 && changed.length() > 0; edits--) {
            int at = random.nextInt(changed.length());
            String piece = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
            changed.replace(
                    at, at + random.nextInt(3), piece.repeat(random.nextInt(20) == 0 ? 400 : random.nextInt(3)));
        }
        return changed.toString();
    }

    /** Skips the calling test without the program, except in continuous integration. */
    static void need(String program) {
        boolean found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        assertTrue(found || System.getenv("CI") == null, program + " is missing");
        Assumptions.assumeTrue(found, program + " is missing");
    }
}
