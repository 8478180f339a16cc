package org.gearwright.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
import org.gearwright.report.internal.shading.Grain;
import org.gearwright.report.internal.shading.Projection;
import org.gearwright.report.internal.shading.Shader;
import org.gearwright.report.internal.shading.Trail;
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
        return new Shader(List.of(bodies), Trail.NONE, FROM_ABOVE, ColourScale.deviations(10));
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

    /** The picture, put in its place on white. */
    private static Pixels whole(Shader shader) {
        int[] rgb = new int[200 * 200];
        Arrays.fill(rgb, WHITE);
        shader.picture(200, 200, Grain.MOVING).ifPresent(picture -> {
            Pixels part = (Pixels) picture.raster();
            int corner = (int) (200 * picture.corner().y() + picture.corner().x());
            IntStream.range(0, part.height())
                    .forEach(row ->
                            System.arraycopy(part.rgb(), row * part.width(), rgb, corner + 200 * row, part.width()));
        });
        return new Pixels(rgb, 200, 200);
    }

    private static int at(Pixels picture, int column, int row) {
        return picture.rgb()[row * picture.width() + column];
    }

    @Test
    void surfacesThatCrossHideEachOtherInEitherOrder() {
        Body red = Body.of(ramp(0.5), RED);
        Body blue = Body.of(ramp(-0.5), BLUE);
        for (Shader shader : List.of(shader(red, blue), shader(blue, red))) {
            Pixels picture = whole(shader);
            assertTrue(at(picture, 100, 60) > 0xffff && (at(picture, 100, 60) & 0xff) == 0, "red is above for x > 0");
            assertTrue(at(picture, 99, 60) <= 0xff, "and blue for x < 0");
            assertEquals(WHITE, at(picture, 10, 10));
        }
        assertEquals(WHITE, at(whole(shader(Body.of(ramp(0).insideOut(), RED))), 100, 60));
    }

    @Test
    void aBallHasNoHolesTheRightAreaAndLightFromTheUpperLeft() {
        Random random = new Random(1);
        for (int rings : new int[] {24, 300}) {
            Body ball = Body.of(ball(rings), RED)
                    .placed(Pose.of(Vec3.ZERO, new Vec3(random.nextDouble(), random.nextDouble(), 1)));
            Pixels picture = whole(shader(ball));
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
        int vertex = ball.corners()[6 * 24 * 6];
        Vec3 outwards = ball(12).vertices().get(ball.sources()[vertex]).unit();
        IntStream.range(0, 3)
                .forEach(axis -> assertEquals(outwards.component(axis), ball.normals()[3 * vertex + axis], 1e-6));
    }

    @Test
    void aTransparentBodyIsBlendedOnceAndHidesNothing() {
        Body glass =
                Body.of(ramp(0), BLUE).placed(Pose.shift(new Vec3(0, 0, 5))).withOpacity(0.5);
        Body under = Body.of(ramp(0), RED);
        Pixels both = whole(shader(glass, under));
        int red = at(whole(shader(under)), 100, 60) >> 16;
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
        Pixels picture = (Pixels) scene.shader(close, 200, 200)
                .picture(200, 200, Grain.PRINTED)
                .orElseThrow()
                .raster();
        assertEquals(
                400 * 400,
                Arrays.stream(picture.rgb()).filter(rgb -> rgb != WHITE).count());
    }

    /** A level line of 41 points along x, at z = 0, where the ramp rises through it. */
    private static Trail line() {
        return Trail.of(
                IntStream.rangeClosed(-20, 20)
                        .mapToObj(i -> new Vec3(i * 0.45, 0.05, 0))
                        .toList(),
                new double[41],
                List.of(Trail.Strand.over(0, 41, false)));
    }

    @Test
    void aBodyHidesALineFromTheEyeAndFromAClick() {
        Body ramp = Body.of(ramp(0.5), RED);
        Shader shader = new Shader(List.of(ramp), line(), FROM_ABOVE, ColourScale.deviations(1));
        int colour = line().scale().colour(0).rgb();
        assertEquals(colour, at(whole(shader), 60, 99), "before the ramp");
        assertEquals(at(whole(shader(ramp)), 140, 99), at(whole(shader), 140, 99), "behind it");
        assertEquals(colour, at(whole(shader), 185, 99), "beyond its end");
        assertEquals(10, shader.pickPoint(new Xy(55, 105)).orElseThrow());
        assertTrue(shader.pickPoint(new Xy(145, 100)).isEmpty());

        Shader glass = new Shader(List.of(ramp.withOpacity(0.5)), line(), FROM_ABOVE, shader.scale());
        assertEquals(colour, at(whole(glass), 140, 99));
        assertEquals(30, glass.pickPoint(new Xy(145, 100)).orElseThrow());
    }

    @Test
    void thePixelsAreTheSameOnAnyNumberOfCores() {
        Pose tilt = Pose.of(Vec3.ZERO, new Vec3(0.4, 0.3, 1));
        List<Body> bodies = List.of(
                Body.of(ball(40), RED).placed(tilt).withOpacity(0.5),
                Body.painted(ramp(0.5), new double[] {-8, 8, 8, -8}).placed(tilt));
        for (Grain grain : List.of(Grain.MOVING, Grain.STILL, Grain.onScreen(150, false))) {
            List<int[]> pictures = IntStream.of(1, 2, 7, 500)
                    .mapToObj(threads ->
                            new Shader(bodies, line().placed(tilt), FROM_ABOVE, ColourScale.deviations(8), threads))
                    .map(shader -> ((Pixels) shader.picture(200, 200, grain)
                                    .orElseThrow()
                                    .raster())
                            .rgb())
                    .toList();
            pictures.forEach(picture -> assertArrayEquals(pictures.get(0), picture));
        }
    }

    @Test
    void aDenseScreenGetsItsOwnPixels() {
        Drawing.Picture picture = shader(Body.of(ball(24), RED))
                .picture(200, 200, Grain.onScreen(200, true))
                .orElseThrow();
        Pixels pixels = (Pixels) picture.raster();
        assertEquals(2 * picture.width(), pixels.width());
        double area = Math.PI * 180 * 180;
        assertEquals(
                area, Arrays.stream(pixels.rgb()).filter(rgb -> rgb != WHITE).count(), 0.006 * area);
    }

    @Test
    void aFittedPictureIsFilledAndNotCut() {
        Scene scene = Scene.of("", List.of(Body.of(ramp(0), RED)));
        Projection view = scene.view(scene.fitted(Camera.HOME, 400, 600), 400, 600);
        DoubleSummaryStatistics across = ramp(0).vertices().stream()
                .mapToDouble(corner -> view.placeOf(corner).x())
                .summaryStatistics();
        assertTrue(across.getMin() > 0 && across.getMin() < 20, across.toString());
        assertTrue(across.getMax() > 380 && across.getMax() < 400, across.toString());
    }

    @Test
    void aPictureHoldsAllOfItsBodiesAndNoneWhenTheyAreOutOfView() {
        Body small = Body.of(ball(24), RED).placed(Pose.shift(new Vec3(12, 0, 0)));
        Drawing.Picture picture = shader(small).picture(400, 200, Grain.MOVING).orElseThrow();
        assertEquals(129, picture.corner().x(), 1);
        assertEquals(
                Math.PI * 90 * 90,
                Arrays.stream(((Pixels) picture.raster()).rgb())
                        .filter(rgb -> rgb != WHITE)
                        .count(),
                0.006 * Math.PI * 90 * 90);
        assertTrue(shader(small).picture(120, 200, Grain.MOVING).isEmpty());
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
            Scene scene = new PaintedTooth(part)
                    .scenes(List.of(new PaintedTooth.Patch("", flank.name(), places, radii)))
                    .get(0);
            Camera camera = Camera.from(
                    part.outline().tipDirection().plus(flank.middle().normal().times(0.4)));
            Shader.Hit hit = scene.shader(camera, 400, 400)
                    .pick(scene.view(camera, 400, 400).placeOf(flank.middle().position()))
                    .orElseThrow();
            assertEquals(hit.point().radius(), hit.value().orElseThrow(), 0.06, flank.name());
        }
    }

    @Test
    void flanksShareOneScaleAndASmallGridIsPaintedOnlyWhereItLies() {
        ToothedPart part = Part.of(Kind.named("gear").create()).toothed();
        GridShape shape = GridShape.of(2, 2);
        Grid<AxialPoint> corner = Grid.generate(shape, i -> part.gridArea().at(0.3 * (i / 2), 0.5 + 0.5 * (i % 2)));
        List<Scene> scenes = new PaintedTooth(part)
                .scenes(IntStream.of(0, 1)
                        .mapToObj(i -> new PaintedTooth.Patch(
                                "", part.flanks().get(i).name(), corner, Topography.ofMillimetres(shape, new double[] {
                                    0, 0.002, 0, i == 0 ? 0.004 : -0.03
                                })))
                        .toList());
        scenes.forEach(scene -> assertEquals(30, scene.scale().most(), 1e-9));
        DoubleSummaryStatistics along = scenes.get(0)
                .bodies()
                .get(1)
                .vertices()
                .mapToDouble(vertex -> part.gridArea().sharesOf(AxialPoint.of(vertex))[0])
                .summaryStatistics();
        assertEquals(0, along.getMin(), 0.01);
        assertEquals(0.3, along.getMax(), 0.01);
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
