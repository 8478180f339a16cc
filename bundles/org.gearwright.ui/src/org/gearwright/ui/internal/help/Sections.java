package org.gearwright.ui.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.forms.editor.FormEditor;

/** Which section of the manual explains which page. The list is sections.properties. */
public final class Sections {
    private Sections() {}

    /** The address for an editor's present page. */
    public static String of(@Nullable IEditorPart editor) {
        if (editor instanceof HasManualSection knowing) {
            return Manual.resolve(Manual.FIRST_PAGE, knowing.manualSection());
        }
        if (editor instanceof FormEditor paged && paged.getActivePageInstance() != null) {
            return named("page." + paged.getActivePageInstance().getId());
        }
        return editor == null
                ? Manual.FIRST_PAGE
                : named("editor." + editor.getSite().getId());
    }

    /** The manual's first page for a key that is not listed. */
    public static String named(String key) {
        return all().getOrDefault(key, Manual.FIRST_PAGE);
    }

    public static Map<String, String> all() {
        Properties listed = new Properties();
        try (InputStream content = Sections.class.getResourceAsStream("sections.properties")) {
            listed.load(content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return listed.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key, key -> Manual.resolve(Manual.FIRST_PAGE, listed.getProperty(key))));
    }
}
