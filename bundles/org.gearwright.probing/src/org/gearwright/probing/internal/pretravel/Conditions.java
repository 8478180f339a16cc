package org.gearwright.probing.internal.pretravel;

import java.util.List;
import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.Stylus;

/** What pre-travel depends on (Li and others, figure 6). The speed is in millimetres a minute. */
public record Conditions(
        Direction direction, double speed, double approach, double delayMs, double stylusLength, double ballRadius) {
    static final List<String> NAMES = List.of("speed", "approach", "delay", "stylus length", "ball radius", "latitude");
    static final List<String> UNITS = List.of(" mm/min", " mm", " ms", " mm", " mm", "°");

    public static Conditions of(Direction direction, double speed, double approach, Stylus stylus) {
        return new Conditions(direction, speed, approach, stylus.delayMs(), stylus.length(), stylus.ballRadius());
    }

    /** In the order of {@link #NAMES}. Longitude has no range, so it is not among them. */
    double[] ranged() {
        return new double[] {speed, approach, delayMs, stylusLength, ballRadius, Math.toDegrees(direction.latitude())};
    }
}
