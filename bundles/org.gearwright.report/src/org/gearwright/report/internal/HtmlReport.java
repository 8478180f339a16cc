package org.gearwright.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.chart.Reading;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Svg;

/** A report as one HTML file that needs nothing else: no script, and its drawings inline. */
final class HtmlReport {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #1f2933; max-width: 62em; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 1.6em } h2 { font-size: 1.15em; margin-top: 1.8em; color: #1d4e89 }
            table { border-collapse: collapse; margin: .6em 0 } th { text-align: left; background: #eef2f6 }
            td, th { padding: .2em .8em; border-bottom: 1px solid #d5dbe1; overflow-wrap: anywhere }
            .number { text-align: right; font-variant-numeric: tabular-nums; overflow-wrap: normal }
            .warning { background: #fff4e0; border-left: 4px solid #d9822b; padding: .5em .8em }
            .figures { display: flex; gap: 1em; margin: .5em 0; break-inside: avoid } .figures svg { flex: 1; min-width: 0; max-height: 32em }
            .out { color: #c40d0d; font-weight: bold } .number.out { white-space: nowrap }
            @media print { body { font-size: 8pt; margin: 0; max-width: none } .figures svg { max-height: 80mm } .break { break-before: page } }
            """;

    private static final String HEAD_STYLE = """
            header { border: 2px solid #1f2933; overflow-wrap: anywhere; print-color-adjust: exact }
            header h1 { margin: 0; color: #1d4e89 } header p { margin: 0 } header img { max-height: 3.4em; max-width: 12em }
            .top { display: flex; gap: 1em; align-items: center; padding: .5em .8em } .top div { flex: 1 } .top > b { max-width: 40% }
            .cells { display: flex; flex-wrap: wrap; margin: 0 }
            .cells > div { box-sizing: border-box; flex: 0 0 25%; padding: .1em .5em; border: solid #66727f; border-width: 1px 1px 0 0 }
            .fields > :first-child { flex: 1 0 50% } .facts > div { flex-basis: 16.66% } .cells > :last-child { flex-grow: 1 }
            dt, .legend { font-size: .75em; color: #66727f } dd { margin: 0; min-height: 1.45em }
            .cells > .verdict { flex-basis: 50%; padding: .4em .8em; border-left: .7em solid; min-height: 4.5em }
            .verdict dt { font-size: 1.4em; font-weight: bold; color: inherit } .verdict dd { color: #1f2933 }
            """;

    private HtmlReport() {}

    /** Laid-out pages, each of which prints on one sheet. */
    static String render(String title, List<Drawing> pages) {
        String width = Decimals.upTo(pages.get(0).width(), 2) + "pt";
        String height = Decimals.upTo(pages.get(0).height(), 2) + "pt";
        StringBuilder html = start(
                title,
                "@page { size: " + width + " " + height
                        + "; margin: 0 }\nbody { margin: 0 }\nsvg { display: block; background: white; width: " + width
                        + "; height: " + height
                        + " }\n@media screen { body { background: #b9c2cb } svg { margin: 1em auto } }\n");
        pages.forEach(page -> html.append(Svg.asPrinted(page)));
        return html.append("</body>\n</html>\n").toString();
    }

    static String render(Report report) {
        Optional<TitleBlock> head = report.titleBlock();
        StringBuilder html = start(report.title(), STYLE + (head.isPresent() ? HEAD_STYLE : ""));
        html.append(head.map(HtmlReport::head).orElseGet(() -> element("h1", "", report.title())));
        for (Report.Block block : report.blocks()) {
            if (head.filter(found -> found.replaces(block)).isPresent()) {
                continue;
            }
            if (block instanceof Report.PageBreak) {
                html.append(element("div", "break", ""));
            } else if (block instanceof Report.Heading heading) {
                html.append(element("h2", "", heading.text()));
            } else if (block instanceof Report.Paragraph paragraph) {
                html.append(element("p", "", paragraph.text()));
            } else if (block instanceof Report.Warning warning) {
                html.append(element("p", "warning", warning.text()));
            } else if (block instanceof Report.Tabular table) {
                appendTable(html, table);
            } else if (block instanceof Report.Figures figures) {
                html.append("<div class=\"figures\">\n");
                figures.drawings().forEach(drawing -> html.append(Svg.render(drawing)));
                html.append("</div>\n");
            }
        }
        return html.append("</body>\n</html>\n").toString();
    }

    private static String head(TitleBlock block) {
        StringBuilder html = new StringBuilder("<header>\n<div class=\"top\">\n<div>\n")
                .append(element("h1", "", block.heading()))
                .append(block.simulated() ? element("b", "", TitleBlock.SIMULATED) : "")
                .append("</div>\n")
                .append(element("b", "", block.fields().get(SheetFields.Field.COMPANY)));
        block.logo().ifPresent(logo -> html.append("<img alt=\"Logo\" src=\"" + logo.dataAddress() + "\">\n"));
        html.append("</div>\n<dl class=\"cells fields\">\n");
        block.fieldCells().forEach(fact -> html.append(cell("", fact.label(), fact.text())));
        html.append("</dl>\n<dl class=\"cells facts\">\n");
        block.facts().forEach(fact -> html.append(cell("", fact.label(), fact.text())));
        block.verdict().ifPresent(verdict -> {
            Colour colour = verdict.state().colour();
            String look = " class=\"verdict\" style=\"color: " + colour.hex() + "; background: "
                    + colour.towards(Colour.WHITE, 0.91).hex() + "\"";
            html.append("</dl>\n<dl class=\"cells\">\n")
                    .append(cell(look, verdict.state().headline(), verdict.reasons()));
            TitleBlock.SIGNATURES.forEach(label -> html.append(cell("", label, "")));
        });
        return html + "</dl>\n</header>\n"
                + (block.verdict().filter(Judgement::judged).isPresent() ? element("p", "legend", Reading.LEGEND) : "");
    }

    private static String cell(String attributes, String label, String text) {
        return "<div" + attributes + ">" + element("dt", "", label).strip()
                + element("dd", "", text).strip() + "</div>\n";
    }

    private static StringBuilder start(String title, String style) {
        return new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + element("title", "", title) + "<style>\n" + style + "</style>\n</head>\n<body>\n");
    }

    private static void appendTable(StringBuilder html, Report.Tabular table) {
        List<String> styles = IntStream.range(0, table.columnCount())
                .mapToObj(column -> table.isNumeric(column) ? "number" : "")
                .toList();
        String tag = table.header().isEmpty() ? "td" : "th";
        html.append("<table>\n");
        for (List<String> line : table.lines()) {
            html.append("<tr>");
            for (int column = 0; column < line.size(); column++) {
                String style = styles.get(column) + (Reading.isMarked(line.get(column)) ? " out" : "");
                html.append(element(tag, style.strip(), line.get(column)).strip());
            }
            html.append("</tr>\n");
            tag = "td";
        }
        html.append("</table>\n");
    }

    private static String element(String tag, String style, String text) {
        return "<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + Svg.escaped(text) + "</" + tag
                + ">\n";
    }
}
