package org.gearwright.cli.internal.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Layout;
import org.gearwright.report.internal.ReportFormat;
import org.gearwright.tasks.internal.reports.Templates;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: check the outputs, compute, write every file, then print. */
public abstract class BaseCommand implements Callable<Integer> {
    private static final Set<String> OUTPUT_OPTIONS = Set.of("--output", "--report");

    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON object, unrounded, and nothing else.")
    private boolean json;

    private final OutputFiles outputs = new OutputFiles(List.of());

    protected abstract Outcome execute();

    /** For a file that is too long to hold, and is written while it is made. It appears with the outcome's files. */
    protected final OutputFiles outputs() {
        return outputs;
    }

    /** Options besides --output and --report that name a file to write. Any other file that is named is an input. */
    protected Set<String> outputOptions() {
        return Set.of();
    }

    /** The input that an output may replace, with its changes. */
    protected Optional<Path> updatedFile() {
        return Optional.empty();
    }

    protected Optional<Path> reportFile() {
        return Optional.empty();
    }

    protected Optional<Path> templateFile() {
        return Optional.empty();
    }

    @Override
    public final Integer call() {
        reportFile().ifPresent(ReportFormat::of);
        if (templateFile().isPresent() && reportFile().isEmpty()) {
            throw new InputException("--template needs --report");
        }
        Optional<InputFile> template = templateFile().map(ModelFiles::open);
        Optional<Layout> layout = template.map(Templates::read);
        Outcome outcome;
        try (outputs) {
            announceOutputs();
            outcome = execute().from(template.stream().toList());
            outcome.writeFiles(reportFile(), layout, settings(), outputs);
        }
        outcome.print(
                json,
                given(spec).commandLine().getOut(),
                given(spec).commandLine().getErr());
        return outcome.exitCode();
    }

    private void announceOutputs() {
        List<Path> named = new ArrayList<>();
        for (ArgSpec argument : given(spec).args()) {
            boolean written = argument instanceof OptionSpec option
                    && (OUTPUT_OPTIONS.contains(option.longestName())
                            || outputOptions().contains(option.longestName()));
            pathsIn(argument.getValue()).forEach(written ? outputs::announce : named::add);
        }
        updatedFile().ifPresent(named::remove);
        named.forEach(outputs::protect);
    }

    private static Stream<Path> pathsIn(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.stream().flatMap(BaseCommand::pathsIn);
        }
        if (value instanceof Map<?, ?> map) {
            return pathsIn(map.values());
        }
        if (value instanceof Collection<?> several) {
            return several.stream().flatMap(BaseCommand::pathsIn);
        }
        return value instanceof Path path ? Stream.of(path) : Stream.empty();
    }

    /** The command as typed, and then each number or choice that was left at its default. */
    private List<List<String>> settings() {
        CommandLine.ParseResult parsed = given(spec).commandLine().getParseResult();
        Stream<List<String>> defaults = given(spec).options().stream()
                .filter(option -> !parsed.hasMatchedOption(option))
                .flatMap(option -> Stream.<Object>ofNullable(option.getValue())
                        .filter(value -> value instanceof Number
                                || value instanceof Enum
                                || value instanceof String text && !text.isEmpty())
                        .map(value -> List.of(
                                option.longestName(),
                                value instanceof Double number
                                        ? (Double.isFinite(number) ? Decimals.exact(number) : "none")
                                        : value.toString().toLowerCase(Locale.ROOT))));
        return Stream.concat(Stream.of(List.of("Command", String.join(" ", parsed.originalArgs()))), defaults)
                .toList();
    }

    /** For fields that picocli has filled by the time a command runs. */
    public static <T> T given(@Nullable T value) {
        if (value == null) {
            throw new IllegalStateException("A required argument was not set");
        }
        return value;
    }

    public static OptionalInt optional(Optional<Integer> value) {
        return value.map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }

    public static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
