package org.gearwright.tests.face;

import com.google.gson.JsonElement;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gearwright.envelope.internal.face.FaceTeeth;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.io.TempDir;

/** The paper's gear, and the steps of a simulated measurement, in a scratch folder. */
abstract class FaceCase {
    static final FaceTeeth PAPER = new FaceTeeth(48, 23, 3.9, Math.toRadians(25), 1, 1);
    /** Puts the grid's top at z = −40.41375, which is what reproduces the paper's Table 3. */
    static final String PAPER_GRID = "grid.topAboveTip=0.53625";

    static final Path GEAR = Repository.example("face/gear.gw");
    static final Path PROBE = Repository.example("face/probe-simulated.gw");
    static final Path RESULTS = Repository.example("face/gear-results-simulated.csv");
    static final List<String> FLANKS = List.of("left", "right");
    static final List<String> PLANT_TABLES =
            FLANKS.stream().map(flank -> "--form=" + flank + "=" + form(flank)).toList();

    @TempDir
    Path folder;

    private int files;

    Path fresh(String ending) {
        return folder.resolve("file" + ++files + ending);
    }

    Path model(String kind, String... assignments) {
        Model model = Kind.named(kind).create();
        Arrays.stream(assignments)
                .map(text -> text.split("="))
                .forEach(sides -> Attribute.named(model, sides[0]).set(sides[1]));
        return Repository.write(fresh(".gw"), new String(ModelFiles.toBytes(model), StandardCharsets.UTF_8));
    }

    Path output(String ending, Object... command) {
        Path file = fresh(ending);
        Cli.json(List.of(command), "-o", file);
        return file;
    }

    Grid<SurfacePoint> grid(Path gear, String flank) {
        return PointFiles.inMillimetres()
                .readNominal(output(".csv", "grid", gear, "--flank", flank))
                .grid();
    }

    static Path form(String flank) {
        return Repository.example("face/form-" + flank + ".csv");
    }

    /** The paper's Table 4 or 5 in µm, section by section. */
    static double[] table(String flank) {
        return Repository.text(form(flank))
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
                .toArray();
    }

    static double[] numbers(JsonElement json, Object... path) {
        return Cli.at(json, path).getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }
}
