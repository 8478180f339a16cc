package org.gearwright.envelope.internal.grid;

import org.gearwright.envelope.internal.AxialPoint;

/** The four-sided part of the axial section that a grid covers evenly (NASA CR-4383, section 4.1). */
public record GridArea(AxialPoint toeRoot, AxialPoint toeTip, AxialPoint heelRoot, AxialPoint heelTip) {
    /** The middle: the reference point at which the part is aligned on the table. */
    public AxialPoint meanPoint() {
        return at(0.5, 0.5);
    }

    public Grid<AxialPoint> divided(GridShape shape) {
        return Grid.generate(
                shape,
                position -> at(
                        position / shape.points() / (shape.sections() - 1.0),
                        position % shape.points() / (shape.points() - 1.0)));
    }

    private AxialPoint at(double towardsHeel, double towardsTip) {
        return toeRoot.towards(heelRoot, towardsHeel).towards(toeTip.towards(heelTip, towardsHeel), towardsTip);
    }
}
