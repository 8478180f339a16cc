package org.gearwright.tasks.centre.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.measuring.internal.result.Evaluation;
import org.gearwright.measuring.internal.result.FlankMap;
import org.gearwright.measuring.internal.result.Thickness;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TracePlace;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.internal.inspect.GearInspection;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.internal.inspect.TraceOptions;
import org.gearwright.tasks.internal.measure.PaintedTooth;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Part;

/**
 * A finished measurement.
 *
 * @param source a sentence on where the readings came from
 * @param inspection present for a spur or helical gear with traces or pitch
 */
public record MeasureResult(
        MeasureJob job,
        boolean simulated,
        String source,
        String machine,
        Requirement requirement,
        Evaluation evaluation,
        Map<String, Round> pitch,
        Optional<Round> runout,
        List<FlankMap> topographies,
        Optional<GearInspection> inspection)
        implements CentreResult {
    /** The usual evaluation, which classes a gear and holds it to nothing. */
    public static final Requirement NO_REQUIREMENT =
            new Requirement(Standard.ISO1328_2013, OptionalInt.empty(), Map.of(), false);

    private static final TraceOptions USUAL =
            new TraceOptions(Optional.empty(), Optional.empty(), OptionalDouble.empty(), OptionalInt.empty(), false);

    public static MeasureResult of(
            MeasureJob job,
            MeasuringMachine machine,
            String remark,
            List<FeatureReadings> readings,
            Requirement requirement) {
        Evaluation evaluation = new Evaluation(job.finder(), job.finder().align(readings), readings);
        Map<String, Round> pitch = evaluation.pitch();
        Optional<Round> runout = evaluation.runout();
        List<Trace> traces = evaluation.traces();
        Map<FlankSide, Round> bySide = new EnumMap<>(FlankSide.class);
        Arrays.stream(FlankSide.values())
                .filter(side -> pitch.containsKey(side.label()))
                .forEach(side -> bySide.put(side, pitch.get(side.label())));
        return new MeasureResult(
                job,
                machine.isSimulated(),
                CentreResult.sourceOf(machine, remark),
                machine.description(),
                requirement,
                evaluation,
                pitch,
                runout,
                evaluation.topographies(),
                job.part()
                        .gear()
                        .filter(gear -> !pitch.isEmpty() || !traces.isEmpty())
                        .map(gear -> GearInspection.ofTraces(
                                job.part().name(),
                                gear,
                                new GearTraces(traces, bySide, runout),
                                Optional.empty(),
                                USUAL,
                                requirement)));
    }

    @Override
    public Report report(SheetFields fields) {
        return MeasureReport.of(this, fields);
    }

    /** Traces, pitch and runout of a spur or helical gear. */
    @Override
    public byte[] tracesCsv() {
        StringBuilder text = new StringBuilder(heading() + "kind,tooth,flank,position,deviation,level\n");
        for (Trace trace : evaluation.traces()) {
            TracePlace place = trace.place();
            for (int i = 0; i < trace.size(); i++) {
                text.append(String.join(
                                ",",
                                place.kind().label(),
                                "" + place.tooth(),
                                place.flank().label(),
                                Decimals.fixed(trace.position(i), 6),
                                Decimals.fixed(trace.um(i), 5),
                                Decimals.fixed(place.level(), 4)))
                        .append('\n');
            }
        }
        pitch.forEach((flank, round) -> {
            int facing = evaluation.part().toothed().flank(flank).orElseThrow().facing();
            IntStream.range(0, round.size())
                    .forEach(i -> text.append(
                            "pitch," + (i + 1) + "," + flank + ",," + Decimals.fixed(facing * round.at(i), 5) + ",\n"));
        });
        runout.ifPresent(round -> IntStream.range(0, round.size())
                .forEach(i -> text.append("runout," + (i + 1) + ",,," + Decimals.fixed(round.at(i), 5) + ",\n")));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The flank's surface points, in the frame of the nominal grid that {@code grid} writes and {@code correct} reads. */
    public byte[] gridCsv(FlankMap map) {
        Part design = job.part()
                .design()
                .orElseThrow(() -> new InputException("grids can be written only for a part that has a model"));
        Grid<SurfacePoint> nominal = FlankGrid.of(
                        design, map.flank(), map.topography().shape(), OptionalDouble.empty())
                .points();
        // Where settings can undo a wrong thickness, only the whole tooth's turn is taken out, and each flank keeps
        // half of the error.
        boolean keepsThickness = !design.isAlignedOnEachFlank()
                || design.hasSettings() && job.part().thicknessKnown();
        Optional<FlankMap> opposite = map.opposite(topographies).filter(other -> keepsThickness);
        double turn = opposite.map(other -> (map.turn() - other.turn()) / 2).orElse(0.0);
        Grid<Vec3> points = Grid.generate(
                nominal.shape(),
                i -> nominal.get(i)
                        .offset(map.topography().um(nominal.shape().indexAt(i)) / 1000
                                + turn * ToothFlank.heightPerTurn(nominal.get(i)))
                        .position());
        return (heading() + PointFiles.measuredCsv(points, 7, opposite.isPresent() && design.isAlignedOnEachFlank()))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Empty unless both flanks of a tooth were touched, and the model knows the thickness. */
    public Optional<Thickness> thickness() {
        return Thickness.of(evaluation.part(), pitch, topographies)
                .filter(found -> job.part().thicknessKnown());
    }

    /** The first tooth's grids, painted on the part. */
    @Override
    public List<Report.Block> details() {
        List<PaintedTooth.Patch> patches = topographies.stream()
                .limit(2)
                .map(map -> new PaintedTooth.Patch(
                        "Tooth " + map.tooth() + ", " + map.flank() + " flank",
                        map.flank(),
                        map.places(),
                        map.topography()))
                .toList();
        return patches.isEmpty()
                ? List.of()
                : List.of(
                        new Report.Heading("On the part"),
                        PaintedTooth.figures(new PaintedTooth(evaluation.part().toothed()).scenes(patches)));
    }

    private String heading() {
        return simulated ? "# Simulated\n" : "";
    }

    /** For each item that was measured, the value largest in size, with its sign. Slopes of other than involute gears are over their grids. */
    public Map<Item, Double> worstUm() {
        Map<Item, Double> worst = new EnumMap<>(Item.class);
        BiConsumer<Item, Double> offer =
                (item, um) -> worst.merge(item, um, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
        inspection.ifPresent(sheet -> Item.CLASSED.forEach(item -> Arrays.stream(FlankSide.values())
                .flatMapToDouble(side -> Arrays.stream(
                        sheet.findings().valuesOf(item, side, sheet.teeth().outwards())))
                .forEach(um -> offer.accept(item, um))));
        evaluation
                .part()
                .toothed()
                .flanks()
                .forEach(flank -> unclassedUm(flank.name())
                        .forEach((item, values) -> Arrays.stream(values).forEach(um -> offer.accept(item, um))));
        return worst;
    }

    /** One flank's values, for other than spur and helical gears. */
    Map<Item, double[]> unclassedUm(String flank) {
        Map<Item, double[]> values = new EnumMap<>(Item.class);
        if (job.part().gear().isPresent()) {
            return values;
        }
        Optional.ofNullable(pitch.get(flank)).ifPresent(round -> {
            values.put(Item.SINGLE_PITCH, new double[] {round.steps(1).largestSize()});
            values.put(Item.TOTAL_PITCH, new double[] {round.range()});
        });
        runout.ifPresent(round -> values.put(Item.RUNOUT, new double[] {round.range()}));
        List<FlankMap> maps =
                topographies.stream().filter(map -> map.flank().equals(flank)).toList();
        if (!maps.isEmpty()) {
            values.put(
                    Item.PROFILE_SLOPE,
                    maps.stream().mapToDouble(FlankMap::profileSlopeUm).toArray());
            values.put(
                    Item.HELIX_SLOPE,
                    maps.stream().mapToDouble(FlankMap::lengthSlopeUm).toArray());
        }
        return values;
    }
}
