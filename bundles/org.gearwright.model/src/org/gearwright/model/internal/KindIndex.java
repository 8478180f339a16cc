package org.gearwright.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads the file META-INF/gearwright-kinds of every jar. Each line gives a kind's name, its class in the ecore, and its
 * {@link KindDefinition}. In OSGi, this bundle's buddy policy shows it the bundles that depend on it.
 */
final class KindIndex {
    static final List<Kind> KINDS = read();

    private KindIndex() {}

    private static List<Kind> read() {
        // A class path may hold one index twice, and has no fixed order.
        Set<String> lines = new TreeSet<>();
        try {
            for (URL index :
                    Collections.list(KindIndex.class.getClassLoader().getResources("META-INF/gearwright-kinds"))) {
                try (InputStream stream = index.openStream()) {
                    lines.addAll(new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList());
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("the list of kinds cannot be read: " + failure.getMessage(), failure);
        }
        List<Kind> kinds = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String line : lines) {
            String[] words = line.split(" ");
            if (words.length == 3 && taken.add(words[0]) && taken.add(words[1])) {
                kinds.add(new Kind(words[0], words[1], words[2]));
            } else if (!line.isBlank()) {
                throw new IllegalStateException("A kind needs a new name, a new class and a definition: " + line);
            }
        }
        return List.copyOf(kinds);
    }
}
