package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceInspectionTest {
    private static final String HEADER = "kind,tooth,flank,position,deviation\n";
    private static final double BALL = 0.5;

    @TempDir
    Path folder;

    /** A gear of 60 teeth, module 2, as the textbook unwinds it, with no code of the product in it. */
    private record Simulated(boolean internal, double helixDeg, double baseGrowth, double leadGrowth, Vec3 offset) {
        double radius() {
            return 60 / Math.cos(Math.toRadians(helixDeg));
        }

        double angle() {
            return Math.atan(Math.tan(Math.toRadians(20)) / Math.cos(Math.toRadians(helixDeg)));
        }

        double base() {
            return radius() * Math.cos(angle());
        }

        Vec3 centre(int tooth, boolean left, double roll, double z) {
            double base = base() * (1 + baseGrowth);
            double turnPerHeight = Math.tan(Math.toRadians(helixDeg)) / radius() * (1 + leadGrowth);
            int facing = left != internal ? 1 : -1;
            int outwards = internal ? -1 : 1;
            double tangent = (2 * tooth - 1) * Math.PI / 60
                    + z * turnPerHeight
                    + facing * (Math.PI / 120 + outwards * (Gears.involute(Math.acos(base / radius())) - roll / base));
            Vec3 normal = new Vec3(0, facing, -facing * base * turnPerHeight).unit();
            return new Vec3(base, facing * outwards * roll, z)
                    .plus(normal.times(BALL))
                    .turnedAboutZ(tangent)
                    .plus(offset);
        }
    }

    private JsonObject probe(Simulated gear, Object... flags) {
        String assignments = "teeth=60 internal=" + gear.internal + " helixAngle=" + gear.helixDeg;
        GearBody body = Gears.body(assignments);
        double root = body.teeth().rollAt(body.rootEndRadius());
        double tip = body.teeth().rollAt(body.tipRadius());
        double middle = gear.radius() * Math.sin(gear.angle());
        StringBuilder csv = new StringBuilder("kind,tooth,flank,x,y,z\n");
        for (boolean left : new boolean[] {true, false}) {
            for (int i = 0; i < 460; i++) {
                int tooth = i < 400 ? 7 : i - 399;
                Vec3 at = gear.centre(
                        tooth,
                        left,
                        i < 200 ? root + (tip - root) * i / 199 : middle,
                        i >= 200 && i < 400 ? (i - 299.5) / 9.95 : 0);
                csv.append((i < 200 ? "profile," : i < 400 ? "helix," : "pitch,") + tooth
                        + (left ? ",left," : ",right,") + at.x() + "," + at.y() + "," + at.z() + "\n");
            }
        }
        return Cli.json(
                "inspect",
                Repository.write(folder.resolve("points.csv"), csv.toString()),
                "--gear",
                Gears.file(folder, "gear", assignments),
                "--probe-radius",
                BALL,
                List.of(flags));
    }

    @ParameterizedTest
    @CsvSource({"false, 25", "false, -25", "true, 25", "true, -25"})
    void slopesHaveTheSignsOfIso1328(boolean internal, double helix) {
        Simulated gear = new Simulated(internal, helix, 2e-4, 3e-4, Vec3.ZERO);
        GearBody body = Gears.body("teeth=60 internal=" + internal + " helixAngle=" + helix);
        double length =
                Math.abs(body.teeth().rollAt(body.tipRadius()) - body.teeth().rollAt(body.rootEndRadius()));
        JsonObject result = probe(gear);
        for (int flank = 0; flank < 2; flank++) {
            // A larger base circle leaves more metal at the tip, of an internal gear too.
            assertEquals(0.2 * length, Cli.number(result, "curves", 2 * flank, "slope_um"), 0.01);
            assertEquals(
                    0.3 * 20 * Math.tan(Math.toRadians(25)) * Math.cos(gear.angle()),
                    Cli.number(result, "curves", 2 * flank + 1, "slope_um"),
                    0.01);
            assertEquals(0, Cli.number(result, "curves", 2 * flank, "form_um"), 0.01);
        }
        assertEquals(0, Cli.number(result, "runout_um"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "false, -25", "true, 25"})
    void eccentricityIsFoundAndRemoved(boolean internal, double helix) {
        Simulated gear = new Simulated(internal, helix, 0, 0, new Vec3(0.02, 0, 0).turnedAboutZ(2));
        JsonObject kept = probe(gear);
        assertEquals(20, Cli.number(kept, "eccentricity_um"), 0.01);
        assertEquals(Math.toDegrees(2), Cli.number(kept, "eccentricity_deg"), 0.05);
        assertEquals(40, Cli.number(kept, "runout_um"), 0.1);
        assertEquals(40 / Math.cos(gear.angle()), Cli.number(kept, "pitch_um", "left", "Fp"), 0.1);
        for (JsonElement verdict : probe(gear, "--remove-eccentricity").getAsJsonArray("verdicts")) {
            assertEquals(0, Cli.number(verdict, "worst_um"), 0.03, verdict.toString());
        }
    }

    private Path helixTable(DoubleUnaryOperator um) {
        return Repository.write(
                folder.resolve("helix.csv"),
                HEADER
                        + IntStream.rangeClosed(-1000, 1000)
                                .mapToObj(i -> "helix,1,left," + i / 100.0 + "," + um.applyAsDouble(i / 100.0) + "\n")
                                .collect(Collectors.joining()));
    }

    private JsonElement helix(String gear, DoubleUnaryOperator um, Object... flags) {
        return Cli.at(
                Cli.json("inspect", helixTable(um), "--gear", Gears.file(folder, "gear", gear), List.of(flags)),
                "curves",
                0);
    }

    @Test
    void theFilterPassesHalfAtItsCutOffAndKeepsASlope() {
        assertEquals(
                2,
                Cli.number(
                        helix("teeth=24", z -> 2 * Math.cos(2 * Math.PI * z), "--filter", 1, "--helix-range=-8:8"),
                        "total_um"),
                0.001);
        assertEquals(0, Cli.number(helix("teeth=24", z -> z, "--filter", 3), "form_um"), 1e-9);
        assertEquals(20, Cli.number(helix("teeth=24", z -> z), "slope_um"), 1e-9);
    }

    @Test
    void onlyExtraMetalCountsInTheDroppedEnds() {
        assertEquals(0, Cli.number(helix("teeth=24", z -> z > 9.2 ? -7 : 0, "--filter", 0), "total_um"), 1e-9);
        assertEquals(7, Cli.number(helix("teeth=24", z -> z > 9.2 ? 7 : 0, "--filter", 0), "total_um"), 1e-9);
    }

    @Test
    void designedCrowningIsNoDeviationButIsStated() {
        JsonElement curve = helix("crowning=0.01", z -> -z * z / 10);
        assertEquals(0, Cli.number(curve, "total_um"), 1e-9);
        assertEquals(10, Cli.number(curve, "crowning_um"), 1e-9);
    }

    @Test
    void oneThickToothGivesThePitchValuesByHand() {
        Path table = Repository.write(
                folder.resolve("pitch.csv"),
                HEADER
                        + IntStream.rangeClosed(1, 24)
                                .mapToObj(tooth -> "pitch," + tooth + ",right,," + (tooth == 24 ? 5 : 0) + "\n")
                                .collect(Collectors.joining()));
        assertEquals(
                "{\"fp\":5.0,\"Fp\":5.0,\"fu\":10.0,\"Rp\":10.0,\"Fpk\":5.0}",
                Cli.at(Cli.json("inspect", table, "--gear", Gears.example("spur.gw")), "pitch_um", "right")
                        .toString());
    }

    @Test
    void classesAndOwnTolerancesDecideTheExitCode() {
        List<Object> inspect = List.of(
                "inspect",
                Gears.example("helical-measured-traces-simulated.csv"),
                "--gear",
                Gears.example("helical.gw"));
        JsonObject result = Cli.json(inspect, "--report", folder.resolve("sheet.html"));
        int achieved = (int) Cli.number(result, "class");
        assertEquals(0.3 * 13, Cli.number(result, "twists", 0, "twist_um"), 0.4);
        assertEquals(0, Cli.run(inspect, "--class", achieved).code());
        assertEquals(1, Cli.run(inspect, "--class", achieved - 1).code());
        assertEquals(0, Cli.run(inspect, "--tolerance", "fHb=-8:0").code());
        assertEquals(1, Cli.run(inspect, "--tolerance", "fHb=0:8").code());
        Cli.run(inspect, "--tolerance", "FHB=3").assertRefused("letter case");
    }

    @Test
    void badTablesNameTheLineOrTheTrace() {
        Function<String, Cli> run = text -> Cli.run(
                "inspect", Repository.write(folder.resolve("bad.csv"), text), "--gear", Gears.example("spur.gw"));
        run.apply(HEADER + "profile,25,left,5,1\n").assertRefused("line 2", "1 to 24");
        run.apply(HEADER + "profile,2,up,5,1\n").assertRefused("line 2", "'up'");
        run.apply(HEADER + "pitch,2,left,,1\n").assertRefused("lacks tooth 1, 3");
        run.apply(HEADER + "profile,2,left,36,1\nprofile,2,left,37,1\n").assertRefused("roll lengths");
        run.apply("kind,tooth,flank,x,y,z\npitch,1,left,18,3,0\n").assertRefused("--probe-radius");
        Cli.run(
                        "inspect",
                        Repository.write(
                                folder.resolve("cw.csv"),
                                "kind,tooth,flank,x,y,z\npitch,1,left,17.6,3.6,0\npitch,2,left,17.97,-1.08,0\n"),
                        "--gear",
                        Gears.example("spur.gw"),
                        "--probe-radius",
                        0)
                .assertRefused("line 3", "counter-clockwise");
    }

    /** ISO 16610-21: half of a wave as long as the cut-off passes. */
    @Test
    void aDenseScanIsFilteredLikeASparseOne() {
        Trace dense = Trace.of(
                        new TracePlace(TraceKind.PROFILE, 1, FlankSide.LEFT, 0),
                        Datasets.of(10_000, i -> i / 1000.0),
                        Datasets.of(10_000, i -> Math.sin(2 * Math.PI * i / 1000)))
                .filtered(1);
        IntStream.range(1000, 9000).forEach(i -> assertEquals(Math.sin(2 * Math.PI * i / 1000) / 2, dense.um(i), 3e-4));
    }
}
