package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ScanPoint;

/** Turns a checked step into simpler ones, checked anew, for a machine that cannot take it as it is. */
public record StepSplitter(PlanCheck check) {
    /** Of the clearance: how far a machine may stray from a checked line. */
    private static final double STRAY_SHARE = 0.25;

    /** Just over one, so that rounding cannot bring the least approach under what was checked. */
    private static final double ABOVE_CHECKED = 1.001;

    /**
     * Where to go in turn, for a machine whose table does not keep in step with its slides. Each leg moves only the one
     * or the other, or moves one of them so little that their order does not matter.
     */
    public List<Position> corners(ProbeState from, Position to) {
        Position here = from.position();
        double lever = Math.max(here.ball().radius(), to.ball().radius())
                + check.spec().reach(from.tool());
        double stray = Math.min(here.ball().distanceTo(to.ball()), Math.abs(here.turnTo(to)) * lever);
        if (stray <= STRAY_SHARE * check.clearance()) {
            return List.of(to);
        }
        for (Position corner : List.of(new Position(here.ball(), to.table()), new Position(to.ball(), here.table()))) {
            if (check.fault(from, List.of(new ProbeStep.Go(corner), new ProbeStep.Go(to)))
                    .isEmpty()) {
                return List.of(corner, to);
            }
        }
        Position middle = here.towards(to, 0.5);
        return Stream.concat(corners(from, middle).stream(), corners(new ProbeState(from.tool(), middle), to).stream())
                .toList();
    }

    /** A touch at each point of the scan, from as far off as there is room. Throws an {@link UnfitException} if there is none. */
    public List<ProbeStep> touches(ProbeState from, ProbeStep.Scan scan) {
        double least = ABOVE_CHECKED * check.checkedLift();
        for (double approach = Math.max(least, scan.lift()); ; approach = Math.max(least, approach / 2)) {
            List<ProbeStep> steps = new ArrayList<>();
            for (ScanPoint point : scan.path()) {
                steps.add(new ProbeStep.Go(point.lifted(approach)));
                steps.add(new ProbeStep.Touch(
                        point.position(), Math.min(scan.lift(), check.spec().probeRange()), false));
            }
            steps.add(new ProbeStep.Go(scan.end()));
            Optional<String> fault = check.fault(from, steps);
            if (fault.isEmpty()) {
                return steps;
            }
            if (approach == least) {
                throw new UnfitException("the machine cannot scan this path, and point by point " + fault.get());
            }
        }
    }
}
