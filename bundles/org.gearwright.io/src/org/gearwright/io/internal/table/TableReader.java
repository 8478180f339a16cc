package org.gearwright.io.internal.table;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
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
 * one under which some row names all the wanted columns is right. Only without such a row do the numbers decide.
 */
public final class TableReader {
    private static final int LIMIT_MEGABYTES = 64;
    private static final Pattern NAMED_SHEET = Pattern.compile("(?i)(.*\\.xls[xm])#(.+)");

    /** One way to see the file: its first rows, and how to get them all. */
    record View(Sheet top, Supplier<Sheet> whole) {}

    private final Path path;
    private final InputFile file;
    private final boolean isWorkbook;
    private final List<View> shown = new ArrayList<>();
    private final List<View> hidden = new ArrayList<>();

    private TableReader(Path path, InputFile file, String sheetName) {
        this.path = path;
        this.file = file;
        if (Encodings.startsWith(file.bytes(), 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException("this is an old or password-protected Excel file; save it as xlsx or CSV");
        }
        isWorkbook = Encodings.startsWith(file.bytes(), 'P', 'K', 3, 4);
        if (isWorkbook) {
            viewSheets(sheetName);
        } else {
            Encodings.candidates(file.bytes()).forEach(this::viewText);
        }
    }

    /** {@code path} is a file, or {@code book.xlsx#sheet}. */
    public static TableReader open(Path path) {
        Matcher named = NAMED_SHEET.matcher(path.toString());
        boolean namesSheet = named.matches() && !Files.exists(path);
        InputFile file = InputFile.read(namesSheet ? Path.of(named.group(1)) : path, LIMIT_MEGABYTES);
        try {
            return new TableReader(path, file, namesSheet ? named.group(2) : "");
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    public static Table read(Path path, TableForm form) {
        return open(path).read(form);
    }

    /** Whether the form's columns are there. Their cells may still be at fault. */
    public boolean holds(TableForm form) {
        HeaderSearch search = new HeaderSearch(form, isWorkbook);
        return !search.in(shown).isEmpty() || !search.in(hidden).isEmpty();
    }

    public Table read(TableForm form) {
        try {
            HeaderSearch search = new HeaderSearch(form, isWorkbook);
            List<HeaderSearch.Found> found = search.in(shown);
            boolean onlyHidden = found.isEmpty();
            found = onlyHidden ? search.in(hidden) : found;
            if (found.isEmpty()) {
                throw search.failure();
            }
            Sheet sheet = found.get(0).view().whole().get();
            if (found.size() > 1) {
                throw new InputException("the sheets "
                        + names(found.stream().map(one -> one.view().top()).toList())
                        + " all hold such a table; name one, as in "
                        + file.path().getFileName() + "#" + sheet.name());
            }
            return new Table(
                    file.warnedOf(
                            onlyHidden
                                    ? List.of("only the hidden sheet " + Texts.quoted(sheet.name())
                                            + " holds such a table, so that is read")
                                    : List.of()),
                    sheet,
                    found.get(0).header(),
                    found.get(0).width());
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    private void viewText(Charset charset) {
        String text = TextLimits.checked(Encodings.decode(file.bytes(), charset));
        String top = text.lines().limit(2 * Sheet.MOST_TITLE_ROWS).collect(Collectors.joining("\n"));
        for (char separator : TextSheets.SEPARATORS.toCharArray()) {
            shown.add(new View(TextSheets.split(top, separator), () -> TextSheets.split(text, separator)));
        }
    }

    private void viewSheets(String sheetName) {
        List<Workbook.Tab> all = Workbook.tabs(file);
        all.stream()
                .filter(tab -> sheetName.isEmpty() || tab.sheet().name().equalsIgnoreCase(sheetName))
                .forEach(tab -> (tab.isHidden() && sheetName.isEmpty() ? hidden : shown)
                        .add(new View(tab.sheet(), tab::sheet)));
        if (shown.isEmpty() && hidden.isEmpty()) {
            throw new InputException("there is no sheet " + Texts.quoted(sheetName) + "; the workbook has "
                    + names(all.stream().map(Workbook.Tab::sheet).toList()));
        }
    }

    private static String names(List<Sheet> sheets) {
        return Texts.listed(
                sheets.stream().map(sheet -> Texts.quoted(sheet.name())).toList());
    }
}
