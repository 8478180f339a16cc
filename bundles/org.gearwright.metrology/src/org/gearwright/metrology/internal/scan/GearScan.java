package org.gearwright.metrology.internal.scan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.Points;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;

/**
 * The traces in points that were scanned on a cylindrical gear, in any order and without labels. The gear's axis is z,
 * and it may stand at any turn. Tooth 1 is the one nearest the model's.
 *
 * @param turn of the gear from the model's place, counter-clockwise in radians
 * @param pointsInTraces the others lie on tips, roots and fillets, are touches for the pitch, or are warned of
 * @param strays the indices of points between root and tip that lie on no flank
 */
public record GearScan(
        GearTraces traces, double turn, int pointsInTraces, List<Integer> strays, List<String> warnings) {
    private static final double NOTABLE_THICKNESS_PER_MODULE = 0.15;
    private static final double LARGEST_SPREAD_PER_MODULE = 0.2;

    /**
     * Throws if the points do not fit the gear, or hold nothing that can be evaluated.
     *
     * @param probeRadius zero for surface points
     * @param ranges over which each kind of trace will be evaluated
     */
    public static GearScan of(GearBody gear, Points centres, double probeRadius, Map<TraceKind, Span> ranges) {
        Teeth teeth = gear.teeth();
        Span involute = Span.between(teeth.rollAt(gear.rootEndRadius()), teeth.rollAt(gear.tipEndRadius()));
        Span profile = ranges.get(TraceKind.PROFILE);
        Span rolls = new Span(Math.min(involute.from(), profile.from()), Math.max(involute.to(), profile.to()));
        ScanAlignment alignment = new ScanAlignment(teeth, rolls, centres, probeRadius);
        Map<Flank, FlankLines> flanks = new LinkedHashMap<>();
        alignment.byFlank().forEach((flank, points) -> flanks.put(flank, new FlankLines(points, ranges)));
        List<Trace> traces = new ArrayList<>();
        flanks.forEach((flank, found) -> found.lines()
                .forEach(line -> traces.add(line.trimmed(teeth, probeRadius).toTrace(flank))));
        Map<FlankSide, Round> pitch = new EnumMap<>(FlankSide.class);
        for (FlankSide side : FlankSide.values()) {
            List<FlankLines> round = flanks.keySet().stream()
                    .filter(flank -> flank.side() == side)
                    .map(flanks::get)
                    .toList();
            if (round.size() == teeth.count()) {
                new ScanPitch(teeth, involute).of(side, round).ifPresent(found -> pitch.put(side, found));
            }
        }
        if (traces.isEmpty() && pitch.isEmpty()) {
            throw new InputException("the points lie on " + flanks.size()
                    + " of the flanks, but make no profile or helix that covers half of its range ("
                    + profile + " of roll, " + ranges.get(TraceKind.HELIX)
                    + " of height), and no pitch of all teeth; heights count from mid-face ("
                    + Choice.POINT_ORIGIN.named() + ")");
        }
        requireAlongFlanks(traces, teeth);
        return new GearScan(
                new GearTraces(traces, pitch, Optional.empty()),
                alignment.turn(),
                traces.stream().mapToInt(Trace::size).sum(),
                alignment.strays(),
                doubts(teeth, alignment, flanks, pitch));
    }

    /** Any line across the teeth comes near some flank for a while, and would give a slope of millimetres. */
    private static void requireAlongFlanks(List<Trace> traces, Teeth teeth) {
        double[] spreadsMm = traces.stream()
                .mapToDouble(trace -> trace.um().peakToPeak().doubleValue() / 1000)
                .toArray();
        if (spreadsMm.length > 0 && ScanLine.median(spreadsMm) > LARGEST_SPREAD_PER_MODULE * teeth.normalModule()) {
            throw new InputException("the points do not follow this gear's flanks, but cross them by "
                    + Decimals.fixed(ScanLine.median(spreadsMm), 2)
                    + " mm; check the model, the columns, and that the gear's axis is z (" + Choice.POINT_ORIGIN.named()
                    + ")");
        }
    }

    private static List<String> doubts(
            Teeth teeth, ScanAlignment alignment, Map<Flank, FlankLines> flanks, Map<FlankSide, Round> pitch) {
        List<String> doubts = new ArrayList<>();
        if (alignment.isAmbiguous()) {
            doubts.add(
                    "points at one radius do not show on which side the metal is, so the turn nearest the model's is taken; if the gear stood otherwise, left and right are swapped: add a profile, or label the points");
        }
        double thicker = alignment.extraThicknessMm();
        if (Math.abs(thicker) > NOTABLE_THICKNESS_PER_MODULE * teeth.normalModule()) {
            doubts.add("the teeth are " + Decimals.fixed(Math.abs(thicker), 3) + " mm "
                    + (thicker > 0 ? "thicker" : "thinner")
                    + " than the model's; check the probe radius (" + Choice.PROBE_RADIUS.named() + ") and the model");
        }
        List<Flank> unused = flanks.keySet().stream()
                .filter(flank -> flanks.get(flank).partial() > 0
                        || !flanks.get(flank).lone().isEmpty() && !pitch.containsKey(flank.side()))
                .toList();
        if (!unused.isEmpty()) {
            doubts.add("some points on " + Texts.listed(unused)
                    + " make no trace that covers half of its range, and are left out; heights count from mid-face");
        }
        return doubts;
    }
}
