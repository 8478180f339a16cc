package org.gearwright.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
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
            .figures { display: flex; gap: 1em; break-inside: avoid } .figures svg { flex: 1; min-width: 0; max-height: 32em }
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
        StringBuilder html = start(report.title(), STYLE);
        html.append(element("h1", "", report.title()));
        for (Report.Block block : report.blocks()) {
            if (block instanceof Report.Heading heading) {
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
                html.append(element(tag, styles.get(column), line.get(column)).strip());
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
