package org.gearwright.tests.kinds;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;

/** A new model of a kind in a scratch folder, and the commands that take it round the loop. */
record Specimen(Path folder, Path file) {
    static final Path PROBE = Repository.example("face/probe-simulated.gw");

    /** The words are those of {@code new}: a kind, then assignments. */
    static Specimen of(Path folder, String words) {
        List<String> split = List.of(words.split(" "));
        Specimen specimen = new Specimen(folder, fresh(folder, ".gw"));
        Cli.json("new", split.get(0), specimen.file, split.subList(1, split.size()));
        return specimen;
    }

    private static Path fresh(Path folder, String ending) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> folder.resolve("file" + i + ending))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    Path fresh(String ending) {
        return fresh(folder, ending);
    }

    Path output(String ending, Object... command) {
        Path output = fresh(ending);
        Cli.json(List.of(command), "-o", output);
        return output;
    }

    Model model() {
        return ModelFiles.read(file);
    }

    private boolean isPair() {
        return Kind.of(model()).as(PairKind.class).isPresent();
    }

    /** The model for a command that takes one part. */
    List<Object> asPart() {
        return isPair() ? List.of(file, "--member", "wheel") : List.of(file);
    }

    Part part() {
        return Part.of(Members.pick(model(), Optional.of(PairKind.Member.WHEEL).filter(member -> isPair())));
    }

    /** The part in a file of its own. */
    Specimen alone() {
        return new Specimen(
                folder,
                Repository.write(fresh(".gw"), new String(ModelFiles.toBytes(part().model()), StandardCharsets.UTF_8)));
    }

    /** A copy with these amounts added, as a machine or a correction adds them. */
    Specimen plus(Map<String, Double> amounts) {
        Model changed = model();
        amounts.forEach((name, amount) -> {
            Attribute attribute = Attribute.named(changed, name);
            attribute.set(Decimals.exact(attribute.number() + amount));
        });
        return new Specimen(
                folder,
                Repository.write(fresh(".gw"), new String(ModelFiles.toBytes(changed), StandardCharsets.UTF_8)));
    }

    Path program(Object... flags) {
        return output(".ngc", "probe-program", PROBE, "--gear", asPart(), List.of(flags));
    }

    Path touches(Path program, Object... flags) {
        return output(".csv", "probe-simulate", PROBE, program, "--gear", asPart(), List.of(flags));
    }

    JsonObject evaluate(Path touches, Object... flags) {
        return Cli.json("probe-evaluate", PROBE, touches, "--gear", asPart(), List.of(flags));
    }

    /** One tooth's grids on the virtual centre, which are left for {@link #correct}. */
    JsonObject measure(Specimen actual, Object... flags) {
        return Cli.json(
                "measure",
                file,
                "--virtual",
                "--actual",
                actual.file,
                "--set=tracedTeeth=0",
                "--set=pitch=false",
                "--set=griddedTeeth=1",
                "--grids-out",
                folder.resolve("measured"),
                List.of(flags));
    }

    /** From the last measurement, by the best fit. */
    JsonObject correct(Object... flags) {
        return Cli.json(
                "correct",
                file,
                "--method",
                "fit",
                List.of(flags),
                part().flankNames().stream()
                        .map(flank -> List.of(
                                "--nominal", flank + "=" + output(".csv", "grid", file, "--flank", flank),
                                "--measured", flank + "=" + folder.resolve("measured-1-" + flank + ".csv")))
                        .toList());
    }

    /** The part that the same faulty machine cuts once it is corrected. */
    Specimen corrected(JsonObject correction) {
        Map<String, Double> amounts = new HashMap<>();
        correction
                .getAsJsonObject("corrections")
                .asMap()
                .forEach((name, amount) -> amounts.put(name, amount.getAsDouble()));
        return plus(amounts);
    }

    static double worstRmsUm(JsonObject measurement) {
        return measurement.getAsJsonArray("topographies").asList().stream()
                .mapToDouble(map -> Cli.number(map, "rms_um"))
                .max()
                .orElseThrow();
    }
}
