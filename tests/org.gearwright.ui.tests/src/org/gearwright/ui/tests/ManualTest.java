package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.gearwright.base.internal.Product;
import org.gearwright.ui.internal.help.Manual;
import org.gearwright.ui.internal.help.ManualEditor;
import org.gearwright.ui.internal.help.Markdown;
import org.gearwright.ui.internal.help.Sections;
import org.junit.jupiter.api.Test;

class ManualTest extends WorkbenchCase {
    @Test
    void everyPageAndEditorHasASectionThatExists() {
        Map<String, String> sections = Sections.all();
        List<String> keys = Stream.concat(
                        ids("org.gearwright.ui.editorPages").map(id -> "page." + id),
                        ids("org.eclipse.ui.editors").map(id -> "editor." + id))
                .toList();
        assertTrue(keys.size() > 20);
        assertEquals(
                List.of(),
                keys.stream().filter(key -> !sections.containsKey(key)).toList(),
                "Add these to sections.properties");
        assertEquals(
                List.of(),
                sections.values().stream().filter(address -> !exists(address)).toList());
    }

    @Test
    void everyPageIsSetAndItsLinksAndPicturesAreShipped() throws PartInitException {
        List<String> addresses = new ArrayList<>();
        for (String page : Manual.pages()) {
            ManualEditor.open(page);
            assertTrue(
                    User.find(StyledText.class, "manual")
                            .getText()
                            .startsWith(Manual.headings(page).get(0).text()),
                    page);
            Manual.blocks(page).stream()
                    .flatMap(ManualTest::linksOf)
                    .filter(link -> !link.isEmpty() && !link.startsWith("http"))
                    .forEach(link -> addresses.add(Manual.resolve(page, link)));
        }
        assertTrue(addresses.size() > 50);
        assertEquals(
                List.of(),
                addresses.stream().filter(address -> !exists(address)).toList());
    }

    @Test
    void f1OpensThePagesSectionAndALinkLeadsOn() throws PartInitException {
        User.tool("Design");
        User.openExample("cylindrical/pair.gw");
        User.key("F1");
        StyledText text = User.find(StyledText.class, "manual");
        assertEquals("Pairs", text.getLine(text.getLineIndex(12)));
        User.screenshot("manual");

        ManualEditor.open("docs/settings.md");
        User.screenshot("manual-table");
        StyleRange link = Arrays.stream(text.getStyleRanges())
                .filter(style -> "files.md#units".equals(style.data))
                .findFirst()
                .orElseThrow();
        text.setTopIndex(text.getLineAtOffset(link.start));
        User.click(text, text.getTextBounds(link.start + 1, link.start + 2), 1);
        assertEquals("Units", text.getLine(text.getLineIndex(12)));
        User.press("Back");

        // The first table's third row has the link to the dialects, wherever the font puts it.
        Event click = new Event();
        click.button = 1;
        click.y = text.getLinePixel(text.getLineAtOffset(text.getText().indexOf('\uFFFC')) + 2) + 10;
        for (int x = 0; x < text.getSize().x && text.getLine(0).startsWith("Preferences"); x += 10) {
            click.x = x;
            text.notifyListeners(SWT.MouseUp, click);
        }
        assertEquals("Dialects", text.getLine(0));
    }

    @Test
    void aboutGivesVersionLicenceAndNotices() {
        User.inDialog(() -> Menus.choose("Help", "About"), () -> {
            assertTrue(User.find(CLabel.class, "version").getText().contains(Product.VERSION));
            assertTrue(User.find(StyledText.class, "Licence").getText().startsWith("Eclipse Public License"));
            User.turnTo("Third-party notices");
            String notices = User.find(StyledText.class, "Third-party notices").getText();
            assertTrue(notices.contains("Gson: Apache-2.0") && notices.contains("TERMS AND CONDITIONS"));
            User.screenshot("about");
            User.press("Close");
        });
    }

    private static Stream<String> ids(String extensionPoint) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(extensionPoint))
                .filter(element -> element.getContributor().getName().startsWith("org.gearwright"))
                .map(element -> element.getAttribute("id"));
    }

    private static boolean exists(String address) {
        String anchor = Manual.anchorOf(address);
        return Manual.entry(address).isPresent()
                && (anchor.isEmpty()
                        || Manual.headings(address).stream()
                                .anyMatch(heading -> heading.anchor().equals(anchor)));
    }

    private static Stream<String> linksOf(Markdown.Block block) {
        if (block instanceof Markdown.Grid grid) {
            return grid.rows().stream()
                    .flatMap(List::stream)
                    .flatMap(List::stream)
                    .map(Markdown.Span::link);
        }
        if (block instanceof Markdown.Paragraph paragraph) {
            return paragraph.spans().stream().map(Markdown.Span::link);
        }
        return block instanceof Markdown.Picture picture ? Stream.of(picture.link()) : Stream.empty();
    }
}
