package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.io.internal.shapes.StlFile;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StlTest {
    /** These face gears' fillets shrink to nothing at one radius. Fine outlines leave thin facets in a gear's faces. */
    @ParameterizedTest
    @CsvSource({
        "face-gear teeth=79 shaperTeeth=26 module=5 innerRadius=184.920257 outerRadius=218.357729, 0.1",
        "face-gear innerRadius=88.8745 outerRadius=106.008, 0.03",
        "gear, 0.0001",
        "gear-pair, 0.001",
        "hypoid-gear hand=left blank.boreDiameter=120 blank.mountingDistance=70, 0.002",
        "hypoid-pinion hand=right meanThickness=7.5 blank.boreDiameter=20, 0.05",
        "cam, 0.0001"
    })
    void everySolidIsClosedAndEveryFacetHasAnArea(String model, double tolerance, @TempDir Path folder) {
        List<String> words = List.of(model.split(" "));
        Cli.json("new", words.get(0), folder.resolve("m.gw"), words.subList(1, words.size()));
        Cli.json("export", folder.resolve("m.gw"), "--tolerance", tolerance, "-o", folder.resolve("m.stl"));
        assertTrue(Stl.assertClosedWithAreas(folder.resolve("m.stl")) > 0);
    }

    /** A tetrahedron of 6 mm edges at its right corner, with a further vertex on one edge: in its middle, or at its end. */
    @Test
    void aCapAndANeedleGoAndTheVolumeStays() {
        for (double x : new double[] {3, 6 - 1e-9, 6}) {
            List<Vec3> points =
                    List.of(Vec3.ZERO, new Vec3(6, 0, 0), new Vec3(0, 6, 0), new Vec3(0, 0, 6), new Vec3(x, 0, 0));
            int[] corners = {0, 2, 1, 0, 3, 2, 1, 2, 3, 0, 4, 3, 4, 1, 3, 0, 1, 4};
            assertEquals(36, Stl.assertClosedWithAreas(StlFile.of(new TriangleMesh(points, corners))), 1e-9);
        }
    }
}
