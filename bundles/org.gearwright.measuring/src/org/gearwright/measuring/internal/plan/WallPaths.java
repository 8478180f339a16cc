package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.part.MountedWall;
import org.gearwright.measuring.internal.part.WallPiece;

/**
 * The steps that measure closed walls with one ball. Each list starts and ends clear of the part however that is turned,
 * and enters along the stylus. The table turns so that the ball stays at X = 0, or in a groove so that
 * the groove's middle does: a stem along Y then lies along the wall, however steep and twisted that is.
 */
final class WallPaths {
    /** N evenly spread tries fix the turn to about π / N, so this many leave a sixth of the play. */
    private static final double TRIES_PER_STEEPNESS = 6 * Math.PI;

    private static final int FEWEST_TRIES = 32;
    private static final int MOST_TRIES = 1000;
    private static final double GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;
    private static final int TURN_POINTS = 24;
    private static final double CLEAR_MM = 2;
    private static final double RETREAT_MM = 0.5;
    private static final double STRAY_PER_SLACK = 0.1;
    private static final double SHORTEST_STRETCH = 1e-5;

    private final MountedWall mounted;
    private final WallPiece part;
    private final double radius;
    private final double play;
    private final DoubleSummaryStatistics levels;
    private final List<ScanPoint> turnPoints = new ArrayList<>();
    private final Map<ClosedWall, List<ScanPoint>> rounds = new HashMap<>();

    WallPaths(MountedWall mounted, double radius, int points) {
        this.mounted = mounted;
        this.radius = radius;
        part = mounted.part();
        play = part.playMm(radius);
        levels = part.walls().get(0).samples().stream()
                .map(point -> point.offset(radius).position())
                .mapToDouble(centre -> part.shape().isGroove() ? centre.z() : centre.radius())
                .summaryStatistics();
        for (ClosedWall wall : part.walls()) {
            turnPoints.addAll(turnPoints(wall));
            List<ScanPoint> round = new ArrayList<>();
            IntStream.range(0, points)
                    .forEach(i -> follow(wall, 2 * Math.PI * i / points, 2 * Math.PI * (i + 1) / points, round));
            rounds.put(wall, round);
        }
    }

    /** Not if the wall stays well within the ball's play at any turn. */
    boolean needsSeeking() {
        return levels.getMax() - levels.getMin() > play / 2;
    }

    /** The ball's centre on the machine, where a touch may search nearest to the table's axis. */
    Vec3 innermost() {
        return turnPoints.stream()
                .map(contact -> contact.lifted(-play).ball())
                .min(Comparator.comparingDouble(Vec3::y))
                .orElseThrow();
    }

    /** Thrusts at the face that the walls open into, spread over all that their edge can reach. Those that meet nothing passed it. */
    List<ProbeStep> seek(ProbeTool tool) {
        int tries = (int)
                Math.max(FEWEST_TRIES, Math.min(MOST_TRIES, TRIES_PER_STEEPNESS * part.steepestMmPerRadian() / play));
        return thrusts(tool, IntStream.range(0, tries).mapToObj(i -> {
            double level = levels.getMin() + (levels.getMax() - levels.getMin()) * ((i + 0.5) * GOLDEN_SHARE % 1);
            Vec3 end = part.shape().isGroove()
                    ? new Vec3(0, part.top().radius(), level)
                    : new Vec3(0, level, part.top().z());
            return new Position(end.plus(mounted.lift()), -2 * Math.PI * i / tries);
        }));
    }

    /** Not for running: until the turn is known exactly, all but the stylus must stay clear of the part at any turn. */
    List<ProbeStep> depth(ProbeTool tool) {
        return thrusts(tool, turnPoints.stream().map(ScanPoint::position));
    }

    /** Touches from as far off as there is room, since the walls' place is known only roughly. */
    List<ProbeStep> turn(ProbeTool tool) {
        List<ProbeStep> steps = new ArrayList<>();
        for (ScanPoint contact : turnPoints) {
            Position start = contact.lifted(play);
            ProbeStep outside = new ProbeStep.Go(outside(tool, start));
            steps.addAll(List.of(
                    outside, new ProbeStep.Go(start), new ProbeStep.Touch(contact.position(), play, false), outside));
        }
        return steps;
    }

    List<ProbeStep> scan(ProbeTool tool, ClosedWall wall) {
        List<ScanPoint> round = rounds.getOrDefault(wall, List.of());
        int scans = (round.size() - 1) / ProbeStep.Scan.MOST_POINTS + 1;
        List<ProbeStep> steps = new ArrayList<>();
        for (int i = 0; i < scans; i++) {
            ProbeStep.Scan scan = new ProbeStep.Scan(
                    round.subList(i * round.size() / scans, (i + 1) * round.size() / scans), part.approach());
            Position start = scan.path().get(0).lifted(part.approach());
            if (i == 0) {
                steps.add(new ProbeStep.Go(outside(tool, start)));
            }
            steps.addAll(List.of(new ProbeStep.Go(start), scan));
        }
        steps.add(new ProbeStep.Go(outside(tool, round.get(round.size() - 1).lifted(part.approach()))));
        return steps;
    }

    private List<ProbeStep> thrusts(ProbeTool tool, Stream<Position> ends) {
        return ends.<ProbeStep>flatMap(
                        end -> Stream.of(new ProbeStep.Go(outside(tool, end)), new ProbeStep.Touch(end, 0, true)))
                .toList();
    }

    /** Half go evenly round, and half to where the wall is steep, which alone tells its turn. */
    private List<ScanPoint> turnPoints(ClosedWall wall) {
        double[] steepness = wall.samples().stream()
                .mapToDouble(point -> Math.abs(ClosedWall.heightPerTurn(point)))
                .toArray();
        double total = part.isRound()
                ? Double.POSITIVE_INFINITY
                : Arrays.stream(steepness).sum();
        double even = part.isRound() ? 2.0 / steepness.length : 1.0 / steepness.length;
        List<ScanPoint> contacts = new ArrayList<>();
        double passed = 0;
        for (int i = 0; i < steepness.length; i++) {
            passed += (even + steepness[i] / total) / 2;
            if (passed * TURN_POINTS > contacts.size() + 0.5) {
                contacts.add(contact(wall.samples().get(i)));
            }
        }
        return contacts;
    }

    /** Adds the stretch's start, and more points wherever the machine's way to its end would stray from the wall. */
    private void follow(ClosedWall wall, double from, double to, List<ScanPoint> path) {
        ScanPoint start = contact(wall.at(from));
        Position end = contact(wall.at(to)).position();
        boolean strays = DoubleStream.of(0.25, 0.5, 0.75).anyMatch(share -> {
            Vec3 centre = start.position().towards(end, share).onTable().minus(mounted.lift());
            SurfacePoint under = wall.at(from + share * (to - from));
            return Math.abs(under.heightOf(centre) - radius) > STRAY_PER_SLACK * part.slack();
        });
        if (strays && to - from > SHORTEST_STRETCH) {
            follow(wall, from, (from + to) / 2, path);
            follow(wall, (from + to) / 2, to, path);
        } else {
            path.add(start);
        }
    }

    private ScanPoint contact(SurfacePoint point) {
        SurfacePoint centre = point.offset(radius);
        Vec3 guide = (part.shape().isGroove() ? point.offset(part.shape().roomMm()) : centre).position();
        double table = Math.PI / 2 - guide.azimuth();
        SurfacePoint turned = centre.turnedAboutZ(table);
        return new ScanPoint(new Position(turned.position().plus(mounted.lift()), table), turned.normal());
    }

    /** Drawn back along the stylus until the table may turn. */
    private Position outside(ProbeTool tool, Position inside) {
        Vec3 step = tool.head().direction().times(-RETREAT_MM);
        Position position = inside;
        while (part.distanceFromRing(position.ball().minus(mounted.lift())) < radius + CLEAR_MM) {
            position = position.moved(step);
        }
        return position;
    }
}
