package org.gearwright.io.internal;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;
import org.gearwright.base.internal.Texts;

/**
 * What a job was run with: the file that it works on, the kind of job, and its files and settings by name. As text, one
 * {@code name = value} to a line. Files are named from the job's own folder, so a folder can be moved or sent as a whole.
 *
 * @param subject a model, or a measured file
 */
public record JobFile(String kind, Path subject, Map<String, String> settings) {
    public static final String ENDING = ".gwjob";

    private static final String FORMAT = "1";
    private static final List<String> HEAD = List.of("format", "job", "of");

    public JobFile {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    public static JobFile read(Path path) {
        InputFile file = InputFile.read(path, 1);
        try {
            Map<String, String> values = valuesOf(file.lines());
            String format = take(values, "format");
            if (!format.equals(FORMAT)) {
                throw new InputException("the format is " + Texts.quoted(format) + ", and this version reads " + FORMAT
                        + "; a newer " + Product.NAME + " may have saved it");
            }
            return new JobFile(
                    take(values, "job"),
                    pathOf(take(values, "of"), path.toAbsolutePath().getParent()),
                    values);
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    /** The name in the file of a field with this label: "Tolerance, mm" is tolerance-mm. */
    public static String nameOf(String label) {
        return label.toLowerCase(Locale.ROOT)
                .replace("µ", "u")
                .replace("°", "deg")
                .replace("'", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }

    /** With forward slashes, which every system reads. A file on another drive keeps its whole path. */
    public static String textOf(Path file, Path folder) {
        Path whole = file.toAbsolutePath().normalize();
        Path from = folder.toAbsolutePath().normalize();
        return (Objects.equals(whole.getRoot(), from.getRoot()) ? from.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
    }

    public static Path pathOf(String text, Path folder) {
        try {
            return folder.resolve(text.replace('\\', '/')).normalize();
        } catch (InvalidPathException fault) {
            throw new InputException(Texts.quoted(text) + " is no file's name", fault);
        }
    }

    /** For a file in this folder. */
    public byte[] toBytes(Path folder) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("format", FORMAT);
        values.put("job", kind);
        values.put("of", textOf(subject, folder));
        settings.forEach((name, value) -> {
            if (HEAD.contains(name)) {
                throw new IllegalArgumentException("A setting cannot be called " + name);
            }
            values.put(name, value);
        });
        StringBuilder text =
                new StringBuilder("# A job of " + Product.NAME + ". Open it in the workbench to run it again.\n");
        values.forEach((name, value) -> text.append((name + " = " + value.replaceAll("\\R", " ")).strip())
                .append('\n'));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static Map<String, String> valuesOf(List<String> lines) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] sides = line.split("=", 2);
            String name = nameOf(sides[0]);
            if (sides.length < 2 || name.isEmpty()) {
                throw new InputException("line " + (i + 1) + " is " + Texts.quoted(line) + "; write NAME = VALUE");
            }
            if (values.put(name, sides[1].strip()) != null) {
                throw new InputException("line " + (i + 1) + " gives " + name + " a second time");
            }
        }
        return values;
    }

    private static String take(Map<String, String> values, String name) {
        return Optional.ofNullable(values.remove(name))
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> new InputException("there is no line '" + name + " = …'; is this a job's file?"));
    }
}
