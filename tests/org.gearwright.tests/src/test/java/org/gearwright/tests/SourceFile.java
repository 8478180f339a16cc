package org.gearwright.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the rules of {@link LayersTest} need to know of one hand-written class.
 *
 * @param uses the types that it imports or names in full
 */
public record SourceFile(String name, String packageName, List<String> uses, List<String> literals) {
    private static final Pattern TOKEN = Pattern.compile(
            String.join(
                    "|",
                    "//[^\\n]*+",
                    "/\\*.*?\\*/",
                    "'(?:\\\\.|[^'\\\\])++'",
                    "(?<literal>\"{3}.*?\"{3}|\"(?:\\\\.|[^\"\\\\]++)*+\")",
                    "\\bpackage (?<home>[\\w.]++);",
                    "\\b(?<type>org(?:\\s*+\\.[a-z0-9]++)++\\s*+\\.[A-Z]\\w*+)"),
            Pattern.DOTALL);

    static SourceFile of(String name, String text) {
        String home = "";
        List<String> uses = new ArrayList<>();
        List<String> literals = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group("home") != null) {
                home = token.group("home");
            } else if (token.group("type") != null) {
                uses.add(token.group("type").replaceAll("\\s", ""));
            } else if (token.group("literal") != null) {
                literals.add(token.group("literal"));
            }
        }
        return new SourceFile(name, home, uses, literals);
    }

    /** Those of the bundles, without generated code. */
    public static List<Path> paths() throws IOException {
        try (Stream<Path> files = Files.walk(Repository.ROOT.resolve("bundles"))) {
            return files.filter(file -> file.toString().endsWith(".java")
                            && Repository.ROOT
                                    .relativize(file)
                                    .getName(2)
                                    .toString()
                                    .equals("src"))
                    .toList();
        }
    }
}
