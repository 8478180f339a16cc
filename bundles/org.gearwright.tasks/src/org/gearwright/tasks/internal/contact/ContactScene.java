package org.gearwright.tasks.internal.contact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.GapMap;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.shading.Ball;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.tasks.internal.export.SolidScene;

/** The pair in mesh, in the wheel's frame, with the pattern painted on the wheel's teeth. The solids are made once. */
public final class ContactScene {
    private static final int MOST_PAINTED = 60;
    private static final double LIFT_TOLERANCES = 3;
    private static final double FURTHEST_LOOK = Math.toRadians(45);
    private static final double VIEW_SLOPE = 1.1;
    private static final double RAISED = 0.5;

    /** In radii of the pinion: how far from the mesh the middle of the picture lies, and how much is shown round it. */
    private static final double CLEAR_OF_PINION = 0.7;

    private static final double IN_VIEW = 0.4;
    private static final Colour COMPOUND = new Colour(0xff, 0x50, 0x3c);

    private final ToothedPair design;
    private final Body pinion;
    private final Body wheel;

    public ContactScene(ToothedPair design) {
        this.design = design;
        pinion = SolidScene.bodyOf(design.pinion(), Colour.BRONZE);
        wheel = SolidScene.bodyOf(design.wheel(), Colour.STEEL);
    }

    /** The scene after the pinion has driven on by so many pitches from the peak. */
    public DoubleFunction<Scene> rolling(Contact contact) {
        TriangleMesh marked = marked(
                contact.gaps(),
                LIFT_TOLERANCES * SolidScene.toleranceFor(design.wheel().outline()));
        List<Body> paint = marked.triangleCount() == 0 ? List.of() : List.of(Body.of(marked, COMPOUND));
        Pose frame = design.wheelMount().inverse();
        Vec3 centre = frame.point(design.pinionMount()
                .point(new Vec3(0, 0, design.pinion().outline().meanPoint().z())));
        SurfacePoint middle = contact.side().wheelFlank(design).middle();
        // The first teeth that the pinion does not hide, on the side to which the flank faces.
        double reach = design.pinion().outline().at(0.5, 1).radius();
        double look = centre.azimuth()
                + contact.side().wheelFlank(design).facing()
                        * Math.min(
                                FURTHEST_LOOK,
                                CLEAR_OF_PINION * reach / middle.position().radius());
        SurfacePoint seen = middle.turnedAboutZ(look - middle.position().azimuth());
        Vec3 up = design.wheel().outline().tipDirection().turnedAboutZ(look);
        Vec3 aside = seen.normal().minus(up.times(seen.normal().dot(up))).unit();
        Camera camera =
                Camera.from(up.plus(aside.times(VIEW_SLOPE)).plus(new Vec3(0, 0, RAISED * (1 - Math.abs(up.z())))));
        GridArea outline = design.wheel().outline();
        Ball focus =
                new Ball(seen.position(), Math.max(outline.toeRoot().distanceTo(outline.heelTip()), IN_VIEW * reach));
        return pitches -> Scene.of(
                        "The pattern on the wheel",
                        bodies(contact.rolled(pitches * design.pinion().pitchAngle()), frame, paint, seen, middle))
                .focusedOn(focus)
                .seenFrom(camera);
    }

    private List<Body> bodies(
            ToothedPair rolled, Pose frame, List<Body> paint, SurfacePoint seen, SurfacePoint middle) {
        Pose wheelPose = frame.times(rolled.wheelMount());
        List<Body> bodies =
                new ArrayList<>(List.of(pinion.placed(frame.times(rolled.pinionMount())), wheel.placed(wheelPose)));
        double pitch = design.wheel().pitchAngle();
        long nearest = Math.round(
                (seen.position().azimuth() - wheelPose.point(middle.position()).azimuth()) / pitch);
        int count = Math.min(MOST_PAINTED, design.wheel().teeth());
        for (int tooth = 0; tooth < count; tooth++) {
            Pose pose = wheelPose.times(Pose.turn(Pose.IDENTITY.z(), (nearest + tooth - count / 2) * pitch));
            paint.forEach(body -> bodies.add(body.placed(pose)));
        }
        return bodies;
    }

    /** Each cell of the map, cut to where its gap is under the compound's thickness, and lifted clear of the gear's facets. */
    private static TriangleMesh marked(GapMap map, double lift) {
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        Map<Vec3, Integer> vertices = new HashMap<>();
        double[] gaps = map.gaps();
        int rows = map.points().shape().points();
        IntFunction<Vec3> lifted = i -> map.points().get(i).offset(lift).position();
        boolean facesOut = lifted.apply(rows)
                        .minus(lifted.apply(0))
                        .cross(lifted.apply(1).minus(lifted.apply(0)))
                        .dot(map.points().get(0).normal())
                > 0;
        for (int i = 0; i < gaps.length - rows; i++) {
            int[] cell = facesOut
                    ? new int[] {i, i + rows, i + rows + 1, i + 1}
                    : new int[] {i, i + 1, i + rows + 1, i + rows};
            List<Vec3> corners = new ArrayList<>();
            for (int k = 0; k < cell.length && i % rows < rows - 1; k++) {
                int from = cell[k];
                int to = cell[(k + 1) % cell.length];
                if (gaps[from] < Contact.MARKING_MM) {
                    corners.add(lifted.apply(from));
                }
                if ((gaps[from] - Contact.MARKING_MM) * (gaps[to] - Contact.MARKING_MM) < 0) {
                    int in = gaps[from] < gaps[to] ? from : to;
                    int out = from + to - in;
                    corners.add(lifted.apply(in)
                            .towards(lifted.apply(out), (Contact.MARKING_MM - gaps[in]) / (gaps[out] - gaps[in])));
                }
            }
            if (corners.size() > 2) {
                int[] shared = corners.stream()
                        .mapToInt(corner -> vertices.computeIfAbsent(corner, same -> mesh.add(List.of(corner))))
                        .toArray();
                IntStream.range(2, shared.length).forEach(k -> mesh.triangle(shared[0], shared[k - 1], shared[k]));
            }
        }
        return mesh.build();
    }
}
