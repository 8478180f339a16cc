package org.gearwright.devices.ipp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/**
 * One line of I++ DME. Parsing throws an {@link InputException} that names the column.
 *
 * @param mark '&amp;' acknowledged, '#' data, '!' error or '%' finished in a reply; a space in a command
 */
public record IppLine(String tag, char mark, List<Term> terms) {
    public static final int LONGEST = 65536;

    /** The tag of what a server sends of its own accord. */
    static final String UNASKED = "E0000";

    private static final Pattern TAG = Pattern.compile("[0-9E][0-9]{4} .*", Pattern.DOTALL);
    private static final Pattern TOKEN = Pattern.compile(
            " *+(?:([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?)|\"([ !#-~]*+)\"|([A-Za-z][A-Za-z0-9_.]*+)?+ *+(\\()?)");
    private static final int DEEPEST = 8;

    public static IppLine parseCommand(String line) {
        List<Term> terms = new Parser(line, 6).all();
        if (terms.size() != 1
                || !(terms.get(0) instanceof Term.Call call)
                || call.name().isEmpty()
                || line.startsWith("0000", 1) && "0E".indexOf(line.charAt(0)) >= 0) {
            throw new InputException(Texts.quoted(line) + " must be a tag above zero and one call");
        }
        return new IppLine(line.substring(0, 5), ' ', terms);
    }

    public static IppLine parseReply(String line) {
        List<Term> terms = new Parser(line, 7).all();
        char mark = line.charAt(6);
        if ("&#!%".indexOf(mark) < 0 || terms.isEmpty() != (mark == '&' || mark == '%')) {
            throw new InputException(Texts.quoted(line) + " must have & or % in column 7, or # or ! and data");
        }
        if (mark == '!' && !isError(terms.get(0))) {
            throw new InputException(Texts.quoted(line) + " must have an error's severity, number, place and text");
        }
        return new IppLine(line.substring(0, 5), mark, terms);
    }

    private static boolean isError(Term term) {
        return term instanceof Term.Call call
                && call.arguments().size() == 4
                && call.arguments().subList(0, 2).stream().allMatch(Term.Num.class::isInstance)
                && call.arguments().subList(2, 4).stream()
                        .allMatch(part -> part instanceof Term.Str || part instanceof Term.Word);
    }

    /** Reads up to the next line feed, keeping in {@code pending} what has come if the wait times out. Empty at the stream's end. */
    static Optional<String> read(InputStream stream, StringBuilder pending) throws IOException {
        for (int next = stream.read(); next >= 0; next = stream.read()) {
            if (next == '\n') {
                String line = pending.toString().stripTrailing();
                pending.setLength(0);
                return Optional.of(line);
            }
            if (pending.append((char) next).length() > LONGEST) {
                throw new IOException("a line is longer than " + LONGEST + " characters");
            }
        }
        return Optional.empty();
    }

    /** A command's call, or an error's. */
    public Term.Call call() {
        if (!terms.isEmpty() && terms.get(0) instanceof Term.Call call) {
            return call;
        }
        throw new InputException(Texts.quoted(toString()) + " must hold a call");
    }

    @Override
    public String toString() {
        return (tag + (mark == ' ' ? "" : " " + mark) + " " + Term.joined(terms)).strip();
    }

    /** Recursive descent, to a limited depth. */
    private static final class Parser {
        private final String line;
        private final Matcher token;
        private int at;

        Parser(String line, int start) {
            if (line.length() > LONGEST
                    || line.length() < 7
                    || !TAG.matcher(line).matches()) {
                throw new InputException(
                        Texts.quoted(line) + " must start with a tag like 00001 and a space, and be at most " + LONGEST
                                + " characters long");
            }
            this.line = line;
            token = TOKEN.matcher(line);
            at = start;
        }

        List<Term> all() {
            List<Term> terms = line.substring(at).isBlank() ? List.of() : list(0);
            if (!line.substring(at).isBlank()) {
                throw fault("a comma or the line's end");
            }
            return terms;
        }

        private List<Term> list(int depth) {
            List<Term> terms = new ArrayList<>();
            do {
                terms.add(term(depth));
            } while (takes(','));
            return terms;
        }

        private Term term(int depth) {
            token.region(at, line.length()).lookingAt();
            String number = token.group(1);
            String string = token.group(2);
            String name = token.group(3);
            boolean opens = token.group(4) != null;
            at = token.end();
            if (number != null) {
                return new Term.Num(Decimals.parse(number).orElseThrow(() -> fault("a smaller number")));
            }
            if (string != null) {
                return new Term.Str(string);
            }
            if (!opens && name != null) {
                return new Term.Word(name);
            }
            if (!opens || depth == DEEPEST) {
                throw fault("a number, a string or a name");
            }
            boolean empty = takes(')');
            List<Term> arguments = empty ? List.of() : list(depth + 1);
            if (!empty && !takes(')')) {
                throw fault("a comma or a closing bracket");
            }
            return new Term.Call(name == null ? "" : name, arguments);
        }

        private boolean takes(char wanted) {
            while (at < line.length() && line.charAt(at) == ' ') {
                at++;
            }
            boolean found = at < line.length() && line.charAt(at) == wanted;
            at += found ? 1 : 0;
            return found;
        }

        private InputException fault(String expected) {
            return new InputException("column " + (at + 1) + " of " + Texts.quoted(line) + " must have " + expected);
        }
    }
}
