package org.gearwright.ui.internal.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.Bullet;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.gearwright.ui.internal.Theme;
import org.gearwright.ui.internal.widgets.Forms;

/** Sets a page of the manual in a text control, which needs no browser. */
final class ManualText {
    private static final int MARGIN = 18;
    private static final int WIDEST = 1000;
    private static final int INDENT = 26;
    private static final String PLACE_OF_INSET = "\uFFFC";

    private final StyledText text;
    private final Lettering lettering;
    private final Map<Integer, Inset> insets = new HashMap<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<Runnable> lineFormats = new ArrayList<>();
    private int fittedWidth;

    /** {@code onLink} gets a link as the page has it. */
    ManualText(Composite parent, Consumer<String> onLink) {
        text = Forms.named("manual", new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
        text.setCaret(null);
        lettering = new Lettering(text);
        text.addPaintObjectListener(event -> Optional.ofNullable(insets.get(event.style.start))
                .ifPresent(
                        inset -> inset.paint(event.gc, event.x, event.y + event.ascent - event.style.metrics.ascent)));
        text.addListener(SWT.Resize, event -> {
            int top = text.getTopIndex();
            if (width() != fittedWidth) {
                fit();
                text.setTopIndex(top);
            }
        });
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(event).isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(
                SWT.MouseUp,
                event -> linkAt(event)
                        .filter(link -> event.button == 1 && text.getSelectionCount() == 0)
                        .ifPresent(onLink));
        text.addListener(SWT.Dispose, event -> insets.values().forEach(Inset::dispose));
    }

    StyledText control() {
        return text;
    }

    void show(String address) {
        List<Markdown.Block> blocks = Manual.blocks(address);
        insets.values().forEach(Inset::dispose);
        Stream.of(insets, anchors).forEach(Map::clear);
        Stream.of(styles, lineFormats).forEach(List::clear);
        content.setLength(0);
        for (int i = 0; i < blocks.size(); i++) {
            if (i > 0 && !(isItem(blocks.get(i - 1)) && isItem(blocks.get(i)))) {
                content.append('\n');
            }
            add(blocks.get(i), address);
        }
        // So that the last heading too can stand at the top.
        text.setText(content + "\n".repeat(text.getDisplay().getBounds().height / text.getLineHeight()));
        lineFormats.forEach(Runnable::run);
        fit();
        int start = anchors.getOrDefault(Manual.anchorOf(address), 0);
        text.setCaretOffset(start);
        text.setTopIndex(text.getLineAtOffset(start));
    }

    private static boolean isItem(Markdown.Block block) {
        return block instanceof Markdown.Paragraph paragraph
                && !paragraph.marker().isEmpty();
    }

    private void add(Markdown.Block block, String address) {
        int start = content.length();
        if (block instanceof Markdown.Heading heading) {
            anchors.putIfAbsent(heading.anchor(), start);
            append(heading.text(), lettering.heading(heading.level()));
            content.append('\n');
        } else if (block instanceof Markdown.Paragraph paragraph) {
            paragraph.spans().forEach(span -> append(span.text(), lettering.of(span.face(), span.link())));
            content.append('\n');
            if (isItem(block)) {
                lineFormats.add(() -> mark(text.getLineAtOffset(start), paragraph.marker()));
            }
        } else if (block instanceof Markdown.Code code) {
            append(code.text(), lettering.of(Markdown.Face.CODE, ""));
            content.append('\n');
            lineFormats.add(() -> text.setLineBackground(
                    text.getLineAtOffset(start), (int) code.text().lines().count(), Theme.band()));
        } else if (block instanceof Markdown.Grid grid) {
            RowInset.allOf(grid, lettering).forEach(this::append);
        } else if (block instanceof Markdown.Picture picture) {
            Manual.entry(Manual.resolve(address, picture.link()))
                    .map(PictureInset::new)
                    .ifPresent(this::append);
            append(picture.description(), lettering.of(Markdown.Face.ITALIC, ""));
            content.append('\n');
        }
    }

    private void mark(int line, String marker) {
        StyleRange room = new StyleRange();
        room.metrics = new GlyphMetrics(0, 0, INDENT);
        Bullet bullet = new Bullet(ST.BULLET_TEXT, room);
        bullet.text = marker;
        text.setLineBullet(line, 1, bullet);
        text.setLineWrapIndent(line, 1, INDENT);
    }

    private void append(String words, StyleRange style) {
        style.start = content.length();
        style.length = words.length();
        styles.add(style);
        content.append(words);
    }

    private void append(Inset inset) {
        insets.put(content.length(), inset);
        append(PLACE_OF_INSET, new StyleRange());
        content.append('\n');
    }

    private int width() {
        return Math.max(100, Math.min(WIDEST, text.getClientArea().width - 2 * MARGIN));
    }

    private void fit() {
        fittedWidth = width();
        text.setMargins(MARGIN, 6, Math.max(0, text.getClientArea().width - MARGIN - fittedWidth), 0);
        int descent = text.getLineHeight() - text.getBaseline();
        for (StyleRange style : styles) {
            Optional.ofNullable(insets.get(style.start))
                    .ifPresent(inset -> style.metrics =
                            new GlyphMetrics(Math.max(1, inset.fit(fittedWidth) - descent), descent, fittedWidth - 2));
        }
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    private Optional<String> linkAt(Event event) {
        int line = text.getLineIndex(event.y);
        Inset inset = insets.get(text.getOffsetAtLine(line));
        if (inset != null) {
            return inset.linkAt(event.x - MARGIN, event.y - text.getLinePixel(line));
        }
        int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
        return styles.stream()
                .filter(style -> style.data != null && offset >= style.start && offset < style.start + style.length)
                .map(style -> (String) style.data)
                .findFirst();
    }
}
