package org.gearwright.cli.internal.common;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** A command whose result can also go to a report file. */
public abstract class ReportingCommand extends BaseCommand {
    @Option(names = "--report", paramLabel = "FILE", description = "Write a report, as .html or .pdf.")
    private Optional<Path> report = Optional.empty();

    @Option(names = "--template", paramLabel = "FILE", description = "Lay the report out by this report-template.")
    private Optional<Path> template = Optional.empty();

    @Override
    protected final Optional<Path> templateFile() {
        return template;
    }

    @Override
    protected final Optional<Path> reportFile() {
        return report;
    }
}
