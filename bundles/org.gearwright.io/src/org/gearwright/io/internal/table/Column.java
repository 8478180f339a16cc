package org.gearwright.io.internal.table;

import java.util.List;

/** A column that a table must have, with the other headings that mean the same. */
public record Column(String name, List<String> aliases) {
    public static Column named(String name, String... aliases) {
        return new Column(name, List.of(aliases));
    }
}
