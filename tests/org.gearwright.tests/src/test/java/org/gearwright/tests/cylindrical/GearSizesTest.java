package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Polar;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GearSizesTest {
    @TempDir
    Path folder;

    private JsonObject show(String assignments) {
        return Cli.json("show", Gears.file(folder, "gear", assignments));
    }

    /** ISO/TR 6336-30 example 1, and an STplus listing. Zero stands for a value that the source does not give. */
    @ParameterizedTest
    @CsvSource({
        "module=8 teeth=17 helixAngle=15.8 profileShift=0.11779 spanTeeth=2, 141.340, 132.199, 38.196, 0",
        "module=8 teeth=103 helixAngle=-15.8 profileShift=-0.02748 spanTeeth=13, 856.355, 800.968, 307.943, 0",
        "module=5 teeth=25 helixAngle=20 profileShift=0.25 spanTeeth=5 ballDiameter=10, 133.022, 124.043, 69.368, 151.343",
        "module=5 teeth=65 helixAngle=-20 profileShift=0.0686 spanTeeth=10 ballDiameter=9, 345.858, 322.511, 145.895, 359.931"
    })
    void publishedSizes(String gear, double reference, double base, double span, double overBalls) {
        JsonObject shown = show(gear);
        assertEquals(reference, Cli.number(shown, "reference_diameter_mm"), 1e-3);
        assertEquals(base, Cli.number(shown, "base_diameter_mm"), 1e-3);
        assertEquals(span, Cli.number(shown, "span_mm"), 1e-3);
        if (overBalls > 0) {
            assertEquals(overBalls, Cli.number(shown, "over_balls_mm"), 1e-3);
        }
    }

    @Test
    void theSpanIsChosenAsInTheSources() {
        assertEquals(13, Cli.number(show("module=8 teeth=103 helixAngle=15.8"), "span_teeth"));
        assertEquals(6, Cli.number(show("module=1 teeth=52 profileShift=0.011"), "span_teeth"));
    }

    @Test
    void formDiameterOfHsuAndFongTable4() {
        JsonObject shown = show("module=3 teeth=25 helixAngle=30 toolTipRadius=0.25");
        assertEquals(81.575, Cli.number(shown, "form_diameter_mm"), 5e-4);
        assertEquals(92.603, Cli.number(shown, "tip_diameter_mm"), 5e-4);
    }

    @Test
    void helicalProfileShiftScalesWithTheNormalModule() {
        JsonObject shown = show("module=3 teeth=12 helixAngle=30 profileShift=0.5");
        assertEquals(6.702228, Cli.number(shown, "transverse_thickness_mm"), 1e-6);
        assertEquals(9, Cli.number(shown, "tip_diameter_mm") - Cli.number(shown, "reference_diameter_mm"), 1e-9);
    }

    @Test
    void sectionsTurnWithTheTangentOfTheHelixAndDepthsStayNormal() {
        GearBody body = Gears.body("module=1 teeth=30 helixAngle=30");
        List<Polar> half = body.section().halfPitch(0.01).apply(0);
        // The lead is pi d / tan(30 deg) = 60 pi, and a right hand turns counter-clockwise towards +z.
        assertEquals(
                2 * Math.PI * 10 / (60 * Math.PI), body.pitch(half, 10).get(0).azimuth(), 1e-12);
        assertEquals(2.25, body.tipRadius() - body.rootRadius(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "internal=true teeth=50 helixAngle=20 profileShift=-0.3, 3.2",
        "internal=false teeth=30 helixAngle=-35 thicknessAllowance=-0.1, 3.6"
    })
    void aBallAtTheStatedSizeJustTouchesTheFlank(String gear, double ball) {
        GearBody body = Gears.body(gear);
        double size = Cli.number(show(gear + " ballDiameter=" + ball), "over_balls_mm");
        Vec3 centre = new Vec3((size + (body.teeth().internal() ? ball : -ball)) / 2, 0, 0);
        double nearest = Double.MAX_VALUE;
        for (double radius = Math.min(body.tipRadius(), body.rootRadius()) + 0.5;
                radius < Math.max(body.tipRadius(), body.rootRadius());
                radius += 0.005) {
            for (double z = -1.2; z < 1.2; z += 0.005) {
                nearest = Math.min(
                        nearest,
                        body.teeth()
                                .pointAt(FlankSide.LEFT, body.teeth().rollAt(radius), z)
                                .position()
                                .distanceTo(centre));
            }
        }
        assertEquals(ball / 2, nearest, 2e-5);
    }

    @ParameterizedTest
    @CsvSource({"false, left", "false, right", "true, left", "true, right"})
    void reliefAndCrowningTakeMetalOffAlongTheNormal(boolean internal, String flank) {
        String plain = "teeth=60 helixAngle=25 internal=" + internal;
        GearBody body = Gears.body(plain);
        Flank ideal = Part.of(Gears.gear(plain)).flank(flank);
        Flank relieved =
                Part.of(Gears.gear(plain + " crowning=0.012 tipRelief=0.02")).flank(flank);
        BiFunction<Double, Double, Double> um = (radius, z) -> 1000
                * ideal.locate(new AxialPoint(radius, z))
                        .surface()
                        .heightOf(relieved.locate(new AxialPoint(radius, z)).position());
        assertEquals(0, um.apply(body.teeth().referenceRadius(), 0.0), 1e-5);
        assertEquals(-12, um.apply(body.teeth().referenceRadius(), -10.0), 0.01);
        assertEquals(-20, um.apply(body.tipRadius(), 0.0), 0.01);
        AxialPoint place = new AxialPoint(body.tipRadius() - 0.1 * body.teeth().outwards(), 7);
        SurfacePoint point = relieved.locate(place).surface();
        assertEquals(
                0,
                point.heightOf(relieved.locate(new AxialPoint(place.radius() + 1e-3, 7))
                        .position()),
                2e-7);
        assertEquals(
                0,
                point.heightOf(
                        relieved.locate(new AxialPoint(place.radius(), 7.001)).position()),
                2e-7);
        assertEquals(flank.equals("left") != internal, point.normal().y() > 0);
    }

    @Test
    void impossibleGearsSayWhy() {
        Cli.run("export", Gears.file(folder, "gear", "teeth=4 profileShift=-0.7"), "-o", folder.resolve("a.dxf"))
                .assertRefused("profileShift");
        Cli.run("export", Gears.file(folder, "gear", "boreDiameter=46"), "-o", folder.resolve("a.dxf"))
                .assertRefused("boreDiameter", "43.000");
        Cli.run("export", Gears.example("spur.gw"), "-o", folder.resolve("a.step"))
                .assertRefused(".dxf");
        Cli.run(
                        "export",
                        Gears.file(folder, "gear", "teeth=2000 helixAngle=40 faceWidth=2000"),
                        "-o",
                        folder.resolve("a.stl"))
                .assertRefused("triangles");
        Cli.run("new", "gear", folder.resolve("b.gw"), "spanTeeth=30").assertRefused("spanTeeth");
        assertFalse(Files.exists(folder.resolve("a.dxf")));
        assertTrue(show("ballDiameter=9").get("warnings").toString().contains("off the true involute"));
    }

    @Test
    void theGridKeepsTheModelsMargins(@TempDir Path scratch) {
        Cli.json(
                "new",
                "gear",
                scratch.resolve("g.gw"),
                "teeth=30",
                "module=2",
                "faceWidth=20",
                "gridFaceMargin=25",
                "gridProfileMargin=40");
        Cli.json("grid", scratch.resolve("g.gw"), "--flank", "left", "-o", scratch.resolve("g.csv"));
        List<Vec3> points =
                PointFiles.inMillimetres().readCloud(scratch.resolve("g.csv")).points();
        assertArrayEquals(
                new double[] {-5, 5},
                new double[] {points.get(0).z(), points.get(44).z()},
                1e-8);
        // The grid's height is a fifth of the involute's, so twice that is left up to the tip circle.
        assertEquals(
                32,
                points.get(4).radius()
                        + 2 * (points.get(4).radius() - points.get(0).radius()),
                1e-7);
    }
}
