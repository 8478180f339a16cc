package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.report.internal.ReportFormat;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: compute first, then write every file, then print. */
abstract class BaseCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON object, unrounded, and nothing else.")
    private boolean json;

    private final OutputFiles outputs = new OutputFiles(List.of());

    abstract Outcome execute();

    /** For a file that is too long to hold, and is written while it is made. It appears with the outcome's files. */
    final OutputFiles outputs() {
        return outputs;
    }

    Optional<Path> reportFile() {
        return Optional.empty();
    }

    @Override
    public final Integer call() {
        reportFile().ifPresent(ReportFormat::of);
        Outcome outcome;
        try (outputs) {
            outcome = execute();
            outcome.writeFiles(reportFile(), outputs);
        }
        outcome.print(
                json,
                given(spec).commandLine().getOut(),
                given(spec).commandLine().getErr());
        return outcome.exitCode();
    }

    /** For fields that picocli has filled by the time a command runs. */
    static <T> T given(@Nullable T value) {
        if (value == null) {
            throw new IllegalStateException("A required argument was not set");
        }
        return value;
    }

    static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
