package org.gearwright.tests.frozen;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;

/** A row of {@code frozen/cases.txt}. */
record FrozenCase(String name, List<String> words) {
    private static final Path RESOURCES = Path.of("src/test/resources").toAbsolutePath();
    private static final Path HOME = RESOURCES.resolve("frozen");
    private static final Pattern FILE = Pattern.compile("(?<=^|=)([#@%])(.+)");

    static List<FrozenCase> all() {
        return Repository.text(HOME.resolve("cases.txt"))
                .replaceAll("\n +", " ")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split(" +")))
                .map(words -> new FrozenCase(words.get(0).replace(":", ""), words.subList(1, words.size())))
                .toList();
    }

    /** Runs commands in another build of the product. */
    static Function<List<String>, Cli> launcher(String script) {
        return words -> {
            try {
                Process process = new ProcessBuilder(
                                Stream.concat(Stream.of(script), words.stream()).toList())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                return new Cli(process.onExit().join().exitValue(), out, "");
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };
    }

    Path expected() {
        return HOME.resolve("expected").resolve(name + ".json");
    }

    /** The exit code, the JSON and a digest of each file written. */
    JsonObject run(Function<List<String>, Cli> product, Path scratch) throws IOException {
        Path own = Files.createDirectories(scratch.resolve(name));
        List<String> command = new ArrayList<>();
        for (String word : words) {
            command.add(FILE.matcher(word.replace('~', ' '))
                    .replaceAll(found -> Matcher.quoteReplacement(
                            file(found.group(1), found.group(2), own).toString())));
        }
        command.add("--json");
        Cli run = product.apply(command);
        JsonObject outcome = new JsonObject();
        outcome.addProperty("exit", run.code());
        outcome.add("json", json(run, scratch));
        JsonObject files = new JsonObject();
        try (Stream<Path> written = Files.list(own)) {
            for (Path file : written.filter(Files::isRegularFile).sorted().toList()) {
                files.add(file.getFileName().toString(), digest(file, product, scratch));
            }
        }
        outcome.add("files", files);
        return outcome;
    }

    /** A model is read back through {@code show}, since its values must hold and its XML may change. */
    private JsonElement digest(Path file, Function<List<String>, Cli> product, Path scratch) throws IOException {
        if (file.toString().endsWith(".gw")) {
            return json(product.apply(List.of("show", file.toString(), "--json")), scratch)
                    .getAsJsonObject()
                    .get("attributes");
        }
        return file.toString().endsWith(".stl")
                ? FileDigest.ofStl(Files.readAllBytes(file))
                : FileDigest.ofText(withoutFolders(Files.readString(file), scratch));
    }

    private static JsonElement json(Cli run, Path scratch) {
        JsonElement json = JsonParser.parseString(withoutFolders(run.out(), scratch));
        if (json instanceof JsonObject object) {
            // It rises with each change of format, and ModelFilesTest holds it.
            object.remove("format_version");
        }
        return json;
    }

    private static String withoutFolders(String text, Path scratch) {
        return text.replace(scratch + "/", "").replace(Repository.ROOT + "/", "");
    }

    private static Path file(String mark, String name, Path own) {
        if (mark.equals("%")) {
            return name.contains("/") ? own.resolveSibling(name) : own.resolve(name);
        }
        if (mark.equals("#")) {
            return Repository.example(name);
        }
        Path model = HOME.resolve("models").resolve(name);
        return Files.exists(model) ? model : RESOURCES.resolve("formats/1").resolve(name);
    }
}
