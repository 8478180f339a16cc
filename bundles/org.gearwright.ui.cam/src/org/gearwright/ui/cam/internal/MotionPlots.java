package org.gearwright.ui.cam.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.motion.Segments;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Colour;

/**
 * What the Motion page draws. Segments that do not close yet have no design, but still their lift.
 *
 * @param profile empty where the follower cannot reach the cam
 */
record MotionPlots(
        Optional<CamDesign> design, Optional<CamProfile> profile, Optional<Plot> lift, List<Plot> derivatives) {
    private static final int POINTS = 720;

    static MotionPlots of(Cam cam, Optional<Segments> segments) {
        Optional<CamDesign> design = attempt(() -> CamDesign.of(cam));
        List<Plot> plots = design.map(CamDesign::plots).orElse(List.of());
        return new MotionPlots(
                design,
                design.flatMap(sound -> attempt(sound::profile)),
                plots.stream().findFirst().or(() -> segments.map(open -> liftOf(open, cam))),
                plots.stream().skip(1).toList());
    }

    private static Plot liftOf(Segments open, Cam cam) {
        double end = open.degreesBefore(open.list().size());
        double[] degrees = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> end * i / POINTS)
                .toArray();
        return new Plot(
                "Lift, " + (CamDesign.swings(cam) ? "deg" : "mm"),
                "Cam, °",
                List.of(
                        new Plot.Series("one turn", Colour.MUTED, new double[] {0, 360}, new double[2]),
                        new Plot.Series(
                                "so far",
                                Colour.EXTRA_METAL,
                                degrees,
                                Arrays.stream(degrees).map(open::liftAt).toArray())));
    }

    /** The page's checks say what is wrong. */
    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException unsound) {
            return Optional.empty();
        }
    }
}
