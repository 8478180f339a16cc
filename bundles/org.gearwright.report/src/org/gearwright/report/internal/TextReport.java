package org.gearwright.report.internal;

import java.util.List;

/** A report for a terminal. Figures are left out, and so are warnings, which a command prints to standard error. */
public final class TextReport {
    private static final int LINE_WIDTH = 100;

    private TextReport() {}

    public static String render(Report report) {
        StringBuilder text = new StringBuilder(report.title()).append('\n');
        for (Report.Block block : report.blocks()) {
            if (block instanceof Report.Heading heading) {
                text.append('\n').append(heading.text()).append('\n');
            } else if (block instanceof Report.Paragraph paragraph) {
                Lines.wrap(paragraph.text(), LINE_WIDTH, String::length)
                        .forEach(line -> text.append("  ").append(line).append('\n'));
            } else if (block instanceof Report.Tabular table) {
                appendTable(text, table);
            }
        }
        return text.toString();
    }

    private static void appendTable(StringBuilder text, Report.Tabular table) {
        List<List<String>> lines = table.lines();
        List<StringBuilder> printed =
                lines.stream().map(line -> new StringBuilder()).toList();
        for (int column = 0; column < table.columnCount(); column++) {
            int index = column;
            int width = lines.stream()
                    .mapToInt(line -> line.get(index).length())
                    .max()
                    .orElse(0);
            boolean numeric = table.isNumeric(column);
            for (int row = 0; row < lines.size(); row++) {
                String cell = lines.get(row).get(column);
                String padding = " ".repeat(width - cell.length());
                printed.get(row).append("  ").append(numeric ? padding + cell : cell + padding);
            }
        }
        printed.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
    }
}
