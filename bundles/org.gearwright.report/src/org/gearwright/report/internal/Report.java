package org.gearwright.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.report.internal.chart.Reading;
import org.gearwright.report.internal.drawing.Drawing;

/** What a job has to say, in blocks that each output form lays out in its own way. All strings are plain text. */
public record Report(String title, List<Block> blocks) {
    /** The heading of the closing section, from which on no template may leave anything out. */
    public static final String INPUTS = "Inputs";

    public Report {
        blocks = List.copyOf(blocks);
    }

    /** A part of a report. */
    public sealed interface Block permits Heading, Paragraph, Warning, Figures, Tabular, PageBreak, TitleBlock {}

    /** On paper, what follows starts a page. A sheet's charts shrink a little to keep all before the first on page 1. */
    public record PageBreak() implements Block {}

    /** Starts a section. */
    public record Heading(String text) implements Block {}

    /** Running text. */
    public record Paragraph(String text) implements Block {}

    /** Something the reader must not miss. */
    public record Warning(String text) implements Block {}

    /** Drawings side by side. */
    public record Figures(List<Drawing> drawings) implements Block {
        public static Figures of(Drawing drawing) {
            return new Figures(List.of(drawing));
        }
    }

    /** Rows under a header, which may be empty. */
    public record Tabular(List<String> header, List<List<String>> rows) implements Block {
        private static final int LONGEST_AMONG_NUMBERS = 24;

        public int columnCount() {
            return header.isEmpty() ? rows.get(0).size() : header.size();
        }

        /** Columns of numbers are set flush right, unless they hold a long text too. */
        public boolean isNumeric(int column) {
            List<String> cells = rows.stream()
                    .map(row -> row.get(column))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            return 2
                                    * cells.stream()
                                            .filter(cell ->
                                                    Reading.unmarked(cell).matches("[+\\-±]?\\d[\\d.]*"))
                                            .count()
                            > cells.size()
                    && cells.stream().allMatch(cell -> cell.length() <= LONGEST_AMONG_NUMBERS);
        }

        /** The same rows in columns that stand side by side, with an empty one between. Each is read down for at most so many rows. */
        Tabular folded(int folds, int mostRows) {
            List<List<String>> lines = new ArrayList<>();
            for (int start = 0; start < rows.size(); start += folds * mostRows) {
                List<List<String>> band = rows.subList(start, Math.min(rows.size(), start + folds * mostRows));
                int depth = (band.size() + folds - 1) / folds;
                for (int row = 0; row < depth; row++) {
                    lines.add(sideBySide(IntStream.iterate(row, at -> at + depth)
                            .limit(folds)
                            .mapToObj(at -> at < band.size() ? band.get(at) : Collections.nCopies(columnCount(), ""))
                            .toList()));
                }
            }
            return new Tabular(sideBySide(Collections.nCopies(folds, header)), lines);
        }

        private static List<String> sideBySide(List<List<String>> parts) {
            return parts.stream()
                    .flatMap(part -> Stream.concat(Stream.of(""), part.stream()))
                    .skip(1)
                    .toList();
        }

        /** The header, if there is one, and then the rows. */
        public List<List<String>> lines() {
            return header.isEmpty()
                    ? rows
                    : Stream.concat(Stream.of(header), rows.stream()).toList();
        }
    }

    public Report followedBy(List<? extends Block> more) {
        return new Report(
                title, Stream.<Block>concat(blocks.stream(), more.stream()).toList());
    }

    public Optional<TitleBlock> titleBlock() {
        return blocks.stream()
                .filter(TitleBlock.class::isInstance)
                .map(TitleBlock.class::cast)
                .findFirst();
    }

    /** Empty unless the report is a sheet. */
    public Optional<Judgement> verdict() {
        return titleBlock().flatMap(TitleBlock::verdict);
    }

    /** The given texts and logo replace those of the title block. A report that is no sheet gets a block of just these. */
    public Report withFields(SheetFields given) {
        if (titleBlock().isEmpty() && given.texts().isEmpty() && given.logo().isEmpty()) {
            return this;
        }
        TitleBlock filled =
                titleBlock().orElseGet(() -> TitleBlock.plain(title)).with(given);
        return new Report(
                        title,
                        blocks.stream()
                                .filter(block -> !(block instanceof TitleBlock))
                                .toList())
                .followedBy(List.of(filled));
    }
}
