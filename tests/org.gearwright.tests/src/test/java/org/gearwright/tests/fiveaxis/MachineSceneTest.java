package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.model.internal.Kind;
import org.gearwright.nc.internal.cl.ClOptions;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.tasks.machining.internal.MachineJog;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.PostedProgram;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import org.gearwright.tasks.machining.internal.ProgramReport;
import org.gearwright.tasks.machining.internal.ProgramScenes;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drawn machine, held to the points and directions of a CL file and to ISO 841. */
class MachineSceneTest {
    private static final List<Vec3> TIPS = List.of(new Vec3(10, 20, 5), new Vec3(-30, 15, 12), new Vec3(25, -40, 0));

    /** The words are rounded to a micrometre and a thousandth of a degree, on an arm of up to 300 mm. */
    private static final double ROUNDING_MM = 0.01;

    /** The leans are as far as each layout can tilt the tool towards x and y. */
    @ParameterizedTest
    @CsvSource({
        "mill-3, 0, 0,",
        "table-a, 0, 1, A.pivotZ=-40",
        "table-b, 1, 0, B.reversed=true",
        "table-ac, 1, 1, C.pivotY=12",
        "table-bc, 1, 1, B.pivotZ=35",
        "table-nutating, 1, 1, C.reversed=true",
        "head-table, 1, 1, B.pivotX=8",
        "head-head, 1, 1, A.reversed=true",
        "head-bc, 1, 1, C.pivotX=20",
        "head-nutating, 1, 1,"
    })
    void theDrawnToolMeetsThePathOnTheDrawnTable(
            String layout, int leanX, int leanY, String oddity, @TempDir Path folder) throws IOException {
        Path machine = folder.resolve("machine.gw");
        Cli.json(
                "new",
                "machine",
                machine,
                "layout=" + layout,
                "originX=30",
                "originY=-20",
                "originZ=80",
                "toolLengths=1:135");
        if (oddity != null) {
            Cli.json("set", machine, oddity);
        }
        List<Vec3> axes = IntStream.range(0, TIPS.size())
                .mapToObj(i -> new Vec3(leanX * (0.5 - 0.2 * i), leanY * (0.1 + 0.3 * i), 1).unit())
                .toList();
        ProgramScenes scenes = post(machine, axes, folder);
        int met = 0;
        for (int sample = 0; sample < scenes.size(); sample++) {
            Vec3 tip = scenes.path().points().get(sample);
            for (Scene scene : List.of(scenes.withTool(sample), scenes.onMachine(sample))) {
                Body cutter = scene.bodies().get(scene.bodies().size() - 1);
                Vec3 end = cutter.vertices()
                        .min(Comparator.comparingDouble(cutter.pose().z()::dot))
                        .orElseThrow();
                assertEquals(0, end.distanceTo(scene.trail().at(sample)), ROUNDING_MM);
                for (int i = 0; i < TIPS.size(); i++) {
                    if (TIPS.get(i).distanceTo(tip) < 1e-6) {
                        assertEquals(
                                0,
                                scene.trail()
                                        .pose()
                                        .direction(axes.get(i))
                                        .angleTo(cutter.pose().z()),
                                1e-4);
                        met++;
                    }
                }
            }
        }
        assertEquals(2 * TIPS.size(), met);
    }

    private static ProgramScenes post(Path machine, List<Vec3> axes, Path folder) throws IOException {
        Path cl = Files.writeString(
                folder.resolve("path.apt"),
                IntStream.range(0, TIPS.size())
                        .mapToObj(i -> "GOTO/" + numbers(TIPS.get(i)) + "," + numbers(axes.get(i)) + "\n")
                        .collect(Collectors.joining(
                                "", "UNITS/MM\nMULTAX\nLOADTL/1\nSPINDL/RPM,8000,CLW\nFEDRAT/MMPM,1000\n", "FINI\n")));
        try (OutputFiles outputs = new OutputFiles(List.of())) {
            return new ProgramReport(PostedProgram.fromCl(
                            cl,
                            ClOptions.NONE,
                            () -> MachineSetup.read(machine, List.of()),
                            ProgramOptions.USUAL,
                            folder.resolve("path.nc"),
                            outputs,
                            Progress.NONE))
                    .scenes(false);
        }
    }

    private static String numbers(Vec3 vector) {
        return String.format(Locale.ROOT, "%.9f,%.9f,%.9f", vector.x(), vector.y(), vector.z());
    }

    @Test
    void aTableGoesAgainstItsAxesAndAHeadWithThem() {
        MachineJog jog = MachineJog.of(Kind.named("machine").create());
        assertEquals(
                "XYZCA", jog.ranges().stream().map(MachineJog.Range::letter).collect(Collectors.joining()));
        Scene moved = jog.scene(new double[] {10, 20, 30, 0, 0});
        Scene still = jog.scene(new double[5]);
        assertEquals(0, table(moved).shift().minus(table(still).shift()).distanceTo(new Vec3(-10, -20, 0)), 1e-9);
        assertEquals(0, tool(moved).shift().minus(tool(still).shift()).distanceTo(new Vec3(0, 0, 30)), 1e-9);
        assertEquals(0, table(jog.scene(new double[] {0, 0, 0, 90, 0})).x().distanceTo(new Vec3(0, -1, 0)), 1e-9);
        assertEquals(0, table(jog.scene(new double[] {0, 0, 0, 0, 90})).z().distanceTo(new Vec3(0, 1, 0)), 1e-9);
    }

    private static Pose table(Scene scene) {
        return scene.bodies().get(0).pose();
    }

    private static Pose tool(Scene scene) {
        return scene.bodies().get(scene.bodies().size() - 1).pose();
    }

    @Test
    void aMachinesReportHasItsPicture(@TempDir Path folder) {
        Path report = folder.resolve("report.html");
        Cli.json("show", Repository.example("five-axis/table-ac.gw"), "--report", report);
        assertTrue(Repository.text(report).contains("sizes are schematic"));
    }
}
