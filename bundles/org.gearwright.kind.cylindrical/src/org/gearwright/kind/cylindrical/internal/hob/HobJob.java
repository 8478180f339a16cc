package org.gearwright.kind.cylindrical.internal.hob;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.model.internal.Validation;

/**
 * What is asked of a hobbing set-up.
 *
 * @param diagonal a diagonal ratio to keep, instead of the twist-free one
 * @param radii the lowest, middle and highest radius at which relief is judged; if empty, the form circle, the shifted reference circle and the tip
 * @param paperNormal whether to use the paper's simplified normal
 */
public record HobJob(
        Gear gear,
        double hobHelixDeg,
        int starts,
        HobMethod method,
        double crowningUm,
        OptionalDouble diagonal,
        List<Double> radii,
        boolean paperNormal) {
    private static final double MOST_CROWNING_UM = 1000;

    public HobJob {
        if (gear instanceof MouldCavity) {
            throw new InputException("a mould-cavity cannot be hobbed");
        }
        if (crowningUm < 0 || crowningUm > MOST_CROWNING_UM) {
            throw new InputException(
                    "the crowning is " + Decimals.exact(crowningUm) + "; it must be from 0 to 1000 µm");
        }
        if (diagonal.isPresent()
                && (method != HobMethod.VTT
                        || Math.abs(diagonal.getAsDouble()) < 0.01
                        || Math.abs(diagonal.getAsDouble()) > 500)) {
            throw new InputException("a diagonal ratio goes with the method vtt, and must be from 0.01 to 500 in size");
        }
    }

    /** The gear with this hob, and settings that are still zero. */
    HobbedGear withHob() {
        if (gear.isInternal()) {
            throw new InputException("an internal gear cannot be hobbed");
        }
        HobbedGear hobbed = (HobbedGear) GearModels.copyAs("hobbed-gear", gear);
        hobbed.setHobHelixAngle(hobHelixDeg);
        hobbed.setHobStarts(starts);
        hobbed.setCrowning(crowningUm / 1000);
        Validation.require(hobbed);
        return hobbed;
    }

    double[] radiiOn(GearBody body) {
        if (radii.isEmpty()) {
            double shifted = body.teeth().referenceRadius() + gear.getProfileShift() * gear.getModule();
            // An undercut flank starts so near the base circle that a crowned envelope does not reach it.
            double lowest = Math.max(
                    body.rootEndRadius(),
                    body.teeth().radiusAt(0.2 * body.teeth().rollAt(body.tipRadius())));
            return new double[] {
                lowest,
                shifted > lowest && shifted < body.tipRadius() ? shifted : (lowest + body.tipRadius()) / 2,
                body.tipRadius()
            };
        }
        double[] sorted = radii.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .distinct()
                .toArray();
        Span flank = new Span(body.rootEndRadius() - 0.001, body.tipRadius() + 0.001);
        if (sorted.length != 3 || !Arrays.stream(sorted).allMatch(flank::contains)) {
            throw new InputException("the radii must be three different ones on the flank, from "
                    + new Span(body.rootEndRadius(), body.tipRadius()));
        }
        return sorted;
    }
}
