package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Relief;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.part.Workpiece;

/**
 * The steps that measure teeth. Each list starts and ends clear of the teeth, and enters along the stylus.
 *
 * <p>Every ball centre lies on the flank's offset surface, over the intended point, so a helical gear is touched in the
 * intended section. An involute flank is measured by the generating method: the table turns so that the base tangent stays
 * parallel to X, at Y = base radius. Other flanks are turned until the ball is at X = 0.
 *
 * @param firstRoll where profiles start
 * @param generating false to treat an involute like other flanks, where a stem along the base tangent would foul it
 */
record ToothPaths(MountedPart mounted, ProbeTool tool, double firstRoll, boolean generating) {
    static final int TRIES_PER_PITCH = 16;

    private static final double SHORT_OF_TIP = 0.015;
    private static final double SHORT_OF_FACE = 0.02;

    /** The same thrust at table angles all through one pitch. Those that meet nothing went into a space. */
    List<ProbeStep> seek() {
        Position middle = middle(0);
        Vec3 outside = outside(middle).ball();
        List<ProbeStep> steps = new ArrayList<>();
        for (int i = 0; i < TRIES_PER_PITCH; i++) {
            double table = middle.table() + (TRIES_PER_PITCH - 1 - i) * part().pitchAngle() / TRIES_PER_PITCH;
            steps.add(new ProbeStep.Go(new Position(outside, table)));
            steps.add(new ProbeStep.Touch(new Position(middle.ball(), table), 0, true));
        }
        return steps;
    }

    /** Not for running: the ball must have this much play in the space for two tries to get in. */
    List<ProbeStep> play() {
        Position middle = middle(0);
        double step = 1.1 * part().pitchAngle() / TRIES_PER_PITCH;
        return Stream.of(step, -step)
                .flatMap(turn -> entered(new Position(middle.ball(), middle.table() + turn), List.of()).stream())
                .toList();
    }

    /** From the middle of a space whose place is known only roughly. */
    List<ProbeStep> space() {
        Position middle = middle(0);
        Vec3 centre = part().middleOfSpace(tool.radius());
        double search = part().approach() + centre.radius() * part().pitchAngle() / TRIES_PER_PITCH;
        return entered(
                middle,
                part().flanks().stream()
                        .<ProbeStep>map(flank -> new ProbeStep.Touch(
                                contact(flank.footOf(centre, tool.radius()), 0, middle.table())
                                        .position(),
                                search,
                                false))
                        .toList());
    }

    List<ProbeStep> pitch(int space) {
        Position middle = middle(space);
        List<ProbeStep> steps = touches(part().flanks().stream()
                .map(flank -> contact(flank.at(part().pitchPlace()), space, middle.table()))
                .toList());
        steps.add(new ProbeStep.Go(middle));
        return entered(middle, steps);
    }

    List<ProbeStep> profile(int tooth, ToothFlank flank, int points) {
        GearBody body = part().cylindrical().orElseThrow();
        double tip = body.teeth().rollAt(body.tipEndRadius());
        // Inside an internal gear, the ball's centre must stay outside the base circle.
        double last =
                Math.max(tip + SHORT_OF_TIP * (firstRoll - tip), body.teeth().internal() ? 1.1 * tool.radius() : 0);
        return scan(points, share -> generated(tooth, flank, firstRoll + share * (last - firstRoll), 0));
    }

    List<ProbeStep> helix(int tooth, ToothFlank flank, int points) {
        Teeth teeth = part().cylindrical().orElseThrow().teeth();
        double length = teeth.faceWidth() - 2 * Math.min(SHORT_OF_FACE * teeth.faceWidth(), 0.4 * teeth.normalModule());
        return scan(
                points,
                share ->
                        generated(tooth, flank, teeth.rollAt(part().pitchPlace().radius()), (share - 0.5) * length));
    }

    List<ProbeStep> topography(int tooth, ToothFlank flank, Grid<SurfacePoint> grid) {
        int space = part().spaceOf(tooth, flank);
        List<ScanPoint> contacts = IntStream.range(0, grid.shape().size())
                .mapToObj(i -> grid.get(FeatureLabel.serpentine(grid.shape(), i)))
                .map(point -> part().cylindrical()
                        .map(body -> generated(
                                tooth,
                                flank,
                                body.teeth().rollAt(point.position().radius()),
                                point.position().z()))
                        .orElseGet(() -> contact(
                                point,
                                space,
                                tableFor(point.offset(tool.radius()).position().azimuth(), space))))
                .toList();
        List<ProbeStep> steps = touches(contacts);
        return entered(((ProbeStep.Go) steps.remove(0)).to(), steps);
    }

    private ScanPoint generated(int tooth, ToothFlank flank, double roll, double z) {
        Teeth teeth = part().cylindrical().orElseThrow().teeth();
        FlankSide side = FlankSide.valueOf(flank.name().toUpperCase(Locale.ROOT));
        double tangentPoint =
                teeth.with(Relief.NONE).pointAt(side, roll, z).normal().azimuth() - teeth.facing(side) * Math.PI / 2;
        int space = part().spaceOf(tooth, flank);
        SurfacePoint point = teeth.pointAt(side, roll, z);
        return contact(
                point,
                space,
                tableFor(
                        generating
                                ? tangentPoint
                                : point.offset(tool.radius()).position().azimuth(),
                        space));
    }

    private List<ProbeStep> scan(int points, DoubleFunction<ScanPoint> at) {
        List<ScanPoint> path = IntStream.range(0, points)
                .mapToObj(i -> at.apply(i / (points - 1.0)))
                .toList();
        return entered(path.get(0).lifted(part().approach()), List.of(new ProbeStep.Scan(path, part().approach())));
    }

    private List<ProbeStep> touches(List<ScanPoint> contacts) {
        List<ProbeStep> steps = new ArrayList<>();
        for (ScanPoint contact : contacts) {
            steps.add(new ProbeStep.Go(contact.lifted(part().approach())));
            steps.add(new ProbeStep.Touch(contact.position(), part().approach(), false));
        }
        return steps;
    }

    private List<ProbeStep> entered(Position first, List<ProbeStep> inside) {
        List<ProbeStep> steps = new ArrayList<>(List.of(new ProbeStep.Go(outside(first)), new ProbeStep.Go(first)));
        Position last = first;
        for (ProbeStep step : inside) {
            last = step instanceof ProbeStep.Go go ? go.to() : step instanceof ProbeStep.Scan scan ? scan.end() : last;
            steps.add(step);
        }
        steps.add(new ProbeStep.Go(outside(last)));
        return steps;
    }

    /** Drawn back along the stylus until the table may turn. */
    private Position outside(Position inside) {
        Vec3 step = tool.head().direction().times(-part().approach());
        Position position = inside;
        while (part().distanceFromBlank(position.ball().minus(mounted.lift()))
                < tool.radius() + 1 + 2 * part().approach()) {
            position = position.moved(step);
        }
        return position;
    }

    private Position middle(int space) {
        Vec3 centre = part().middleOfSpace(tool.radius());
        return Position.over(
                centre.turnedAboutZ(space * part().pitchAngle()).plus(mounted.lift()),
                tableFor(centre.azimuth(), space));
    }

    /** The table angle that brings an azimuth of the space on +x, moved on to another space, round to +Y. */
    private double tableFor(double azimuth, int space) {
        return Math.PI / 2 - azimuth - space * part().pitchAngle();
    }

    private ScanPoint contact(SurfacePoint point, int space, double table) {
        SurfacePoint centre = point.offset(tool.radius()).turnedAboutZ(space * part().pitchAngle() + table);
        return new ScanPoint(new Position(centre.position().plus(mounted.lift()), table), centre.normal());
    }

    private Workpiece part() {
        return mounted.part();
    }
}
