package org.gearwright.tasks.internal.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.gear.KlingelnbergFile;
import org.gearwright.io.internal.gear.TraceTables;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Findings;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;
import org.gearwright.metrology.internal.iso.TraceRule;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Part;

/**
 * A cylindrical gear's deviations, classes and verdicts.
 *
 * @param source empty if the traces came straight from the measuring centre
 * @param measured after any removal of eccentricity; empty for a file of results
 * @param eccentricity as measured, in micrometres
 * @param unchecked items with a tolerance that were not measured on both flanks
 * @param notes what was assumed to read the source
 */
public record GearInspection(
        Origin origin,
        Teeth teeth,
        Optional<InputFile> source,
        Optional<GearTraces> measured,
        Optional<Vec3> eccentricity,
        TraceOptions options,
        Requirement requirement,
        Findings findings,
        List<Verdict> verdicts,
        List<Item> unchecked,
        List<String> warnings,
        List<String> notes) {
    private static final double FULL_COVER = 0.95;
    private static final int LEAST_PROFILE_POINTS = 150;

    /** Evaluates as the machine does, by the ranges in its file. */
    public static GearInspection ofMachineFile(Path path, TraceOptions options, Requirement requirement) {
        KlingelnbergFile file = KlingelnbergFile.read(path);
        try {
            List<String> warnings = new ArrayList<>(file.traces().isPresent() ? file.doubts() : List.of());
            if (file.traces().isEmpty() && options.changesEvaluation()) {
                throw new InputException(
                        "the file holds only results, which cannot be evaluated in another way; use the .mka file");
            }
            Teeth teeth = file.teeth();
            Optional<GearTraces> measured = file.traces()
                    .map(traces -> options.removeEccentricity() ? centred(traces, teeth, warnings) : traces);
            Findings findings = file.results()
                    .orElseGet(() -> evaluate(measured.orElseThrow(), teeth, file::rule, options, warnings));
            return new GearInspection(
                    Origin.of(file),
                    teeth,
                    Optional.of(file.file()),
                    measured,
                    file.traces().flatMap(GearTraces::eccentricity),
                    options,
                    requirement,
                    findings,
                    judge(findings, teeth, requirement, file::tolerances, warnings),
                    unchecked(findings, teeth, requirement, file::tolerances, warnings),
                    warnings,
                    List.of());
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    /** Evaluates a table of traces, ball centres or scanned points to ISO 1328-1, against the gear's design. */
    public static GearInspection ofTable(
            Model gear, Path path, PointOptions points, TraceOptions options, Requirement requirement) {
        GearBody body = Part.involuteOf(gear);
        Map<TraceKind, Span> ranges = new EnumMap<>(TraceKind.class);
        for (TraceKind kind : TraceKind.values()) {
            ranges.put(
                    kind,
                    options.applyTo(TraceRule.standard(body, kind, FlankSide.LEFT), kind, body.teeth())
                            .range());
        }
        TraceTables.Content content = new TraceTables(
                        body, points.unit().orElse(LengthUnit.MILLIMETRE), points.probeRadius(), points.origin())
                .read(path, points.columns(), ranges);
        try {
            return ofTraces(
                    gear.getName(),
                    body,
                    content.traces(),
                    Optional.of(content.file()),
                    options,
                    requirement,
                    content.notes());
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    /** Evaluates to ISO 1328-1, against the gear's design. */
    public static GearInspection ofTraces(
            String name,
            GearBody body,
            GearTraces traces,
            Optional<InputFile> source,
            TraceOptions options,
            Requirement requirement) {
        return ofTraces(name, body, traces, source, options, requirement, List.of());
    }

    private static GearInspection ofTraces(
            String name,
            GearBody body,
            GearTraces traces,
            Optional<InputFile> source,
            TraceOptions options,
            Requirement requirement,
            List<String> notes) {
        Teeth teeth = body.teeth();
        GearTraces raw = traces.withRunoutFromPitch(teeth);
        GearTraces measured = options.removeEccentricity() ? raw.centred(teeth) : raw;
        List<String> warnings = new ArrayList<>();
        Findings findings =
                evaluate(measured, teeth, (kind, side) -> TraceRule.standard(body, kind, side), options, warnings);
        if (findings.curves().stream()
                .anyMatch(curve -> curve.place().kind() == TraceKind.PROFILE
                        && curve.plot().orElseThrow().pointsInRange() < LEAST_PROFILE_POINTS)) {
            warnings.add(
                    "a profile has fewer than the " + LEAST_PROFILE_POINTS + " points that ISO 1328-1:2013 asks for");
        }
        return new GearInspection(
                Origin.of(name, source.filter(InputFile::isSimulated).isPresent()),
                teeth,
                source,
                Optional.of(measured),
                raw.eccentricity(),
                options,
                requirement,
                findings,
                judge(findings, teeth, requirement, side -> Map.of(), warnings),
                unchecked(findings, teeth, requirement, side -> Map.of(), warnings),
                warnings,
                notes);
    }

    /** The file that was inspected. Throws if there was none. */
    public InputFile file() {
        return source.orElseThrow();
    }

    /** The coarsest class among the measured items; empty if one fits no class, or the standard does not cover the gear. */
    public OptionalInt achievedClass() {
        List<Verdict> classed = verdicts.stream()
                .filter(verdict -> Item.CLASSED.contains(verdict.item()))
                .toList();
        return classed.stream().anyMatch(verdict -> verdict.achievedClass().isEmpty())
                ? OptionalInt.empty()
                : classed.stream()
                        .flatMapToInt(verdict -> verdict.achievedClass().stream())
                        .max();
    }

    /** A machine's file does not state its frame, so the data must show it. They cannot show how it winds along a helix. */
    private static GearTraces centred(GearTraces measured, Teeth teeth, List<String> warnings) {
        if (!measured.confirmsFrame(teeth)) {
            throw new InputException(
                    "the eccentricity cannot be removed, as the file's runout and pitch are missing or do not show in which direction the teeth were counted");
        }
        GearTraces centred = measured.centred(teeth);
        if (teeth.helixAngle() == 0) {
            return centred;
        }
        warnings.add(
                "eccentricity is removed from pitch and runout only, as the file does not say how it lies to a helical gear's traces");
        return new GearTraces(measured.traces(), centred.pitch(), centred.runout());
    }

    private static Findings evaluate(
            GearTraces measured,
            Teeth teeth,
            BiFunction<TraceKind, FlankSide, TraceRule> rules,
            TraceOptions options,
            List<String> warnings) {
        double umPerMm = 1000 / Math.cos(teeth.baseHelixAngle());
        List<Curve> curves = new ArrayList<>();
        for (Trace trace : measured.traces()) {
            TracePlace place = trace.place();
            Curve curve = Curve.evaluate(
                    trace,
                    options.applyTo(rules.apply(place.kind(), place.flank()), place.kind(), teeth),
                    at -> umPerMm
                            * (place.kind() == TraceKind.PROFILE
                                    ? teeth.reliefAt(at, place.level())
                                    : teeth.reliefAt(place.level(), at)));
            curve.plot()
                    .filter(plot -> plot.cover() < FULL_COVER - 2.0 / plot.pointsInRange())
                    .ifPresent(plot -> warnings.add("the " + place + " covers only "
                            + Decimals.fixed(100 * plot.cover(), 0) + " % of the evaluation range, "
                            + plot.rule().range()));
            curves.add(curve);
        }
        Map<FlankSide, Map<Item, Double>> pitch = new EnumMap<>(FlankSide.class);
        measured.pitch().forEach((side, round) -> pitch.put(side, round.pitchValues(options.sectorFor(teeth))));
        return new Findings(
                curves,
                pitch,
                measured.runout().stream().mapToDouble(Round::range).findAny());
    }

    private static List<Verdict> judge(
            Findings findings,
            Teeth teeth,
            Requirement requirement,
            Function<FlankSide, Map<Item, Allowed>> inFile,
            List<String> warnings) {
        Optional<String> outOfScope = requirement.standard().outOfScope(teeth);
        outOfScope.ifPresent(reason -> warnings.add("no class is given: " + reason));
        List<Verdict> verdicts = new ArrayList<>();
        for (FlankSide side : FlankSide.values()) {
            Map<Item, Allowed> limits = requirement.limits(teeth, inFile.apply(side));
            for (Item item : Item.values()) {
                double[] values = findings.valuesOf(item, side, teeth.outwards());
                if (values.length > 0) {
                    verdicts.add(Verdict.of(
                            item,
                            side,
                            values,
                            Optional.ofNullable(limits.get(item)),
                            um -> outOfScope.isEmpty() && Item.CLASSED.contains(item)
                                    ? requirement.standard().classOf(item, teeth, um)
                                    : OptionalInt.empty()));
                }
            }
        }
        return verdicts;
    }

    private static List<Item> unchecked(
            Findings findings,
            Teeth teeth,
            Requirement requirement,
            Function<FlankSide, Map<Item, Allowed>> inFile,
            List<String> warnings) {
        List<Item> unchecked = Arrays.stream(FlankSide.values())
                .flatMap(side -> requirement.limits(teeth, inFile.apply(side)).keySet().stream()
                        .filter(item -> findings.valuesOf(item, side, teeth.outwards()).length == 0))
                .sorted()
                .distinct()
                .toList();
        if (!unchecked.isEmpty()) {
            warnings.add("not measured on both flanks, and so not fully checked: "
                    + Texts.listed(unchecked.stream().map(Item::symbol).toList()));
        }
        return unchecked;
    }
}
