package org.gearwright.measuring.internal.part;

import java.util.List;
import org.gearwright.measuring.internal.machine.CentreSpec;

/** A part with closed walls on its arbor. */
public final class MountedWall extends ArborLoad {
    private final WallPiece part;

    /** {@code underside} is the height of the part's lowest point over the table. */
    public MountedWall(CentreSpec spec, WallPiece part, double underside, double arborRadius, List<Clamp> clamps) {
        super(spec, part, underside, arborRadius, clamps);
        this.part = part;
    }

    @Override
    public WallPiece part() {
        return part;
    }
}
