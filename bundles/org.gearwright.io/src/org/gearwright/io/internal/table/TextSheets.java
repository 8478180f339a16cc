package org.gearwright.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gearwright.base.internal.InputException;

/** Splits text into cells, by each separator that people use. */
final class TextSheets {
    static final String SEPARATORS = ",;\t| ";

    /** A quoted text or a word; a unit in brackets stays with the heading before it. */
    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*+)\"|(\\S++(?:\\s++[(\\[][^\\s)\\]]*+[)\\]])?)", Pattern.UNICODE_CHARACTER_CLASS);

    private TextSheets() {}

    static Sheet split(String text, char separator) {
        return separator == ' '
                ? new Sheet("", bySpaces(text), false)
                : new Sheet("", delimited(text, separator), true);
    }

    private static List<Row> delimited(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            int line = 1;
            for (CSVRecord cells : parser) {
                rows.add(Row.of(line, cells.toList()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new InputException("the text cannot be split into cells: " + failure.getMessage(), failure);
        }
        return rows;
    }

    private static List<Row> bySpaces(String text) {
        List<Row> rows = new ArrayList<>();
        text.lines()
                .forEach(line -> rows.add(Row.of(
                        rows.size() + 1,
                        WORD.matcher(line)
                                .results()
                                .map(word -> word.group(word.group(1) != null ? 1 : 2))
                                .toList())));
        return rows;
    }
}
