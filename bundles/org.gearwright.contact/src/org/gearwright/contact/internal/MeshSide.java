package org.gearwright.contact.internal;

import java.util.Locale;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;

/** Which of the pinion's flanks drives. */
public enum MeshSide {
    /** A bevel pinion's concave flank; on any other pinion, the one that faces counter-clockwise. */
    DRIVE,
    COAST;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public ToothFlank pinionFlank(ToothedPair pair) {
        return facing(pair.pinion(), pair.drivingFlank().facing() * (this == DRIVE ? 1 : -1));
    }

    public ToothFlank wheelFlank(ToothedPair pair) {
        return facing(pair.wheel(), -pair.sense() * pinionFlank(pair).facing());
    }

    private static ToothFlank facing(ToothedPart part, int way) {
        return part.flanks().get(way > 0 ? 0 : 1);
    }
}
