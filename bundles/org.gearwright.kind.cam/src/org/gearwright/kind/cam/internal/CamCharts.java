package org.gearwright.kind.cam.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.Contact;
import org.gearwright.cam.internal.Mechanism;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Move;
import org.gearwright.report.internal.chart.Viewport;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** A cam with its follower, and its cutter's path. A barrel is shown unrolled, at its surface. */
public final class CamCharts {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 380;
    private static final int SAMPLES = 360;

    private final CamProfile profile;
    private final Mechanism mechanism;
    private final Sketch sketch = new Sketch();

    private CamCharts(CamProfile profile) {
        this.profile = profile;
        mechanism = profile.mechanism();
    }

    /** The mechanism as its frame sees it at one angle of the cam, half turned so that the follower is on top. */
    public static Drawing mechanism(CamProfile profile, double angle) {
        CamCharts chart = new CamCharts(profile);
        if (profile.mechanism().isBarrel()) {
            chart.drawGroove(List.of(), OptionalDouble.of(angle));
        } else {
            chart.drawDisc(angle);
        }
        Contact contact = profile.contactAt(angle, profile.tracks().get(0));
        chart.sketch.title("At " + Decimals.fixed(Math.toDegrees(angle), 0) + "°: lift "
                + Decimals.fixed(profile.motion().at(angle).value(), 3)
                + (profile.mechanism().enginePerLift() == 1 ? " mm" : "°") + ", pressure angle "
                + Decimals.fixed(Math.toDegrees(contact.pressureAngle()), 1) + "°");
        return chart.sketch.finish("The cam and its follower", WIDTH, HEIGHT);
    }

    /** The cutter's centre in the cam's frame, with rapids left out. */
    public static Drawing cutterPath(CamProfile profile, List<Move> moves) {
        CamCharts chart = new CamCharts(profile);
        List<List<Vec3>> cuts = new ArrayList<>();
        for (int i = 1; i < moves.size(); i++) {
            Vec3 from = moves.get(i - 1).tip();
            Move move = moves.get(i);
            Arc arc = move.arc();
            if (cuts.isEmpty() || move.isRapid()) {
                cuts.add(new ArrayList<>(List.of(move.isRapid() ? move.tip() : from)));
            }
            int steps = arc == null ? 1 : 1 + (int) (arc.sweep() * 20);
            IntStream.rangeClosed(1, move.isRapid() ? 0 : steps)
                    .forEach(step -> cuts.get(cuts.size() - 1)
                            .add(arc == null ? move.tip() : arc.pointAt(from, move.tip(), (double) step / steps)));
        }
        if (profile.mechanism().isBarrel()) {
            chart.drawGroove(cuts, OptionalDouble.empty());
        } else {
            Function<Vec3, Xy> plan = point -> new Xy(point.x(), point.y());
            Viewport view = Viewport.around(
                    cuts.stream().flatMap(List::stream).map(plan).toList(), WIDTH, HEIGHT, 20);
            chart.drawOutline(plan.andThen(view::place), view);
            cuts.stream()
                    .filter(cut -> cut.size() > 1)
                    .forEach(cut -> chart.sketch.line(
                            Colour.EXTRA_METAL,
                            0.9,
                            cut.stream().map(plan).map(view::place).toList()));
        }
        chart.sketch.title("Path of the cutter's centre");
        return chart.sketch.finish("The cam and the path of the cutter's centre", WIDTH, HEIGHT);
    }

    private void drawDisc(double angle) {
        double sense = mechanism.clockwise() ? -1 : 1;
        BiFunction<Vec3, Double, Xy> inFrame = (point, at) -> {
            Vec3 turned = point.turnedAboutZ(sense * at + Math.PI);
            return new Xy(turned.x(), turned.y());
        };
        double reach =
                angles().map(at -> profile.at(at).position().radius()).max().orElseThrow();
        DoubleSummaryStatistics face = angles().map(
                        at -> profile.contactAt(at, profile.tracks().get(0)).along())
                .summaryStatistics();
        DoubleFunction<List<List<Xy>>> follower = at -> followerLines(at, face, reach).stream()
                .map(line ->
                        line.stream().map(point -> inFrame.apply(point, at)).toList())
                .toList();
        List<Xy> extent = new ArrayList<>(List.of(new Xy(-reach, -reach), new Xy(reach, reach)));
        IntStream.range(0, 24).forEach(i -> follower.apply(i * Math.PI / 12).forEach(extent::addAll));
        Viewport view = Viewport.around(extent, WIDTH, HEIGHT, 20);
        drawOutline(point -> view.place(inFrame.apply(point, angle)), view);
        follower.apply(angle)
                .forEach(line -> sketch.line(
                        Colour.ACCENT, 2.2, line.stream().map(view::place).toList()));
        SurfacePoint contact = profile.at(angle);
        sketch.line(
                Colour.MUTED,
                0.8,
                view.place(new Xy(0, 0)),
                view.place(inFrame.apply(profile.at(0).position(), angle)));
        sketch.line(
                Colour.EXTRA_METAL,
                1,
                view.place(inFrame.apply(contact.offset(-reach / 6).position(), angle)),
                view.place(inFrame.apply(contact.offset(reach / 6).position(), angle)));
        sketch.dot(view.place(inFrame.apply(contact.position(), angle)), 3, Colour.EXTRA_METAL);
        sketch.label(
                new Xy(10, HEIGHT - 8),
                "Turns " + (mechanism.clockwise() ? "clockwise" : "anticlockwise"),
                10,
                Drawing.Anchor.START,
                Colour.MUTED);
    }

    /** The face, the roller or the knife's wedge, and the stem or the arm, in the cam's frame. */
    private List<List<Vec3>> followerLines(double angle, DoubleSummaryStatistics face, double reach) {
        Pose pose = profile.followerAt(angle, 0);
        List<Vec3> surface = mechanism.isFlat()
                ? Stream.of(face.getMin() - reach / 15, face.getMax() + reach / 15)
                        .map(along -> pose.point(new Vec3(along, 0, 0)))
                        .toList()
                : mechanism.isKnife()
                        ? wedge(pose, reach / 7)
                        : angles().mapToObj(at -> pose.point(
                                        new Vec3(Math.cos(at), Math.sin(at), 0).times(mechanism.rollerRadius())))
                                .toList();
        if (mechanism.enginePerLift() == 1) {
            return List.of(surface, List.of(pose.shift(), pose.point(new Vec3(0, reach / 2.5, 0))));
        }
        // Half a turn of swing carries the follower's origin to the far side of the pivot.
        Vec3 pivot = pose.shift().towards(profile.followerAt(angle, 180).shift(), 0.5);
        return List.of(
                surface,
                List.of(
                        mechanism.isFlat()
                                ? Collections.min(surface, Comparator.comparingDouble(pivot::distanceTo))
                                : pose.shift(),
                        pivot),
                angles().mapToObj(at -> pivot.plus(new Vec3(Math.cos(at), Math.sin(at), 0).times(reach / 30)))
                        .toList());
    }

    private static List<Vec3> wedge(Pose edge, double length) {
        return Stream.of(Vec3.ZERO, new Vec3(-length / 4, length, 0), new Vec3(length / 4, length, 0), Vec3.ZERO)
                .map(edge::point)
                .toList();
    }

    private void drawOutline(Function<Vec3, Xy> place, Viewport view) {
        List<Xy> outline =
                angles().mapToObj(at -> profile.at(at).position()).map(place).toList();
        sketch.area(new Drawing.Area(outline, Colour.PANEL));
        sketch.line(Colour.INK, 1.3, outline);
        sketch.dot(place.apply(Vec3.ZERO), 3, Colour.INK);
        view.drawScaleBar(sketch, new Xy(WIDTH - 12, HEIGHT - 8));
    }

    private void drawGroove(List<List<Vec3>> cuts, OptionalDouble rollerAngle) {
        double radius = mechanism.heights().get(1);
        double round = 2 * Math.PI * radius;
        ToDoubleFunction<Vec3> bearing =
                point -> CamMotion.withinTurn(Math.atan2(mechanism.clockwise() ? -point.y() : point.y(), point.z()));
        BiFunction<Vec3, Double, Xy> near = (point, at) ->
                new Xy(radius * (at + Math.IEEEremainder(bearing.applyAsDouble(point) - at, 2 * Math.PI)), point.x());
        List<List<Xy>> walls = Stream.of(1, -1)
                .map(side -> angles().mapToObj(at -> near.apply(
                                profile.at(at, new CamProfile.Track(radius, side))
                                        .position(),
                                at))
                        .toList())
                .toList();
        Viewport view = Viewport.around(walls.stream().flatMap(List::stream).toList(), WIDTH, HEIGHT, 24);
        List<Xy> groove = new ArrayList<>(walls.get(0));
        Collections.reverse(groove);
        groove.addAll(walls.get(1));
        sketch.area(new Drawing.Area(groove.stream().map(view::place).toList(), Colour.PANEL));
        walls.forEach(wall ->
                sketch.line(Colour.INK, 1.3, wall.stream().map(view::place).toList()));
        for (List<Vec3> cut : cuts) {
            List<Xy> places = cut.stream()
                    .map(point -> new Xy(radius * bearing.applyAsDouble(point), point.x()))
                    .toList();
            for (int start = 0, end = 1; end <= places.size(); end++) {
                if (end == places.size()
                        || Math.abs(places.get(end).x() - places.get(end - 1).x()) > round / 2) {
                    sketch.line(
                            Colour.EXTRA_METAL,
                            0.9,
                            places.subList(start, end).stream().map(view::place).toList());
                    start = end;
                }
            }
        }
        rollerAngle.ifPresent(at -> sketch.line(
                Colour.ACCENT,
                2.2,
                angles().mapToObj(turn -> view.place(new Xy(
                                radius * at + mechanism.rollerRadius() * Math.cos(turn),
                                profile.motion().at(at).value() + mechanism.rollerRadius() * Math.sin(turn))))
                        .toList()));
        sketch.label(
                new Xy(10, HEIGHT - 8),
                "The barrel's surface, unrolled from 0° to 360°",
                10,
                Drawing.Anchor.START,
                Colour.MUTED);
        view.drawScaleBar(sketch, new Xy(WIDTH - 12, HEIGHT - 8));
    }

    private static DoubleStream angles() {
        return IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> 2 * Math.PI * i / SAMPLES);
    }
}
