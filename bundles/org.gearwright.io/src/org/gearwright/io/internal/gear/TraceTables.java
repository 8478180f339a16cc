package org.gearwright.io.internal.gear;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableReader;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.ProbedPoint;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;

/**
 * A gear's measurement as one long table. Each row has a kind (profile, helix, pitch or runout), a tooth and a flank, and then
 * either a position and a deviation, or a ball's centre. An optional column, level, tells traces on one flank apart.
 */
public final class TraceTables {
    static final int MOST_POINTS = 20_000;
    static final int MOST_TRACES = 1000;
    static final String OVER_LIMIT =
            " is beyond the limits: 2 to " + MOST_POINTS + " points, and " + MOST_TRACES + " traces";

    private static final List<Column> PLACE = List.of(
            Column.named("kind", "type"), Column.named("tooth", "zahn"), Column.named("flank", "side", "flanke"));
    private static final List<Column> DEVIATION =
            List.of(Column.named("position", "pos"), Column.named("deviation", "dev"));
    private static final List<Column> CENTRE = List.of(Column.named("x"), Column.named("y"), Column.named("z"));
    private static final Column LEVEL = Column.named("level");
    private static final double LARGEST_PER_MODULE = 0.3;

    /** What a table held. */
    public record Content(InputFile file, GearTraces traces) {}

    private final GearBody gear;
    private final Teeth teeth;
    private final LengthUnit unit;
    private final OptionalDouble probeRadius;
    private final Vec3 origin;
    private final Map<TracePlace, List<double[]>> samples = new LinkedHashMap<>();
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

    public Content read(Path path, Map<String, String> renamed) {
        List<Column> columns = joined(PLACE, probeRadius.isPresent() ? CENTRE : DEVIATION);
        Optional<Table> levelled = attempt(path, joined(columns, List.of(LEVEL)), renamed);
        if (levelled.isEmpty()
                && probeRadius.isEmpty()
                && attempt(path, joined(PLACE, CENTRE), renamed).isPresent()
                && attempt(path, columns, renamed).isEmpty()) {
            throw new InputException(
                    path
                            + ": the table holds points; give the probe radius (--probe-radius), or 0 if they are surface points");
        }
        Table table = levelled.orElseGet(() -> TableReader.read(path, columns, renamed));
        for (Row row : table.rows()) {
            take(table, row, levelled.isPresent());
        }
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
                            runout.isEmpty() ? Optional.empty() : Optional.of(round(runout, "the runout"))));
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    private static List<Column> joined(List<Column> first, List<Column> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** A fault other than a missing column comes again when the table is read in earnest. */
    private static Optional<Table> attempt(Path path, List<Column> columns, Map<String, String> renamed) {
        try {
            return Optional.of(TableReader.read(path, columns, renamed));
        } catch (InputException otherColumns) {
            return Optional.empty();
        }
    }

    private void take(Table table, Row row, boolean levelled) {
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
        double level = levelled && !table.text(row, "level").isEmpty()
                ? length(table, row, "level")
                : profile ? 0 : teeth.rollAt(gear.gridArea().meanPoint().radius());
        TracePlace place = new TracePlace(profile ? TraceKind.PROFILE : TraceKind.HELIX, tooth, side, level);
        List<double[]> line = samples.computeIfAbsent(place, fresh -> new ArrayList<>());
        line.add(point.map(touch -> profile
                        ? new double[] {touch.roll(), um, touch.z()}
                        : new double[] {touch.z(), um, touch.roll()})
                .orElseGet(() -> new double[] {length(table, row, "position"), um, level}));
        if (line.size() > MOST_POINTS || samples.size() > MOST_TRACES) {
            throw table.fault(row, "the " + place + OVER_LIMIT);
        }
    }

    /** Each sample is a position, a deviation and a level. */
    private Trace trace(TracePlace place, List<double[]> line) {
        DoubleSummaryStatistics levels =
                line.stream().mapToDouble(sample -> sample[2]).summaryStatistics();
        long places = line.stream().mapToDouble(sample -> sample[0]).distinct().count();
        double across = place.kind() == TraceKind.PROFILE
                ? teeth.faceWidth()
                : Math.abs(teeth.rollAt(gear.tipEndRadius()) - teeth.rollAt(gear.rootEndRadius()));
        if (places < 0.75 * line.size() || levels.getMax() - levels.getMin() > 0.25 * across) {
            throw new InputException(
                    "the " + place + " looks like several traces in one; tell them apart by a column 'level'");
        }
        return new Trace(new TracePlace(place.kind(), place.tooth(), place.flank(), levels.getAverage()), line);
    }

    /** The gear's turn on the table shifts all points of a flank alike, and so is taken out with the first of them. */
    private ProbedPoint probed(Table table, Row row, int tooth, FlankSide side) {
        Vec3 centre = new Vec3(length(table, row, "x"), length(table, row, "y"), length(table, row, "z")).minus(origin);
        ProbedPoint point;
        try {
            point = ProbedPoint.of(teeth, tooth, side, centre, probeRadius.orElseThrow());
        } catch (InputException fault) {
            throw table.fault(row, String.valueOf(fault.getMessage()));
        }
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
        String stated = table.unitOf("deviation");
        double um = stated.matches("(?iu)|[uµμ]m|microns?")
                ? table.number(row, "deviation", "")
                : 1000 * length(table, row, "deviation");
        if (Math.abs(um) > 1000 * teeth.normalModule()) {
            throw table.fault(
                    row,
                    "deviation is " + Texts.quoted(table.text(row, "deviation"))
                            + ", which is more than the module; check the unit and the decimal mark");
        }
        return um;
    }

    private double length(Table table, Row row, String column) {
        String stated = table.unitOf(column);
        LengthUnit used = stated.isEmpty()
                ? unit
                : LengthUnit.named(stated)
                        .orElseThrow(() -> new InputException(table.file().path() + ": column " + column + " is in "
                                + Texts.quoted(stated) + "; it must be in mm or in"));
        double value = table.number(row, column, "") * used.millimetres();
        if (Math.abs(value) > 1e6) {
            throw table.fault(row, column + " is too large for any part; a decimal mark may be lost");
        }
        return value;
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
