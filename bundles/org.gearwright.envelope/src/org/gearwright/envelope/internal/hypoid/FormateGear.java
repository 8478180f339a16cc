package org.gearwright.envelope.internal.hypoid;

import static org.gearwright.geometry.internal.chain.Formula.of;

import java.util.List;
import org.gearwright.envelope.internal.ConeTool;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * A hypoid gear plunge-cut without roll, both flanks at once: each is a cone of the cutter (NASA CR-4383, section 8.1).
 *
 * <p>Settings: vertical, horizontal, rootAngle, centerToBack, cutterDiameter, pointWidth and bladeAngle. The report's
 * tables stand a half turn about x from its equations, which is the first joint here.
 */
public final class FormateGear {
    private FormateGear() {}

    /** The flank in the measuring frame, at table rotation zero. */
    public static GeneratedFlank flank(Settings settings, Side side, SpiralHand hand) {
        double outwards = side == Side.CONCAVE ? 1 : -1;
        Formula pointRadius =
                of("cutterDiameter").plus(of("pointWidth").times(outwards)).times(0.5);
        Formula bladeAngle = of("bladeAngle").times(outwards);
        Chain machine = Chain.EMPTY
                .turn(Axis.X, Math.PI)
                .slide(Axis.Z, of("centerToBack").negated())
                .turn(Axis.Y, of("rootAngle").negated())
                .slide(Axis.Y, of("vertical").negated())
                .slide(Axis.Z, of("horizontal"))
                .turn(Axis.Y, Math.PI / 2);
        return Mounting.mount(
                all -> new ConeTool(side.blade(), pointRadius, bladeAngle, all),
                hand.apply(machine),
                List.of(),
                settings,
                "");
    }
}
