package org.gearwright.envelope.internal.hobbing;

import java.util.function.DoublePredicate;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.Involute;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.solve.Bisection;

/**
 * Hob and gear as crossed helical gears without backlash. All values are those on the operating pitch cylinders.
 *
 * @param pressureAngle in the normal plane
 * @param threadThickness in the normal plane
 */
public record HobMesh(
        double pressureAngle,
        double hobHelix,
        double hobRadius,
        double threadThickness,
        double gearHelix,
        double gearRadius) {
    /** One member at an operating normal pressure angle. */
    private record Member(Teeth teeth, double angle) {
        double helix() {
            return Math.asin(Math.sin(teeth.baseHelixAngle()) / Math.cos(angle));
        }

        double transverseAngle() {
            return Math.atan(Math.tan(angle) / Math.cos(helix()));
        }

        double radius() {
            return teeth.baseRadius() / Math.cos(transverseAngle());
        }

        /** In operating normal modules. */
        double thickness() {
            return teeth.normalThickness() / teeth.normalModule()
                    + teeth.count() * (Involute.of(teeth.transversePressureAngle()) - Involute.of(transverseAngle()));
        }
    }

    public static HobMesh of(Hob hob, Teeth gear) {
        Teeth thread = hob.asGearFor(gear);
        DoublePredicate tooThick =
                angle -> new Member(thread, angle).thickness() + new Member(gear, angle).thickness() > Math.PI;
        if (!tooThick.test(0)) {
            throw new InputException("the teeth are too thin for this hob to mesh with; raise profileShift");
        }
        double angle = Bisection.boundary(
                tooThick,
                0,
                Math.PI / 2 - Math.max(Math.abs(thread.baseHelixAngle()), Math.abs(gear.baseHelixAngle())));
        Member tool = new Member(thread, angle);
        Member work = new Member(gear, angle);
        double module = gear.normalModule() * Math.cos(gear.normalPressureAngle()) / Math.cos(angle);
        return new HobMesh(angle, tool.helix(), tool.radius(), module * tool.thickness(), work.helix(), work.radius());
    }

    public double centreDistance() {
        return hobRadius + gearRadius;
    }

    public double crossingAngle() {
        return hobHelix + gearHelix;
    }

    /** The diagonal ratio at which, to first order, each transverse section is cut by one place of the thread. Infinite for a spur gear. */
    public double twistFreeDiagonal() {
        return Math.sin(hobHelix) / (Math.pow(Math.cos(pressureAngle), 2) * Math.sin(gearHelix));
    }
}
