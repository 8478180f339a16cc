package org.gearwright.measuring.internal.virtual;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.measuring.internal.virtual.PlantedErrors.Fault;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TraceRule;

/**
 * One flank of every tooth, with planted faults. Pitch faults turn a tooth. The others move the surface along its normal,
 * whose own tilt is neglected: for a slope s that misplaces a ball of radius r by r s² / 2, under 1 nm for 20 µm in 20 mm.
 */
final class FaultyFlank implements VirtualPart.Surface {
    private static final int WAVES = 2;
    private static final int DISPLACED_TOOTH = 2;

    private final Workpiece part;
    private final ToothFlank flank;
    private final PlantedErrors planted;
    private final ToDoubleFunction<Vec3> extraMetal;

    FaultyFlank(Workpiece part, ToothFlank flank, PlantedErrors planted) {
        this.part = part;
        this.flank = flank;
        this.planted = planted;
        extraMetal =
                part.cylindrical().isPresent() ? onInvolute(part.cylindrical().get()) : this::overGrid;
    }

    @Override
    public SurfacePoint footOf(Vec3 centre, double radius) {
        int space = (int) Math.round(flank.roughTurnTo(centre, radius) / part.pitchAngle());
        double turn = space * part.pitchAngle() + arcAhead(part.toothOf(space, flank)) / part.pitchRadius();
        SurfacePoint foot = flank.footOf(centre.turnedAboutZ(-turn), radius);
        return foot.offset(extraMetal.applyAsDouble(foot.position())).turnedAboutZ(turn);
    }

    private double arcAhead(int tooth) {
        double waveRange = 1 - Math.cos(part.count() / 2 * part.pitchAngle());
        return (tooth == DISPLACED_TOOTH ? planted.mm(Fault.SINGLE_PITCH) : 0)
                + planted.mm(Fault.TOTAL_PITCH) * Math.cos(tooth * part.pitchAngle()) / waveRange;
    }

    /** Amounts are in the transverse plane, and over the lengths of the standard evaluation. */
    private ToDoubleFunction<Vec3> onInvolute(GearBody body) {
        FlankSide side = FlankSide.valueOf(flank.name().toUpperCase(Locale.ROOT));
        TraceRule profile = TraceRule.standard(body, TraceKind.PROFILE, side);
        TraceRule helix = TraceRule.standard(body, TraceKind.HELIX, side);
        double cos = Math.cos(body.teeth().baseHelixAngle());
        return point -> cos
                * (along(profile, body.teeth().rollAt(point.radius()), Fault.PROFILE_SLOPE, Fault.PROFILE_FORM)
                        + along(helix, point.z(), Fault.HELIX_SLOPE, Fault.HELIX_FORM));
    }

    private double along(TraceRule rule, double position, Fault slope, Fault form) {
        double offset = position - rule.range().middle();
        return planted.mm(slope) * rule.slopeSign() * offset / rule.length()
                + planted.mm(form)
                        / 2
                        * Math.cos(2 * Math.PI * WAVES * offset / rule.range().length());
    }

    /** Amounts are along the normal, from the grid's root to its tip and from its toe to its heel. */
    private double overGrid(Vec3 point) {
        double[] shares = part.toothed().gridArea().sharesOf(AxialPoint.of(point));
        return planted.mm(Fault.HELIX_SLOPE) * (shares[0] - 0.5) + planted.mm(Fault.PROFILE_SLOPE) * (shares[1] - 0.5);
    }
}
