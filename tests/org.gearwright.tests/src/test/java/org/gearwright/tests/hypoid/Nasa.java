package org.gearwright.tests.hypoid;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.tests.Repository;

/** The example files: the measurements of NASA CR-4383. */
public final class Nasa {
    private Nasa() {}

    public static Path model(String part) {
        return Repository.example("hypoid/" + part + ".gw");
    }

    public static Path file(String part, String side, String role) {
        return Repository.example("hypoid/" + part + "-" + side + "-" + role + ".csv");
    }

    /** The model and the flags for the given flanks. */
    public static List<String> arguments(String part, String... sides) {
        return arguments(model(part), part, sides);
    }

    public static List<String> arguments(Path model, String part, String... sides) {
        return Stream.concat(
                        Stream.of(model.toString(), "--units", "in"),
                        Arrays.stream(sides)
                                .flatMap(side -> Stream.of(
                                        "--nominal",
                                        side + "=" + file(part, side, "nominal"),
                                        "--measured",
                                        side + "=" + file(part, side, "measured"))))
                .toList();
    }

    static Grid<SurfacePoint> nominal(String part, String side) {
        return new PointFiles(LengthUnit.INCH, Map.of())
                .readNominal(file(part, side, "nominal"))
                .grid();
    }
}
