package org.gearwright.tests.bevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BevelPairTest {
    private static final Path DUPLEX = Repository.example("bevel/duplex-8x43.gw");
    private static final Path SPIRAL = Repository.example("bevel/spiral-14x39.gw");

    @TempDir
    Path folder;

    private Path copy(Path pair, String name, String... assignments) {
        Path file = Repository.write(folder.resolve(name), Repository.text(pair));
        Cli.json("set", file, List.of(assignments));
        return file;
    }

    private Path grid(Path pair, String flank, String name) {
        Cli.json("grid", pair, "--flank", flank, "--table-rotation", 0, "-o", folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void firstSettingsFollowTheBlankAndOthersGoStale() {
        Path file = folder.resolve("pair.gw");
        double radial = Cli.number(
                Cli.json("new", "bevel-pair", file, "outerDiameter=100"), "attributes", "wheel.convex.radial");
        assertEquals(
                2 * radial,
                Cli.number(Cli.json("set", file, "outerDiameter=200"), "attributes", "wheel.convex.radial"),
                1e-6);
        Cli.json("set", file, "pinion.concave.roll2C=0.01");
        assertTrue(
                Cli.json("set", file, "faceWidth=30").get("warnings").toString().contains("blank has changed"));
        Cli.run("grid", file, "--flank", "pinion.concave", "-o", folder.resolve("grid.csv"))
                .assertRefused("blank has changed", "synthesize");
        assertEquals(0.01, Cli.number(Cli.json("set", file, "settings=given"), "attributes", "pinion.concave.roll2C"));
        assertEquals(0, Cli.number(Cli.json("set", file, "settings=first"), "attributes", "pinion.concave.roll2C"));
        Repository.write(file, Repository.text(file).replaceFirst("roll2C=\"0.0\"", "roll2C=\"0.1\""));
        assertTrue(Cli.json("show", file).get("warnings").toString().contains("are not used"));
    }

    @Test
    void duplexFlanksShareTheMachineButNotTheBlade() {
        Path file = copy(DUPLEX, "pair.gw", "pinion.convex.radial=117.39", "pinion.convex.pointRadius=112.2");
        JsonObject shown = Cli.json("show", file);
        assertEquals(117.39, Cli.number(shown, "attributes", "pinion.concave.radial"));
        assertEquals(114.966, Cli.number(shown, "attributes", "pinion.concave.pointRadius"));
        Cli.run("set", file, "wheel.concave.radial=116", "wheel.convex.radial=117")
                .assertRefused("are one setting");
        Cli.run("set", file, "wheel.toeTipR=90", "wheel.toeTipZ=-50").assertRefused("bound no tooth");
    }

    /** The proof is a second part, cut with the same faults after the correction. */
    @Test
    void newSettingsAreCorrectedOnThePair() {
        Path made = copy(
                DUPLEX,
                "made.gw",
                "pinion.concave.helical1=-0.566",
                "pinion.concave.roll2C=0.001",
                "pinion.convex.bladeAngle=-24.9");
        List<Object> files = new ArrayList<>();
        for (String flank : List.of("pinion.concave", "pinion.convex")) {
            files.addAll(List.of(
                    "--nominal",
                    flank + "=" + grid(DUPLEX, flank, flank + ".csv"),
                    "--measured",
                    flank + "=" + grid(made, flank, flank + "-made.csv")));
        }
        Path fixed = folder.resolve("fixed.gw");
        JsonObject found = Cli.json(
                "correct",
                DUPLEX,
                files,
                "--method",
                "fit",
                "--settings",
                "helical1,roll2C,pinion.convex.bladeAngle",
                "-o",
                fixed);
        JsonObject settings = Cli.json("show", fixed).getAsJsonObject("attributes");
        assertEquals(
                -0.766 + Cli.number(found, "corrections", "pinion.concave.helical1"),
                Cli.number(settings, "pinion.convex.helical1"),
                1e-9);
        Path again = copy(
                fixed,
                "again.gw",
                "pinion.concave.helical1=" + (Cli.number(settings, "pinion.concave.helical1") + 0.2),
                "pinion.concave.roll2C=" + Decimals.exact(Cli.number(settings, "pinion.concave.roll2C") + 0.001),
                "pinion.convex.bladeAngle=" + (Cli.number(settings, "pinion.convex.bladeAngle") + 0.1));
        assertTrue(Cli.number(found, "before_rms_um") > 5);
        for (String flank : List.of("pinion.concave", "pinion.convex")) {
            assertEquals(
                    0,
                    Cli.number(
                            Cli.json(
                                    "inspect",
                                    "--nominal",
                                    folder.resolve(flank + ".csv"),
                                    "--measured",
                                    grid(again, flank, flank + "-again.csv"),
                                    "--match",
                                    "rotation"),
                            "rms_um"),
                    0.1);
        }
        Cli.run("correct", fixed, files, "-o", folder.resolve("twice.gw")).assertRefused("already corrected");
    }

    /** By Tredgold's rule a 20° pinion without spiral or shift is undercut below about 17 teeth. */
    @ParameterizedTest
    @CsvSource({
        "pinion.teeth=12 wheel.teeth=60 spiralAngle=5 profileShift=0, is undercut where it should work",
        "pinion.teeth=20 wheel.teeth=80 spiralAngle=5 profileShift=0, ",
        "pinion.teeth=9 profileShift=0.9 thicknessShift=-0.1, pinion's tips are pointed",
        "thicknessShift=-0.25, wheel's space leaves a point width",
        "pinion.concave.edgeRadius=2.2, pinion's concave flank has interference",
        "wheel.concave.slidingBase=3, wheel's root leaves a clearance",
        "offset=85, lower offset"
    })
    void faultsAreNamed(String words, String fault) {
        String warnings = Cli.json("new", "bevel-pair", folder.resolve("pair.gw"), List.of(words.split(" ")))
                .get("warnings")
                .toString();
        assertTrue(fault == null ? warnings.equals("[]") : warnings.contains(fault), warnings);
    }

    @Test
    void theFiveAxesAreThoseOfASeparateImplementation() {
        Path table = folder.resolve("axes.csv");
        Cli.json("cutter-path", DUPLEX, "--member", "pinion", "--roll=-0.2,0.2", "--steps", 2, "-o", table);
        for (int i = 0; i < 3; i++) {
            for (String axis : List.of("psi", "X", "Y", "Z", "A", "B")) {
                assertEquals(
                        Data.of("cnc").get(i).number(axis),
                        Data.in(table).get(i).number(axis),
                        1e-4,
                        axis);
            }
        }
        Cli.run(
                        "cutter-path",
                        copy(SPIRAL, "hobbed.gw", "wheel.concave.bladeGroups=5"),
                        "--member",
                        "wheel",
                        "-o",
                        folder.resolve("hobbed.apt"))
                .assertRefused("face hobbing");
    }

    /** Uses no equation of meshing: the cutters' cones are swept along the file, and must touch each flank all over and never enter it. */
    @ParameterizedTest
    @CsvSource({"spiral-14x39, PINION", "duplex-8x43, PINION", "duplex-8x43, WHEEL"})
    void theClFileCutsTheSolidsFlanksAndIsPosted(String name, PairKind.Member member) {
        Path pair = Repository.example("bevel/" + name + ".gw");
        Path cl = folder.resolve("cut.apt");
        Cli.json("cutter-path", pair, "--member", member.key(), "--spaces", 2, "-o", cl);
        Model gear = Members.pick(ModelFiles.read(pair), Optional.of(member));
        ToothedPart part = Part.of(gear).toothed();
        String[] tools = Repository.text(cl).split("LOADTL");
        for (ToothFlank flank : part.flanks()) {
            boolean concave = flank.name().equals("concave");
            double radius = Attribute.named(gear, flank.name() + ".pointRadius").number();
            double angle = Math.toRadians(
                    Attribute.named(gear, flank.name() + ".bladeAngle").number());
            List<double[]> moves = tools[concave ? 1 : tools.length - 1]
                    .lines()
                    .filter(line -> line.startsWith("GOTO/"))
                    .map(line -> Arrays.stream(line.substring(5).split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            for (AxialPoint place : part.outline().divided(GridShape.of(3, 3)).values()) {
                flank.ifCut(place)
                        .ifPresent(point -> assertEquals(
                                0,
                                moves.stream()
                                        .mapToDouble(move -> {
                                            Vec3 axis = new Vec3(move[3], move[4], move[5]);
                                            Vec3 from = point.position().minus(new Vec3(move[0], move[1], move[2]));
                                            double inside = (concave ? 1 : -1)
                                                    * (radius
                                                            + from.dot(axis) * Math.tan(angle)
                                                            - from.cross(axis).length())
                                                    * Math.cos(angle);
                                            // Further in than this lies the next space, and not this blade.
                                            return from.dot(axis) > 0 && inside < 1 ? inside : -1;
                                        })
                                        .max()
                                        .orElseThrow(),
                                0.001,
                                flank.name() + " at " + place));
            }
        }
        Path machine = folder.resolve("machine.gw");
        Cli.json("new", "machine", machine, "layout=table-ac");
        assertTrue(Cli.number(
                        Cli.json(
                                "post",
                                cl,
                                "--machine",
                                machine,
                                "--feed",
                                500,
                                "--spindle",
                                100,
                                "-o",
                                folder.resolve("cut.ngc")),
                        "points")
                > 5);
    }
}
