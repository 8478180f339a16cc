package org.gearwright.ui.internal.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;
import org.gearwright.ui.internal.Theme;

/** One row of a table in the manual. Its cells wrap, in columns that all the table's rows share. */
final class RowInset implements Inset {
    private static final int PADDING = 6;

    private final List<TextLayout> cells = new ArrayList<>();
    private final int[] wanted;
    private final boolean heads;
    private int[] edges = {0};
    private int height;

    /** Widens the columns in {@code wanted} to what its own cells take without wrapping. */
    private RowInset(List<List<Markdown.Span>> row, boolean heads, int[] wanted, Lettering lettering) {
        this.wanted = wanted;
        this.heads = heads;
        for (List<Markdown.Span> spans : row.subList(0, Math.min(row.size(), wanted.length))) {
            TextLayout cell = new TextLayout(Display.getCurrent());
            cell.setText(spans.stream().map(Markdown.Span::text).collect(Collectors.joining()));
            int start = 0;
            for (Markdown.Span span : spans) {
                Markdown.Face face = heads && span.face() == Markdown.Face.PLAIN ? Markdown.Face.BOLD : span.face();
                cell.setStyle(
                        lettering.of(face, span.link()),
                        start,
                        start + span.text().length() - 1);
                start += span.text().length();
            }
            wanted[cells.size()] = Math.max(wanted[cells.size()], cell.getBounds().width + 2 * PADDING + 2);
            cells.add(cell);
        }
    }

    static List<RowInset> allOf(Markdown.Grid grid, Lettering lettering) {
        int[] wanted = new int[grid.rows().get(0).size()];
        return IntStream.range(0, grid.rows().size())
                .mapToObj(row -> new RowInset(grid.rows().get(row), row == 0, wanted, lettering))
                .toList();
    }

    /** Narrow columns get what they want, and the wide ones share the rest equally. */
    @Override
    public int fit(int width) {
        int[] sorted = Arrays.stream(wanted).sorted().toArray();
        int left = width;
        int narrow = 0;
        while (narrow < sorted.length && sorted[narrow] * (sorted.length - narrow) <= left) {
            left -= sorted[narrow++];
        }
        int widest = narrow == sorted.length ? width : left / (sorted.length - narrow);
        edges = new int[wanted.length + 1];
        for (int i = 0; i < wanted.length; i++) {
            edges[i + 1] = edges[i] + Math.min(wanted[i], widest);
        }
        height = 0;
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).setWidth(Math.max(1, edges[i + 1] - edges[i] - 2 * PADDING));
            height = Math.max(height, cells.get(i).getBounds().height + PADDING);
        }
        return height;
    }

    @Override
    public void paint(GC gc, int x, int y) {
        gc.setBackground(Theme.band());
        gc.fillRectangle(x, heads ? y : y + height - 1, edges[edges.length - 1], heads ? height : 1);
        for (int i = 0; i < cells.size(); i++) {
            gc.setForeground(Theme.text());
            cells.get(i).draw(gc, x + edges[i] + PADDING, y + PADDING / 2);
        }
    }

    @Override
    public Optional<String> linkAt(int x, int y) {
        for (int i = 0; i < cells.size(); i++) {
            TextLayout cell = cells.get(i);
            if (x >= edges[i] && x < edges[i + 1] && !cell.getText().isEmpty()) {
                int offset = cell.getOffset(x - edges[i] - PADDING, y - PADDING / 2, null);
                return Optional.ofNullable(
                                cell.getStyle(Math.min(offset, cell.getText().length() - 1)))
                        .map(style -> (String) style.data);
            }
        }
        return Optional.empty();
    }

    @Override
    public void dispose() {
        cells.forEach(TextLayout::dispose);
    }
}
