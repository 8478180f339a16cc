package org.gearwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.cli.internal.Main;

/** One run of the command line, in this process. */
public record Cli(int code, String out, String err) {
    /** Arguments that are lists are spread. */
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = spread(List.of(arguments)).toArray(String[]::new);
        int code = Main.run(words, new PrintWriter(out), new PrintWriter(err));
        return new Cli(code, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, with --json. */
    public static JsonObject json(Object... arguments) {
        return run(List.of(arguments), "--json").object();
    }

    public JsonObject object() {
        assertEquals(0, code, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    /** Exit 2, nothing on standard output, and one line that has all these parts. */
    public void assertRefused(String... parts) {
        assertFailed(2, parts);
    }

    public void assertFailed(int expectedCode, String... parts) {
        assertEquals(expectedCode, code, err + out);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        for (String part : parts) {
            assertTrue(err.contains(part), "no '" + part + "' in: " + err);
        }
    }

    /** The element at a path of names and indices. */
    public static JsonElement at(JsonElement json, Object... path) {
        JsonElement element = json;
        for (Object step : path) {
            element = step instanceof Integer index
                    ? element.getAsJsonArray().get(index)
                    : element.getAsJsonObject().get((String) step);
        }
        return element;
    }

    public static double number(JsonElement json, Object... path) {
        return at(json, path).getAsDouble();
    }

    private static Stream<String> spread(Object argument) {
        return argument instanceof List<?> list
                ? list.stream().flatMap(Cli::spread)
                : Stream.of(String.valueOf(argument));
    }
}
