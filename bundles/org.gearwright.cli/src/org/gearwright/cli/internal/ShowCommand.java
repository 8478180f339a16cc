package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.ModelOutcomes;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.export.SolidScene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gearwright show}. */
@Command(name = "show", description = "List a model's attributes and what follows from them.")
final class ShowCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = "A .gw file.")
    private @Nullable Path file;

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        Model model = member.pick(input);
        ModelSummary summary = ModelSummary.of(model);
        return new Outcome(summary.report(), ModelOutcomes.json(model, summary))
                .withDetails(() -> SolidScene.figureOf(model))
                .from(List.of(input));
    }
}
