package org.gearwright.tests.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.fit.Element;
import org.gearwright.geometry.internal.fit.ElementFit;
import org.gearwright.geometry.internal.fit.Shape;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementFitTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"plane, pla2", "plane, pla3", "sphere, sph2", "sphere, sph7", "sphere, sph9", "cylinder, cyl15"})
    void nistReferenceFits(String shape, String name) {
        JsonObject fit = Cli.json("fit", shape, Repository.corpus("nist-fits/" + name + ".ds"));
        double[] found = Stream.of("point_mm", "direction", "diameter_mm")
                .filter(fit::has)
                .map(fit::get)
                .flatMap(value -> value.isJsonArray() ? value.getAsJsonArray().asList().stream() : Stream.of(value))
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        assertArrayEquals(
                Repository.text(Repository.corpus("nist-fits/" + name + ".fit"))
                        .lines()
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                found,
                1e-9);
    }

    /** Points come in pairs at equal distances inside and outside, so that the true element is the least-squares one. */
    @Property(tries = 60, seed = "3")
    void noisyPartialElementsInAnyPose(
            @ForAll Shape shape,
            @ForAll long seed,
            @ForAll @DoubleRange(min = 1.5, max = 6.2) double arc,
            @ForAll @DoubleRange(min = 0.2, max = 20) double lengthPerRadius) {
        Random random = new Random(seed);
        Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Vec3 centre = new Vec3(700, -300, 90);
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            double angle = arc * random.nextDouble();
            Vec3 radial = axis.perpendicular()
                    .times(Math.cos(angle))
                    .plus(axis.cross(axis.perpendicular()).times(Math.sin(angle)));
            Vec3 normal = shape == Shape.PLANE
                    ? axis
                    : shape == Shape.SPHERE
                            ? radial.plus(axis.times(random.nextDouble())).unit()
                            : radial;
            Vec3 on = centre.plus((shape == Shape.PLANE ? radial : normal).times(12))
                    .plus(axis.times(shape == Shape.CYLINDER ? 12 * lengthPerRadius * random.nextDouble() : 0));
            Vec3 error = (shape == Shape.CIRCLE && i % 2 == 0 ? axis : normal).times(0.01 * random.nextDouble());
            points.addAll(List.of(on.plus(error), on.minus(error)));
        }
        Element fit = ElementFit.of(shape, points);
        assertEquals(shape.hasDiameter() ? 12 : 0, fit.radius(), 1e-7);
        assertEquals(0, shape.hasDirection() ? fit.direction().cross(axis).length() : 0, 1e-8);
        Vec3 miss = fit.point().minus(centre);
        assertEquals(
                0,
                shape == Shape.PLANE
                        ? miss.dot(axis)
                        : shape == Shape.CYLINDER ? miss.cross(axis).length() : miss.length(),
                1e-7);
    }

    @Test
    void aBoreGrowsByTheProbe() {
        Path bore = Repository.example("cylindrical/bore-simulated.ds");
        assertEquals(
                12.004,
                Cli.number(
                        Cli.json(
                                "fit",
                                "cylinder",
                                bore,
                                "--probe-radius",
                                1,
                                "--inside",
                                "--report",
                                folder.resolve("fit.pdf")),
                        "diameter_mm"),
                3e-4);
        assertEquals(8.004, Cli.number(Cli.json("fit", "cylinder", bore, "--probe-radius", 1), "diameter_mm"), 3e-4);
    }

    @Test
    void pointsThatFixNothingAreRefused() {
        Path line = Repository.write(folder.resolve("line.csv"), "x,y,z\n0,0,0\n1,1,1\n2,2,2\n3,3,3\n4,4,4\n");
        Path flat = Repository.write(folder.resolve("flat.csv"), "x,y,z\n0,0,0\n1,0,0\n0,1,0\n1,1,0\n2,5,0\n");
        for (Shape shape : Shape.values()) {
            Cli.run("fit", shape.label(), line).assertRefused("line.csv", "needs at least");
        }
        Cli.run("fit", "sphere", flat).assertRefused("not in one plane");
        Cli.run("fit", "plane", Repository.write(folder.resolve("short.ds"), "4\n0 0 0\n1 0 0\n0 1 0\n"))
                .assertRefused("announces 4");
        Cli.run("fit", "plane", Repository.write(folder.resolve("nan.ds"), "3\n0 0 0\n1 NaN 0\n0 1 0\n"))
                .assertRefused("line 3");
    }
}
