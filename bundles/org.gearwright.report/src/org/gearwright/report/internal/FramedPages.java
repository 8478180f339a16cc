package org.gearwright.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Product;
import org.gearwright.report.internal.drawing.Bitmap;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typefaces;

/** Fills a layout's frames from a report. No layout can drop a sheet's title block, a warning, the inputs, or what was too long for its frame. */
final class FramedPages {
    private static final double SMALLEST_TEXT = 0.6;
    private static final double SMALLEST_HEAD = 0.75;
    private static final double PADDING = 4;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");

    private final Layout layout;
    private final Report report;
    private final LocalDate date;
    private final Set<Object> shown = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Object> overflowing = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Object> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Sketch> pages = new ArrayList<>();

    FramedPages(Layout layout, Report report, LocalDate date) {
        this.layout = layout;
        this.report = report;
        this.date = date;
    }

    List<Drawing> finish() {
        IntStream.range(
                        0,
                        layout.frames().stream()
                                .mapToInt(Layout.Frame::page)
                                .max()
                                .orElse(0))
                .forEach(page -> pages.add(new Sketch()));
        List<Runnable> heads =
                frames(Layout.Content.TITLE_BLOCK).map(this::planHead).toList();
        layout.frames().forEach(this::fillFromReport);
        List<Report.Block> rest = rest();
        if (!rest.isEmpty() || pages.isEmpty()) {
            pages.addAll(PageFlow.pages(new Report(report.title(), rest), layout.width(), layout.height()));
        }
        // Last, as they may tell the number of pages.
        layout.frames().stream().filter(frame -> !taken.contains(frame)).forEach(this::fillFromTemplate);
        heads.forEach(Runnable::run);
        String footer = Lines.wrap(
                        report.titleBlock().map(TitleBlock::footer).orElse(""),
                        layout.width() - 2 * PageFlow.MARGIN - 70,
                        part -> Typefaces.width(part, 8))
                .get(0)
                .replaceFirst(" ·$", "");
        for (int i = 0; i < pages.size(); i++) {
            if (!footer.isEmpty()) {
                Xy foot = new Xy(PageFlow.MARGIN, layout.height() - PageFlow.MARGIN / 2);
                pages.get(i).label(foot, footer, 8, Drawing.Anchor.START, Colour.MUTED);
            }
            pages.get(i)
                    .label(
                            new Xy(layout.width() - PageFlow.MARGIN, layout.height() - PageFlow.MARGIN / 2),
                            "Page " + (i + 1) + " of " + pages.size(),
                            8,
                            Drawing.Anchor.END,
                            Colour.MUTED);
        }
        return pages.stream()
                .map(page -> page.finish(report.title(), layout.width(), layout.height()))
                .toList();
    }

    private void fillFromReport(Layout.Frame frame) {
        if (taken.contains(frame)) {
            return;
        }
        if (frame.content() == Layout.Content.CHART) {
            chartOf(frame).ifPresent(chart -> place(chart, frame));
        } else if (frame.content() == Layout.Content.TABLE) {
            fit(
                    frame,
                    blocks(Report.Tabular.class)
                            .skip(frame.number() - 1)
                            .limit(1)
                            .toList());
        } else if (frame.content() == Layout.Content.SUMMARY) {
            fit(frame, summary());
        }
    }

    /** Without a verdict that the title block shows. */
    private List<Report.Block> summary() {
        Optional<TitleBlock> head = report.titleBlock().filter(shown::contains);
        return Stream.concat(
                        blocks(Report.Warning.class),
                        report.blocks().stream()
                                .takeWhile(block -> !(block instanceof Report.Heading))
                                .filter(Report.Paragraph.class::isInstance))
                .filter(block -> head.filter(found -> found.replaces(block)).isEmpty())
                .toList();
    }

    /** A chart that its frame would make unreadable takes the chart frames beside it too, or else moves to the following pages. */
    private void place(Drawing chart, Layout.Frame frame) {
        Room room = Room.of(frame);
        if (room.scaleOf(chart) < PageFlow.SMALLEST_FIGURE_SCALE) {
            room = room.joining(
                    layout,
                    other -> other.content() == Layout.Content.CHART
                            && !taken.contains(other)
                            && Room.of(frame).isLevelWith(other));
        }
        double scale = room.scaleOf(chart);
        if (scale < PageFlow.SMALLEST_FIGURE_SCALE) {
            taken.add(frame);
            overflowing.add(chart);
            paintSmallest(
                    frame,
                    List.of(new Report.Paragraph(
                            chart.title() + ": too large for this frame, see the following pages.")));
            return;
        }
        chart.paint(pageOf(frame), scale, room.corner().moved((room.width() - scale * chart.width()) / 2, 0));
        shown.add(chart);
        taken.addAll(room.frames());
        room.frames().forEach(other -> chartOf(other).ifPresent(overflowing::add));
    }

    private Optional<Drawing> chartOf(Layout.Frame frame) {
        return blocks(Report.Figures.class)
                .flatMap(figures -> figures.drawings().stream())
                .skip(frame.number() - 1)
                .findFirst();
    }

    /**
     * Decides what a title frame shows, and gives the painting for later. A sheet's block that is too large for it takes the page's
     * logo and summary frames too, or else leads the following pages.
     */
    private Runnable planHead(Layout.Frame frame) {
        Optional<TitleBlock> head = report.titleBlock();
        Room own = Room.of(frame);
        Room joint = own.joining(
                layout,
                other -> !taken.contains(other)
                        && (other.content() == Layout.Content.LOGO || other.content() == Layout.Content.SUMMARY));
        Optional<Room> room = Stream.of(own, report.verdict().isPresent() ? joint : own)
                .filter(tried -> headIn(tried, frame).isPresent())
                .findFirst();
        head.filter(found -> room.isPresent() || found.verdict().isEmpty())
                .ifPresent(found ->
                        report.blocks().stream().filter(found::replaces).forEach(shown::add));
        room.ifPresent(used -> taken.addAll(used.frames()));
        if (room.stream()
                .flatMap(used -> used.frames().stream())
                .anyMatch(each -> each.content() == Layout.Content.SUMMARY)) {
            overflowing.addAll(summary());
        }
        return () -> room.ifPresentOrElse(
                used -> {
                    // The number of pages may have lengthened a line since.
                    Drawing drawn = headIn(used, frame).orElseGet(() -> head(used, frame, SMALLEST_HEAD));
                    drawn.paint(pageOf(frame), used.scaleOf(drawn), used.corner());
                },
                () -> shortHead(frame));
    }

    /** The report's own title block, as wide as the room, if it stays readable there. */
    private Optional<Drawing> headIn(Room room, Layout.Frame frame) {
        return DoubleStream.iterate(1, scale -> scale >= SMALLEST_HEAD, scale -> scale - 0.03)
                .filter(scale -> report.titleBlock().isPresent())
                .mapToObj(scale -> head(room, frame, scale))
                .filter(drawn -> drawn.height() * room.width() / drawn.width() <= room.height())
                .findFirst();
    }

    /** The logo stands in the block unless a frame outside it shows one. */
    private Drawing head(Room room, Layout.Frame frame, double scale) {
        TitleBlock block = report.titleBlock().orElseThrow();
        Optional<Bitmap> logo = block.logo()
                .or(() -> frames(Layout.Content.LOGO)
                        .flatMap(each -> each.picture().stream())
                        .findFirst())
                .filter(any -> frames(Layout.Content.LOGO).allMatch(room.frames()::contains));
        List<String> lines = new ArrayList<>(linesOf(frame));
        if (block.verdict().isPresent()
                && blocks(Report.Warning.class).findAny().isPresent()
                && frames(Layout.Content.SUMMARY).allMatch(room.frames()::contains)) {
            lines.add("Read the warnings on the following pages before signing.");
        }
        return SheetHead.draw(block, lines, logo, room.width() / scale);
    }

    private List<String> linesOf(Layout.Frame frame) {
        return Arrays.stream(frame.text().split("\\|"))
                .filter(line -> !frame.text().isEmpty())
                .map(line -> filledIn(line, frame))
                .toList();
    }

    private Stream<Layout.Frame> frames(Layout.Content content) {
        return layout.frames().stream().filter(frame -> frame.content() == content);
    }

    private void fillFromTemplate(Layout.Frame frame) {
        Sketch page = pageOf(frame);
        Xy corner = frame.corner();
        if (frame.content() == Layout.Content.TEXT) {
            paintSmallest(
                    frame, linesOf(frame).stream().map(Report.Paragraph::new).toList());
        } else if (frame.content() == Layout.Content.LOGO) {
            report.titleBlock().flatMap(TitleBlock::logo).or(frame::picture).ifPresent(logo -> {
                double scale = Math.min(frame.width() / logo.width(), frame.height() / logo.height());
                page.picture(new Drawing.Picture(corner, scale * logo.width(), scale * logo.height(), logo));
            });
        }
    }

    /** For a report without a title block, or a frame too small for it. */
    private void shortHead(Layout.Frame frame) {
        Xy corner = frame.corner();
        pageOf(frame).frame(corner, corner.moved(frame.width(), frame.height()), Colour.ACCENT, 0.8);
        List<Report.Block> blocks = new ArrayList<>(List.of(new Report.Heading(report.title())));
        linesOf(frame).forEach(line -> blocks.add(new Report.Paragraph(line)));
        Stream<String> given = Arrays.stream(SheetFields.Field.values())
                .filter(field ->
                        field != SheetFields.Field.DATE && !fields().get(field).isEmpty())
                .map(field -> field.label() + ": " + fields().get(field));
        blocks.add(new Report.Paragraph(Stream.concat(given, Stream.of(filledIn("{date}, {version}", frame)))
                .collect(Collectors.joining(" · "))));
        paintSmallest(frame, blocks);
    }

    private SheetFields fields() {
        return report.titleBlock().map(TitleBlock::fields).orElse(SheetFields.NONE);
    }

    /** In one pass, so that braces in a field stay as they are. */
    private String filledIn(String text, Layout.Frame frame) {
        Map<String, String> values = new HashMap<>(Map.of(
                "today",
                date.toString(),
                "version",
                Product.NAME + " " + Product.VERSION,
                "page",
                "" + frame.page(),
                "pages",
                "" + pages.size(),
                "title",
                report.title(),
                "verdict",
                report.verdict().map(found -> found.state().headline()).orElse("")));
        Arrays.stream(SheetFields.Field.values()).forEach(field -> values.put(field.key(), fields().get(field)));
        values.replace("date", "", date.toString());
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
    }

    private void fit(Layout.Frame frame, List<? extends Report.Block> blocks) {
        if (paint(frame, blocks, SMALLEST_TEXT)) {
            shown.addAll(blocks);
        } else {
            overflowing.addAll(blocks);
            paintSmallest(frame, List.of(new Report.Paragraph("Too long for this frame: see the following pages.")));
        }
    }

    /** The template's own text has no other place to go. */
    private void paintSmallest(Layout.Frame frame, List<? extends Report.Block> blocks) {
        paint(frame, blocks, 0.01);
    }

    /** Paints the blocks at the largest size that fits, if that is at least this part of the frame's text size. */
    private boolean paint(Layout.Frame frame, List<? extends Report.Block> blocks, double least) {
        double padding = frame.content() == Layout.Content.TITLE_BLOCK ? PADDING : 0;
        for (double part = 1; part >= least; part *= 0.95) {
            double scale = part * frame.textSize() / PageFlow.BODY_SIZE;
            Drawing column = PageFlow.column(blocks, (frame.width() - 2 * padding) / scale);
            if (scale * column.height() <= frame.height() - 2 * padding) {
                column.paint(pageOf(frame), scale, frame.corner().moved(padding, padding));
                return true;
            }
        }
        return false;
    }

    /** A heading stays if something under it does. */
    private List<Report.Block> rest() {
        List<Report.Block> rest = new ArrayList<>();
        Optional<Report.Block> heading = Optional.empty();
        boolean provenance = false;
        for (Report.Block block : report.blocks()) {
            if (block instanceof Report.Heading next) {
                heading = Optional.of(next);
                provenance |= next.text().equals(Report.INPUTS);
                continue;
            }
            if (block instanceof Report.PageBreak && !layout.frames().isEmpty()) {
                continue;
            }
            boolean all = layout.appendsAll() || provenance;
            List<Drawing> charts = block instanceof Report.Figures figures
                    ? figures.drawings().stream()
                            .filter(chart -> !shown.contains(chart) && (all || overflowing.contains(chart)))
                            .toList()
                    : List.of();
            if (block instanceof TitleBlock head) {
                if (!shown.contains(head) && (all || head.verdict().isPresent())) {
                    rest.add(head);
                }
                continue;
            }
            boolean wanted = all || !charts.isEmpty() || block instanceof Report.Warning || overflowing.contains(block);
            if (wanted && !shown.contains(block) && !(block instanceof Report.Figures && charts.isEmpty())) {
                heading.ifPresent(rest::add);
                heading = Optional.empty();
                rest.add(charts.isEmpty() ? block : new Report.Figures(charts));
            }
        }
        return rest;
    }

    private Sketch pageOf(Layout.Frame frame) {
        return pages.get(frame.page() - 1);
    }

    private <B extends Report.Block> Stream<B> blocks(Class<B> type) {
        return report.blocks().stream().filter(type::isInstance).map(type::cast);
    }
}
