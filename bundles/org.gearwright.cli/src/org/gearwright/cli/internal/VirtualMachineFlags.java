package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.tasks.centre.internal.Simulation;
import org.gearwright.tasks.internal.part.PairKind;
import picocli.CommandLine.Option;

/** How the virtual machine behaves. */
final class VirtualMachineFlags {
    @Option(
            names = "--noise",
            paramLabel = "UM",
            description = "The virtual probe's standard deviation (default: none).")
    private @Nullable Double noise;

    @Option(names = "--seed", paramLabel = "N", description = "For the noise (default: 1).")
    private Optional<Long> seed = Optional.empty();

    @Option(
            names = "--machine-errors",
            paramLabel = "CSV",
            description = "Errors that the virtual machine really has (default: those that are compensated).")
    private Optional<Path> errors = Optional.empty();

    @Option(
            names = "--pace",
            paramLabel = "N",
            description = "Move N times as fast as a real machine (default: no waiting).")
    private @Nullable Double pace;

    boolean areUsed() {
        return noise != null || seed.isPresent() || errors.isPresent() || pace != null;
    }

    Simulation simulation(
            PlantedErrors planted, Optional<InputFile> actual, Optional<PairKind.Member> member, double partCelsius) {
        return new Simulation(
                planted,
                actual,
                member,
                errors,
                BaseCommand.optional(noise).orElse(0),
                seed.orElse(1L),
                partCelsius,
                BaseCommand.optional(pace).orElse(Double.POSITIVE_INFINITY));
    }
}
