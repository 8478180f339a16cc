package org.gearwright.tests.face;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.envelope.internal.face.FaceMachine;
import org.gearwright.envelope.internal.face.FaceSolid;
import org.gearwright.envelope.internal.face.FaceTeeth;
import org.gearwright.envelope.internal.face.GrindingWorm;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;

class FaceFlankTest extends FaceCase {
    @Test
    void normalsGiveTheNineteenGoodRowsOfTable3() throws IOException {
        List<String> rows;
        try (InputStream table = getClass().getResourceAsStream("/face/table3.csv")) {
            rows = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(2)
                    .filter(row -> !row.startsWith("10,"))
                    .toList();
        }
        assertEquals(19, rows.size());
        double worst = 0;
        for (String cutter : List.of("shaper", "worm")) {
            Grid<SurfacePoint> grid = grid(model("face-gear", PAPER_GRID, "cutter=" + cutter), "left");
            for (String row : rows) {
                double[] cells = Arrays.stream(row.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                int number = (int) cells[0];
                Vec3 normal = grid.get(number == 20 ? new GridIndex(1, 3) : new GridIndex(number % 10, 1 + number / 10))
                        .normal();
                worst = Math.max(worst, Math.abs(Math.toDegrees(Math.asin(normal.z())) - cells[1]));
                worst = Math.max(worst, Math.abs(Math.IEEEremainder(Math.toDegrees(normal.azimuth()) - cells[2], 180)));
            }
            assertEquals(0, grid.centre().position().distanceTo(new Vec3(94.941117, -3.344304, -44.401355)), 1e-5);
            assertEquals(0, grid.centre().normal().distanceTo(new Vec3(0.052101, 0.891670, 0.449677)), 1e-5);
        }
        System.out.println("Table 3, worst angle in degrees: " + worst);
        assertEquals(0, worst, 1e-4);
    }

    @Test
    void limitsAreThoseOfASeparateImplementation() {
        JsonObject shown = Cli.json("show", GEAR);
        assertEquals(88.8744, Cli.number(shown, "undercut_radius_mm"), 1e-4);
        assertEquals(106.0081, Cli.number(shown, "pointing_radius_mm"), 1e-4);
        assertEquals(2.9638, Cli.number(shown, "toe_top_land_mm"), 1e-4);
        assertEquals(1.3622, Cli.number(shown, "heel_top_land_mm"), 1e-4);
        FaceTeeth deep = new FaceTeeth(48, 23, 3.9, Math.toRadians(25), 1.25, 1.25);
        assertEquals(89.3751, deep.undercutRadius(), 1e-4);
        assertEquals(100.6628, deep.pointingRadius(), 1e-4);
        assertEquals(-46.8868, PAPER.filletZ(90), 1e-4);
        assertEquals(-48.7323, PAPER.filletZ(100), 1e-4);
    }

    @Test
    void theUsualGridLiesOnTheRealTooth() {
        for (SurfacePoint point : grid(GEAR, "right").values()) {
            assertTrue(point.position().z() < -40.95
                    && point.position().y() > 0
                    && point.normal().y() < 0);
            assertEquals(0, clearanceToShaper(PAPER, point.position()), 1e-7);
        }
    }

    @Test
    void wormAndShaperMakeTheSameFlankOnRandomGears() {
        Random random = new Random(6);
        double worst = 0;
        for (int trial = 0; trial < 30; trial++) {
            FaceBody body = trial == 0 ? new FaceBody(PAPER, 90, 100, 10) : randomBody(random);
            GrindingWorm worm = new GrindingWorm(
                    body.teeth().shaperPitchRadius() * (1.5 + random.nextDouble()), 1 + random.nextInt(2));
            Grid<AxialPoint> places = body.grid(GridShape.STANDARD, 0.1, 0.05, 0);
            FlankSide side = FlankSide.values()[trial % 2];
            Settings zero = Settings.NONE;
            for (String name :
                    List.of("depth", "offset", "shaftAngle", "swivel", "crowning", side.label() + ".profileAngle")) {
                zero = zero.with(name, 0);
            }
            Grid<FlankPoint> shaped = FlankGrids.locate(FaceMachine.shaped(body, side, zero), places);
            Grid<FlankPoint> ground = FlankGrids.locate(FaceMachine.ground(body, worm, side, zero), places);
            Grid<SurfacePoint> closedForm = places.map(place -> body.teeth().flank(place.radius(), place.z()))
                    .map(point -> new SurfacePoint(onSide(point.position(), side), onSide(point.normal(), side)));
            for (int i = 0; i < places.shape().size(); i++) {
                worst = Math.max(
                        worst, shaped.get(i).position().distanceTo(ground.get(i).position()));
                assertEquals(
                        0, closedForm.get(i).position().distanceTo(shaped.get(i).position()), 1e-6);
                assertEquals(
                        0, closedForm.get(i).normal().distanceTo(ground.get(i).normal()), 1e-7);
            }
        }
        System.out.println("Worm against shaper, mm: " + worst);
        assertEquals(0, worst, 1e-6);
    }

    @Test
    void rootFilletAndFlankAreWhatTheRollingShaperLeaves() {
        Random random = new Random(7);
        for (int trial = 0; trial < 60; trial++) {
            FaceBody body = randomBody(random);
            double radius = body.innerRadius() + random.nextDouble() * body.faceWidth();
            Vec3 point = body.section(radius, FaceBody.Zone.values()[trial % 3], random.nextDouble());
            if (point.z() < body.teeth().involuteTopZ(radius)) {
                assertEquals(0, clearanceToShaper(body.teeth(), point), 1e-7, body + " " + point);
            }
        }
    }

    @Test
    void sensitivitiesAgreeWithRegeneratingTheFlank() {
        for (String cutter : List.of("shaper", "worm")) {
            Part part = Part.of(ModelFiles.read(model(
                    "face-gear",
                    "cutter=" + cutter,
                    "offset=0.1",
                    "crowning=0.01",
                    "swivel=0.05",
                    "left.profileAngle=0.2")));
            GeneratedFlank flank = part.flank("left");
            AxialPoint place = new AxialPoint(98, -46);
            FlankPoint point = flank.locate(place);
            for (Attribute setting : part.settingsOf("left")) {
                DoubleUnaryOperator height = change -> point.surface()
                        .heightOf(flank.withSettings(flank.settings().plus(setting.name(), change))
                                .locate(place, point)
                                .position());
                assertEquals(
                        (height.applyAsDouble(1e-5) - height.applyAsDouble(-1e-5)) / 2e-5,
                        flank.sensitivities(point)[flank.settings().names().indexOf(setting.name())],
                        1e-3,
                        setting.name());
            }
        }
    }

    @Test
    void settingsHaveTheSignsThatTheirHelpStates() {
        assertTrue(metal("depth=0.01", 5, 3) < -0.004);
        assertTrue(metal("offset=0.01", 5, 3) < -0.008);
        assertTrue(metal("shaftAngle=0.1", 9, 3) < -0.002 && metal("shaftAngle=0.1", 1, 3) > 0.002);
        assertTrue(metal("right.profileAngle=0.1", 5, 1) > 0.002 && metal("right.profileAngle=0.1", 5, 5) < -0.002);
        assertTrue(metal("crowning=0.02", 9, 3) < metal("crowning=0.02", 5, 3) - 0.003
                && metal("crowning=0.02", 1, 3) < -0.003);
    }

    @Test
    void theSolidIsClosedAndWithinItsTolerance() {
        TriangleMesh mesh = FaceSolid.of(new FaceBody(PAPER, 90, 100, 10), 0.03);
        Set<List<Integer>> edges = new HashSet<>();
        for (int i = 0; i < mesh.corners().length; i++) {
            assertTrue(edges.add(List.of(mesh.corners()[i], mesh.corners()[i - i % 3 + (i + 1) % 3])));
        }
        assertTrue(edges.stream().allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0)))));
        double ring = Math.PI * (100 * 100 - 90 * 90);
        assertEquals(0.55, (mesh.volume() - 10 * ring) / (7.8 * ring), 0.08, "teeth fill about half of their band");
        List<Vec3> middles = IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> mesh.corner(i, 0)
                        .plus(mesh.corner(i, 1))
                        .plus(mesh.corner(i, 2))
                        .times(1.0 / 3))
                .filter(middle -> Math.abs(middle.azimuth()) < Math.PI / 48
                        && Math.abs(middle.radius() - 95) < 4.9
                        && middle.z() > -48.76
                        && middle.z() < -40.96)
                .toList();
        assertTrue(middles.size() > 200);
        middles.forEach(middle -> assertEquals(0, clearanceToShaper(PAPER, middle), 0.03));
        assertTrue(output(".stl", "export", GEAR, "--tolerance", "0.1").toFile().length() > 100_000);
    }

    @Test
    void teethThatCannotBeMadeAreRefused() {
        Path undercut = model("face-gear", "innerRadius=85");
        assertTrue(Cli.run("show", undercut).err().contains("undercut"));
        Cli.run("grid", undercut, "--flank", "left", "-o", fresh(".csv")).assertFailed(1, "undercut", "88.8744");
        Cli.run("export", model("face-gear", "outerRadius=107"), "-o", fresh(".stl"))
                .assertFailed(1, "pointed", "106.0081");
        Cli.run("export", GEAR, "-o", fresh(".dxf")).assertRefused(".stl");
        Cli.run("new", "face-gear", fresh(".gw"), "innerRadius=101").assertRefused("innerRadius", "outerRadius");
        Cli.run("new", "face-gear", fresh(".gw"), "cutter=worm", "wormRadius=40")
                .assertRefused("wormRadius", "44.85");
        Cli.run(
                        "grid",
                        model("face-gear", "pressureAngle=35", "shaperAddendum=1.5"),
                        "--flank",
                        "left",
                        "-o",
                        fresh(".csv"))
                .assertRefused("come to a point");
    }

    private double metal(String setting, int section, int point) {
        GridIndex index = new GridIndex(section, point);
        Function<Path, SurfacePoint> on = gear -> FlankGrid.of(
                        Part.of(ModelFiles.read(gear)), "right", GridShape.STANDARD, OptionalDouble.empty())
                .points()
                .get(index);
        return on.apply(GEAR)
                .heightOf(on.apply(model("face-gear", "cutter=worm", setting)).position());
    }

    private static FaceBody randomBody(Random random) {
        int shaper = 17 + random.nextInt(20);
        FaceTeeth teeth = new FaceTeeth(
                shaper * 2 + random.nextInt(120),
                shaper,
                0.5 + 7 * random.nextDouble(),
                Math.toRadians(20 + 6 * random.nextDouble()),
                1,
                1 + 0.25 * random.nextInt(2));
        double usable = teeth.pointingRadius() - teeth.undercutRadius();
        return new FaceBody(teeth, teeth.undercutRadius() + 0.02 * usable, teeth.pointingRadius() - 0.02 * usable, 10);
    }

    /** By rolling the shaper's tooth past the point, with no equation of meshing. Negative if it is cut away. */
    private static double clearanceToShaper(FaceTeeth gear, Vec3 point) {
        double pitch = gear.shaperTeeth() * gear.module() / 2;
        double base = pitch * Math.cos(gear.pressureAngle());
        DoubleUnaryOperator involute = angle -> Math.tan(angle) - angle;
        DoubleUnaryOperator outside = roll -> {
            Vec3 turned = point.turnedAboutZ(roll * gear.shaperTeeth() / gear.teeth());
            double radius = Math.hypot(turned.y(), turned.z());
            double half = Math.PI / (2 * gear.shaperTeeth())
                    + involute.applyAsDouble(gear.pressureAngle())
                    - involute.applyAsDouble(Math.acos(Math.min(1, base / radius)));
            return Math.max(
                    radius - pitch - gear.shaperAddendum() * gear.module(),
                    base * (Math.abs(Math.atan2(turned.y(), -turned.z()) - roll) - half));
        };
        double best = 0;
        for (double step = 0.002, width = 500; step > 1e-12; step /= 8, width = 10) {
            double centre = best;
            for (double i = -width; i <= width; i++) {
                best = outside.applyAsDouble(centre + i * step) < outside.applyAsDouble(best)
                        ? centre + i * step
                        : best;
            }
        }
        return outside.applyAsDouble(best);
    }

    /** The crowned feed is a parabola of radius width² / (8 crowning): 250 mm, and then 62.5 mm against a worm of 110. */
    @Test
    void aWormCannotFollowACrowningTighterThanItself() {
        Path gentle = model("face-gear", "cutter=worm", "wormRadius=110", "crowning=0.05");
        Grid<SurfacePoint> plain = grid(GEAR, "left");
        assertTrue(plain.get(2).heightOf(grid(gentle, "left").get(2).position()) < -0.01);
        Cli.run(
                        "grid",
                        model("face-gear", "cutter=worm", "wormRadius=110", "crowning=0.2"),
                        "--flank",
                        "left",
                        "-o",
                        fresh(".csv"))
                .assertRefused("cuts its own flank away");
    }

    private static Vec3 onSide(Vec3 onRight, FlankSide side) {
        return new Vec3(onRight.x(), FaceMachine.signOf(side) * onRight.y(), onRight.z());
    }
}
