package org.gearwright.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.report.internal.chart.Reading;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typefaces;

/** Lays blocks out one under another, over pages or in one column. Lengths are in points. */
final class PageFlow {
    static final double MARGIN = 46;
    static final double BODY_SIZE = 9.5;
    private static final double TALLEST_FIGURE = 300;

    /** A chart's lettering of 10 then prints at 8 points at most, and at 5 at least unless the chart is wider than the page. */
    private static final double LARGEST_FIGURE_SCALE = 0.8;

    static final double SMALLEST_FIGURE_SCALE = 0.5;
    private static final double LEAST_SQUEEZE = 0.8;
    private static final int ROWS_PER_FOLD = 40;
    private static final double TABLE_SIZE = 8.5;
    private static final double LEADING = 1.35;
    private static final double CELL_PADDING = 5;
    private static final double GAP = 7;

    private final double margin;
    private final double textWidth;
    private final double pageHeight;
    private final List<Sketch> pages = new ArrayList<>(List.of(new Sketch()));
    private boolean sheet;
    private double squeeze = 1;
    private double y;

    private PageFlow(double width, double pageHeight, double margin) {
        this.margin = margin;
        this.pageHeight = pageHeight;
        textWidth = width - 2 * margin;
        y = margin;
    }

    static List<Sketch> pages(Report report, double width, double height) {
        Optional<TitleBlock> head = report.titleBlock();
        List<Report.Block> blocks = report.blocks().stream()
                .filter(block -> head.filter(found -> found.replaces(block)).isEmpty())
                .toList();
        List<Report.Block> first = blocks.stream()
                .takeWhile(block -> !(block instanceof Report.PageBreak))
                .toList();
        DoubleFunction<PageFlow> start = squeeze -> {
            PageFlow flow = new PageFlow(width, height, MARGIN);
            flow.sheet = report.verdict().isPresent();
            flow.squeeze = squeeze;
            head.ifPresentOrElse(flow::head, () -> flow.text(report.title(), 16, Colour.INK, true));
            flow.addAll(first);
            flow.squeeze = 1;
            return flow;
        };
        double least = first.size() < blocks.size() ? LEAST_SQUEEZE : 2;
        PageFlow flow = DoubleStream.iterate(1, squeeze -> squeeze >= least, squeeze -> squeeze - 0.025)
                .mapToObj(start)
                .filter(tried -> tried.pages.size() == 1)
                .findFirst()
                .orElseGet(() -> start.apply(1));
        // What has run over already shares its page with what follows.
        flow.addAll(blocks.subList(
                Math.min(blocks.size(), first.size() + (flow.pages.size() > 1 ? 1 : 0)), blocks.size()));
        return flow.pages;
    }

    private void head(TitleBlock block) {
        Drawing head = SheetHead.draw(block, List.of(), block.logo(), textWidth);
        double scale = Math.min(1, (pageHeight - 2 * margin) / head.height());
        head.paint(pages.get(0), scale, new Xy(margin, y));
        y += scale * head.height() + GAP;
    }

    /** As tall as its content. */
    static Drawing column(List<? extends Report.Block> blocks, double width) {
        PageFlow flow = new PageFlow(width, Double.POSITIVE_INFINITY, 0);
        flow.addAll(blocks);
        return flow.pages.get(0).finish("", width, flow.y - GAP);
    }

    private void addAll(List<? extends Report.Block> given) {
        List<Report.Block> blocks = given.stream()
                .<Report.Block>flatMap(block -> block instanceof Report.Figures figures
                        ? rowsOf(figures).stream()
                        : block instanceof Report.Tabular table ? Stream.of(folded(table)) : Stream.of(block))
                .toList();
        for (int i = 0; i < blocks.size(); i++) {
            add(blocks.get(i), blocks.get(Math.min(i + 1, blocks.size() - 1)));
        }
    }

    private void add(Report.Block block, Report.Block next) {
        if (block instanceof Report.Heading heading) {
            y += y > margin ? GAP : 0;
            reserve(30
                    + (next instanceof Report.Figures figures
                            ? height(figures)
                            : next instanceof Report.Tabular table ? startOf(table) : 50));
            text(heading.text(), 11.5, Colour.ACCENT, true);
        } else if (block instanceof Report.PageBreak && y > margin && next != block) {
            reserve(pageHeight);
        } else if (block instanceof Report.Paragraph paragraph) {
            text(paragraph.text(), sheet ? TABLE_SIZE : BODY_SIZE, Colour.INK, false);
        } else if (block instanceof Report.Warning warning) {
            text("Warning: " + warning.text(), sheet ? TABLE_SIZE : BODY_SIZE, Colour.EXTRA_METAL, false);
        } else if (block instanceof Report.Tabular table) {
            table(table);
        } else if (block instanceof Report.Figures figures) {
            Sketch page = reserve(height(figures));
            double x = margin + (sheet ? (textWidth - scale(figures) * widthOf(figures)) / 2 : 0);
            for (Drawing drawing : figures.drawings()) {
                drawing.paint(page, scale(figures), new Xy(x, y));
                x += drawing.width() * scale(figures);
            }
            y += height(figures) + GAP;
        }
    }

    /** As many side by side as stay readable. */
    private List<Report.Figures> rowsOf(Report.Figures figures) {
        List<List<Drawing>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Drawing drawing : figures.drawings()) {
            if (SMALLEST_FIGURE_SCALE * (used + drawing.width()) > textWidth) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(drawing);
            used += drawing.width();
        }
        // Blank space keeps the last row at the scale of the others.
        while (rows.size() > 1 && rows.get(rows.size() - 1).size() < rows.get(0).size()) {
            rows.get(rows.size() - 1)
                    .add(new Sketch().finish("", rows.get(0).get(0).width(), 1));
        }
        return rows.stream().map(Report.Figures::new).toList();
    }

    /** A long and narrow table goes on beside itself before it goes on below. */
    private Report.Tabular folded(Report.Tabular table) {
        if (table.rows().size() <= ROWS_PER_FOLD || table.header().isEmpty()) {
            return table;
        }
        int folds = (int) (textWidth / (Arrays.stream(columnWidths(table)).sum() + 2 * CELL_PADDING + 1));
        return folds < 2 ? table : table.folded(folds, ROWS_PER_FOLD);
    }

    private double scale(Report.Figures figures) {
        double largest = sheet ? 1 : LARGEST_FIGURE_SCALE;
        return squeeze * Math.min(largest, Math.min(textWidth / widthOf(figures), TALLEST_FIGURE / tallest(figures)));
    }

    private static double widthOf(Report.Figures figures) {
        return figures.drawings().stream().mapToDouble(Drawing::width).sum();
    }

    private static double tallest(Report.Figures figures) {
        return figures.drawings().stream().mapToDouble(Drawing::height).max().orElseThrow();
    }

    private double height(Report.Figures figures) {
        return scale(figures) * tallest(figures);
    }

    /** The page on which this much height is free from y down. */
    private Sketch reserve(double height) {
        if (y + height > pageHeight - margin) {
            pages.add(new Sketch());
            y = margin;
        }
        return pages.get(pages.size() - 1);
    }

    private void text(String text, double size, Colour colour, boolean bold) {
        for (String line : Lines.wrap(text, textWidth, part -> Typefaces.width(part, size))) {
            reserve(size * LEADING)
                    .label(new Drawing.Label(new Xy(margin, y + size), line, size, Drawing.Anchor.START, colour, bold));
            y += size * LEADING;
        }
        y += GAP;
    }

    /** The height of the rows that are kept together at a table's start. */
    private static double startOf(Report.Tabular table) {
        return Math.min(table.lines().size(), 12) * (TABLE_SIZE * LEADING + 3);
    }

    private void table(Report.Tabular table) {
        double[] needed = columnWidths(table);
        double sum = Arrays.stream(needed).sum();
        double stretch = sheet && sum > textWidth / 2 ? textWidth / sum : 1;
        double[] widths = Arrays.stream(needed).map(width -> width * stretch).toArray();
        List<Boolean> numeric =
                IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
        reserve(startOf(table));
        int headedPage = 0;
        for (List<String> line : table.rows()) {
            List<List<String>> cells = wrapped(line, widths);
            reserve(heightOf(cells));
            if (!table.header().isEmpty() && headedPage != pages.size()) {
                row(wrapped(table.header(), widths), widths, numeric, true);
                headedPage = pages.size();
            }
            row(cells, widths, numeric, false);
        }
        y += GAP;
    }

    private static List<List<String>> wrapped(List<String> cells, double[] widths) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> Lines.wrap(
                        cells.get(i), widths[i] - 2 * CELL_PADDING, part -> Typefaces.width(part, TABLE_SIZE)))
                .toList();
    }

    private static double heightOf(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(1) * TABLE_SIZE * LEADING + 3;
    }

    private void row(List<List<String>> wrapped, double[] widths, List<Boolean> numeric, boolean header) {
        double height = heightOf(wrapped);
        double right = margin + Arrays.stream(widths).sum();
        Sketch page = reserve(height);
        if (header) {
            page.box(new Xy(margin, y), new Xy(right, y + height), Colour.PANEL);
        }
        double x = margin;
        for (int column = 0; column < wrapped.size(); column++) {
            boolean flushRight = numeric.get(column);
            boolean out = !header && Reading.isMarked(String.join(" ", wrapped.get(column)));
            double baseline = y + TABLE_SIZE + 1.5;
            for (String line : wrapped.get(column)) {
                page.label(new Drawing.Label(
                        new Xy(flushRight ? x + widths[column] - CELL_PADDING : x + CELL_PADDING, baseline),
                        line,
                        TABLE_SIZE,
                        flushRight ? Drawing.Anchor.END : Drawing.Anchor.START,
                        out ? Colour.OUT : Colour.INK,
                        header || out));
                baseline += TABLE_SIZE * LEADING;
            }
            x += widths[column];
        }
        y += height;
        page.line(Colour.RULE, 0.4, new Xy(margin, y), new Xy(right, y));
    }

    /** Each column as wide as its text, with the widest ones narrowed until the table fits. */
    private double[] columnWidths(Report.Tabular table) {
        double[] wanted = IntStream.range(0, table.columnCount())
                .mapToDouble(column -> 2 * CELL_PADDING
                        + 1
                        + table.lines().stream()
                                .mapToDouble(line -> Typefaces.width(line.get(column), TABLE_SIZE))
                                .max()
                                .orElse(0))
                .toArray();
        double room = textWidth;
        double[] ascending = Arrays.stream(wanted).sorted().toArray();
        for (int i = 0; i < ascending.length; i++) {
            double share = room / (ascending.length - i);
            if (ascending[i] > share) {
                return Arrays.stream(wanted)
                        .map(width -> Math.min(width, share))
                        .toArray();
            }
            room -= ascending[i];
        }
        return wanted;
    }
}
