package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.geometry.internal.Vec3;

/** Finds a free way between two positions: straight if it can, or else by drawing back, rising, or both. */
public record ProbeRouter(PlanCheck check) {
    private static final double LARGEST_TURN = Math.toRadians(120);
    private static final double[] RETREATS_MM = {0, 2, 5, 10, 20, 40, 80};

    /** By way of the park position if the tool changes. Throws an {@link UnfitException} if there is no way. */
    public List<ProbeStep> route(ProbeState from, ProbeState to) {
        if (!from.tool().equals(to.tool())) {
            return Stream.concat(
                            toPark(from).stream(),
                            fromPark(from.tool(), from.position().table(), to).stream())
                    .toList();
        }
        List<String> faults = new ArrayList<>();
        return find(from, to.position(), faults)
                .orElseThrow(() -> new UnfitException("no way is free: " + faults.get(0)));
    }

    public List<ProbeStep> toPark(ProbeState from) {
        return route(from, parked(from.tool(), from.position().table()));
    }

    /** Indexes the head there, and goes on. */
    public List<ProbeStep> fromPark(ProbeTool held, double table, ProbeState to) {
        List<ProbeStep> steps = new ArrayList<>(List.of(new ProbeStep.Index(to.tool())));
        check.fault(parked(held, table), steps).ifPresent(fault -> {
            throw new UnfitException(fault);
        });
        steps.addAll(route(parked(to.tool(), table), to));
        return steps;
    }

    /** To the park position from anywhere, first drawing the stylus back along itself as far as need be. */
    public List<ProbeStep> escape(ProbeState from) {
        List<String> faults = new ArrayList<>();
        for (double distance : RETREATS_MM) {
            Position back = from.position().moved(from.tool().head().direction().times(-distance));
            List<ProbeStep> retreat = distance == 0 ? List.of() : List.of(new ProbeStep.Go(back));
            Optional<List<ProbeStep>> rest = check.fault(from, retreat).isPresent()
                    ? Optional.empty()
                    : find(new ProbeState(from.tool(), back), check.spec().park(from.tool(), back.table()), faults);
            if (rest.isPresent()) {
                return Stream.concat(retreat.stream(), rest.get().stream()).toList();
            }
        }
        throw new UnfitException("no way from " + from.position() + " is known to be free (" + faults.get(0)
                + "); move the probe clear by hand");
    }

    private ProbeState parked(ProbeTool tool, double table) {
        return new ProbeState(tool, check.spec().park(tool, table));
    }

    private Optional<List<ProbeStep>> find(ProbeState from, Position to, List<String> faults) {
        List<List<ProbeStep>> ways = new ArrayList<>();
        for (List<Position> leaving : waysOut(from.tool(), from.position())) {
            for (List<Position> arriving : waysOut(from.tool(), to)) {
                List<Position> corners = new ArrayList<>(leaving);
                IntStream.range(0, arriving.size()).forEach(i -> corners.add(arriving.get(arriving.size() - 1 - i)));
                ways.add(moves(corners));
            }
        }
        ways.sort(Comparator.comparingDouble(way -> new ProbePlan(
                        from, List.of(new PlanFeature(FeatureLabel.of(FeatureLabel.Purpose.POINTS), way)))
                .seconds(check.spec())));
        for (List<ProbeStep> way : ways) {
            Optional<String> fault = check.fault(from, way);
            if (fault.isEmpty()) {
                return Optional.of(way);
            }
            faults.add(fault.get());
        }
        return Optional.empty();
    }

    private List<List<Position>> waysOut(ProbeTool tool, Position at) {
        Vec3 room = check.spec().park(tool, 0).ball().minus(at.ball());
        Position back = at.moved(new Vec3(0, room.y(), 0));
        Vec3 up = new Vec3(0, 0, room.z());
        Position drawn = at.moved(tool.head().direction().times(-RETREATS_MM[3]));
        return List.of(
                List.of(at),
                List.of(at, drawn),
                List.of(at, back),
                List.of(at, at.moved(up)),
                List.of(at, back, back.moved(up)));
    }

    private static List<ProbeStep> moves(List<Position> corners) {
        List<ProbeStep> moves = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            Position last = corners.get(i - 1);
            Position next = corners.get(i);
            if (Math.abs(last.turnTo(next)) > LARGEST_TURN) {
                moves.add(new ProbeStep.Go(last.towards(next, 0.5)));
            }
            if (last.ball().distanceTo(next.ball()) + Math.abs(last.turnTo(next)) > 1e-9) {
                moves.add(new ProbeStep.Go(next));
            }
        }
        return moves;
    }
}
