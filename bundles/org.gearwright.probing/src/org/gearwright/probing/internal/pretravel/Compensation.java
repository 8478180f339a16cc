package org.gearwright.probing.internal.pretravel;

import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.program.SphereProgram;

/** One chosen model of a calibrated probe, as it is applied to touches. */
public record Compensation(Stylus stylus, PreTravel preTravel, PreTravel.Fit fit) {
    /** The whole pre-travel, in millimetres. */
    public double at(Direction direction, double speed, double approach) {
        return preTravel.predict(fit, Conditions.of(direction, speed, approach, stylus));
    }

    /** The paper's radial part: the pre-travel on the equator at the same longitude. */
    public double radial(double longitude, double speed, double approach) {
        return at(new Direction(0, longitude), speed, approach);
    }

    /** The paper's axial part: what the latitude adds to the radial one. */
    public double axial(Direction direction, double speed, double approach) {
        return at(direction, speed, approach) - radial(direction.longitude(), speed, approach);
    }

    /** The radius that a sphere would give at this speed: the true one less the mean pre-travel. */
    public double effectiveRadius(double speed, double approach) {
        return stylus.ballRadius()
                - SphereProgram.directions().stream()
                        .mapToDouble(direction -> at(direction, speed, approach))
                        .average()
                        .orElseThrow();
    }
}
