package org.gearwright.metrology.internal.scan;

import org.gearwright.envelope.internal.involute.FlankSide;

/** One flank of one tooth. */
record Flank(int tooth, FlankSide side) {
    @Override
    public String toString() {
        return "tooth " + tooth + " " + side.label();
    }
}
