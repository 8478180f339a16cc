package org.gearwright.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.CutOff;

/** Splits text into cells, by each separator that people use. */
final class TextSheets {
    /** Stands for spaces, of which a heading such as "Cam angle" may hold single ones. */
    private static final char WIDE_SPACE = '\0';

    static final String SEPARATORS = ",;\t| " + WIDE_SPACE;

    private static final Pattern BETWEEN_HEADINGS = Pattern.compile("\\s{2,}+(?![(\\[])|\\t|(?<=[)\\]]) ");

    /** A quoted text or a word; a unit in brackets stays with the heading before it. */
    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*+)\"|(\\S++(?:\\s++[(\\[][^\\s)\\]]*+[)\\]])?)", Pattern.UNICODE_CHARACTER_CLASS);

    private TextSheets() {}

    static Sheet split(String text, char separator) {
        List<Row> rows = new ArrayList<>();
        CellBudget budget = new CellBudget();
        ObjIntConsumer<List<String>> lines = (cells, number) -> {
            budget.spendRow(cells.size());
            Row row = Row.of(number, cells);
            if (row.width() > 0) {
                rows.add(row);
            }
        };
        boolean spaced = separator == ' ' || separator == WIDE_SPACE;
        if (spaced) {
            bySpaces(text, separator == WIDE_SPACE, lines);
        } else {
            delimited(text, separator, lines);
        }
        return new Sheet("", rows, !spaced, CutOff.endsOpen(text));
    }

    private static void delimited(String text, char separator, ObjIntConsumer<List<String>> lines) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            int line = 1;
            for (CSVRecord cells : parser) {
                lines.accept(Arrays.asList(cells.values()), line);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new InputException("the text cannot be split into cells: " + failure.getMessage(), failure);
        }
    }

    private static void bySpaces(String text, boolean wide, ObjIntConsumer<List<String>> lines) {
        Iterator<String> rest = text.lines().iterator();
        for (int number = 1; rest.hasNext(); number++) {
            String line = rest.next().strip();
            lines.accept(
                    wide && !line.isEmpty() && Character.isLetter(line.charAt(0))
                            ? Arrays.asList(BETWEEN_HEADINGS.split(line))
                            : WORD.matcher(line)
                                    .results()
                                    .map(word -> word.group(word.group(1) != null ? 1 : 2))
                                    .toList(),
                    number);
        }
    }
}
