package org.gearwright.cli.internal.cylindrical;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.ModelOutcomes;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.model.internal.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright mould}. */
@Command(name = "mould", aliases = "mold", description = "Derive the cavity that moulds a gear.")
final class MouldCommand extends BaseCommand {
    @Parameters(paramLabel = "GEAR", description = "An external gear.")
    private @Nullable Path file;

    @Option(
            names = "--shrinkage",
            required = true,
            paramLabel = "PERCENT",
            description = "What the part loses, as a share of the cavity's size.")
    private double shrinkage;

    @Option(names = "--axial-shrinkage", paramLabel = "PERCENT", description = "If it differs along the axis.")
    private @Nullable Double axial;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "CAVITY.gw",
            description = "The model to write.")
    private @Nullable Path output;

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        MouldCavity cavity = GearModels.cavityFor(
                GearModels.require(member.part(input)),
                shrinkage,
                optional(axial).orElse(shrinkage));
        return ModelOutcomes.saved(given(output), cavity)
                .from(List.of(input))
                .writing(given(output), ModelFiles.toBytes(cavity));
    }
}
