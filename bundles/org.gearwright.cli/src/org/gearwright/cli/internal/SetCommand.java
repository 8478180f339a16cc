package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.ModelOutcomes;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.tasks.internal.EditModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gearwright set}. */
@Command(name = "set", description = "Change attributes of a model: all of them or, on any fault, none.")
final class SetCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .gw file to change.")
    private @Nullable Path file;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "NAME=VALUE",
            description = "In mm and degrees; 'show' lists the names.")
    private List<String> assignments = new ArrayList<>();

    @Override
    protected Outcome execute() {
        return ModelOutcomes.saved(given(file), EditModel.change(given(file), assignments));
    }
}
