package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.report.internal.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright dialect}. */
@Command(name = "dialect", description = "Copy a built-in dialect to a file, to edit it for your controller.")
final class DialectCommand extends BaseCommand {
    @Parameters(paramLabel = "NAME", description = "linuxcnc, fanuc, haas, sinumerik or heidenhain.")
    private String name = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write.")
    private @Nullable Path output;

    @Override
    protected Outcome execute() {
        return new Outcome(
                        new Report("Saved " + output + "; use it with --dialect " + output, List.of()),
                        new JsonObject())
                .writing(
                        given(output),
                        Dialect.builtInText(name.toLowerCase(Locale.ROOT)).getBytes(StandardCharsets.UTF_8));
    }
}
