package org.gearwright.ui.cam.internal;

import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.cam.internal.motion.Segment;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.ui.internal.UserPreferences;

/** The unit in which the table shows lifts. {@code size} is that of one, in the motion's own unit. */
record LiftUnit(String symbol, double size) {
    static LiftUnit of(Cam cam) {
        LengthUnit length = UserPreferences.lengthUnit();
        return CamDesign.swings(cam) ? new LiftUnit("°", 1) : new LiftUnit(length.symbol(), length.millimetres());
    }

    String text(double lift) {
        return Decimals.upTo(Math.abs(lift) / size, 7);
    }

    /** The range's ends are rounded inwards. */
    double parse(String typed) {
        return size
                * Segment.number(
                        "lift", typed, Segment.LEAST_LIFT, Math.floor(1e6 * Segment.LARGEST_LIFT / size) / 1e6);
    }
}
