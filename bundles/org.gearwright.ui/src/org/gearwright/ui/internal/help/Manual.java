package org.gearwright.ui.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.gearwright.base.internal.InputException;
import org.osgi.framework.FrameworkUtil;

/** The manual's files, which ship in this bundle. An address is a path in the repository, with or without "#heading". */
public final class Manual {
    public static final String FIRST_PAGE = "docs/workbench.md";

    private Manual() {}

    /** The workbench's page, the tutorials, and then the rest by name. */
    public static List<String> pages() {
        return Collections.list(FrameworkUtil.getBundle(Manual.class).findEntries("docs", "*.md", false)).stream()
                .map(entry -> entry.getPath().substring(1))
                .sorted(Comparator.comparing((String page) -> !page.equals(FIRST_PAGE))
                        .thenComparing(page -> !page.contains("tutorial"))
                        .thenComparing(page -> page))
                .toList();
    }

    /** Where a link on a page leads. */
    public static String resolve(String page, String link) {
        return link.startsWith("#")
                ? pageOf(page) + link
                : IPath.forPosix(pageOf(page))
                        .removeLastSegments(1)
                        .append(link)
                        .toString();
    }

    public static String pageOf(String address) {
        return address.split("#", 2)[0];
    }

    /** Empty for the top of the page. */
    public static String anchorOf(String address) {
        return address.substring(Math.min(address.length(), pageOf(address).length() + 1));
    }

    public static Optional<URL> entry(String address) {
        return Optional.ofNullable(FrameworkUtil.getBundle(Manual.class).getEntry(pageOf(address)));
    }

    public static String text(String address) {
        URL entry =
                entry(address).orElseThrow(() -> new InputException(pageOf(address) + " is not part of the manual"));
        try (InputStream content = entry.openStream()) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A file that is no Markdown, such as an example, is shown as it is. */
    public static List<Markdown.Block> blocks(String address) {
        return pageOf(address).endsWith(".md")
                ? Markdown.parse(text(address))
                : List.of(new Markdown.Code(text(address)));
    }

    public static List<Markdown.Heading> headings(String address) {
        return blocks(address).stream()
                .filter(Markdown.Heading.class::isInstance)
                .map(Markdown.Heading.class::cast)
                .toList();
    }
}
