package org.gearwright.tests.face;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.metrology.internal.Correspondence;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The expected values are from a separate implementation, with the paper's Tables 4 and 5 on its grid. */
class MatchTest extends FaceCase {
    private Path paperGear;

    @BeforeEach
    void makeTheGear() {
        paperGear = model("face-gear", PAPER_GRID);
    }

    @Test
    void everyKindOfMatchLeavesTheExpectedResiduals() {
        Map<String, double[]> expected = Map.of(
                "none", new double[] {6.17, 4.59, 15.80, 5.44, 4.64, 13.70},
                "rotation", new double[] {6.04, 4.73, 14.53, 5.40, 4.49, 14.34},
                "pinned", new double[] {3.49, 2.63, 9.53, 2.57, 1.98, 8.93},
                "seen", new double[] {3.51, 2.87, 8.00, 3.07, 2.47, 9.35},
                "six", new double[] {1.76, 1.45, 3.56, 1.30, 1.02, 3.50});
        for (int side = 0; side < 2; side++) {
            for (Map.Entry<String, double[]> row : expected.entrySet()) {
                // The expected values are first-order ones. A pinned match turns by milliradians and cannot make up for
                // the
                // second order, up to 0.04 µm, so it is compared on a hundredth of the deviations.
                double scale = row.getKey().equals("pinned") ? 0.01 : 1;
                JsonObject json =
                        Cli.json("inspect", files(patch(FLANKS.get(side), 0, scale)), "--match", row.getKey());
                double[] found = {
                    Cli.number(json, "rms_um"),
                    Arrays.stream(numbers(json, "deviations_um"))
                            .map(Math::abs)
                            .average()
                            .orElseThrow(),
                    Cli.number(json, "max_um")
                };
                Arrays.setAll(found, i -> found[i] / scale);
                System.out.println(FLANKS.get(side) + " " + row.getKey() + " " + Arrays.toString(found));
                assertArrayEquals(
                        Arrays.copyOfRange(row.getValue(), 3 * side, 3 * side + 3), found, 0.02, row.getKey());
            }
        }
    }

    @Test
    void aFreeMatchShowsItsImplausibleMotion() {
        double[][] expected = {{91.8, 0.23, 8.6, 1.9, 6.17}, {94.3, 0.40, 15, 1.4, 5.44}};
        for (int side = 0; side < 2; side++) {
            Cli run = Cli.run("inspect", files(FLANKS.get(side), 0), "--match", "six", "--json");
            JsonObject json = run.object();
            assertEquals(expected[side][0], Cli.number(json, "motion", "removed_percent"), 0.1);
            assertEquals(expected[side][1], Math.sqrt(3) * rms(numbers(json, "motion", "shift_mm")), 0.01);
            assertEquals(expected[side][2], Math.sqrt(3) * rms(numbers(json, "motion", "angles_mrad")), 0.5);
            assertEquals(expected[side][3], Cli.number(json, "spline_rms_um"), 0.1);
            assertEquals(expected[side][4], Cli.number(json, "unmatched_rms_um"), 0.01);
            assertTrue(run.err().contains("not a plausible set-up error"), run.err());
        }
    }

    @Test
    void oneFlankFixesThreeMotionsAndASpaceAllSix() {
        Grid<SurfacePoint> left = grid(paperGear, "left");
        double[] values = RigidMatch.of(
                        List.of(new RigidMatch.Patch(left, left.map(SurfacePoint::position))),
                        RigidMatch.Freedom.NONE,
                        0.02)
                .singularValues();
        double[] expected = {6.688127, 4.993515, 4.486399, 0.341067, 0.079936, 0.025853};
        IntStream.range(0, 6).forEach(i -> assertEquals(1, values[i] / expected[i], 1e-4));
        RigidMatch both =
                RigidMatch.of(FLANKS.stream().map(flank -> patch(flank, 0, 1)).toList(), RigidMatch.Freedom.SIX, 0.02);
        assertEquals(16, both.condition(), 0.6);
        assertEquals(2.86, Topography.rmsUm(both.deviations()), 0.02);
    }

    @Test
    void aBoundedMatchKeepsToItsLimitAndHidesLittle() {
        JsonObject json = Cli.json("inspect", files("left", 0), "--match", "bounded", "--match-limit", "0.01");
        assertEquals(
                0.01,
                Arrays.stream(numbers(json, "motion", "shift_mm"))
                        .map(Math::abs)
                        .max()
                        .orElseThrow(),
                1e-9);
        assertTrue(Arrays.stream(numbers(json, "motion", "angles_mrad"))
                .allMatch(angle -> Math.abs(angle) <= 10 / 99.0 + 1e-6));
        assertTrue(Cli.number(json, "rms_um") > 5 && Cli.number(json, "rms_um") < 6.04);
        Cli.run("inspect", files("left", 0), "--match", "bounded", "--match-limit", "0")
                .assertRefused("limit");
    }

    @Test
    void ballCentresMatchLikeSurfacePoints() {
        assertEquals(
                1.76,
                Cli.number(Cli.json("inspect", files("left", 1), "--match", "six", "--probe-radius", "1"), "rms_um"),
                0.15);
        assertEquals(
                6.04,
                Cli.number(
                        Cli.json("inspect", files("left", 1), "--match", "rotation", "--probe-radius", "1"), "rms_um"),
                0.02);
    }

    @Test
    void aKnownMotionIsUndone() {
        Random random = new Random(3);
        List<Grid<SurfacePoint>> grids =
                FLANKS.stream().map(flank -> grid(paperGear, flank)).toList();
        for (int trial = 0; trial < 20; trial++) {
            Supplier<Vec3> any = () -> new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            Pose moved = Pose.of(any.get().times(0.02), any.get().times(0.0003));
            Pose found = RigidMatch.of(
                            grids.stream()
                                    .map(grid -> new RigidMatch.Patch(
                                            grid, grid.map(point -> moved.point(point.position()))))
                                    .toList(),
                            RigidMatch.Freedom.SIX,
                            0.02)
                    .motion();
            grids.get(0)
                    .values()
                    .forEach(point -> assertEquals(
                            0, found.point(moved.point(point.position())).distanceTo(point.position()), 1e-6));
        }
    }

    @Test
    void theSplineAllowsForPointsBesideTheNormals() {
        Grid<SurfacePoint> nominal = grid(paperGear, "right");
        Grid<Vec3> beside = nominal.map(point -> PAPER.flank(
                        point.position().radius() + 0.2, point.position().z() + 0.2)
                .offset(0.005)
                .position());
        Topography pierced = Correspondence.alongNormals(nominal, beside);
        assertEquals(5, pierced.meanUm(), 0.2);
        assertTrue(Math.abs(Topography.between(nominal, beside, 0).meanUm() - 5) > 0.5, "tangent planes alone are off");
    }

    private RigidMatch.Patch patch(String flank, double ballRadius, double scale) {
        Grid<SurfacePoint> nominal = grid(paperGear, flank);
        double[] um = table(flank);
        return new RigidMatch.Patch(
                nominal,
                Grid.generate(
                        nominal.shape(),
                        i -> nominal.get(i)
                                .offset(ballRadius + scale * um[i] / 1000)
                                .position()));
    }

    private List<Object> files(String flank, double ballRadius) {
        return files(patch(flank, ballRadius, 1));
    }

    private List<Object> files(RigidMatch.Patch patch) {
        Grid<Vec3> points = patch.measured();
        String text = points.shape().indices().stream()
                .map(index -> index.section() + "," + index.point() + ","
                        + points.get(index).x() + "," + points.get(index).y() + ","
                        + points.get(index).z() + "\n")
                .collect(Collectors.joining("", "section,point,x,y,z\n", ""));
        return List.of(
                "--nominal",
                Repository.write(
                        fresh(".csv"),
                        new String(PointFiles.inMillimetres().toCsv(patch.nominal()), StandardCharsets.UTF_8)),
                "--measured",
                Repository.write(fresh(".csv"), text));
    }
}
