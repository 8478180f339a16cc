package org.gearwright.io.internal.table;

import java.util.List;
import java.util.Optional;

/**
 * A column that a reader wants. A column of numbers names the unit that they are wanted in, and {@link Table} gives
 * them in no other way; so whatever unit a file states is converted or refused.
 *
 * @param aliases the other headings that mean the same
 * @param units none for text; several where each row's name says which applies
 * @param unstated the unit of a file that states none, if it is not the wanted one
 * @param isMeasured such columns share a unit: one heading may state it for all, or a column 'unit' for each row
 */
public record Column(
        String name,
        List<String> aliases,
        List<ColumnUnit> units,
        Optional<ColumnUnit> unstated,
        boolean isMeasured,
        boolean isRequired) {
    public static Column text(String name, String... aliases) {
        return of(name, List.of(), aliases);
    }

    public static Column of(String name, ColumnUnit unit, String... aliases) {
        return of(name, List.of(unit), aliases);
    }

    public static Column of(String name, List<ColumnUnit> units, String... aliases) {
        return new Column(name, List.of(aliases), units, Optional.empty(), false, true);
    }

    /** A measured length in millimetres. */
    public static Column coordinate(String name, String... aliases) {
        return of(name, ColumnUnit.MILLIMETRE, aliases).measured();
    }

    public Column assuming(ColumnUnit unit) {
        return new Column(name, aliases, units, Optional.of(unit), isMeasured, isRequired);
    }

    public Column measured() {
        return new Column(name, aliases, units, unstated, true, isRequired);
    }

    public Column optional() {
        return new Column(name, aliases, units, unstated, isMeasured, false);
    }

    boolean holdsNumbers() {
        return !units.isEmpty();
    }

    boolean holds(ColumnUnit.Quantity quantity) {
        return units.stream().anyMatch(unit -> unit.quantity() == quantity);
    }

    boolean hasDimension() {
        return holdsNumbers() && !holds(ColumnUnit.Quantity.COUNT) && !holds(ColumnUnit.Quantity.DIRECTION);
    }
}
