package org.gearwright.measuring.internal.plan;

import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.collision.Obstacle;
import org.gearwright.measuring.internal.collision.ProbeBody;
import org.gearwright.measuring.internal.collision.Sweep;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.TableLoad;

/**
 * Checks steps for travel and collisions along their whole way.
 *
 * <p>Where the ball is meant to touch, a ball that is larger by the clearance is laid against the same point. It may touch
 * nothing else, which leaves room to the other flank and the root. The way past the nominal point is checked for travel only.
 */
public final class PlanCheck {
    /** Nearer to half a turn, machines could differ on which way is the shorter. */
    public static final double LARGEST_TURN = Math.toRadians(175);

    private static final double SAME_TABLE = 1e-7;
    private static final double WIDE_BERTH_MM = 1;
    private static final double ALONG_STYLUS = Math.cos(Math.toRadians(1));
    private static final List<ProbeBody> ALL = List.of(ProbeBody.values());
    private static final List<ProbeBody> BALL = List.of(ProbeBody.BALL);
    private static final List<ProbeBody> BUT_BALL = ALL.subList(1, ALL.size());

    private final CentreSpec spec;
    private final List<Obstacle> obstacles;
    private final double clearance;
    private final double slack;

    public PlanCheck(CentreSpec spec, TableLoad load, Alignment alignment, boolean teethFound) {
        this.spec = spec;
        obstacles = load.obstacles(alignment, teethFound);
        clearance = load.clearance();
        slack = load.slack();
    }

    /** Throws an {@link UnfitException} that names the feature, the body and the place of the first fault. */
    public static void require(
            CentreSpec spec,
            TableLoad load,
            Alignment alignment,
            ProbeState start,
            List<PlanFeature> features,
            Progress progress) {
        ProbeState state = start;
        for (PlanFeature feature : features) {
            progress.checkCancelled();
            Optional<String> fault = new PlanCheck(
                            spec, load, alignment, feature.label().purpose().knowsTeeth())
                    .fault(state, feature.steps());
            if (fault.isPresent()) {
                throw new UnfitException(feature.label() + ": " + fault.get());
            }
            state = state.after(feature.steps(), spec);
        }
    }

    public CentreSpec spec() {
        return spec;
    }

    /** What ball and stem keep from the part, in millimetres. */
    double clearance() {
        return clearance;
    }

    /** How far off the surface a scan's path is known to be free, in millimetres. */
    double checkedLift() {
        return clearance + slack;
    }

    public Optional<String> fault(ProbeState start, List<ProbeStep> steps) {
        ProbeState state = start;
        for (ProbeStep step : steps) {
            Optional<String> fault = fault(state.tool(), state.position(), step);
            if (fault.isPresent()) {
                return fault;
            }
            state = state.after(step, spec);
        }
        return Optional.empty();
    }

    private Optional<String> fault(ProbeTool tool, Position from, ProbeStep step) {
        if (step instanceof ProbeStep.Go go) {
            return spec.overTravel(tool, go.to().ball()).or(() -> collision(tool, from, go.to(), ALL, false));
        }
        if (step instanceof ProbeStep.Touch touch) {
            return touchFault(tool, from, touch);
        }
        return step instanceof ProbeStep.Scan scan
                ? scanFault(tool, from, scan)
                : swingFault(tool, from, ((ProbeStep.Index) step).tool());
    }

    private Optional<String> touchFault(ProbeTool tool, Position from, ProbeStep.Touch touch) {
        if (Math.abs(from.turnTo(touch.nominal())) > SAME_TABLE) {
            return Optional.of("the table stands still in a touch, so a move must come before " + touch.nominal());
        }
        if (from.ball().distanceTo(touch.nominal().ball()) < clearance + slack) {
            return Optional.of("the touch at " + touch.nominal() + " has no room to approach");
        }
        ScanPoint contact = new ScanPoint(touch.nominal(), touch.normalFrom(from));
        Position end = contact.lifted(-touch.search());
        if (touch.seeks() && -contact.normal().dot(tool.head().direction()) < ALONG_STYLUS) {
            return Optional.of(
                    "the seeking move to " + end + " must run along the stylus, so that the ball touches first");
        }
        return spec.overTravel(tool, end.ball())
                .or(() -> touch.seeks()
                        ? collision(tool, from, end, ALL, true)
                        : collision(tool, from, lifted(contact), BALL, false)
                                .or(() -> collision(tool, from, touch.nominal(), BUT_BALL, false)));
    }

    private Optional<String> scanFault(ProbeTool tool, Position from, ProbeStep.Scan scan) {
        Position ball = from;
        Position rest = from;
        for (ScanPoint point : scan.path()) {
            Position lastBall = ball;
            Position lastRest = rest;
            Optional<String> fault = spec.overTravel(
                            tool, point.lifted(-spec.probeRange()).ball())
                    .or(() -> collision(tool, lastBall, lifted(point), BALL, false))
                    .or(() -> collision(tool, lastRest, point.position(), BUT_BALL, false));
            if (fault.isPresent()) {
                return fault;
            }
            ball = lifted(point);
            rest = point.position();
        }
        return fault(tool, ball, new ProbeStep.Go(scan.end()));
    }

    private Position lifted(ScanPoint contact) {
        return contact.lifted(checkedLift());
    }

    /** The head's way between two positions is not known, so all within its reach must be free. */
    private Optional<String> swingFault(ProbeTool tool, Position at, ProbeTool next) {
        Vec3 pivot = at.moved(ProbeBody.HEAD.capsule(spec, tool).from()).onTable();
        double reach = Math.max(spec.reach(tool) + tool.radius(), spec.reach(next) + next.radius()) + WIDE_BERTH_MM;
        return obstacles.stream()
                .filter(obstacle -> obstacle.touches(pivot, pivot, reach))
                .map(obstacle -> "the head has no room to swing at " + at + ", because of the " + obstacle.name())
                .findFirst();
    }

    private Optional<String> collision(
            ProbeTool tool, Position from, Position to, List<ProbeBody> bodies, boolean seeks) {
        if (Math.abs(from.turnTo(to)) > LARGEST_TURN) {
            return Optional.of(
                    "the table turns by about 180° to " + to + ", which could be either way; divide the move");
        }
        for (ProbeBody body : bodies) {
            ProbeBody.Capsule capsule = body.capsule(spec, tool);
            for (Obstacle obstacle : obstacles) {
                if (seeks && body.isStylus() && obstacle.role() == Obstacle.Role.TEETH) {
                    continue;
                }
                boolean close = body.isStylus() && obstacle.role() != Obstacle.Role.FIXTURE;
                Optional<Position> contact = new Sweep(
                                capsule, obstacle, close ? clearance : WIDE_BERTH_MM, close ? slack / 8 : 0.05)
                        .firstContact(from, to);
                if (contact.isPresent()) {
                    return Optional.of("the " + body.label() + " would hit the " + obstacle.name() + " at "
                            + contact.get() + ", with " + tool);
                }
            }
        }
        return Optional.empty();
    }
}
