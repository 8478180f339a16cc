package org.gearwright.envelope.internal.grid;

/** A grid point's name: sections run from toe to heel, points from root to tip. */
public record GridIndex(int section, int point) {
    @Override
    public String toString() {
        return "(section " + section + ", point " + point + ")";
    }
}
