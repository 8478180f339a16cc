package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.model.internal.Kind;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.Grain;
import org.gearwright.report.internal.shading.Projection;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.widgets.ScreenPen;
import org.junit.jupiter.api.Test;

/** Times the shaded view against SWT's own polygons, sorted by depth. Its name keeps it out of the tests: run it with releng/test. */
class ViewBenchmark {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int WARM_UP = 60;
    private static final int ROUNDS = 21;

    @Test
    void aFrameOfAPinion() {
        TriangleMesh mesh =
                Part.of(Kind.named("hypoid-pinion").create()).toothed().solid().apply(0.0044);
        assertTrue(mesh.triangleCount() >= 200_000, mesh.triangleCount() + " triangles");
        Scene scene = Scene.of("Pinion", List.of(Body.of(mesh, Colour.STEEL)));
        Image screen = new Image(Display.getCurrent(), WIDTH, HEIGHT);
        List<BiConsumer<GC, Camera>> ways = List.of(
                (gc, camera) -> shaded(gc, scene, camera, Grain.MOVING),
                (gc, camera) -> shaded(gc, scene, camera, Grain.STILL),
                (gc, camera) -> sorted(gc, mesh, scene.view(camera, WIDTH, HEIGHT)));
        IntStream.range(0, WARM_UP)
                .forEach(round -> milliseconds(screen, ways.get(round % 20 == 0 ? 2 : round % 2), round));
        double[][] times = new double[ways.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int way = 0; way < ways.size(); way++) {
                times[way][round] = milliseconds(screen, ways.get(way), round);
            }
        }
        screen.dispose();
        double[] medians = Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[ROUNDS / 2])
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%d triangles, median ms: moving %.1f, at rest %.1f, sorted polygons %.0f, which is %.1f times the first%n",
                mesh.triangleCount(),
                medians[0],
                medians[1],
                medians[2],
                medians[2] / medians[0]);
    }

    private static double milliseconds(Image screen, BiConsumer<GC, Camera> way, int round) {
        long start = System.nanoTime();
        GC gc = new GC(screen);
        way.accept(gc, Camera.HOME.orbited(0.1 * round, 0));
        // The display paints in its own time. Reading a pixel back makes each way wait for its own work.
        Image pixel = new Image(screen.getDevice(), 1, 1);
        gc.copyArea(pixel, WIDTH / 2, HEIGHT / 2);
        pixel.getImageData();
        pixel.dispose();
        gc.dispose();
        return (System.nanoTime() - start) / 1e6;
    }

    private static void shaded(GC gc, Scene scene, Camera camera, Grain grain) {
        try (ScreenPen pen = new ScreenPen(gc)) {
            scene.draw(camera, WIDTH, HEIGHT, OptionalInt.empty(), grain).paint(pen);
        }
    }

    /** As kindly as can be: flat colours, no smoothing, and no face that looks away. */
    private static void sorted(GC gc, TriangleMesh mesh, Projection view) {
        gc.setAntialias(SWT.OFF);
        Vec3 eye = view.towardsEye();
        double[] nearness = new double[mesh.triangleCount()];
        double[] facing = new double[nearness.length];
        for (int i = 0; i < nearness.length; i++) {
            nearness[i] = mesh.corner(i, 0)
                    .plus(mesh.corner(i, 1))
                    .plus(mesh.corner(i, 2))
                    .dot(eye);
            Vec3 area = mesh.corner(i, 1)
                    .minus(mesh.corner(i, 0))
                    .cross(mesh.corner(i, 2).minus(mesh.corner(i, 0)));
            facing[i] = area.dot(eye) / area.length();
        }
        IntStream.range(0, nearness.length)
                .filter(i -> facing[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> nearness[i]))
                .forEach(i -> {
                    int[] polygon = new int[6];
                    for (int k = 0; k < 3; k++) {
                        Xy place = view.placeOf(mesh.corner(i, k));
                        polygon[2 * k] = (int) place.x();
                        polygon[2 * k + 1] = (int) place.y();
                    }
                    int grey = (int) (255 * Math.min(1, facing[i]));
                    gc.setBackground(new Color(grey, grey, grey));
                    gc.fillPolygon(polygon);
                });
    }
}
