package org.gearwright.envelope.internal.hypoid;

import static org.gearwright.envelope.internal.hypoid.CradleSetting.CENTER_TO_BACK;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.CRADLE_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.HELICAL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.OFFSET;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.RADIAL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.RATIO_OF_ROLL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.ROLL_2C;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.ROLL_6D;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.ROOT_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.SLIDING_BASE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.SWIVEL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.TILT;

import java.util.List;
import java.util.function.Function;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Motion;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.SpinningEdge;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.BoundChain;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * The universal cradle machine, set up to cut both flanks of one part: formate or generated, with tilt, modified roll and helical
 * motion, by face milling or face hobbing. The chain is that of NASA CR-4383, section 9.2, with those motions added.
 *
 * @param settings every {@link CradleSetting} of both flanks, by its name, in millimetres and radians
 * @param bladeGroups of each flank's cutter, in the order of {@link Side}; 0 for face milling
 */
public record CradleMachine(int teeth, SpiralHand hand, boolean duplex, Settings settings, List<Integer> bladeGroups) {
    private static final String ROLL = "roll";
    private static final double WORK_TURN_SCALE = 0.2;

    /** From the cutter's frame into a right-hand part's, while cradle and work turn by these angles. */
    static Chain chain(Function<CradleSetting, Formula> setting, Formula cradleTurn, Formula workTurn) {
        return Chain.EMPTY
                // These two turns stand the part upright: (x, y, z) becomes (−z, −y, −x).
                .turn(Axis.Y, Math.PI / 2)
                .turn(Axis.X, Math.PI)
                .turn(Axis.X, workTurn.negated())
                .slide(Axis.X, setting.apply(CENTER_TO_BACK).negated())
                .turn(Axis.Y, setting.apply(ROOT_ANGLE))
                .slide(Axis.Y, setting.apply(OFFSET))
                .slide(
                        Axis.Z,
                        setting.apply(SLIDING_BASE)
                                .plus(setting.apply(HELICAL).times(cradleTurn))
                                .negated())
                .turn(Axis.Z, setting.apply(CRADLE_ANGLE).plus(cradleTurn))
                .slide(Axis.X, setting.apply(RADIAL))
                .turn(
                        Axis.Z,
                        setting.apply(SWIVEL)
                                .plus(Formula.constant(Math.PI / 2))
                                .negated())
                .turn(Axis.Y, setting.apply(TILT));
    }

    /** With every setting 0. */
    public static CradleMachine cleared(int teeth, SpiralHand hand, boolean duplex, List<Integer> bladeGroups) {
        Settings settings = Settings.NONE;
        for (Side side : Side.values()) {
            for (CradleSetting setting : CradleSetting.values()) {
                settings = settings.with(setting.nameOn(side, duplex), 0);
            }
        }
        return new CradleMachine(teeth, hand, duplex, settings, bladeGroups);
    }

    public double get(Side side, CradleSetting setting) {
        return settings.get(setting.nameOn(side, duplex));
    }

    public CradleMachine with(Side side, CradleSetting setting, double value) {
        return new CradleMachine(teeth, hand, duplex, settings.with(setting.nameOn(side, duplex), value), bladeGroups);
    }

    public boolean rolls(Side side) {
        return get(side, RATIO_OF_ROLL) != 0;
    }

    public boolean hobs(Side side) {
        return bladeGroups.get(side.ordinal()) > 0;
    }

    /** Otherwise it depends on how the work is indexed between two cuts, or on the angle between two blades. */
    public boolean fixesThickness() {
        return duplex && !hobs(Side.CONCAVE);
    }

    /** At table rotation zero. A point's parameters are the cutter's angle, the place on the blade, and the roll if there is one. */
    public GeneratedFlank flank(Side side) {
        Settings own = Settings.NONE;
        for (CradleSetting setting : CradleSetting.values()) {
            own = own.with(setting.nameOn(side, duplex), get(side, setting));
        }
        return Mounting.mount(
                all -> new BladeTool(side, hand, all.values()),
                chain(side),
                rolls(side)
                        ? List.of(new Motion(ROLL, WORK_TURN_SCALE / Math.max(1, get(side, RATIO_OF_ROLL))))
                        : List.of(),
                own,
                duplex ? "" : side.label() + ".");
    }

    /** The cutter's centre in the part's frame, with its +z direction as the normal, at a roll and with no spin. */
    public SurfacePoint cutterAt(Side side, double roll) {
        BoundChain bound =
                new BoundChain(chain(side), settings.names(), List.of(ROLL, SpinningEdge.SPIN), settings.values());
        double[] variables =
                settings.with(ROLL, roll).with(SpinningEdge.SPIN, 0).values();
        return bound.carry(new SurfacePoint(Vec3.ZERO, new Vec3(0, 0, 1)), variables, new double[bound.jointCount()]);
    }

    private Chain chain(Side side) {
        Function<CradleSetting, Formula> setting = each -> Formula.of(each.nameOn(side, duplex));
        Formula roll = rolls(side) ? Formula.of(ROLL) : Formula.constant(0);
        Formula square = roll.times(roll);
        Formula work = setting.apply(RATIO_OF_ROLL)
                .times(roll.plus(setting.apply(ROLL_2C).times(square).times(-1.0 / 2))
                        .plus(setting.apply(ROLL_6D).times(square).times(roll).times(-1.0 / 6)));
        if (hobs(side)) {
            // In the mirror the cutter spins the other way.
            work = work.plus(Formula.of(SpinningEdge.SPIN)
                    .times(-hand.sign() * (double) bladeGroups.get(side.ordinal()) / teeth));
        }
        return hand.apply(chain(setting, roll, work));
    }
}
