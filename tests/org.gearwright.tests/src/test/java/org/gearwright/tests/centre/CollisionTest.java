package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Progress;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.devices.ipp.internal.IppServer;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.measuring.internal.collision.Obstacle;
import org.gearwright.measuring.internal.collision.ProbeBody;
import org.gearwright.measuring.internal.collision.Sweep;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.plan.PlanCheck;
import org.gearwright.measuring.internal.plan.ProbeState;
import org.gearwright.measuring.internal.plan.ProbeStep;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.gearwright.tasks.centre.internal.MeasureJob;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionTest {
    private static final String CLAMP_ON_TEETH = "clamps=68:110 -12:12 0:215";

    @TempDir
    Path folder;

    private static Vec3 randomPoint(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    /** The distance is convex in the places on segment and triangle, so nested ternary search finds it without any geometry. */
    private static double least(DoubleUnaryOperator convex) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < 16; i++) {
            double middle = (low + high) / 2;
            if (convex.applyAsDouble(middle - 1e-6) < convex.applyAsDouble(middle + 1e-6)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return convex.applyAsDouble((low + high) / 2);
    }

    @Test
    void theTreeAgreesWithASearchOverEveryTriangle() {
        Random random = new Random(11);
        int apart = 0;
        for (int trial = 0; trial < 30; trial++) {
            List<Vec3> corners = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                Vec3 centre = randomPoint(random).times(2);
                IntStream.range(0, 3).forEach(k -> corners.add(centre.plus(randomPoint(random))));
            }
            Vec3 from = randomPoint(random);
            Vec3 to = trial % 5 == 0 ? from : randomPoint(random).times(2);
            double distance = IntStream.range(0, 6)
                    .mapToDouble(i -> least(s -> least(u -> least(v -> from.towards(to, s)
                            .distanceTo(corners.get(3 * i)
                                    .towards(corners.get(3 * i + 1), u)
                                    .plus(corners.get(3 * i + 2)
                                            .minus(corners.get(3 * i))
                                            .times(v * (1 - u))))))))
                    .min()
                    .orElseThrow();
            TriangleTree tree = new TriangleTree(
                    new TriangleMesh(corners, IntStream.range(0, 18).toArray()));
            assertTrue(tree.touches(from, to, distance + 1e-9), "trial " + trial);
            if (distance > 0.1) {
                assertFalse(tree.touches(from, to, distance - 0.01), "trial " + trial);
                apart++;
            }
        }
        assertTrue(apart > 10);
    }

    @Test
    void aFoilIsFoundInTheMiddleOfATableTurn() {
        Obstacle foil = new Obstacle(
                "foil",
                Obstacle.Role.FIXTURE,
                new TriangleTree(Primitives.box(new Vec3(95, 0, 0), new Vec3(105, 0.001, 50))),
                Pose.IDENTITY);
        Sweep ball = new Sweep(new ProbeBody.Capsule(Vec3.ZERO, Vec3.ZERO, 0.5), foil, 0, 0.001);
        Vec3 at = new Vec3(0, 100, 20);
        Position hit =
                ball.firstContact(new Position(at, 0.3), new Position(at, 2.9)).orElseThrow();
        assertEquals(Math.PI / 2 - Math.asin(0.501 / 100), hit.table(), 3e-5);
        Vec3 outside = new Vec3(0, 105.51, 20);
        assertEquals(Optional.empty(), ball.firstContact(new Position(outside, 0.3), new Position(outside, 2.9)));
    }

    /** The stylus lies along Y with its ball at Y 20: stem to 70, probe to 115, head about 115, and then the ram. */
    @ParameterizedTest
    @CsvSource({
        "ball,18:19 -0.1:0.1",
        "stem,40:41 -0.1:0.1",
        "probe,80:81 10:11",
        "head,114:116 25:26",
        "ram,190:191 15:16"
    })
    void eachBodyIsCheckedBetweenTheEndsOfAMove(String body, String ranges) {
        double[] z = Arrays.stream(ranges.split(" ")[1].split(":"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        String clamp = "-1:1 " + ranges.split(" ")[0] + " " + (300 + z[0]) + ":" + (300 + z[1]);
        MountedPart mounted =
                new MountedPart(Centres.SPEC, Master.JOB.mounted().part(), 170, 20, Clamp.parseAll(clamp));
        ProbeState start = new ProbeState(
                new ProbeTool(Stylus.parse("3x50x2"), new HeadAngles(90, 0)), new Position(new Vec3(-100, 20, 300), 0));
        List<ProbeStep> across = List.of(new ProbeStep.Go(new Position(new Vec3(100, 20, 300), 0)));
        String fault = new PlanCheck(Centres.SPEC, mounted, Alignment.NOMINAL, true)
                .fault(start, across)
                .orElseThrow();
        assertTrue(fault.startsWith("the " + body + " would hit the clamp 1"), fault);
        assertEquals(
                Optional.empty(),
                new PlanCheck(Centres.SPEC, Master.JOB.mounted(), Alignment.NOMINAL, true).fault(start, across));
    }

    /** Made once. */
    private static final class Master {
        static final MeasureJob JOB = Centres.job(Centres.MASTER, "tracedTeeth=1");
    }

    @Test
    void faultyPlansNeverReachTheDevice() throws IOException {
        Path program = Files.write(folder.resolve("plan.nc"), Master.JOB.program());
        Path fat = Repository.write(
                folder.resolve("fat.nc"), Repository.text(program).replace("M6 D3 ", "M6 D9 "));
        List<String> calls = new CopyOnWriteArrayList<>();
        try (IppServer server = Centres.serve(Centres.watched(
                Centres.machine(Master.JOB, "", Double.POSITIVE_INFINITY), (name, arguments) -> calls.add(name)))) {
            calls.clear();
            List<Object> measure = List.of(
                    "measure",
                    Centres.MASTER,
                    "--devices",
                    "--journal",
                    folder.resolve("run.journal"),
                    Centres.through(server));
            Cli.run(measure, "--set", "stylus=9x50x2").assertFailed(1, "ball of 9 mm is too large");
            Cli.run(measure, "--program", fat).assertFailed(1, "fat.nc", "the ball would hit");
            Cli.run(measure, "--set", CLAMP_ON_TEETH, "--set", "stylus=3x50x2")
                    .assertFailed(1, "would hit the clamp 1");
            Cli.run(measure, "--set", CLAMP_ON_TEETH, "--program", program).assertFailed(1, "would hit the clamp 1");
            Cli.run(measure, "--set", "xTravel=30", "--program", program)
                    .assertFailed(1, "profile 1", "X would go to", "-30 to 30");
            Cli.run(measure, "--set", "mass=151").assertFailed(1, "151.0 kg");
            Cli.run(measure, "--set", "largestDiameter=150").assertFailed(1, "160.0 mm across");
            assertEquals(List.of(), calls);
            assertFalse(Files.exists(folder.resolve("run.journal")));

            Cli.json(measure, "--program", program);
            assertTrue(calls.contains("scan"));
        }
    }

    @Test
    void aClampThatThePlanDoesNotKnowHaltsTheVirtualMachine() {
        MountedPart clamped = new MountedPart(
                Centres.SPEC, Master.JOB.mounted().part(), 170, 20, Clamp.parseAll("85:110 -12:12 0:215"));
        VirtualCentre machine = new VirtualCentre(
                Centres.SPEC,
                PlantedErrors.NONE.on(clamped),
                VirtualCentre.Traits.perfect(Centres.SPEC, Double.POSITIVE_INFINITY));
        Centres.assertFault(
                DeviceFault.Cause.UNEXPECTED_TOUCH,
                () -> Master.JOB
                        .newRun(Progress.NONE)
                        .run(new Rig(machine, List.of(), 0, 60), Optional.empty(), Progress.NONE));
    }

    @Test
    void theLargestGearIsReachedByTiltingTheHead() {
        JsonObject json = Centres.measure(
                Centres.create(folder, "large.gw", "gear", "teeth=48 module=8 faceWidth=40"),
                "tracedTeeth=1 pitch=false",
                "fHa=8");
        assertEquals(8, Cli.number(json, "worst_um", "fHa"), 0.2);
        JsonArray tools = json.getAsJsonArray("tools");
        assertTrue(Cli.number(tools, tools.size() - 1, "a_deg") < 90);
    }

    @Test
    void aWideInternalHelicalGearIsMeasuredWithoutGenerating() {
        Path ring =
                Centres.create(folder, "ring.gw", "gear", "teeth=80 module=3 internal=true helixAngle=20 faceWidth=30");
        JsonObject json = Centres.measure(ring, "tracedTeeth=1 pitch=false", "fHa=8 fHb=-12");
        assertEquals(8, Cli.number(json, "worst_um", "fHa"), 0.2);
        assertEquals(-12, Cli.number(json, "worst_um", "fHb"), 0.2);
    }

    @Test
    void aTouchFromAnotherTableAngleIsRefused() {
        ProbeTool tool = new ProbeTool(Stylus.parse("3x50x2"), new HeadAngles(90, 0));
        ProbeStep touch = new ProbeStep.Touch(new Position(new Vec3(0, 21.5, 100), 0.01), 0.5, false);
        PlanCheck check = new PlanCheck(Centres.SPEC, Master.JOB.mounted(), Alignment.NOMINAL, true);
        Vec3 before = new Vec3(0, 23, 100);
        assertEquals(Optional.empty(), check.fault(new ProbeState(tool, new Position(before, 0.01)), List.of(touch)));
        assertTrue(check.fault(new ProbeState(tool, new Position(before, 0)), List.of(touch))
                .orElseThrow()
                .contains("stands still"));
    }
}
