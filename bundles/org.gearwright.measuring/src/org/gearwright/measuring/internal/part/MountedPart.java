package org.gearwright.measuring.internal.part;

import java.util.List;
import org.gearwright.measuring.internal.machine.CentreSpec;

/** A toothed part on its arbor. */
public final class MountedPart extends ArborLoad {
    private final Workpiece part;

    /** {@code underside} is the height of the part's lowest point over the table. */
    public MountedPart(CentreSpec spec, Workpiece part, double underside, double arborRadius, List<Clamp> clamps) {
        super(spec, part, underside, arborRadius, clamps);
        this.part = part;
    }

    @Override
    public Workpiece part() {
        return part;
    }
}
