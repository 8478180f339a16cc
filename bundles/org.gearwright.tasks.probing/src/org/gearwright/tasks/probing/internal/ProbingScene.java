package org.gearwright.tasks.probing.internal;

import java.util.ArrayList;
import java.util.List;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.shading.Ball;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.Trail;
import org.gearwright.tasks.internal.export.SolidScene;

/** What a probing program touches, as it stands on the machine, with the path of the ball's centre. The probe's housing, the arbor and the table are schematic. */
final class ProbingScene {
    private static final Vec3 UP = Pose.IDENTITY.z();
    private static final Colour HOUSING = new Colour(0x55, 0x5e, 0x69);

    private ProbingScene() {}

    static List<Scene> ofSphere(double radius, Stylus stylus, List<List<Vec3>> route) {
        List<Body> bodies = new ArrayList<>(List.of(
                Body.of(Primitives.ball(Vec3.ZERO, radius), Colour.PANEL),
                Body.of(Primitives.rod(Vec3.ZERO, UP, -2.2 * radius, 0, 0.3 * radius), Colour.STEEL)));
        Trail path = trail(route);
        bodies.addAll(probe(stylus, path.at(path.points().size() / 3)));
        return List.of(Scene.of("Path of the ball's centre, by share of the way", "%", bodies, path)
                .focusedOn(new Ball(Vec3.ZERO, 2.3 * (radius + stylus.ballRadius()))));
    }

    /** The whole set-up, and the space from close by. The route is in the gear's frame, and the pose is that of its first touch. */
    static List<Scene> ofGear(ToothedPart gear, Pose inWork, Stylus stylus, List<List<Vec3>> route) {
        Trail path = trail(route).placed(inWork);
        Body solid = SolidScene.bodyOf(gear, Colour.STEEL);
        List<Body> bodies =
                new ArrayList<>(List.of(solid.placed(inWork), table(gear, solid).placed(inWork)));
        bodies.addAll(probe(stylus, path.at(1)));
        Vec3 middle = gear.gridArea().meanPoint().point();
        Vec3 tips = inWork.direction(gear.outline().tipDirection().turnedAboutZ(middle.azimuth()));
        Scene close = Scene.of("Path of the ball's centre in the first space", "%", bodies, path)
                .focusedOn(path.ball().placed(inWork).grown(1.35))
                .seenFrom(Camera.from(tips.plus(new Vec3(0.25, -0.2, 0.35))));
        return List.of(Scene.of("The gear as it stands, on a schematic table", bodies), close);
    }

    /** With an arbor that is wider than any bore, or under an internal gear without one. */
    private static Body table(ToothedPart gear, Body solid) {
        double radius = solid.vertices().mapToDouble(Vec3::radius).max().orElseThrow();
        double underside = solid.vertices().mapToDouble(Vec3::z).min().orElseThrow();
        double bore = solid.vertices().mapToDouble(Vec3::radius).min().orElseThrow();
        double face = underside - (gear.blank().isInternal() ? 0 : 0.4 * radius);
        return Body.of(
                Primitives.rod(Vec3.ZERO, UP, face - 0.2 * radius, face, 1.25 * radius)
                        .with(Primitives.rod(
                                Vec3.ZERO, UP, face - 0.1 * radius, underside - 0.001 * radius, (radius + bore) / 2)),
                Colour.PANEL);
    }

    /** Each point's value is its share of the way, in per cent. */
    private static Trail trail(List<List<Vec3>> route) {
        List<Vec3> points = new ArrayList<>();
        List<Trail.Strand> strands = new ArrayList<>();
        for (List<Vec3> stretch : route) {
            strands.add(Trail.Strand.over(points.size(), points.size() + stretch.size(), false));
            points.addAll(stretch);
        }
        double[] shares = new double[points.size()];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = 100.0 * i / Math.max(1, shares.length - 1);
        }
        return Trail.of(points, shares, strands);
    }

    private static List<Body> probe(Stylus stylus, Vec3 ball) {
        double seat = stylus.length();
        double wide = Math.max(0.22 * seat, 3 * stylus.stemRadius());
        double[] housing = {0, seat, 0.3 * wide, seat, wide, seat + wide, wide, seat + 3 * wide, 0, seat + 3 * wide};
        return List.of(
                Body.of(Primitives.ball(ball, stylus.ballRadius()), Colour.RUBY),
                Body.of(Primitives.rod(ball, UP, 0, seat, stylus.stemRadius()), Colour.PANEL),
                Body.of(Primitives.turned(ball, UP, housing), HOUSING));
    }
}
