package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.ModelOutcomes;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.model.internal.Kind;
import org.gearwright.tasks.internal.EditModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright new}. */
@Command(name = "new", description = "Create a model. Attributes that are not given take usable defaults.")
final class NewCommand extends BaseCommand {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = KindNames.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private String kind = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "The .gw file to write.")
    private @Nullable Path file;

    @Parameters(index = "2..*", paramLabel = "NAME=VALUE", description = "In mm and degrees; 'show' lists the names.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--force", description = "Replace the file if it exists.")
    private boolean force;

    /** The kinds, for the help text. */
    static final class KindNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kind.all().stream().map(Kind::name).iterator();
        }
    }

    @Override
    protected Optional<Path> updatedFile() {
        return Optional.of(given(file));
    }

    @Override
    protected Outcome execute() {
        return ModelOutcomes.saved(
                given(file), EditModel.create(Kind.named(kind), given(file), assignments, force, outputs()));
    }
}
