package org.gearwright.fiveaxis.internal.post;

import java.util.List;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.geometry.internal.Vec3;

/**
 * How long a block must take for no axis to pass its top speed. Acceleration is left to the controller. In tool-tip mode
 * the slides follow curves, whose speed is sampled every 0.25°. Immutable.
 */
final class TopSpeeds {
    /** 100 rpm, which few tables pass. For a rotary axis whose top speed is not known. */
    static final double FASTEST_LIKELY_DEGREES_PER_MINUTE = 36_000;
    /** For a rapid that is written as a feed move, on a slide whose top speed is not known. */
    static final double ASSUMED_MM_PER_MINUTE = 10_000;

    private static final double TURN_PER_SAMPLE = Math.toRadians(0.25);

    private final boolean toolTipMode;
    /** Minutes per millimetre or radian, in the order of {@link Mill#axes}. */
    private final double[] cutting = new double[5];

    private final double[] rapid = new double[5];

    TopSpeeds(PostSettings settings) {
        toolTipMode = settings.toolTipMode();
        List<MachineAxis> axes = settings.mill().axes();
        for (int i = 0; i < axes.size(); i++) {
            double known = axes.get(i).topSpeed();
            cutting[i] = known > 0 ? 1 / known : i < 3 ? 0 : 1 / Math.toRadians(FASTEST_LIKELY_DEGREES_PER_MINUTE);
            rapid[i] =
                    known > 0 ? 1 / known : 1 / (i < 3 ? ASSUMED_MM_PER_MINUTE : Math.toRadians(settings.turnFeed()));
        }
    }

    double leastMinutes(Stop from, Stop to, boolean isRapid) {
        double[] slowness = isRapid ? rapid : cutting;
        Angles start = from.stance().angles();
        Angles end = to.stance().angles();
        double least = Math.max(
                Math.abs(end.first() - start.first()) * slowness[3],
                Math.abs(end.second() - start.second()) * slowness[4]);
        int samples = toolTipMode ? (int) Math.ceil(start.distanceTo(end) / TURN_PER_SAMPLE) : 1;
        Vec3 before = from.linear();
        for (int i = 1; i < samples; i++) {
            double fraction = (double) i / samples;
            Vec3 linear = from.stance()
                    .at(start.towards(end, fraction))
                    .linear(from.words().towards(to.words(), fraction));
            least = Math.max(least, samples * minutes(before, linear, slowness));
            before = linear;
        }
        return Math.max(least, Math.max(1, samples) * minutes(before, to.linear(), slowness));
    }

    /** Each slide of an arc's plane may have to carry the whole feed. */
    double leastMinutesOfArc(Stop from, Stop to, double lengthMm) {
        return Math.max(
                lengthMm * Math.max(Math.max(cutting[0], cutting[1]), toolTipMode ? cutting[2] : 0),
                minutes(from.linear(), to.linear(), cutting));
    }

    /** The feed, in mm/min, that every slide can keep up. */
    double rapidFeed() {
        return 1 / Math.max(rapid[0], Math.max(rapid[1], rapid[2]));
    }

    private static double minutes(Vec3 from, Vec3 to, double[] slowness) {
        return Math.max(
                Math.abs(to.x() - from.x()) * slowness[0],
                Math.max(Math.abs(to.y() - from.y()) * slowness[1], Math.abs(to.z() - from.z()) * slowness[2]));
    }
}
