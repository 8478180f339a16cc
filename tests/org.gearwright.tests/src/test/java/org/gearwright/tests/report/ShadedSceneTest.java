package org.gearwright.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.model.internal.Kind;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pixels;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.ColourScale;
import org.gearwright.report.internal.shading.Facets;
import org.gearwright.report.internal.shading.Projection;
import org.gearwright.report.internal.shading.Shader;
import org.gearwright.tasks.internal.measure.PaintedTooth;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The depth buffer, held to geometry that can be worked out by hand. */
class ShadedSceneTest {
    private static final int WHITE = 0xffffff;
    private static final Colour RED = new Colour(200, 0, 0);
    private static final Colour BLUE = new Colour(0, 0, 200);

    /** From +z, at 10 pixels a millimetre, with the origin in the middle of 200 × 200. */
    private static final Projection FROM_ABOVE =
            new Projection(Vec3.ZERO, Pose.IDENTITY.x(), Pose.IDENTITY.y(), 10, new Xy(100, 100));

    private static Shader shader(Body... bodies) {
        return new Shader(List.of(bodies), FROM_ABOVE, ColourScale.deviations(10));
    }

    /** A square of 16 mm that faces up, and rises along x. */
    private static TriangleMesh ramp(double slope) {
        return new TriangleMesh(
                List.of(
                        new Vec3(-8, -8, -8 * slope),
                        new Vec3(8, -8, 8 * slope),
                        new Vec3(8, 8, 8 * slope),
                        new Vec3(-8, 8, -8 * slope)),
                new int[] {0, 1, 2, 0, 2, 3});
    }

    private static TriangleMesh ball(int rings) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < (rings + 1) * 2 * rings; i++) {
            double down = Math.PI * (i / (2 * rings)) / rings;
            points.add(new Vec3(9 * Math.sin(down), 0, 9 * Math.cos(down)).turnedAboutZ(Math.PI * i / rings));
        }
        return new TriangleMesh(
                points,
                IntStream.range(0, 2 * rings * rings)
                        .flatMap(i -> {
                            int next = i - i % (2 * rings) + (i + 1) % (2 * rings);
                            return IntStream.of(i, i + 2 * rings, next + 2 * rings, i, next + 2 * rings, next);
                        })
                        .toArray());
    }

    private static int at(Pixels picture, int column, int row) {
        return picture.rgb()[row * picture.width() + column];
    }

    @Test
    void surfacesThatCrossHideEachOtherInEitherOrder() {
        Body red = Body.of(ramp(0.5), RED);
        Body blue = Body.of(ramp(-0.5), BLUE);
        for (Shader shader : List.of(shader(red, blue), shader(blue, red))) {
            Pixels picture = shader.draw(200, 200, 1);
            assertTrue(at(picture, 100, 60) > 0xffff && (at(picture, 100, 60) & 0xff) == 0, "red is above for x > 0");
            assertTrue(at(picture, 99, 60) <= 0xff, "and blue for x < 0");
            assertEquals(WHITE, at(picture, 10, 10));
        }
        assertEquals(WHITE, at(shader(Body.of(ramp(0).insideOut(), RED)).draw(200, 200, 1), 100, 60));
    }

    @Test
    void aBallHasNoHolesTheRightAreaAndLightFromTheUpperLeft() {
        Random random = new Random(1);
        for (int rings : new int[] {24, 300}) {
            Body ball = Body.of(ball(rings), RED)
                    .placed(Pose.of(Vec3.ZERO, new Vec3(random.nextDouble(), random.nextDouble(), 1)));
            Pixels picture = shader(ball).draw(200, 200, 1);
            assertEquals(
                    Math.PI * 90 * 90,
                    Arrays.stream(picture.rgb()).filter(rgb -> rgb != WHITE).count(),
                    0.006 * Math.PI * 90 * 90);
            IntStream.range(0, 200 * 200)
                    .filter(i -> Math.hypot(i % 200 - 99.5, i / 200 - 99.5) < 88)
                    .forEach(i -> assertNotEquals(WHITE, picture.rgb()[i]));
            assertTrue(at(picture, 70, 60) > at(picture, 130, 140));
        }
    }

    @Test
    void aCubeHasTwelveEdgesAndAFacetedBallATrueNormal() {
        List<Vec3> corners = IntStream.range(0, 8)
                .mapToObj(i -> new Vec3(i & 1, i >> 1 & 1, i >> 2))
                .toList();
        int[] cube = {
            0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5
        };
        assertEquals(
                2 * 12, Body.of(new TriangleMesh(corners, cube), RED).facets().edges().length);
        Facets ball = Body.of(ball(12), RED).facets();
        int corner = 6 * 24 * 6;
        Vec3 outwards = ball(12).vertices().get(ball.corners()[corner]).unit();
        IntStream.range(0, 3)
                .forEach(axis -> assertEquals(outwards.component(axis), ball.normals()[3 * corner + axis], 1e-6));
    }

    @Test
    void aTransparentBodyIsBlendedOnceAndHidesNothing() {
        Body glass =
                Body.of(ramp(0), BLUE).placed(Pose.shift(new Vec3(0, 0, 5))).withOpacity(0.5);
        Body under = Body.of(ramp(0), RED);
        Pixels both = shader(glass, under).draw(200, 200, 1);
        int red = at(shader(under).draw(200, 200, 1), 100, 60) >> 16;
        // The diagonal, where two triangles meet, runs through these pixels' centres.
        IntStream.range(30, 170).forEach(i -> assertEquals(red / 2 << 16 | red / 2, at(both, i, 199 - i)));
    }

    @Test
    void aPickGivesThePointAndItsValue() {
        Shader shader = shader(Body.painted(ramp(0.5), new double[] {-8, 8, 8, -8}), Body.of(ramp(0), RED));
        Shader.Hit hit = shader.pick(new Xy(130, 80)).orElseThrow();
        assertEquals(0, hit.point().distanceTo(new Vec3(3, 2, 1.5)), 1e-5);
        assertEquals(3, hit.value().orElseThrow(), 1e-5);
        assertTrue(shader.pick(new Xy(70, 80)).orElseThrow().value().isEmpty());
        assertTrue(shader.pick(new Xy(5, 5)).isEmpty());
    }

    @Test
    void aViewFromVeryCloseIsStillFilled() {
        Scene scene = Scene.of("", List.of(Body.of(ramp(0), RED)));
        Camera close = Camera.from(Pose.IDENTITY.z()).zoomed(2000, new Xy(0, 0));
        assertTrue(Arrays.stream(new Shader(scene.bodies(), scene.view(close, 200, 200), ColourScale.deviations(1))
                        .draw(200, 200, 2)
                        .rgb())
                .noneMatch(rgb -> rgb == WHITE));
    }

    @Test
    void aPictureHoldsAllOfItsBodiesAndNoneWhenTheyAreOutOfView() {
        Body small = Body.of(ball(24), RED).placed(Pose.shift(new Vec3(12, 0, 0)));
        Drawing.Picture picture = shader(small).picture(400, 200, 1).orElseThrow();
        assertEquals(129, picture.corner().x(), 1);
        assertEquals(
                Math.PI * 90 * 90,
                Arrays.stream(((Pixels) picture.raster()).rgb())
                        .filter(rgb -> rgb != WHITE)
                        .count(),
                0.006 * Math.PI * 90 * 90);
        assertTrue(shader(small).picture(120, 200, 1).isEmpty());
    }

    /** The planted value is the distance from the axis, so each pixel can tell what it should be. */
    @ParameterizedTest
    @ValueSource(strings = {"gear", "face-gear", "hypoid-gear", "hypoid-pinion"})
    void deviationsLieOnTheirOwnPlacesOfTheFlank(String kind) {
        Part model = Part.of(Kind.named(kind).create());
        ToothedPart part = model.toothed();
        Grid<AxialPoint> places = model.gridPoints(GridShape.STANDARD);
        Topography radii = Topography.ofMillimetres(
                places.shape(),
                places.values().stream()
                        .mapToDouble(place -> place.radius() / 1000)
                        .toArray());
        for (ToothFlank flank : part.flanks()) {
            Scene scene = new PaintedTooth(part).scene("", flank, places, radii);
            Camera camera = Camera.from(
                    part.outline().tipDirection().plus(flank.middle().normal().times(0.4)));
            Shader.Hit hit = scene.pickSurface(
                            camera,
                            400,
                            400,
                            scene.view(camera, 400, 400).placeOf(flank.middle().position()))
                    .orElseThrow();
            assertEquals(hit.point().radius(), hit.value().orElseThrow(), 0.06, flank.name());
        }
    }

    @Test
    void reportsCarryThePictureAndSayWhyTheyCannot(@TempDir Path folder) {
        Path report = folder.resolve("report.html");
        Cli.json("show", Repository.example("cylindrical/pair.gw"), "--report", report);
        assertTrue(Repository.text(report).contains("The pair in mesh")
                && Repository.text(report).contains("data:image/png;base64,"));
        Cli.json("show", "src/test/resources/formats/1/pinion.gw", "--report", report);
        assertTrue(Repository.text(report).contains("no picture of the solid: the number of teeth"));
    }
}
