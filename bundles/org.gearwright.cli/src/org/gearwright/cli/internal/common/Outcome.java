package org.gearwright.cli.internal.common;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.KeptCopy;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Layout;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.ReportFormat;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TextReport;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.tasks.internal.Provenance;

/** What a command has to print and to write. Nothing is printed or written until all of it exists. */
public final class Outcome {
    private Report summary;
    private final JsonObject json;

    private final List<InputFile> inputs = new ArrayList<>();
    private final List<Path> longInputs = new ArrayList<>();
    private final List<Path> protectedInputs = new ArrayList<>();
    private final List<KeptCopy> copies = new ArrayList<>();
    private final List<Map.Entry<Path, byte[]>> files = new ArrayList<>();

    private Supplier<List<Report.Block>> details = List::of;
    private int exitCode;

    /** A sheet's verdict sets the exit code, and joins the JSON with the title block's fields. */
    public Outcome(Report summary, JsonObject json) {
        this.summary = summary;
        this.json = json;
        summary.verdict().map(Judgement::state).ifPresent(state -> {
            TitleBlock head = summary.titleBlock().orElseThrow();
            exitCode = state == Judgement.State.FAILED ? 1 : 0;
            json.addProperty("verdict", state.key());
            json.addProperty("simulated", head.simulated());
            json.add(
                    "sheet",
                    Json.object(
                            List.of(SheetFields.Field.values()),
                            SheetFields.Field::key,
                            field -> new JsonPrimitive(head.fields().get(field))));
            head.fields()
                    .tolerance()
                    .ifPresent(allowed ->
                            json.add("allowed", Json.numbers(DoubleStream.of(allowed.least(), allowed.most()))));
        });
    }

    /** Adds to what is printed, in words and in JSON. */
    public Outcome saying(List<Report.Block> blocks, JsonObject values) {
        summary = summary.followedBy(blocks);
        values.entrySet().forEach(value -> json.add(value.getKey(), value.getValue()));
        return this;
    }

    /** Blocks that only a report file shows. They are not made unless one is written. */
    public Outcome withDetails(Supplier<List<Report.Block>> blocks) {
        details = blocks;
        return this;
    }

    /** Files that a report names and that no output may replace. */
    public Outcome from(List<InputFile> read) {
        read.forEach(file -> protectedInputs.add(file.path()));
        return replaceableFrom(read);
    }

    /** Files that a report names, and that the command may update in place. */
    public Outcome replaceableFrom(List<InputFile> read) {
        inputs.addAll(read);
        return this;
    }

    public Outcome writing(Path path, byte[] content) {
        files.add(Map.entry(path, content));
        return this;
    }

    public Outcome havingKept(List<KeptCopy> kept) {
        copies.addAll(kept);
        return this;
    }

    /** Marks a result that was computed but that the part or program fails. */
    public Outcome failing(boolean fails) {
        exitCode = fails ? 1 : 0;
        return this;
    }

    public int exitCode() {
        return exitCode;
    }

    /** An input that is too long to keep. */
    public Outcome fromLong(Path file) {
        longInputs.add(file);
        protectedInputs.add(file);
        return this;
    }

    private Report summary() {
        return Provenance.warnedOf(summary, inputs);
    }

    public void writeFiles(
            Optional<Path> reportFile, Optional<Layout> layout, List<List<String>> settings, OutputFiles outputs) {
        protectedInputs.forEach(outputs::protect);
        inputs.forEach(outputs::update);
        files.forEach(file -> outputs.add(file.getKey(), file.getValue()));
        reportFile.ifPresent(path -> outputs.add(
                path,
                ReportFormat.of(path)
                        .render(
                                summary()
                                        .followedBy(details.get())
                                        .followedBy(Provenance.of(inputs, longInputs, settings)),
                                layout,
                                warning -> summary = summary.followedBy(List.of(warning)))));
        havingKept(outputs.commit());
    }

    public void print(boolean asJson, PrintWriter out, PrintWriter err) {
        List<String> warnings = summary().blocks().stream()
                .filter(Report.Warning.class::isInstance)
                .map(block -> ((Report.Warning) block).text())
                .collect(Collectors.toCollection(ArrayList::new));
        copies.forEach(copy -> warnings.add(copy.message()));
        warnings.forEach(warning -> err.println("warning: " + warning));
        json.add("warnings", Json.strings(warnings));
        out.print(asJson ? Json.text(json) + "\n" : TextReport.render(summary()));
    }
}
