package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.cli.internal.Main;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Relief;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.RtlFile;
import org.gearwright.io.internal.gear.TraceTables;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.Points;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Findings;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TraceRule;
import org.gearwright.model.internal.Kind;
import org.gearwright.report.internal.chart.LineChart;
import org.gearwright.report.internal.chart.PitchChart;
import org.gearwright.report.internal.chart.TraceChart;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** January's datasets carry measured data from reader to chart, and nothing else pays for them. */
class DatasetsTest {
    private static final double[] PROFILE_UM = {0, 3, -1, 4, 2, -2, 1};
    private static final double[] RUNOUT_UM = {7, 1, 4, 2, 9, 0, 5, 3, 8, 6, 11, 10};

    @TempDir
    Path folder;

    /** The profile is at roll lengths 1 to 7, and is listed from its tip. */
    private GearTraces traces() {
        StringBuilder csv = new StringBuilder("kind,tooth,flank,position,deviation\n");
        for (int i = PROFILE_UM.length; i > 0; i--) {
            csv.append("profile,1,right," + i + "," + PROFILE_UM[i - 1] + "\n");
        }
        for (int i = 0; i < RUNOUT_UM.length; i++) {
            csv.append("runout," + (i + 1) + ",,," + RUNOUT_UM[i] + "\n");
        }
        Gear gear = (Gear) Kind.named("gear").create();
        gear.setTeeth(RUNOUT_UM.length);
        return new TraceTables(GearModels.body(gear), LengthUnit.MILLIMETRE, OptionalDouble.empty(), Vec3.ZERO)
                .read(Repository.write(folder.resolve("traces.csv"), csv.toString()), Map.of(), Map.of())
                .traces();
    }

    /** A change to the dataset that was handed out leaves the value as it was. */
    private static void assertHolds(Supplier<DoubleDataset> accessor, double... expected) {
        accessor.get().fill(99);
        assertArrayEquals(expected, accessor.get().getData(), 1e-12);
    }

    /** The places are the values, but for a scale and a shift. */
    private static void assertDrawn(double[] values, IntToDoubleFunction place) {
        double scale = (place.applyAsDouble(1) - place.applyAsDouble(0)) / (values[1] - values[0]);
        assertTrue(Math.abs(scale) > 1, "scale " + scale);
        for (int i = 0; i < values.length; i++) {
            assertEquals(values[i] - values[0], (place.applyAsDouble(i) - place.applyAsDouble(0)) / scale, 1e-9);
        }
    }

    private static List<List<Xy>> areas(Drawing drawing, Colour colour) {
        return drawing.marks().stream()
                .filter(mark ->
                        mark instanceof Drawing.Area area && area.colour().equals(colour))
                .map(mark -> ((Drawing.Area) mark).points())
                .toList();
    }

    private static double middleHeight(List<Xy> outline) {
        var heights = outline.stream().mapToDouble(Xy::y).summaryStatistics();
        return (heights.getMin() + heights.getMax()) / 2;
    }

    @Test
    void aTraceReachesItsChart() {
        Trace trace = traces().traces().get(0);
        assertHolds(trace::positions, 1, 2, 3, 4, 5, 6, 7);
        assertHolds(trace::um, PROFILE_UM);
        assertHolds(trace.within(new Span(2, 4.5)).orElseThrow()::um, 3, -1, 4);
        assertTrue(trace.within(new Span(2.1, 2.9)).isEmpty());

        Span all = new Span(1, 7);
        Curve curve = Curve.evaluate(trace, new TraceRule(all, all, 6, 1, 0), at -> 0);
        Drawing chart = TraceChart.draw(
                        TraceKind.PROFILE,
                        new Findings(List.of(curve), Map.of(), OptionalDouble.empty()),
                        new Teeth(20, 2, 0.35, 0, 0, 10, false, Relief.NONE),
                        (item, side) -> Optional.empty())
                .get(0);
        List<Xy> line = chart.marks().stream()
                .filter(mark ->
                        mark instanceof Drawing.Line drawn && drawn.points().size() == PROFILE_UM.length)
                .map(mark -> ((Drawing.Line) mark).points())
                .findFirst()
                .orElseThrow();
        assertDrawn(PROFILE_UM, i -> line.get(i).x());
    }

    @Test
    void aRoundReachesItsChart() {
        GearTraces measured = traces();
        Round runout = measured.runout().orElseThrow();
        assertHolds(runout::um, RUNOUT_UM);
        assertHolds(runout.steps(1)::um, -3, -6, 3, -2, 7, -9, 5, -2, 5, -2, 5, -1);
        assertHolds(runout.steps(5)::um, 4, -7, -2, -9, -1, -7, 4, -1, 6, -3, 11, 5);
        assertHolds(runout.steps(12)::um, new double[12]);
        assertEquals(11, runout.range());
        assertEquals(5.5, runout.mean(), 1e-12);
        assertEquals(9, runout.steps(1).largestSize());

        List<List<Xy>> bars = areas(
                PitchChart.draw(measured, FlankSide::label, (item, side) -> Optional.empty())
                        .get(0),
                Colour.ACCENT);
        assertDrawn(RUNOUT_UM, i -> middleHeight(bars.get(i)));
    }

    @Test
    void aCloudReachesItsChart() {
        Path file = Repository.write(folder.resolve("cloud.csv"), "x,y,z\n1,2,3\n4,5,7\n7,8,2\n");
        Points points = PointFiles.inMillimetres().readCloud(file).points();
        Points moved = points.minus(new Vec3(1, 2, 3));
        assertArrayEquals(new int[] {3, 3}, points.coordinates().getShape());
        assertHolds(points::coordinates, 1, 2, 3, 4, 5, 7, 7, 8, 2);
        assertEquals(List.of(Vec3.ZERO, new Vec3(3, 3, 4), new Vec3(6, 6, -1)), moved);

        List<List<Xy>> dots = areas(
                LineChart.dots("z", "point", Datasets.numbers(3), Datasets.column(moved.coordinates(), 2)),
                Colour.EXTRA_METAL);
        assertDrawn(new double[] {3, 7, 2}, i -> middleHeight(dots.get(i)));
    }

    @Test
    void aCloudOfNoPointsIsRefusedInWords() {
        Cli.run("fit", "sphere", Repository.write(folder.resolve("none.ds"), "0\n"), "--origin", "1,2,3")
                .assertRefused("none.ds", "points");
    }

    @Test
    void aTopographyHasARowForEachSection() {
        double[] mm = {0.001, -0.007, 0.003, 0.001, 0, 0.006};
        Topography flank = Topography.ofMillimetres(new GridShape(1, 2, 1, 3), mm);
        assertEquals(0.001, mm[0]);
        assertArrayEquals(new int[] {2, 3}, flank.um().getShape());
        assertHolds(flank::um, 1, -7, 3, 1, 0, 6);
        assertEquals(4, flank.rmsUm(), 1e-12);
        assertEquals(7, flank.maxUm(), 1e-12);
        Topography flat = Topography.ofMillimetres(new GridShape(1, 2, 1, 9), new double[18]);
        assertEquals(2, Topography.rmsUm(List.of(flank, flat)), 1e-12);
    }

    /** Two runs out and one back: each direction weighs the same. */
    @Test
    void aLaserLogIsAveragedOverItsRuns() {
        RtlFile laser = RtlFile.read(
                Repository.write(
                        folder.resolve("x.rtl"),
                        "TARGET DATA::\nTargets: 0 50\nDEVIATIONS::\nRun Target Data:\n1 1 1\n1 2 2\n2 2 9\n2 1 4\n3 1 3\n3 2 4\n"));
        assertHolds(laser::targetsMm, 0, 50);
        assertHolds(laser::outUm, 2, 3);
        assertHolds(laser::backUm, 4, 9);
        assertHolds(laser::meanUm, 3, 6);
        assertEquals(6, laser.reversalUm(), 1e-12);
    }

    @Test
    void onlyCommandsWithMeasuredDataLoadJanuary() throws IOException, InterruptedException {
        assertTrue(loadsJanuary("fit", "cylinder", Repository.example("cylindrical/bore-simulated.ds")));
        for (String model : List.of("cam/flat.gw", "face/gear.gw", "cylindrical/spur.gw")) {
            assertFalse(loadsJanuary("show", Repository.example(model)), model);
        }
        assertFalse(loadsJanuary(
                "post",
                Repository.example("five-axis/hemisphere.apt"),
                "--machine",
                Repository.example("five-axis/table-ac.gw"),
                "--errors",
                Repository.example("five-axis/errors.csv"),
                "-o",
                folder.resolve("part.nc")));
    }

    private boolean loadsJanuary(Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertEquals(0, process.waitFor());
        return said.contains(" org.eclipse.january.");
    }
}
