package org.gearwright.metrology.internal.iso;

import org.gearwright.envelope.internal.involute.FlankSide;

/**
 * Where a trace was taken.
 *
 * @param level the height of a profile trace, or the roll length of a helix trace, in millimetres
 */
public record TracePlace(TraceKind kind, int tooth, FlankSide flank, double level) {
    public boolean isOnSameFlankAndWay(TracePlace other) {
        return kind == other.kind && tooth == other.tooth && flank == other.flank;
    }

    @Override
    public String toString() {
        return kind.label() + " of tooth " + tooth + " " + flank.label();
    }
}
