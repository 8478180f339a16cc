package org.gearwright.tests.cam;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Progress;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.nc.internal.CurveFit;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each program is read back by rs274, and the cut that it makes is judged by brute force. */
class MillingTest extends CamCase {
    private Path program() {
        return folder.resolve("cam.nc");
    }

    private JsonObject mill(Path cam, Object... flags) {
        return Cli.json("cam", cam, "-o", program(), List.of(flags));
    }

    /** The cutter's centres along all feed moves, at most this far apart. */
    private static List<Vec3> centres(List<Rs274.Motion> moves, double spacing) {
        return IntStream.range(1, moves.size())
                .filter(i -> moves.get(i).feed() > 0)
                .boxed()
                .flatMap(i -> {
                    int steps = 1
                            + (int) (1.6
                                    * moves.get(i)
                                            .xyz()
                                            .distanceTo(moves.get(i - 1).xyz())
                                    / spacing);
                    return IntStream.rangeClosed(0, steps)
                            .mapToObj(step -> moves.get(i).between(moves.get(i - 1), (double) step / steps));
                })
                .map(axes -> new Vec3(axes[0], axes[1], 0))
                .toList();
    }

    /** What is left along each ray from the axis, once every place of the cutter is taken away. */
    private static List<Vec3> cutOutline(List<Vec3> centres, double cutterRadius) {
        int rays = 12_000;
        double[] left = new double[rays];
        Arrays.fill(left, Double.POSITIVE_INFINITY);
        for (Vec3 centre : centres) {
            int middle = (int) Math.round(centre.azimuth() / (2 * Math.PI) * rays);
            int reach = (int) (Math.asin(cutterRadius / centre.radius()) / (2 * Math.PI) * rays);
            for (int ray = middle - reach; ray <= middle + reach; ray++) {
                double aside = centre.radius() * (2 * Math.PI * ray / rays - centre.azimuth());
                double sideways = aside
                        * (1
                                - Math.pow(aside / centre.radius(), 2)
                                        / 6
                                        * (1 - Math.pow(aside / centre.radius(), 2) / 20));
                double hit = Math.sqrt(centre.dot(centre) - sideways * sideways)
                        - Math.sqrt(Math.max(0, cutterRadius * cutterRadius - sideways * sideways));
                left[Math.floorMod(ray, rays)] = Math.min(left[Math.floorMod(ray, rays)], hit);
            }
        }
        return IntStream.range(0, rays)
                .mapToObj(ray -> new Vec3(left[ray], 0, 0).turnedAboutZ(2 * Math.PI * ray / rays))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "follower=flat,--tolerance 0.001",
        "follower=flat rotation=ccw,--tolerance 0.001 --lines",
        "follower=roller offset=8,--tolerance 0.001 --conventional",
        "follower=oscillating-roller baseRadius=50 rotation=ccw,--tolerance 0.002",
        "follower=oscillating-flat offset=6 baseRadius=70,--tolerance 0.002"
    })
    void theCutGivesTheMotionBackWithinTheTolerance(String assignments, String flags) {
        Path cam = cam(assignments.split(" "));
        double tolerance = Double.parseDouble(flags.split(" ")[1]);
        assertEquals(
                0,
                number(mill(cam, "--tool-diameter", 10, List.of(flags.split(" "))), "max_path_error_um"),
                1000 * tolerance);
        List<Vec3> outline = cutOutline(centres(Rs274.moves(program()), 0.03), 5);
        Cam model = model(cam);
        for (int degrees = 0; degrees < 360; degrees += 11) {
            assertEquals(
                    20 * cycloidal(degrees),
                    restingLift(model, outline, degrees),
                    CamDesign.of(model).swings() ? Math.toDegrees(tolerance / 80) : tolerance,
                    "at " + degrees);
        }
    }

    @Test
    void arcsTakeAtMostEightyBlocksAndJoinTangentially() {
        JsonObject arcs = mill(cam(), "--tool-diameter", 10, "--stock", 0.2, "--tolerance", 0.001);
        List<Rs274.Motion> moves = Rs274.moves(program());
        assertEquals(
                number(arcs, "blocks"),
                moves.stream().filter(move -> move.feed() > 0).count());
        System.out.println(
                "Cam at 0.001 mm: " + arcs.get("blocks") + " blocks, " + arcs.get("max_path_error_um") + " um");
        assertTrue(number(arcs, "blocks") <= 80, arcs.toString());
        for (int i = 4; i < moves.size() - 1; i++) {
            Vec3 arriving = moves.get(i - 1).xyz().minus(at(moves, i - 1, 0.9999));
            assertEquals(
                    0,
                    arriving.angleTo(at(moves, i, 0.0001).minus(moves.get(i - 1).xyz())),
                    1e-3);
        }
        assertEquals(
                45.2,
                centres(moves, 0.1).stream().mapToDouble(Vec3::radius).min().orElseThrow(),
                1e-3);
    }

    private static Vec3 at(List<Rs274.Motion> moves, int index, double fraction) {
        double[] axes = moves.get(index).between(moves.get(index - 1), fraction);
        return new Vec3(axes[0], axes[1], axes[2]);
    }

    @Test
    void chordsAreAsFewAsTheirSagittaAllows() {
        CamProfile profile = CamDesign.of(model(cam())).profile();
        assertEquals(
                519,
                CurveFit.of(
                                angle -> profile.at(angle).offset(5.2).position(),
                                new double[] {0, 2 * Math.PI},
                                0.001,
                                false,
                                Progress.NONE)
                        .pieces()
                        .size(),
                6);
    }

    @ParameterizedTest
    @CsvSource({"cw,true", "ccw,true", "cw,false", "ccw,false"})
    void climbMillingGoesClockwiseRoundTheCam(String rotation, boolean climb) {
        mill(cam("rotation=" + rotation), "--tool-diameter", 10, climb ? List.of() : List.of("--conventional"));
        List<Rs274.Motion> moves = Rs274.moves(program());
        assertEquals(
                climb ? -1 : 1,
                Math.signum(moves.get(10).xyz().cross(moves.get(11).xyz()).z()));
        assertTrue(Repository.text(program()).contains("S3000 M3"));
    }

    @Test
    void roughingClearsTheBlankInStepsAndPlungesOnlyInAir() {
        mill(
                cam("follower=roller"),
                "--tool-diameter",
                10,
                "--blank-diameter",
                130,
                "--step-down",
                4,
                "--step-over",
                4);
        List<Rs274.Motion> moves = Rs274.moves(program());
        assertEquals(
                List.of(-3.3333, -6.6667, -10.0),
                moves.stream()
                        .filter(move -> move.feed() > 0)
                        .map(move -> move.axes()[2])
                        .distinct()
                        .toList());
        List<Integer> plunges = IntStream.range(1, moves.size())
                .filter(i -> moves.get(i).feed() > 0
                        && moves.get(i).axes()[2] < moves.get(i - 1).axes()[2])
                .boxed()
                .toList();
        double[] metal = new double[360];
        Arrays.fill(metal, 65);
        for (int pass = 0; moves.get(plunges.get(pass)).axes()[2] == -3.3333; pass++) {
            Vec3 entry = moves.get(plunges.get(pass)).xyz();
            assertTrue(entry.radius() - 5 > Arrays.stream(metal).max().orElseThrow());
            List<Vec3> left = cutOutline(centres(moves.subList(plunges.get(pass), plunges.get(pass + 1)), 0.3), 5);
            for (int i = 0; i < 360; i++) {
                double now = Math.min(metal[i], left.get(i * 100 / 3).radius());
                assertEquals(0, metal[i] - now, 4.6);
                metal[i] = now;
            }
        }
        assertEquals(40.2, Arrays.stream(metal).min().orElseThrow(), 0.03);
    }

    /** The cutter's axis must pass each wall point at its own radius, plus the stated error for a smaller cutter. */
    @ParameterizedTest
    @CsvSource({"cw,12", "ccw,12", "cw,8"})
    void aBarrelsWallsAreCutWithinTheToleranceAndTheStatedWallError(String rotation, double diameter) {
        Path cam = cam("follower=barrel", "rollerRadius=6", "rotation=" + rotation);
        JsonObject result = mill(cam, "--tool-diameter", diameter, "--step-down", 5);
        List<Rs274.Motion> moves = Rs274.moves(program());
        List<double[]> places = IntStream.range(3, moves.size())
                .filter(i -> moves.get(i).axes()[2] < 30.01)
                .boxed()
                .flatMap(i ->
                        IntStream.range(0, 12).mapToObj(step -> moves.get(i).between(moves.get(i - 1), step / 12.0)))
                .toList();
        CamProfile profile = CamDesign.of(model(cam)).profile();
        DoubleSummaryStatistics extraMetal = profile.tracks().stream()
                .flatMap(track -> IntStream.range(0, 72)
                        .mapToObj(i -> profile.at(Math.toRadians(5 * i), track).position()))
                .mapToDouble(point -> places.stream()
                                .mapToDouble(axes -> {
                                    double a = Math.toRadians(axes[3]);
                                    return point.z() * Math.cos(a) - point.y() * Math.sin(a) < 0
                                            ? 99
                                            : Math.hypot(
                                                    point.x() - axes[0],
                                                    point.y() * Math.cos(a) + point.z() * Math.sin(a) - axes[1]);
                                })
                                .min()
                                .orElseThrow()
                        - diameter / 2)
                .summaryStatistics();
        assertTrue(extraMetal.getMin() > -0.005, extraMetal.toString());
        assertEquals(number(result, "wall_error_um") / 1000, extraMetal.getMax(), 0.005);
        assertEquals(diameter < 12, number(result, "wall_error_um") > 1);
        Cli.run("cam", cam, "-o", program(), "--tool-diameter", 13).assertFailed(1, "at most 12 mm");
    }

    @Test
    void aMachinesErrorsAndLimitsApply() {
        Path errors =
                Repository.write(folder.resolve("errors.csv"), "error,position,value\nEXX,-100,-100\nEXX,100,100\n");
        assertEquals(
                0,
                number(
                        mill(cam(), "--tool-diameter", 10, "--errors", errors, "--tolerance", 0.002),
                        "max_path_error_um"),
                2);
        List<Vec3> outline = cutOutline(
                centres(Rs274.moves(program()), 0.03).stream()
                        .map(centre -> new Vec3(1.001 * centre.x(), centre.y(), 0))
                        .toList(),
                5);
        IntStream.of(60, 90, 150, 270)
                .forEach(degrees -> assertEquals(
                        20 * cycloidal(degrees),
                        restingLift(model(folder.resolve("cam.gw")), outline, degrees),
                        0.002));
        Cli.json("new", "machine", folder.resolve("small.gw"), "layout=mill-3", "X.max=50");
        Cli.run("cam", cam(), "--tool-diameter", 10, "--machine", folder.resolve("small.gw"), "-o", program())
                .assertFailed(1, "over-travel");
        Cli.run("cam", cam(), "--tool-diameter", 10, "--tolerance", 0.001, "--dialect", "fanuc", "-o", program())
                .assertRefused("--decimals");
    }

    @Test
    void theAptPostsToTheSameProgram() {
        mill(cam(), "--tool-diameter", 10, "--tolerance", 0.0102);
        List<Rs274.Motion> direct = Rs274.moves(program());
        Cli.json("cam", cam(), "--tool-diameter", 10, "--tolerance", 0.010005, "-o", folder.resolve("cam.apt"));
        Cli.json("new", "machine", folder.resolve("mill.gw"), "layout=mill-3");
        Cli.json("post", folder.resolve("cam.apt"), "--machine", folder.resolve("mill.gw"), "-o", program());
        List<Rs274.Motion> posted = Rs274.moves(program());
        assertEquals(
                direct.stream().map(Rs274.Motion::turn).toList(),
                posted.stream().map(Rs274.Motion::turn).toList());
        IntStream.range(0, direct.size())
                .forEach(i -> assertEquals(
                        0, direct.get(i).xyz().distanceTo(posted.get(i).xyz()), 2e-4));
    }

    /** The base circle's dwell has a path of radius 45, which no chord may cut into by more than the tolerance. */
    @Test
    void aControllerWithoutArcsKeepsTheTolerance() {
        Path dialect = Repository.write(
                folder.resolve("lines.dialect"), Dialect.builtInText("linuxcnc").replaceAll("(arc.c?cw =).*", "$1"));
        mill(cam(), "--tool-diameter", 10, "--tolerance", 0.001, "--dialect", dialect);
        assertEquals(
                45,
                centres(Rs274.moves(program()), 0.05).stream()
                        .mapToDouble(Vec3::radius)
                        .min()
                        .orElseThrow(),
                0.001);
    }

    @Test
    void flagsThatWouldHaveNoEffectAreRefused() {
        Cli.run("cam", cam(), "--tool-diameter", 10, "--allowance", 1, "-o", program())
                .assertRefused("--rough");
        Path errors = Repository.write(folder.resolve("errors.csv"), "error,position,value\nEC0Y,,100\n");
        Cli.run("cam", cam(), "--tool-diameter", 10, "--errors", errors, "-o", folder.resolve("cam.apt"))
                .assertRefused("'post'");
    }
}
