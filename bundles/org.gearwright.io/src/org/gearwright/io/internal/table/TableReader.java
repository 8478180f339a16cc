package org.gearwright.io.internal.table;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.Encodings;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.TextLimits;

/**
 * Reads a table however it was saved. Encoding and separator are not guessed from statistics: each is tried, and the
 * one under which some row names all the wanted columns is right.
 */
public final class TableReader {
    private static final int LIMIT_MEGABYTES = 64;
    private static final int MOST_TITLE_ROWS = 200;
    private static final Pattern NAMED_SHEET = Pattern.compile("(?i)(.*\\.xls[xm])#(.+)");

    private final List<Column> columns;
    private final Map<String, String> renamed;
    private final Predicate<String> isRowName;
    private Optional<Header> nearestMiss = Optional.empty();

    private TableReader(List<Column> columns, Map<String, String> renamed, Predicate<String> isRowName) {
        this.isRowName = isRowName;
        this.columns = columns;
        this.renamed = renamed;
    }

    /**
     * Reads the rows under the header.
     *
     * @param path a file, or {@code book.xlsx#sheet}
     * @param renamed the file's own heading for any column that it names in another way
     */
    public static Table read(Path path, List<Column> columns, Map<String, String> renamed) {
        return read(path, columns, renamed, name -> false);
    }

    /** For a table whose first wanted column holds names: a row with such a name is data, even without a number. */
    public static Table read(
            Path path, List<Column> columns, Map<String, String> renamed, Predicate<String> isRowName) {
        Matcher named = NAMED_SHEET.matcher(path.toString());
        boolean namesSheet = named.matches() && !Files.exists(path);
        InputFile file = InputFile.read(namesSheet ? Path.of(named.group(1)) : path, LIMIT_MEGABYTES);
        try {
            TableReader reader = new TableReader(columns, renamed, isRowName);
            if (Encodings.startsWith(file.bytes(), 0xD0, 0xCF, 0x11, 0xE0)) {
                throw new InputException("this is an old or password-protected Excel file; save it as xlsx or CSV");
            }
            return Encodings.startsWith(file.bytes(), 'P', 'K', 3, 4)
                    ? reader.fromWorkbook(file, namesSheet ? named.group(2) : "")
                    : reader.fromText(file);
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    private Table fromText(InputFile file) {
        for (Charset charset : Encodings.candidates(file.bytes())) {
            String text = TextLimits.checked(Encodings.decode(file.bytes(), charset));
            String top = text.lines().limit(MOST_TITLE_ROWS).collect(Collectors.joining("\n"));
            for (char separator : TextSheets.SEPARATORS.toCharArray()) {
                Optional<Header> header = headerOf(TextSheets.split(top, separator));
                if (header.isPresent()) {
                    return new Table(file, TextSheets.split(text, separator), header.get(), isRowName);
                }
            }
        }
        throw noHeader();
    }

    private Table fromWorkbook(InputFile file, String sheetName) {
        List<Sheet> all = Workbook.sheets(file.bytes());
        List<Sheet> named = all.stream()
                .filter(sheet -> sheetName.isEmpty() || sheet.name().equalsIgnoreCase(sheetName))
                .toList();
        if (named.isEmpty()) {
            throw new InputException(
                    "there is no sheet " + Texts.quoted(sheetName) + "; the workbook has " + names(all));
        }
        List<Sheet> tables =
                named.stream().filter(sheet -> headerOf(sheet).isPresent()).toList();
        if (tables.size() > 1) {
            throw new InputException("the sheets " + names(tables) + " all hold such a table; name one, as in "
                    + file.path().getFileName() + "#" + tables.get(0).name());
        }
        if (tables.isEmpty()) {
            throw noHeader();
        }
        return new Table(file, tables.get(0), headerOf(tables.get(0)).orElseThrow(), isRowName);
    }

    private static String names(List<Sheet> sheets) {
        return Texts.listed(
                sheets.stream().map(sheet -> Texts.quoted(sheet.name())).toList());
    }

    private Optional<Header> headerOf(Sheet sheet) {
        for (Row row :
                sheet.rows().subList(0, Math.min(MOST_TITLE_ROWS, sheet.rows().size()))) {
            Header header = new Header(row, columns, renamed);
            if (header.missing().isEmpty()) {
                return Optional.of(header);
            }
            if (header.missing().size()
                    < nearestMiss.map(miss -> miss.missing().size()).orElse(columns.size() - 1)) {
                nearestMiss = Optional.of(header);
            }
        }
        return Optional.empty();
    }

    private InputException noHeader() {
        String wanted = "the table needs a header with "
                + Texts.listed(columns.stream().map(Column::name).toList());
        return new InputException(nearestMiss
                        .map(miss -> "line " + miss.row().number() + " has no column " + Texts.listed(miss.missing())
                                + "; " + wanted)
                        .orElse("no header found; " + wanted)
                + " (rename other headings, or map them where the command has --column)");
    }
}
