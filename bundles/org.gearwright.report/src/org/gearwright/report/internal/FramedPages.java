package org.gearwright.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Product;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Fills a layout's frames from a report. No layout can drop a warning, the inputs, or what was too long for its frame. */
final class FramedPages {
    private static final double SMALLEST_TEXT = 0.6;
    private static final double PADDING = 4;

    private final Layout layout;
    private final Report report;
    private final LocalDate date;
    private final Set<Object> shown = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Object> overflowing = Collections.newSetFromMap(new IdentityHashMap<>());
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
        layout.frames().forEach(this::fillFromReport);
        List<Report.Block> rest = rest();
        if (!rest.isEmpty() || pages.isEmpty()) {
            pages.addAll(PageFlow.pages(new Report(report.title(), rest), layout.width(), layout.height()));
        }
        // Last, as they may tell the number of pages.
        layout.frames().forEach(this::fillFromTemplate);
        for (int i = 0; i < pages.size(); i++) {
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
        if (frame.content() == Layout.Content.CHART) {
            blocks(Report.Figures.class)
                    .flatMap(figures -> figures.drawings().stream())
                    .skip(frame.number() - 1)
                    .findFirst()
                    .ifPresent(chart -> {
                        double scale = Math.min(frame.width() / chart.width(), frame.height() / chart.height());
                        chart.paint(
                                pageOf(frame),
                                scale,
                                frame.corner().moved((frame.width() - scale * chart.width()) / 2, 0));
                        shown.add(chart);
                    });
        } else if (frame.content() == Layout.Content.TABLE) {
            fit(
                    frame,
                    blocks(Report.Tabular.class)
                            .skip(frame.number() - 1)
                            .limit(1)
                            .toList());
        } else if (frame.content() == Layout.Content.SUMMARY) {
            fit(
                    frame,
                    Stream.concat(
                                    blocks(Report.Warning.class),
                                    report.blocks().stream()
                                            .takeWhile(block -> !(block instanceof Report.Heading))
                                            .filter(Report.Paragraph.class::isInstance))
                            .toList());
        }
    }

    private void fillFromTemplate(Layout.Frame frame) {
        Sketch page = pageOf(frame);
        Xy corner = frame.corner();
        Stream<Report.Block> lines = Arrays.stream(frame.text().split("\\|"))
                .filter(line -> !frame.text().isEmpty())
                .map(line -> new Report.Paragraph(filledIn(line, frame)));
        if (frame.content() == Layout.Content.TEXT) {
            paintSmallest(frame, lines.toList());
        } else if (frame.content() == Layout.Content.TITLE_BLOCK) {
            page.line(
                    Colour.ACCENT,
                    0.8,
                    corner,
                    corner.moved(frame.width(), 0),
                    corner.moved(frame.width(), frame.height()),
                    corner.moved(0, frame.height()),
                    corner);
            paintSmallest(
                    frame,
                    Stream.of(
                                    Stream.of(new Report.Heading(report.title())),
                                    lines,
                                    Stream.of(new Report.Paragraph(filledIn("{date}, {version}", frame))))
                            .<Report.Block>flatMap(part -> part)
                            .toList());
        } else if (frame.content() == Layout.Content.LOGO) {
            frame.picture().ifPresent(logo -> {
                double scale = Math.min(frame.width() / logo.width(), frame.height() / logo.height());
                page.picture(new Drawing.Picture(corner, scale * logo.width(), scale * logo.height(), logo));
            });
        }
    }

    private String filledIn(String text, Layout.Frame frame) {
        return text.replace("{date}", date.toString())
                .replace("{version}", Product.NAME + " " + Product.VERSION)
                .replace("{page}", "" + frame.page())
                .replace("{pages}", "" + pages.size())
                .replace("{title}", report.title());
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
            List<Drawing> charts = block instanceof Report.Figures figures
                    ? figures.drawings().stream()
                            .filter(chart -> !shown.contains(chart))
                            .toList()
                    : List.of();
            boolean wanted =
                    layout.appendsAll() || provenance || block instanceof Report.Warning || overflowing.contains(block);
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
