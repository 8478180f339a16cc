package org.gearwright.tests.hypoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.hypoid.ConeBlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Newton;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NominalSurfaceTest {
    private static GeneratedFlank aligned(String part, String side) {
        return Mounting.aligned(
                Part.of(ModelFiles.read(Nasa.model(part))).flank(side),
                AxialPoint.of(Nasa.nominal(part, side).centre().position()),
                0);
    }

    private static Grid<FlankPoint> located(GeneratedFlank flank, Grid<SurfacePoint> printed) {
        return FlankGrids.locate(flank, printed.map(point -> AxialPoint.of(point.position())));
    }

    @ParameterizedTest
    @CsvSource({"gear,convex,0.3,1e-4", "gear,concave,0.3,1e-4", "pinion,concave,1.0,2.5e-4", "pinion,convex,1.0,2.5e-4"
    })
    void thePrintedPointsLieOnOurSurfaces(String part, String side, double toleranceUm, double toleranceRad) {
        Grid<SurfacePoint> printed = Nasa.nominal(part, side);
        Grid<FlankPoint> ours = located(aligned(part, side), printed);
        double largestUm = 0;
        for (int i = 0; i < 45; i++) {
            largestUm = Math.max(
                    largestUm,
                    1000
                            * Math.abs(ours.get(i)
                                    .surface()
                                    .heightOf(printed.get(i).position())));
            assertEquals(0, ours.get(i).normal().angleTo(printed.get(i).normal()), toleranceRad);
        }
        System.out.println(part + " " + side + ": printed points within " + Decimals.fixed(largestUm, 2) + " um");
        assertEquals(0, largestUm, toleranceUm);
    }

    /** The gear's δ is stated before the half turn about x, so its sign is the opposite of our table rotation. */
    @ParameterizedTest
    @CsvSource({
        "gear,convex,2.9292547,79.475845,7.374055,-42.174922",
        "gear,concave,3.0094433,79.583267,5.016203,-42.330370",
        "pinion,concave,0.0257008,30.026289,14.684142,-72.234552",
        "pinion,convex,0.2545301,28.830754,16.890607,-72.237854"
    })
    void matchesASeparateImplementation(String part, String side, double rotation, double x, double y, double z) {
        GeneratedFlank flank = aligned(part, side);
        assertEquals(rotation, Mounting.tableRotation(flank), 1e-6);
        assertEquals(
                0, located(flank, Nasa.nominal(part, side)).get(0).position().distanceTo(new Vec3(x, y, z)), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "gear,convex,vertical,-0.701766",
        "gear,convex,horizontal,0.613322",
        "gear,convex,rootAngle,33.28701",
        "gear,convex,centerToBack,0.016208",
        "pinion,concave,concave.offset,0.603513",
        "pinion,concave,concave.centerToBack,0.795884",
        "pinion,concave,concave.rootAngle,36.49981",
        "pinion,concave,concave.radial,0.607228",
        "pinion,concave,concave.cradleAngle,76.25945",
        "pinion,concave,concave.swivel,10.87110",
        "pinion,concave,concave.tilt,18.36092"
    })
    void sensitivitiesMatchASeparateImplementation(String part, String side, String setting, double expected) {
        GeneratedFlank flank = aligned(part, side);
        double[] sensitivities =
                flank.sensitivities(located(flank, Nasa.nominal(part, side)).centre());
        assertEquals(
                expected,
                sensitivities[flank.settings().names().indexOf(setting)],
                Math.abs(expected) > 1 ? 2e-5 : 2e-6);
    }

    @ParameterizedTest
    @CsvSource({"gear,convex", "gear,concave", "pinion,concave", "pinion,convex"})
    void everySensitivityIsTheShiftOfTheClosedForm(String part, String side) {
        ReferenceFlank reference = ReferenceFlank.nasa(part, side);
        GeneratedFlank flank = reference.generated();
        AxialPoint corner = AxialPoint.of(Nasa.nominal(part, side).get(44).position());
        FlankPoint point = flank.locate(corner);
        for (String name : reference.settings().keySet()) {
            DoubleFunction<Vec3> shifted = step -> reference
                    .changed((key, value) -> key.equals(name) ? value + step : value)
                    .locate(corner.radius(), corner.z())
                    .surface()
                    .position();
            assertEquals(
                    shifted.apply(1e-5).minus(shifted.apply(-1e-5)).dot(point.normal()) / 2e-5,
                    flank.sensitivities(point)[flank.settings().names().indexOf(reference.prefix() + name)],
                    1e-4,
                    name);
        }
    }

    /** Uses no equation of meshing: the cutter is swept through the roll, and nothing of it may enter the tooth. */
    @ParameterizedTest
    @ValueSource(strings = {"concave", "convex"})
    void theSweptCutterTouchesThePinionAndNeverEntersIt(String side) {
        ReferenceFlank reference = ReferenceFlank.nasa("pinion", side);
        for (FlankPoint point :
                located(reference.generated(), Nasa.nominal("pinion", side)).values()) {
            double least = Double.POSITIVE_INFINITY;
            for (int step = -20; step <= 20; step++) {
                double roll = point.parameters()[2] + 0.002 * step + 0.0001;
                double[] onCone = {point.parameters()[0], point.parameters()[1]};
                Vec3 across = point.normal().perpendicular();
                assertTrue(new Newton(
                                (x, residuals) -> {
                                    Vec3 miss = reference
                                            .cutterPoint(x[0], x[1], roll)
                                            .minus(point.position());
                                    residuals[0] = miss.dot(across);
                                    residuals[1] = miss.dot(across.cross(point.normal()));
                                },
                                new double[] {0.2, 5})
                        .solve(onCone));
                least = Math.min(least, point.surface().heightOf(reference.cutterPoint(onCone[0], onCone[1], roll)));
            }
            assertTrue(least > -1e-8 && least < 1e-5, "clearance " + least);
        }
    }

    /** Seen from the apex at +z, clockwise is falling azimuth. */
    @ParameterizedTest
    @ValueSource(strings = {"gear", "pinion"})
    void aRightHandToothLeansClockwiseAndALeftHandOneIsItsMirrorImage(String part) {
        Model model = ModelFiles.read(Nasa.model(part));
        Grid<SurfacePoint> right = FlankGrid.of(Part.of(model), "convex", GridShape.STANDARD, OptionalDouble.empty())
                .points();
        Attribute.named(model, "hand").set("left");
        Grid<SurfacePoint> left = FlankGrid.of(Part.of(model), "convex", GridShape.STANDARD, OptionalDouble.empty())
                .points();
        assertTrue(right.get(42).position().azimuth() < right.get(2).position().azimuth());
        for (int i = 0; i < 45; i++) {
            Vec3 ball = right.get(i).offset(1).position();
            assertEquals(0, left.get(i).offset(1).position().distanceTo(new Vec3(ball.x(), -ball.y(), ball.z())), 1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"gear,convex", "gear,concave", "pinion,concave", "pinion,convex"})
    void theGridFromTheBlankLiesNearThePrintedOne(String part, String side) {
        Grid<SurfacePoint> ours = FlankGrid.of(
                        Part.of(ModelFiles.read(Nasa.model(part))), side, GridShape.STANDARD, OptionalDouble.empty())
                .points();
        Grid<SurfacePoint> printed = Nasa.nominal(part, side);
        IntStream.range(0, 45)
                .forEach(i -> assertEquals(
                        0, ours.get(i).position().distanceTo(printed.get(i).position()), 0.2));
    }

    @Test
    void theMeanPointIsThatOfEquation923() {
        AxialPoint mean = new ConeBlank(0.5, 0.58, 0.45, 100, 30, 4, 10, 0)
                .area(new ConeBlank.Margins(2, 2, 1, 1))
                .meanPoint();
        assertEquals(100 * Math.cos(0.5) + (4 - 5) * Math.sin(0.5), -mean.z(), 1e-12);
        assertEquals(100 * Math.sin(0.5) - (4 - 5) * Math.cos(0.5), mean.radius(), 1e-12);
    }
}
