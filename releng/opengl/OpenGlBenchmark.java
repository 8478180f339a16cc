import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.model.internal.Kind;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pixels;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.Facets;
import org.gearwright.report.internal.shading.Grain;
import org.gearwright.report.internal.shading.Projection;
import org.gearwright.tasks.internal.part.Part;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL30;

/**
 * Times our depth buffer against OpenGL without a graphics card, from a camera to pixels in memory, in alternating rounds. OpenGL keeps the
 * mesh in its own buffers, draws no edges, and hands back only the stretch that ours covers.
 */
final class OpenGlBenchmark {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int WARM_UP = 100;
    private static final int ROUNDS = 101;

    private OpenGlBenchmark() {}

    public static void main(String[] arguments) {
        Body pinion = Body.of(
                Part.of(Kind.named("hypoid-pinion").create()).toothed().solid().apply(0.0044), Colour.STEEL);
        Scene scene = Scene.of("Pinion", List.of(pinion));
        open();
        load(pinion.facets());
        IntBuffer read = BufferUtils.createIntBuffer(WIDTH * HEIGHT);
        double[][] times = new double[2][ROUNDS];
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            Camera camera = Camera.HOME.orbited(0.1 * round, 0);
            long start = System.nanoTime();
            Drawing.Picture ours = scene.shader(camera, WIDTH, HEIGHT)
                    .picture(WIDTH, HEIGHT, Grain.MOVING)
                    .orElseThrow();
            long between = System.nanoTime();
            int[] theirs = draw(pinion.facets(), scene.view(camera, WIDTH, HEIGHT), ours, read);
            times[0][Math.max(0, round)] = (between - start) / 1e6;
            times[1][Math.max(0, round)] = (System.nanoTime() - between) / 1e6;
            if (round == -1 && Math.abs(covered(theirs) / covered(((Pixels) ours.raster()).rgb()) - 1) > 0.02) {
                throw new IllegalStateException("the two pictures do not cover the same area");
            }
        }
        Arrays.stream(times).forEach(Arrays::sort);
        System.out.printf(
                Locale.ROOT,
                "%d triangles, median ms: ours %.1f; %s %.1f, which is %.1f times ours%n",
                pinion.facets().corners().length / 3,
                times[0][ROUNDS / 2],
                GL30.glGetString(GL30.GL_RENDERER),
                times[1][ROUNDS / 2],
                times[1][ROUNDS / 2] / times[0][ROUNDS / 2]);
    }

    private static double covered(int[] rgb) {
        return Arrays.stream(rgb)
                .filter(pixel -> (pixel & 0xffffff) != 0xffffff)
                .count();
    }

    private static void open() {
        GLFW.glfwInit();
        GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
        GLFW.glfwMakeContextCurrent(GLFW.glfwCreateWindow(WIDTH, HEIGHT, "", 0, 0));
        GL.createCapabilities();
        for (int feature : new int[] {GL30.GL_DEPTH_TEST, GL30.GL_CULL_FACE, GL30.GL_LIGHTING, GL30.GL_LIGHT0}) {
            GL30.glEnable(feature);
        }
        GL30.glClearColor(1, 1, 1, 1);
    }

    private static void load(Facets facets) {
        GL30.glBindBuffer(GL30.GL_ARRAY_BUFFER, GL30.glGenBuffers());
        GL30.glBufferData(GL30.GL_ARRAY_BUFFER, facets.places(), GL30.GL_STATIC_DRAW);
        GL30.glVertexPointer(3, GL30.GL_FLOAT, 0, 0);
        GL30.glEnableClientState(GL30.GL_VERTEX_ARRAY);
        GL30.glBindBuffer(GL30.GL_ARRAY_BUFFER, GL30.glGenBuffers());
        GL30.glBufferData(GL30.GL_ARRAY_BUFFER, facets.normals(), GL30.GL_STATIC_DRAW);
        GL30.glNormalPointer(GL30.GL_FLOAT, 0, 0);
        GL30.glEnableClientState(GL30.GL_NORMAL_ARRAY);
        GL30.glBindBuffer(GL30.GL_ELEMENT_ARRAY_BUFFER, GL30.glGenBuffers());
        GL30.glBufferData(GL30.GL_ELEMENT_ARRAY_BUFFER, facets.corners(), GL30.GL_STATIC_DRAW);
    }

    private static int[] draw(Facets facets, Projection view, Drawing.Picture box, IntBuffer read) {
        double across = WIDTH / 2.0 / view.pixelsPerMm();
        double up = HEIGHT / 2.0 / view.pixelsPerMm();
        GL30.glMatrixMode(GL30.GL_PROJECTION);
        GL30.glLoadIdentity();
        GL30.glOrtho(-across, across, -up, up, -across, across);
        double[] turn = new double[16];
        List<Vec3> rows = List.of(view.right(), view.up(), view.towardsEye());
        for (int i = 0; i < 9; i++) {
            turn[4 * (i / 3) + i % 3] = rows.get(i % 3).component(i / 3);
        }
        turn[15] = 1;
        GL30.glMatrixMode(GL30.GL_MODELVIEW);
        GL30.glLoadMatrixd(turn);
        GL30.glClear(GL30.GL_COLOR_BUFFER_BIT | GL30.GL_DEPTH_BUFFER_BIT);
        GL30.glDrawElements(GL30.GL_TRIANGLES, facets.corners().length, GL30.GL_UNSIGNED_INT, 0);
        int width = (int) box.width();
        int height = (int) box.height();
        int bottom = HEIGHT - (int) box.corner().y() - height;
        GL30.glReadPixels((int) box.corner().x(), bottom, width, height, GL30.GL_BGRA, GL30.GL_UNSIGNED_BYTE, read);
        int[] rgb = new int[width * height];
        read.get(0, rgb);
        return rgb;
    }
}
