package org.gearwright.ui.internal.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads as much of Markdown as the manual uses. */
public final class Markdown {
    private static final Pattern HEADING = Pattern.compile("(#{1,6}) +(.*)");
    private static final Pattern ITEM = Pattern.compile(" *([-*]|\\d+\\.) +(.*)");
    private static final Pattern PICTURE = Pattern.compile(" *!\\[(.*)]\\((\\S+)\\) *");
    private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern MARKUP = Pattern.compile(
            "`(?<code>[^`]+)`|\\*\\*(?<bold>.+?)\\*\\*|\\*(?<italic>[^*\\s][^*]*)\\*|!?\\[(?<words>[^\\]]+)]\\((?<link>[^)\\s]+)\\)|\\\\(?<sign>\\p{Punct})");

    /** A piece of a page. */
    public sealed interface Block permits Heading, Paragraph, Code, Grid, Picture {}

    /** Level 1 is the page's title. */
    public record Heading(int level, String text) implements Block {
        /** Its name in links, as GitHub makes it. */
        public String anchor() {
            return text.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
        }
    }

    /** {@code marker} is a list item's bullet or number, and otherwise empty. */
    public record Paragraph(String marker, List<Span> spans) implements Block {}

    /** Lines to show as they are. */
    public record Code(String text) implements Block {}

    /** A table's rows of cells, the headings first. */
    public record Grid(List<List<List<Span>>> rows) implements Block {}

    /** {@code link} is relative to the page. */
    public record Picture(String description, String link) implements Block {}

    /** How words are set. */
    public enum Face {
        PLAIN,
        BOLD,
        ITALIC,
        CODE
    }

    /** Words in one face. {@code link} is empty if they lead nowhere. */
    public record Span(String text, Face face, String link) {}

    private Markdown() {}

    public static List<Block> parse(String text) {
        Deque<String> lines = new ArrayDeque<>(text.lines().toList());
        List<Block> blocks = new ArrayList<>();
        while (!lines.isEmpty()) {
            String line = lines.remove();
            Matcher heading = HEADING.matcher(line);
            Matcher picture = PICTURE.matcher(line);
            if (isFence(line)) {
                int indent = line.indexOf('`');
                blocks.add(new Code(take(lines, next -> !isFence(next)).stream()
                        .map(next -> next.substring(Math.min(
                                indent, next.length() - next.stripLeading().length())))
                        .collect(Collectors.joining("\n"))));
                lines.poll();
            } else if (heading.matches()) {
                blocks.add(new Heading(
                        heading.group(1).length(),
                        spans(heading.group(2)).stream().map(Span::text).collect(Collectors.joining())));
            } else if (picture.matches()) {
                blocks.add(new Picture(picture.group(1), picture.group(2)));
            } else if (isRow(line)) {
                blocks.add(new Grid(Stream.concat(
                                Stream.of(line),
                                take(lines, Markdown::isRow).stream().skip(1))
                        .map(Markdown::cells)
                        .toList()));
            } else if (!line.isBlank()) {
                blocks.add(paragraph(line, take(lines, Markdown::continues)));
            }
        }
        return blocks;
    }

    private static Paragraph paragraph(String first, List<String> rest) {
        Matcher item = ITEM.matcher(first);
        boolean listed = item.matches();
        return new Paragraph(
                !listed ? "" : item.group(1).endsWith(".") ? item.group(1) : "•",
                spans(Stream.concat(Stream.of(listed ? item.group(2) : first), rest.stream())
                        .map(String::strip)
                        .collect(Collectors.joining(" "))));
    }

    private static List<List<Span>> cells(String row) {
        return Arrays.stream(CELL_BORDER.split(row.strip()))
                .skip(1)
                .map(cell -> spans(cell.strip().replace("\\|", "|")))
                .toList();
    }

    private static List<Span> spans(String text) {
        return spans(text, Face.PLAIN, "");
    }

    private static List<Span> spans(String text, Face face, String link) {
        List<Span> spans = new ArrayList<>();
        Matcher found = MARKUP.matcher(text);
        int done = 0;
        while (found.find()) {
            spans.add(new Span(text.substring(done, found.start()), face, link));
            done = found.end();
            if (found.group("code") != null) {
                spans.add(new Span(found.group("code"), Face.CODE, link));
            } else if (found.group("bold") != null) {
                spans.addAll(spans(found.group("bold"), Face.BOLD, link));
            } else if (found.group("italic") != null) {
                spans.addAll(spans(found.group("italic"), Face.ITALIC, link));
            } else if (found.group("sign") != null) {
                spans.add(new Span(found.group("sign"), face, link));
            } else {
                spans.addAll(spans(found.group("words"), face, found.group("link")));
            }
        }
        spans.add(new Span(text.substring(done), face, link));
        return spans.stream().filter(span -> !span.text.isEmpty()).toList();
    }

    private static List<String> take(Deque<String> lines, Predicate<String> wanted) {
        List<String> taken = new ArrayList<>();
        while (!lines.isEmpty() && wanted.test(lines.element())) {
            taken.add(lines.remove());
        }
        return taken;
    }

    private static boolean continues(String line) {
        return !line.isBlank()
                && !isFence(line)
                && !isRow(line)
                && Stream.of(HEADING, ITEM, PICTURE)
                        .noneMatch(start -> start.matcher(line).matches());
    }

    private static boolean isFence(String line) {
        return line.strip().startsWith("```");
    }

    private static boolean isRow(String line) {
        return line.strip().startsWith("|");
    }
}
