package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.Simulation;
import org.gearwright.tasks.internal.part.PairKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the virtual part differs from its design. */
final class VirtualPartFlags {
    @Option(
            names = "--part-error",
            paramLabel = "NAME=UM",
            description =
                    "Plant fHa, ffa, fHb, ffb, fp, Fp, Fr, eccentricity, wobble (per 100 mm) or turn (degrees). Repeatable.")
    private List<String> errors = new ArrayList<>();

    @Option(
            names = "--actual",
            paramLabel = "GEAR",
            description = "Put this model on the virtual table in the part's place.")
    private Optional<Path> actual = Optional.empty();

    @Option(names = "--part-temperature", paramLabel = "C", description = "Of the virtual part (default: 20).")
    private @Nullable Double celsius;

    @Mixin
    private VirtualMachineFlags machine = new VirtualMachineFlags();

    boolean areUsed() {
        return !errors.isEmpty() || actual.isPresent() || celsius != null || machine.areUsed();
    }

    Simulation simulation(Optional<PairKind.Member> member) {
        return machine.simulation(
                PlantedErrors.parse(errors),
                actual.map(ModelFiles::open),
                member,
                BaseCommand.optional(celsius).orElse(Expansion.REFERENCE_CELSIUS));
    }
}
