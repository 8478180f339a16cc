package org.gearwright.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.gearwright.tests.io.Stl;

/** A column of the manual's table: the command that must be refused without it, and what must hold with it. */
enum Capability {
    GRID("Grid", gear -> List.of("grid", gear.file(), "--flank", "left", "-o", gear.fresh(".csv")), Capability::grids),
    OUTLINE(
            "Outline",
            gear -> List.of("export", gear.file(), "-o", gear.fresh(".dxf")),
            gear -> assertTrue(
                    Repository.text(gear.output(".dxf", "export", gear.file())).contains("POLYLINE"))),
    SOLID(
            "Solid",
            gear -> List.of("export", gear.file(), "-o", gear.fresh(".stl")),
            gear -> assertTrue(Stl.assertClosedWithAreas(gear.output(".stl", "export", gear.file())) > 0)),
    CENTRE("Measuring centre", gear -> List.of("measure", gear.file(), "--virtual"), Capability::measures),
    PROBING(
            "Probing",
            gear -> List.of("probe-program", Specimen.PROBE, "--gear", gear.file(), "-o", gear.fresh(".ngc")),
            Capability::probes),
    CORRECTION("Settings corrected", Capability::correctOnAnyGrid, Capability::corrects);

    final String heading;
    final Function<Specimen, List<Object>> command;
    final Consumer<Specimen> contract;

    Capability(String heading, Function<Specimen, List<Object>> command, Consumer<Specimen> contract) {
        this.heading = heading;
        this.command = command;
        this.contract = contract;
    }

    private static void grids(Specimen gear) {
        double facing = 1;
        for (String flank : gear.part().flankNames()) {
            List<SurfacePoint> grid = PointFiles.inMillimetres()
                    .readNominal(gear.output(".csv", "grid", gear.asPart(), "--flank", flank))
                    .grid()
                    .values();
            assertEquals(45, grid.size());
            for (int step : new int[] {1, 5}) {
                Vec3 chord =
                        grid.get(22 + step).position().minus(grid.get(22 - step).position());
                assertEquals(0, chord.unit().dot(grid.get(22).normal()), 0.02, "the normal stands on the flank");
            }
            facing *= grid.get(22).position().cross(grid.get(22).normal()).z();
        }
        assertTrue(facing < 0, "the flanks face opposite ways");
    }

    private static void measures(Specimen gear) {
        JsonObject found = Cli.json("measure", gear.asPart(), "--virtual", "--part-error", "eccentricity=20");
        assertTrue(found.get("simulated").getAsBoolean());
        assertEquals(20, Cli.number(found, "eccentricity_um"), 0.1);
        if (found.has("thickness_um")) {
            assertEquals(0, Cli.number(found, "thickness_um"), 0.1);
            assertEquals(0, Cli.number(found, "worst_um", "Fp"), 0.1);
        }
    }

    private static void probes(Specimen gear) {
        Path program = gear.output(
                ".ngc", "probe-program", Specimen.of(gear.folder(), "probe").file(), "--gear", gear.asPart());
        PlantedForm form = PlantedForm.on(gear, 1);
        double miss = form.missUm(gear.evaluate(gear.touches(program, form.flags())));
        System.out.println(Kind.of(gear.model()).name() + ": the planted form is missed by " + miss + " µm RMS");
        assertTrue(miss < 1, miss + " µm");
        assertTrue(
                Rs274.moves(program).stream().filter(move -> move.feed() == 80).count() > 90);
    }

    /** Each usual setting is off by about 10 µm, or as much as that. The proof is a second part, cut with the same faults and measured again. */
    private static void corrects(Specimen whole) {
        Specimen gear = whole.alone();
        Random random = new Random(2);
        Map<String, Double> faults = new TreeMap<>();
        Attribute.allOf(gear.model()).stream()
                .filter(setting -> setting.isSettingInUse() && setting.role() == Attribute.Role.USUAL_SETTING)
                .forEach(setting -> faults.put(
                        setting.name(),
                        (random.nextBoolean() ? 0.01 : -0.01)
                                * setting.correctionScale().orElse(1)));
        Specimen faulty = gear.plus(faults);
        JsonObject before = gear.measure(faulty);
        JsonObject correction = gear.correct();
        JsonObject after = gear.measure(faulty.corrected(correction));
        String figures = Stream.of(before, after)
                .map(part -> Specimen.worstRmsUm(part) + " µm RMS, thickness " + part.get("thickness_um"))
                .toList()
                .toString();
        System.out.println(Kind.of(gear.model()).name() + ": " + figures);
        // Grids in the design's own frame hold the part's turn, so there a fault that turned the teeth leaves a little
        // form.
        assertTrue(
                Specimen.worstRmsUm(after)
                        < (gear.part().isAlignedOnEachFlank() ? 0.1 : Specimen.worstRmsUm(before) / 4),
                figures);
        assertEquals(Cli.number(correction, "after_rms_um"), Specimen.worstRmsUm(after), 0.1, figures);
        assertEquals(Cli.number(before, "thickness_um"), Cli.number(correction, "thickness_before_um"), 0.2);
        assertEquals(0, Cli.number(after, "thickness_um"), 0.2, figures);
    }

    private static List<Object> correctOnAnyGrid(Specimen gear) {
        String grid = "left=" + Repository.example("cylindrical/hobbed-left-nominal.csv");
        return List.of("correct", gear.asPart(), "--nominal", grid, "--measured", grid);
    }
}
