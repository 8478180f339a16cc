package org.gearwright.tests.cam;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.cam.internal.CamChecks;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.Contact;
import org.gearwright.cam.internal.Extreme;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.cam.internal.motion.Lift;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.CamKind;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tabled values come from a separate implementation. */
class ProfileTest extends CamCase {
    @ParameterizedTest
    @CsvSource({
        "0,0,-40,0,-45.2,40",
        "30,29.178384,-31.439850,31.778384,-35.943183,70.464791",
        "60,52.850567,-8.460133,57.353899,-11.060133,50",
        "90,58.183099,9.549297,63.383099,9.549297,29.535209",
        "240,-33.751974,41.539867,-38.255306,44.139867,50"
    })
    void theFlatFollowersTable(double degrees, double x, double y, double cutterX, double cutterY, double radius) {
        CamProfile profile = CamDesign.of(model(cam())).profile();
        Contact contact =
                profile.contactAt(Math.toRadians(degrees), profile.tracks().get(0));
        assertArrayEquals(
                new double[] {x, y, cutterX, cutterY, radius},
                new double[] {
                    contact.point().position().x(),
                    contact.point().position().y(),
                    contact.point().offset(5.2).position().x(),
                    contact.point().offset(5.2).position().y(),
                    contact.curvatureRadius()
                },
                1e-6);
        Lift lift = profile.motion().at(Math.toRadians(degrees));
        assertEquals((40 + lift.value() + 2 * lift.acceleration()) / 2, contact.entrainingSpeed(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"cycloidal,29.3360,10.6640,38.1972", "harmonic,37.5,2.5,30", "3-4-5,32.1647,7.8353,35.8099"})
    void theFlatFollowersChecks(String law, double radius, double base, double face) {
        JsonObject shown =
                Cli.json("show", cam("motion=rise 20 120 " + law + "; dwell 60; return 20 120 " + law + "; dwell 60"));
        assertArrayEquals(
                new double[] {radius, base, face, 0, 0},
                Stream.of(
                                "min_curvature_radius_mm",
                                "smallest_base_radius_mm",
                                "face_width_mm",
                                "max_pressure_angle_deg",
                                "max_lubrication_angle_deg")
                        .mapToDouble(key -> number(shown, key))
                        .toArray(),
                1e-4);
    }

    @Test
    void baseEightIsRefusedAsUndercut() {
        Path cam = cam("baseRadius=8");
        assertEquals(-2.664, number(Cli.json("show", cam), "min_curvature_radius_mm"), 1e-3);
        Cli.run("cam", cam, "--tool-diameter", 10, "-o", folder.resolve("cam.nc"))
                .assertFailed(1, "undercut", "87.6° in segment 1", "-2.664");
        Cli.run("export", cam, "-o", folder.resolve("cam.dxf")).assertFailed(1, "undercut");
        assertFalse(Files.exists(folder.resolve("cam.nc")));
    }

    /** An open tool adds the squared offset instead of subtracting it, and gets 41.3752, which is really 30.82°. */
    @Test
    void theSmallestBaseOfAnOffsetRoller() {
        assertEquals(
                25.0189, number(Cli.json("show", cam(CASE_B, "follower=roller")), "smallest_base_radius_mm"), 1e-4);
        JsonObject offset = Cli.json("show", cam(CASE_B, "follower=roller", "offset=10", "baseRadius=41.3752"));
        assertEquals(43.2861, number(offset, "smallest_base_radius_mm"), 1e-4);
        assertEquals(30.82, number(offset, "max_pressure_angle_deg"), 0.005);
    }

    /** The pitch curve is r = 25 + lift in polar form, whose radius of curvature has a closed form. */
    @Test
    void aRollersConvexAndConcaveRadii() {
        CamDesign design = CamDesign.of(model(cam(CASE_B, "follower=roller", "baseRadius=15")));
        DoubleSummaryStatistics curvature = IntStream.range(0, 360_000)
                .mapToObj(i -> design.motion().at(Math.toRadians(i / 1000.0)))
                .mapToDouble(lift -> {
                    double r = 25 + lift.value();
                    return (r * r + 2 * lift.velocity() * lift.velocity() - r * lift.acceleration())
                            / Math.pow(r * r + lift.velocity() * lift.velocity(), 1.5);
                })
                .summaryStatistics();
        assertEquals(
                1 / curvature.getMax() - 10,
                new CamChecks(design.profile()).leastConvexRadius().value(),
                1e-5);
        assertEquals(
                10 - 1 / curvature.getMin(),
                new CamChecks(design.profile()).leastConcaveRadius().value(),
                1e-5);
        Cli.run(
                        "cam",
                        folder.resolve("cam.gw"),
                        "--tool-diameter",
                        2 * (10.01 - 1 / curvature.getMin()),
                        "-o",
                        folder.resolve("cam.nc"))
                .assertFailed(1, "gouge", "segment");
    }

    static Stream<String> followers() {
        return Stream.of(
                        "follower=flat",
                        "follower=roller offset=8",
                        "follower=oscillating-roller baseRadius=50",
                        "follower=oscillating-roller baseRadius=50 pivotDistance=-110",
                        "follower=oscillating-flat offset=6 baseRadius=70",
                        "follower=oscillating-flat baseRadius=90 pivotDistance=-140")
                .flatMap(follower -> Stream.of(follower + " rotation=cw", follower + " rotation=ccw"));
    }

    @ParameterizedTest
    @MethodSource("followers")
    void aFollowerLaidOnTheExportedOutlineGivesTheMotionBack(String assignments) {
        Path cam = cam(assignments.split(" "));
        Cli.json("export", cam, "-o", folder.resolve("cam.csv"), "--tolerance", 0.00003);
        List<Vec3> outline =
                PointFiles.inMillimetres().readCloud(folder.resolve("cam.csv")).points();
        Cam model = model(cam);
        double mmPerLift = CamDesign.of(model).swings() ? Math.toRadians(150) : 1;
        for (int degrees = 0; degrees < 360; degrees += 17) {
            assertEquals(
                    20 * cycloidal(degrees), restingLift(model, outline, degrees), 1e-4 / mmPerLift, "at " + degrees);
        }
    }

    /** The roller is swept through the turn: it may touch each point of both walls, and enter none. */
    @ParameterizedTest
    @ValueSource(strings = {"cw", "ccw"})
    void aBarrelsWallsTouchTheSweptRoller(String rotation) {
        CamProfile profile = CamDesign.of(model(cam("follower=barrel", "rollerRadius=6", "rotation=" + rotation)))
                .profile();
        for (CamProfile.Track track : profile.tracks()) {
            for (int degrees = 0; degrees < 360; degrees += 13) {
                Vec3 point = profile.at(Math.toRadians(degrees), track).position();
                assertEquals(6, distanceFromRoller(point, degrees, rotation.equals("cw")), 1e-4);
                assertEquals(-track.side(), Math.signum(point.x() - 20 * cycloidal(degrees)));
            }
        }
        assertEquals(
                Math.toDegrees(Math.atan(19.098593 / 30)),
                number(Cli.json("show", folder.resolve("cam.gw")), "max_pressure_angle_deg"),
                1e-5);
    }

    /** From the roller's axis, where it passes nearest. */
    static double distanceFromRoller(Vec3 point, double nearDegrees, boolean clockwise) {
        return IntStream.rangeClosed(-600, 600)
                .mapToDouble(step -> nearDegrees + step / 40.0)
                .map(degrees -> {
                    double turn = Math.toRadians(degrees) * (clockwise ? 1 : -1);
                    return Math.hypot(
                            point.x() - 20 * cycloidal((degrees % 360 + 360) % 360),
                            point.y() * Math.cos(turn) + point.z() * Math.sin(turn));
                })
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "follower=flat rotation=cw",
        "follower=flat rotation=ccw",
        "follower=barrel rollerRadius=6 rotation=cw",
        "follower=barrel rollerRadius=6 rotation=ccw"
    })
    void solidsAreClosedAndHaveTheRightVolume(String assignments) {
        TriangleMesh mesh =
                new CamKind().shapes(model(cam(assignments.split(" ")))).solid().apply(0.002);
        List<List<Integer>> edges = IntStream.range(0, mesh.corners().length)
                .mapToObj(i -> List.of(mesh.corners()[i], mesh.corners()[i - i % 3 + (i + 1) % 3]))
                .toList();
        assertEquals(edges.size(), new HashSet<>(edges).size());
        assertEquals(
                new HashSet<>(edges),
                edges.stream().map(edge -> List.of(edge.get(1), edge.get(0))).collect(Collectors.toSet()));
        // The groove's volume is its width times its unrolled length, summed over the depth; the roller's curvature
        // adds under 1 %.
        double groove = 12
                * IntStream.range(0, 100)
                        .mapToDouble(level -> IntStream.range(0, 360)
                                        .mapToDouble(degrees -> Math.hypot(
                                                Math.toRadians(30.05 + level / 10.0),
                                                20 * (cycloidal(degrees + 1) - cycloidal(degrees))))
                                        .sum()
                                / 10)
                        .sum();
        assertEquals(
                assignments.contains("barrel") ? Math.PI * 1600 * 44 - groove : 77_950.87,
                mesh.volume(),
                assignments.contains("barrel") ? 0.01 * groove : 6);
    }

    /** On a radial line of travel, tan(pressure angle) = velocity / (radius + lift): here (60/π) / 60, half way up. */
    @Test
    void theParabolicLawsPressureAngleIsLargestHalfWay() {
        Path cam = cam(
                "follower=roller",
                "baseRadius=40",
                "rollerRadius=10",
                "motion=rise 20 120 parabolic; dwell 60; return 20 120 parabolic; dwell 60");
        assertEquals(17.657, Cli.number(Cli.json("show", cam), "max_pressure_angle_deg"), 5e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"follower=knife", "follower=roller rollerRadius=0"})
    void aKnifeEdgesCamIsTheBaseRadiusPlusTheLift(String follower) {
        Path cam = cam((follower + " baseRadius=40 rotation=cw").split(" "));
        assertEquals(21.223, Cli.number(Cli.json("show", cam), "max_pressure_angle_deg"), 5e-4);
        Cli.json("export", cam, "-o", folder.resolve("cam.csv"));
        List<Vec3> outline =
                PointFiles.inMillimetres().readCloud(folder.resolve("cam.csv")).points();
        assertTrue(outline.size() > 100);
        for (Vec3 point : outline) {
            double degrees = (Math.toDegrees(Math.atan2(point.y(), point.x())) + 450) % 360;
            assertEquals(40 + 20 * cycloidal(degrees), point.radius(), 1e-5);
        }
        Cli.json("cam", cam, "--tool-diameter", 10, "-o", folder.resolve("cam.ngc"));
    }

    @Test
    void aLiftTableBecomesTheMotion() {
        Cli.json("cam-lift", cam(), Repository.example("cam/lift-table.csv"));
        assertEquals(
                12 * Math.pow(Math.sin(Math.toRadians(50)), 4),
                CamDesign.of(model(folder.resolve("cam.gw")))
                        .motion()
                        .at(Math.toRadians(100))
                        .value(),
                1e-3);
        Cli.run("cam-lift", cam(), Repository.write(folder.resolve("t.csv"), "angle;lift\n0;0\n1,5;1\n3;2\n4,5;1\n"))
                .assertRefused("radians");
        Cli.run("set", cam(), "motion=rise 5 90 harmonic; dwell 270").assertRefused("does not close", "segment 1");
        assertTrue(Cli.run("set", cam(), "follower=oscillating-roller", "armLength=20")
                .err()
                .contains("cannot reach"));
    }

    /** A flat follower's radius is base + lift + lift″, and a blend's acceleration is half a sine. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 1.5})
    void aShortBlendsUndercutIsFound(double blendDegrees) {
        Path cam = cam(
                "baseRadius=60",
                "motion=dwell 20; rise 10 150 constant-velocity blend " + blendDegrees
                        + "; dwell 30; return 10 160 cycloidal");
        double blend = Math.toRadians(blendDegrees);
        double velocity = 10 / (Math.toRadians(150) - blend);
        double liftInMidBlend = 10 - velocity * blend * (0.25 - 0.5 / Math.PI);
        assertEquals(
                60 + liftInMidBlend - velocity * Math.PI / (2 * blend),
                new CamChecks(CamDesign.of(model(cam)).profile())
                        .leastConvexRadius()
                        .value(),
                0.01);
        Cli.run("export", cam, "-o", folder.resolve("cam.dxf")).assertFailed(1, "undercut", "segment 2");
    }

    /** The cycloid's peak of 2π is the highest, but at the thirds of its span it lies under the harmonics' 0.6 π². */
    @Test
    void theWorstOfManyShortSegmentsIsFound() {
        CamMotion motion = CamMotion.parse(
                "rise 1.2 6 harmonic; return 1.2 6 harmonic;".repeat(29) + "rise 1 6 cycloidal; return 1 6 cycloidal");
        assertEquals(
                2 * Math.PI / Math.pow(Math.toRadians(6), 2),
                Extreme.greatest(motion, angle -> motion.at(angle).acceleration())
                        .value(),
                1e-4);
    }

    @Test
    void aLiftTablesUnitMustSuitTheFollower() {
        Function<String, Path> table = unit -> Repository.write(
                folder.resolve("t.csv"), "angle,lift [" + unit + "]\n0,0\n90,0.25\n180,0.5\n270,0.25\n");
        Cli.run("cam-lift", cam("follower=oscillating-roller"), table.apply("in"))
                .assertRefused("swings", "degrees");
        Cli.json("cam-lift", cam("follower=oscillating-roller"), table.apply("deg"));
        Cli.run("cam-lift", cam(), table.apply("deg")).assertRefused("slides", "mm");
        Cli.json("cam-lift", cam(), table.apply("in"));
        assertTrue(model(folder.resolve("cam.gw")).getMotion().contains("180:12.7 "));
        Cli.run("cam-lift", Repository.example("face/gear.gw"), table.apply("in"))
                .assertRefused("a cam is needed");
    }

    /** The depth is that of SciPy's periodic CubicSpline through the same points. */
    @Test
    void aSplineOfTheLobeAloneIsWarnedOf() {
        String err = Cli.run("set", cam("follower=roller"), "motion=spline 0:0 20:2 40:6 60:8 80:6 100:2 120:0")
                .err();
        assertTrue(err.contains("dips 3.963 mm under the base circle at 240.0°"), err);
        assertEquals(
                "",
                Cli.run("cam-lift", cam("follower=roller"), Repository.example("cam/lift-table.csv"))
                        .err());
    }
}
