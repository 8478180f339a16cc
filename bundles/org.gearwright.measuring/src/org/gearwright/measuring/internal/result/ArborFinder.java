package org.gearwright.measuring.internal.result;

import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.fit.Element;
import org.gearwright.geometry.internal.fit.ElementFit;
import org.gearwright.geometry.internal.fit.Shape;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.run.FeatureReadings;

/** Finds how the arbor sits. Throws an {@link UnfitException} if it is too far out for the part to be measured safely. */
record ArborFinder(ArborLoad mounted, Expansion expansion) {
    private static final double FARTHEST_MM = 1;
    private static final double STEEPEST = 0.002;
    private static final Vec3 UP = new Vec3(0, 0, 1);

    Alignment axis(FeatureReadings feature) {
        Element shaft = ElementFit.of(Shape.CYLINDER, feature.centres(expansion));
        Vec3 axis = shaft.direction();
        Vec3 origin = shaft.point()
                .plus(axis.times((mounted.lift().z() - shaft.point().z()) / axis.z()));
        double tilt = UP.angleTo(axis);
        if (!(origin.radius() < FARTHEST_MM / 2 && tilt < STEEPEST)) {
            throw new UnfitException(
                    "the part is " + Decimals.fixed(origin.radius(), 3) + " mm off the table's axis and leans by "
                            + Decimals.fixed(100 * tilt, 3) + " mm in 100; seat it within 0.5 mm and 0.2 in 100");
        }
        Pose lean = tilt < 1e-14 ? Pose.IDENTITY : Pose.turn(UP.cross(axis).unit(), tilt);
        return new Alignment(
                Pose.shift(origin).times(lean).times(Pose.shift(mounted.lift().times(-1))), 0);
    }

    Alignment height(FeatureReadings feature, Alignment before) {
        Pose back = before.motion().inverse();
        double rise = feature.centres(expansion).stream()
                        .mapToDouble(centre -> back.point(centre).z())
                        .average()
                        .orElse(Double.NaN)
                - feature.ballRadius()
                - ArborLoad.FLANGE_HEIGHT;
        if (!(Math.abs(rise) < FARTHEST_MM)) {
            throw new UnfitException("the arbor's flange is not within 1 mm of its height; check the table's centre");
        }
        return new Alignment(before.motion().times(Pose.shift(UP.times(rise))), before.turn());
    }
}
