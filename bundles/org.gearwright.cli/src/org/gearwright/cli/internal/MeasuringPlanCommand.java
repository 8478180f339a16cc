package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.tasks.centre.internal.CentreJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gearwright measure-plan}. */
@Command(
        name = "measure-plan",
        description = "Plan a measurement, check it for collisions and travel, and write it as G-code.")
final class MeasuringPlanCommand extends ReportingCommand {
    @Mixin
    private MeasuredPartFlags part = new MeasuredPartFlags();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "NC",
            description = "Write the moves here.")
    private Optional<Path> output = Optional.empty();

    @Override
    protected Outcome execute() {
        MeasuredPartFlags.Inputs inputs = part.read();
        CentreJob job = inputs.job();
        Outcome outcome = new Outcome(job.planReport(), json(job))
                .withDetails(job::planPictures)
                .from(inputs.filesOf(job));
        output.ifPresent(path -> outcome.writing(path, job.program()));
        return outcome;
    }

    static JsonObject json(CentreJob job) {
        JsonObject json = new JsonObject();
        json.addProperty("points", job.plan().pointCount());
        json.addProperty("estimated_seconds", job.seconds());
        json.add("tools", Json.array(job.plan().tools().stream().map(tool -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("stylus", tool.stylus().name());
            entry.addProperty("a_deg", tool.head().a());
            entry.addProperty("b_deg", tool.head().b());
            return entry;
        })));
        return json;
    }
}
