package org.gearwright.envelope.internal.hypoid;

import java.util.List;
import java.util.function.Function;
import org.gearwright.envelope.internal.ConeTool;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Motion;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * A hypoid pinion generated with a tilted cutter, each flank with settings of its own (NASA CR-4383, section 9.2).
 *
 * <p>Settings, each after "concave." or "convex.": tilt, swivel, rootAngle, cradleAngle, radial, slidingBase,
 * centerToBack, offset, ratio, pointRadius and bladeAngle. The report prints eqs 9.6 and 9.7 for the other hand than
 * its data; swivel and cradle here turn as the data need. It is the {@link CradleMachine} with a constant ratio.
 */
public final class TiltedPinion {
    private static final Motion ROLL = new Motion("roll", 0.2);

    private TiltedPinion() {}

    /** The flank in the measuring frame, at table rotation zero. */
    public static GeneratedFlank flank(Settings settings, Side side, SpiralHand hand) {
        String prefix = side.label() + ".";
        Function<String, Formula> setting = name -> Formula.of(prefix + name);
        Formula roll = Formula.of(ROLL.name());
        Chain machine = CradleMachine.chain(
                each -> each == CradleSetting.HELICAL ? Formula.constant(0) : setting.apply(each.key()),
                setting.apply("ratio").times(roll),
                roll);
        return Mounting.mount(
                all -> new ConeTool(side.blade(), setting.apply("pointRadius"), setting.apply("bladeAngle"), all),
                hand.apply(machine),
                List.of(ROLL),
                settings,
                prefix);
    }
}
