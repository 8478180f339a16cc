package org.gearwright.io.internal.gear;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.io.internal.table.TableReader;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.ProbedPoint;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;

/**
 * A gear's measurement as one long table. Each row has a kind (profile, helix, pitch or runout), a tooth and a flank, and then
 * either a position and a deviation, or a ball's centre. An optional column, level, tells traces on one flank apart.
 * A table of points without those labels is a scan.
 */
public final class TraceTables {
    static final int MOST_POINTS = 20_000;
    static final int MOST_TRACES = 1000;
    static final String OVER_LIMIT =
            " is beyond the limits: 2 to " + MOST_POINTS + " points, and " + MOST_TRACES + " traces";

    private static final List<Column> PLACE = List.of(
            Column.text("kind", "type"),
            Column.of("tooth", ColumnUnit.COUNT, "zahn"),
            Column.text("flank", "side", "flanke"));
    private static final double LARGEST_PER_MODULE = 0.3;

    /** What a table held, and what was assumed to read it. */
    public record Content(InputFile file, GearTraces traces, List<String> notes) {}

    /** The rows of one trace so far, each a position, a deviation and a level. */
    private static final class Samples {
        private final DoubleStream.Builder values = DoubleStream.builder();
        private int count;

        void add(double position, double um, double level) {
            values.add(position).add(um).add(level);
            count++;
        }
    }

    private final GearBody gear;
    private final Teeth teeth;
    private final LengthUnit unit;
    private final OptionalDouble probeRadius;
    private final Vec3 origin;
    private final Map<TracePlace, Samples> samples = new LinkedHashMap<>();
    private final Map<FlankSide, Map<Integer, Double>> pitch = new EnumMap<>(FlankSide.class);
    private final Map<Integer, Double> runout = new HashMap<>();
    private final Map<FlankSide, Double> firstUm = new EnumMap<>(FlankSide.class);

    /**
     * A reader for one file.
     *
     * @param unit of lengths whose heading states none
     * @param probeRadius present if the table holds ball centres, from which the origin is subtracted
     */
    public TraceTables(GearBody gear, LengthUnit unit, OptionalDouble probeRadius, Vec3 origin) {
        this.gear = gear;
        teeth = gear.teeth();
        this.unit = unit;
        this.probeRadius = probeRadius;
        this.origin = origin;
    }

    /** {@code ranges} are those of the evaluation, by which a scan's traces are told from its scraps. */
    public Content read(Path path, Map<String, String> renamed, Map<TraceKind, Span> ranges) {
        TableReader reader = TableReader.open(path);
        TableForm ofCentres = labelled(PointFiles.coordinates(unit), renamed);
        TableForm ofDeviations = labelled(
                List.of(
                        length("position", "pos"),
                        Column.of("deviation", ColumnUnit.MICROMETRE, "dev").measured()),
                renamed);
        TableForm form = probeRadius.isPresent() ? ofCentres : ofDeviations;
        if (!reader.holds(form)) {
            if (reader.holds(ofCentres)) {
                throw new InputException(path + ": the table holds points; give the probe radius ("
                        + Choice.PROBE_RADIUS.named() + "), or 0 if they are surface points");
            }
            TableForm ofScan = ScanTable.form(unit).mapping(renamed);
            if (reader.holds(ofScan)
                    || !reader.holds(TableForm.of(PLACE.subList(1, 3)).mapping(renamed))
                            && !reader.holds(ofDeviations)) {
                return new ScanTable(gear, probeRadius, origin).read(reader.read(ofScan), ranges);
            }
        }
        Table table = reader.read(form);
        table.rows().forEach(row -> take(table, row));
        try {
            Map<FlankSide, Round> rounds = new EnumMap<>(FlankSide.class);
            pitch.forEach(
                    (side, values) -> rounds.put(side, round(values, "the pitch of the " + side.label() + " flank")));
            return new Content(
                    table.file(),
                    new GearTraces(
                            samples.entrySet().stream()
                                    .map(entry -> trace(entry.getKey(), entry.getValue()))
                                    .toList(),
                            rounds,
                            runout.isEmpty() ? Optional.empty() : Optional.of(round(runout, "the runout"))),
                    List.of());
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    private TableForm labelled(List<Column> values, Map<String, String> renamed) {
        return TableForm.of(Stream.of(PLACE, values, List.of(length("level").optional()))
                        .flatMap(List::stream)
                        .toList())
                .mapping(renamed);
    }

    private Column length(String name, String... aliases) {
        return Column.of(name, ColumnUnit.MILLIMETRE, aliases).assuming(ColumnUnit.of(unit));
    }

    private void take(Table table, Row row) {
        String kind = word(
                table,
                row,
                "kind",
                probeRadius.isPresent()
                        ? List.of("profile", "helix", "lead", "pitch")
                        : List.of("profile", "helix", "lead", "pitch", "runout"));
        double number = table.number(row, "tooth", "");
        if (number != Math.rint(number) || number < 1 || number > teeth.count()) {
            throw table.fault(
                    row,
                    "tooth is " + Texts.quoted(table.text(row, "tooth")) + "; it must be a whole number from 1 to "
                            + teeth.count());
        }
        int tooth = (int) number;
        if (kind.equals("runout")) {
            putOnce(table, row, runout, tooth, deviationUm(table, row));
            return;
        }
        FlankSide side =
                word(table, row, "flank", List.of("left", "right", "l", "r")).startsWith("l")
                        ? FlankSide.LEFT
                        : FlankSide.RIGHT;
        Optional<ProbedPoint> point =
                probeRadius.isPresent() ? Optional.of(probed(table, row, tooth, side)) : Optional.empty();
        double um = point.map(ProbedPoint::um).orElseGet(() -> deviationUm(table, row));
        if (kind.equals("pitch")) {
            double arc = point.isPresent() ? um / Math.cos(teeth.transversePressureAngle()) : um;
            putOnce(table, row, pitch.computeIfAbsent(side, flank -> new HashMap<>()), tooth, teeth.facing(side) * arc);
            return;
        }
        boolean profile = kind.equals("profile");
        double level = !table.text(row, "level").isEmpty()
                ? table.number(row, "level", "")
                : profile ? 0 : teeth.rollAt(gear.gridArea().meanPoint().radius());
        TracePlace place = new TracePlace(profile ? TraceKind.PROFILE : TraceKind.HELIX, tooth, side, level);
        Samples line = samples.computeIfAbsent(place, fresh -> new Samples());
        point.ifPresentOrElse(
                touch -> line.add(profile ? touch.roll() : touch.z(), um, profile ? touch.z() : touch.roll()),
                () -> line.add(table.number(row, "position", ""), um, level));
        if (line.count > MOST_POINTS || samples.size() > MOST_TRACES) {
            throw table.fault(row, "the " + place + OVER_LIMIT);
        }
    }

    private Trace trace(TracePlace place, Samples line) {
        DoubleDataset rows = Datasets.ofRows(line.values.build().toArray(), 3);
        DoubleDataset positions = Datasets.column(rows, 0);
        DoubleDataset levels = Datasets.column(rows, 2);
        long places = Datasets.stream(positions).distinct().count();
        double across = place.kind() == TraceKind.PROFILE
                ? teeth.faceWidth()
                : Math.abs(teeth.rollAt(gear.tipEndRadius()) - teeth.rollAt(gear.rootEndRadius()));
        if (places < 0.75 * line.count || levels.peakToPeak().doubleValue() > 0.25 * across) {
            throw new InputException(
                    "the " + place + " looks like several traces in one; tell them apart by a column 'level'");
        }
        return Trace.of(
                new TracePlace(place.kind(), place.tooth(), place.flank(), Datasets.mean(levels)),
                positions,
                Datasets.column(rows, 1));
    }

    /** The gear's turn on the table shifts all points of a flank alike, and so is taken out with the first of them. */
    private ProbedPoint probed(Table table, Row row, int tooth, FlankSide side) {
        Vec3 centre = PointFiles.vector(table, row, List.of("x", "y", "z"), "").minus(origin);
        ProbedPoint point = table.at(row, () -> ProbedPoint.of(teeth, tooth, side, centre, probeRadius.orElseThrow()));
        double um = Math.IEEEremainder(
                point.um() - firstUm.computeIfAbsent(side, flank -> point.um()), 2000 * Math.PI * teeth.baseRadius());
        if (Math.abs(um) > 1000 * LARGEST_PER_MODULE * teeth.normalModule()) {
            throw table.fault(
                    row,
                    "the point lies " + Decimals.fixed(Math.abs(um) / 1000, 2) + " mm off the " + side.label()
                            + " flank of tooth " + tooth
                            + ", going by the first point; seen from +z, teeth count counter-clockwise, and flanks are named with the tip up");
        }
        return new ProbedPoint(point.roll(), point.z(), um);
    }

    private double deviationUm(Table table, Row row) {
        double um = table.number(row, "deviation", "");
        if (Math.abs(um) > 1000 * teeth.normalModule()) {
            throw table.fault(
                    row,
                    "deviation is " + Texts.quoted(table.text(row, "deviation"))
                            + ", which is more than the module; check the unit and the decimal mark");
        }
        return um;
    }

    private static String word(Table table, Row row, String column, List<String> known) {
        String word = table.text(row, column).toLowerCase(Locale.ROOT);
        if (!known.contains(word)) {
            throw table.fault(
                    row,
                    column + " is " + Texts.quoted(table.text(row, column)) + "; it must be one of "
                            + String.join(", ", known));
        }
        return word;
    }

    private static void putOnce(Table table, Row row, Map<Integer, Double> values, int tooth, double um) {
        if (values.putIfAbsent(tooth, um) != null) {
            throw table.fault(row, "tooth " + tooth + " has this value already");
        }
    }

    private Round round(Map<Integer, Double> values, String what) {
        List<Integer> missing = IntStream.rangeClosed(1, teeth.count())
                .filter(tooth -> !values.containsKey(tooth))
                .boxed()
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(what + " lacks tooth " + Texts.listed(missing));
        }
        return Round.of(teeth.count(), i -> values.get(i + 1));
    }
}
