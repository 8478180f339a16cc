package org.gearwright.envelope.internal.hypoid;

import static java.lang.Math.PI;
import static java.lang.Math.tan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.SectionLimits;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.SurfacePoint;

/**
 * What would spoil a bevel pair, found on the flanks as they are cut, in five sections of each member. A mate's tips are followed
 * at 21 places, by the ideal motion.
 *
 * @param faults each names the member, the place and a cure
 * @param topLands the narrowest of pinion and wheel, in millimetres
 * @param pointWidths the same for the root of the space, before the blades' tips are rounded: the widest cutter that fits
 * @param clearances the least between each member's root and the lower edge of its working flank
 */
public record BevelChecks(
        List<String> faults, List<Double> topLands, List<Double> pointWidths, List<Double> clearances) {
    private static final int SECTIONS = 5;
    private static final int TIP_STEPS = 20;
    private static final int ROWS_UNDER_TIP = 8;
    private static final double MOST_DIGGING_MM = 0.001;
    private static final double LEAST_TOP_PER_DEPTH = 0.05;
    private static final double LEAST_POINT_PER_DEPTH = 0.1;
    private static final double LEAST_CLEARANCE_PER_DEPTH = 0.02;

    /** The machines are the pinion's and the wheel's. */
    public static BevelChecks of(ToothedPair pair, BevelAxes axes, List<CradleMachine> machines) {
        BevelChecks checks =
                new BevelChecks(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        checks.add("pinion", pair.pinion(), pair.wheel(), axes, machines.get(0));
        checks.add(
                "wheel",
                pair.wheel(),
                pair.pinion(),
                new BevelAxes(axes.shaftAngle(), axes.offset(), axes.pinionHand(), 1 / axes.ratio()),
                machines.get(1));
        return checks;
    }

    public boolean isPinionPointed(ToothedPair pair) {
        return topLands.get(0) < LEAST_TOP_PER_DEPTH * pair.pinion().outline().depth();
    }

    private void add(String member, ToothedPart part, ToothedPart mate, BevelAxes axes, CradleMachine machine) {
        List<SectionLimits> sections = IntStream.range(0, SECTIONS)
                .mapToObj(i -> SectionLimits.of(part, i / (SECTIONS - 1.0)))
                .toList();
        GridArea outline = part.outline();
        double depth = outline.depth();
        String more = member.equals("pinion") ? "raise" : "lower";
        String less = member.equals("pinion") ? "lower" : "raise";
        double top = sections.stream().mapToDouble(SectionLimits::topLand).min().orElseThrow();
        double rounding = Arrays.stream(Side.values())
                .mapToDouble(side -> machine.get(side, CradleSetting.EDGE_RADIUS)
                        * tan(PI / 4 - Math.abs(machine.get(side, CradleSetting.BLADE_ANGLE)) / 2))
                .sum();
        double land =
                sections.stream().mapToDouble(SectionLimits::rootLand).min().orElseThrow();
        double clearance = IntStream.range(0, SECTIONS)
                .mapToDouble(i -> -Math.max(
                                sections.get(i).feet().get(0).root(),
                                sections.get(i).feet().get(1).root())
                        * outline.at(i / (SECTIONS - 1.0), 0).distanceTo(outline.at(i / (SECTIONS - 1.0), 1)))
                .min()
                .orElseThrow();
        topLands.add(top);
        pointWidths.add(land + rounding);
        clearances.add(clearance);
        if (top < LEAST_TOP_PER_DEPTH * depth) {
            faults.add("the " + member + "'s tips are pointed, with a top land of " + mm(top) + "; " + less
                    + " profileShift, or " + more + " thicknessShift, or lower addendumFactor");
        }
        if (land + rounding < LEAST_POINT_PER_DEPTH * depth || land < 0) {
            faults.add("the " + member + "'s space leaves a point width of only " + mm(land + rounding)
                    + ", of which the blades' edge radii take " + mm(rounding) + "; " + less
                    + " thicknessShift, or lower dedendumFactor");
        }
        if (clearance < LEAST_CLEARANCE_PER_DEPTH * depth) {
            faults.add("the " + member + "'s root leaves a clearance of " + mm(clearance)
                    + "; cut deeper, or raise dedendumFactor");
        }
        for (int index = 0; index < 2; index++) {
            footFault(part, mate, axes, sections, index)
                    .ifPresent(fault -> faults.add("the " + member + "'s " + fault + "; " + more
                            + " profileShift, or raise pressureAngle, or lower addendumFactor"));
        }
    }

    /** Where the mate works under the flank's foot, it misses a flank that is undercut, and its tips may dig into a fillet. */
    private static Optional<String> footFault(
            ToothedPart part, ToothedPart mate, BevelAxes axes, List<SectionLimits> sections, int index) {
        ToothFlank flank = part.flanks().get(index);
        boolean undercut =
                sections.stream().anyMatch(section -> section.feet().get(index).undercut());
        List<SurfacePoint> onFillet = new ArrayList<>();
        // Beyond a fold the mate's tip meshes higher up again, so the lowest place may belong to a point under that
        // tip.
        for (int i = 0; i < (TIP_STEPS + 1) * (undercut ? ROWS_UNDER_TIP : 1); i++) {
            int row = i / (TIP_STEPS + 1);
            Optional<SurfacePoint> point = mate.flanks()
                    .get(index)
                    .ifCut(mate.outline()
                            .at((double) (i % (TIP_STEPS + 1)) / TIP_STEPS, 1 - 0.5 * row / ROWS_UNDER_TIP));
            Optional<AxialPoint> reached = point.flatMap(
                            found -> axes.mateOf(found, part.outline().meanPoint(), 0))
                    .map(BevelAxes.Mate::place);
            double[] shares = reached.map(part.outline()::sharesOf).orElse(new double[] {-1, 0});
            if (shares[0] < 0 || shares[0] > 1) {
                continue;
            }
            int first = Math.min(SECTIONS - 2, (int) (shares[0] * (SECTIONS - 1)));
            Predicate<SectionLimits> cutsAway =
                    section -> section.feet().get(index).undercut()
                            && section.feet().get(index).height() > shares[1];
            if (sections.subList(first, first + 2).stream().anyMatch(cutsAway)
                    && cutsAway.test(SectionLimits.of(part, shares[0]))) {
                return Optional.of(
                        flank.name() + " flank is undercut where it should work, at " + reached.orElseThrow());
            }
            if (row == 0 && flank.ifCut(reached.orElseThrow()).isEmpty()) {
                onFillet.add(point.orElseThrow());
            }
        }
        double digging = onFillet.isEmpty() ? 0 : axes.digging(part, mate, index, onFillet);
        return digging > MOST_DIGGING_MM
                ? Optional.of(flank.name() + " flank has interference: the mate's tips dig " + mm(digging)
                        + " into its fillet")
                : Optional.empty();
    }

    private static String mm(double length) {
        return Decimals.fixed(length, 3) + " mm";
    }
}
