package org.gearwright.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.table.TableReader.View;

/** Looks for one form of table: first by its headings, and then by its numbers. */
final class HeaderSearch {
    /** {@code width} is the number of cells in a whole row. */
    record Found(View view, Header header, int width) {}

    private final TableForm form;
    private final boolean viewsAreSheets;
    private Optional<Header> nearestMiss = Optional.empty();
    private Optional<NumberBlock> unexplained = Optional.empty();

    /** The views are a workbook's sheets, each of which may hold a table, or else rival readings of one text. */
    HeaderSearch(TableForm form, boolean viewsAreSheets) {
        this.form = form;
        this.viewsAreSheets = viewsAreSheets;
    }

    /** Of a text, at most one. */
    List<Found> in(List<View> views) {
        List<Found> headed = new ArrayList<>();
        List<Found> barren = new ArrayList<>();
        for (View view : form.headedCount() == 0 ? List.<View>of() : views) {
            Optional<Header> header = headerOf(view.top());
            header.ifPresent(found -> (standsOverNumbers(view.top(), found) ? headed : barren)
                    .add(new Found(view, found, found.row().width())));
            if (!viewsAreSheets
                    && headed.stream()
                            .anyMatch(
                                    found -> columnsOf(found) == form.columns().size())) {
                break;
            }
        }
        if (!headed.isEmpty()) {
            // Under a wrong encoding, x, y and z still read, and only the optional headings are lost.
            return viewsAreSheets
                    ? headed
                    : List.of(Collections.max(headed, Comparator.comparingInt(HeaderSearch::columnsOf)));
        }
        // Where some row looks like a header, the numbers alone must not overrule it.
        List<Found> found = byNumbers(views, barren.isEmpty() && nearestMiss.isEmpty());
        return found.isEmpty() ? barren.stream().limit(1).toList() : found;
    }

    InputException failure() {
        List<String> names = form.columns().stream()
                .filter(Column::isRequired)
                .map(Column::name)
                .toList();
        String wanted = "the table needs a header with " + Texts.listed(names);
        return new InputException(nearestMiss
                        .map(miss -> "line " + miss.row().number() + " has no column " + Texts.listed(miss.missing()))
                        .or(() -> unexplained.map(HeaderSearch::whyNot))
                        .orElse("no header found, nor rows of two or more plain numbers")
                + "; " + wanted
                + " (rename other headings, or " + Choice.COLUMNS_WHERE_OFFERED.named()
                + ", map each by heading or position, as in "
                + names.get(0) + "=1)");
    }

    private static String whyNot(NumberBlock block) {
        return block.heading().width() == 0
                ? "no header found, and the " + block.width() + " columns do not show what they hold"
                : "line " + block.heading().number() + " has the headings "
                        + Texts.listed(block.heading().cells().stream()
                                .map(Texts::quoted)
                                .toList());
    }

    private static int columnsOf(Found found) {
        return found.header().columns().size();
    }

    private List<Found> byNumbers(List<View> views, boolean mayLackHeadings) {
        List<Found> found = new ArrayList<>();
        long best = Long.MIN_VALUE;
        for (View view : views) {
            Optional<NumberBlock> block = NumberBlock.of(view.top());
            if (block.isEmpty() || !viewsAreSheets && block.get().score() <= best) {
                continue;
            }
            if (!viewsAreSheets) {
                best = block.get().score();
                found.clear();
            }
            unexplained = block;
            Header header = block.get().headerFor(form);
            if (header.missing().isEmpty() && (mayLackHeadings || header.row().width() > 0)) {
                found.add(new Found(view, header, block.get().width()));
            }
        }
        return found;
    }

    private Optional<Header> headerOf(Sheet sheet) {
        List<Row> rows = sheet.top();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).cells().stream().allMatch(cell -> cell.isEmpty() || Cells.isNumber(cell))) {
                continue;
            }
            int below =
                    sheet.rows().get(Math.min(i + 2, sheet.rows().size() - 1)).width();
            Header header = new Header(
                    sheet.keepsEmptyCells() ? rows.get(i) : rows.get(i).withoutCommentMark(below), form);
            if (header.missing().isEmpty()) {
                return Optional.of(header);
            }
            if (header.missing().size()
                    < nearestMiss.map(miss -> (long) miss.missing().size()).orElse(form.headedCount() - 1)) {
                nearestMiss = Optional.of(header);
            }
        }
        return Optional.empty();
    }

    /** Split at spaces, "Cam Angle,Lift" names the columns too, but no row of numbers lines up with it. */
    private static boolean standsOverNumbers(Sheet sheet, Header header) {
        return sheet.rows().stream()
                .filter(row -> row.number() > header.row().number())
                .filter(row ->
                        sheet.keepsEmptyCells() || row.width() >= header.row().width())
                .anyMatch(row -> header.columns().stream()
                        .anyMatch(column -> Cells.isNumber(row.cell(header.indexOf(column.name())))));
    }
}
