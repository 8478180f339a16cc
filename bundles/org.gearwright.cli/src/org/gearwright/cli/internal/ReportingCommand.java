package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** A command whose result can also go to a report file. */
abstract class ReportingCommand extends BaseCommand {
    @Option(names = "--report", paramLabel = "FILE", description = "Write a report, as .html or .pdf.")
    private Optional<Path> report = Optional.empty();

    @Option(names = "--template", paramLabel = "FILE", description = "Lay the report out by this report-template.")
    private Optional<Path> template = Optional.empty();

    @Override
    final Optional<Path> templateFile() {
        return template;
    }

    @Override
    final Optional<Path> reportFile() {
        return report;
    }
}
