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
 * tables stand a half turn about x from its equations. It is the {@link CradleMachine} at rest, with the cutter placed by two slides.
 */
public final class FormateGear {
    private FormateGear() {}

    /** The flank in the measuring frame, at table rotation zero. */
    public static GeneratedFlank flank(Settings settings, Side side, SpiralHand hand) {
        double outwards = side == Side.CONCAVE ? 1 : -1;
        Formula pointRadius =
                of("cutterDiameter").plus(of("pointWidth").times(outwards)).times(0.5);
        Formula bladeAngle = of("bladeAngle").times(outwards);
        Formula none = Formula.constant(0);
        Chain machine = CradleMachine.chain(
                setting -> switch (setting) {
                    case RADIAL -> of("horizontal");
                    case OFFSET -> of("vertical");
                    case ROOT_ANGLE, CENTER_TO_BACK -> of(setting.key());
                    default -> none;
                },
                none,
                none);
        // The report's gear stands a half turn about its axis from the cradle's.
        return Mounting.mount(
                all -> new ConeTool(side.blade(), pointRadius, bladeAngle, all),
                hand.apply(Chain.EMPTY.turn(Axis.Z, Math.PI).then(machine)),
                List.of(),
                settings,
                "");
    }
}
