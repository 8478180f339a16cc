package org.gearwright.kind.bevel.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.contact.internal.Backlash;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.Edge;
import org.gearwright.contact.internal.FlankPair;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.envelope.internal.hypoid.BevelBlank;
import org.gearwright.envelope.internal.hypoid.BevelChecks;
import org.gearwright.envelope.internal.hypoid.ConjugateGrid;
import org.gearwright.envelope.internal.hypoid.CradleMachine;
import org.gearwright.envelope.internal.hypoid.CradleSetting;
import org.gearwright.envelope.internal.hypoid.PinionFit;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.kind.bevel.internal.model.BevelTeeth;
import org.gearwright.kind.bevel.internal.model.CradleCut;
import org.gearwright.kind.bevel.internal.model.SettingsState;
import org.gearwright.model.internal.Attribute;
import org.gearwright.tasks.internal.part.PairKind;

/**
 * Fits the pinion to an ease-off, runs the contact analysis on the result, and moves the aim by what that missed, until both sides are as
 * wanted. The wheel keeps its first settings. Throws {@link UnfitException} with what stands in the way. For one use.
 */
final class SynthesisSearch {
    private static final int MOST_ROUNDS = 8;
    /** The search stops at this share of the tolerances. */
    private static final double GOOD_SHARE = 0.4;

    private static final double ERROR_TOLERANCE = 0.1;
    private static final double LENGTH_TOLERANCE = 0.05;
    private static final double PLACE_TOLERANCE = 0.1;
    private static final double BACKLASH_TOLERANCE_MM = 0.02;
    private static final double PATH_PER_PATTERN = 0.65;
    private static final double LARGEST_FACTOR = 2.5;

    /** A result, and its misses by their share of what is allowed. */
    private record Trial(Synthesis result, ToothedPair pair, Map<String, Double> misses) {
        double worst() {
            return Collections.max(misses.values());
        }
    }

    private final SynthesisTargets targets;
    private final BevelDesign design;
    private final Map<CradleSetting, PinionFit.Range> limits;
    private final Map<Side, ConjugateGrid> grids = new EnumMap<>(Side.class);
    private final Map<Side, ConjugateGrid.Aim> wanted = new EnumMap<>(Side.class);
    private final Map<Side, ConjugateGrid.Aim> aims = new EnumMap<>(Side.class);
    private final List<PinionFit> fits = new ArrayList<>();
    private double play;
    private boolean pointed;

    SynthesisSearch(BevelPair pair, SynthesisTargets targets) {
        this.targets = targets;
        BevelBlanks.of(pair);
        BevelPair fresh = EcoreUtil.copy(pair);
        fresh.setSettings(SettingsState.FIRST);
        fresh.getApplied().clear();
        fresh.getPinion().unsetSpaceWidth();
        design = BevelDesign.of(fresh);
        design.model().setSettings(SettingsState.GIVEN);
        limits = targets.limits(pair.getPinion());
    }

    Synthesis run(Progress progress) {
        List<String> unreachable = outOfRange(design, PairKind.Member.WHEEL);
        if (!unreachable.isEmpty()) {
            throw unfit(unreachable);
        }
        Trial best;
        try {
            prepare();
            best = search(progress);
        } catch (UnfitException fault) {
            throw fault;
        } catch (InputException fault) {
            throw unfit(Stream.concat(
                            Stream.of("the fit to the wanted contact failed, as " + fault.getMessage()),
                            startFaults().stream())
                    .toList());
        }
        List<String> causes = new ArrayList<>();
        best.misses.forEach((miss, share) -> {
            if (share > 1) {
                causes.add(miss);
            }
        });
        try {
            BevelDesign found = BevelDesign.of(best.result.model());
            List<String> faults = faultsOf(found, best.pair);
            if (causes.isEmpty() && !faults.isEmpty()) {
                Trial sharper = sharpened(best.result.model());
                if (sharper.worst() <= 1
                        && BevelDesign.of(sharper.result.model())
                                .checks(sharper.pair)
                                .faults()
                                .isEmpty()) {
                    best = sharper;
                    faults = List.of();
                }
            }
            causes.addAll(faults);
            causes.addAll(outOfRange(BevelDesign.of(best.result.model()), PairKind.Member.PINION));
        } catch (InputException fault) {
            causes.add(String.valueOf(fault.getMessage()));
        }
        if (!causes.isEmpty()) {
            throw unfit(causes);
        }
        return best.result;
    }

    private List<String> faultsOf(BevelDesign tried, ToothedPair pair) {
        BevelChecks checks = tried.checks(pair);
        pointed = checks.isPinionPointed(pair);
        return checks.faults();
    }

    /** After a run that failed: the pair with other values for those proportions that its user left open, which may do better. */
    BevelPair adapted(BevelPair given) {
        BevelBlank.Proportions tooth = design.blank().orElseThrow().proportions();
        BevelPair next = EcoreUtil.copy(design.model());
        if (!given.isSetProfileShift()) {
            next.setProfileShift(Math.round(100 * tooth.profileShift() + (pointed ? -8 : 5)) / 100.0);
        }
        if (pointed && !given.isSetThicknessShift()) {
            next.setThicknessShift(Math.round(100 * tooth.thicknessShift() + 7) / 100.0);
        }
        if (!pointed && !given.isSetPressureAngle()) {
            next.setPressureAngle(Math.round(2 * Math.toDegrees(tooth.driveAngle()) + 5) / 2.0);
        }
        return next;
    }

    /** What is wrong with the first settings mostly lies in the blank, and then explains a fit that fails. */
    private List<String> startFaults() {
        design.model().setSettings(SettingsState.FIRST);
        BevelDesign first = BevelDesign.of(design.model());
        List<String> faults = new ArrayList<>(outOfRange(first, PairKind.Member.PINION));
        try {
            faults.addAll(faultsOf(first, first.toothed()));
        } catch (InputException fault) {
            faults.add(String.valueOf(fault.getMessage()));
        }
        return faults.stream().map(fault -> "with the first settings, " + fault).toList();
    }

    private UnfitException unfit(List<String> causes) {
        List<String> held = fits.stream()
                .flatMap(fit -> fit.atLimit().stream())
                .map(name -> "pinion." + name)
                .toList();
        return new UnfitException("no settings were found: " + String.join("; ", causes)
                + (held.isEmpty() ? "" : "; held by their ranges are " + Texts.listed(held)));
    }

    private void prepare() {
        BevelBlank blank = design.blank().orElseThrow();
        ToothedPart wheel = new BevelPart(design.member(PairKind.Member.WHEEL)).toothed();
        CradleMachine first = design.machine(PairKind.Member.PINION);
        play = design.backlash() / design.axes().lever(wheel);
        for (Side side : Side.values()) {
            ConjugateGrid grid = new ConjugateGrid(
                    wheel.flank(side.mate().label()).orElseThrow(),
                    wheel.outline(),
                    blank.workingArea(blank.pinion()),
                    design.axes(),
                    first.teeth(),
                    Contact.MARKING_MM);
            DoubleSummaryStatistics profile = grid.workingProfile(targets.towardsHeel());
            double bias = targets.bias()
                    .orElse(grid.usualBias(
                            profile.getMax() - profile.getMin(),
                            PATH_PER_PATTERN * targets.patternLength(),
                            targets.errorUrad() / 1e6));
            grids.put(side, grid);
            wanted.put(
                    side,
                    new ConjugateGrid.Aim(
                            targets.errorUrad() / 1e6,
                            grid.crowningFor(bias, targets.errorUrad() / 1e6, targets.patternLength()),
                            targets.towardsHeel(),
                            targets.towardsTip().orElse(profile.getAverage()),
                            bias));
            if (!first.duplex()) {
                fits.add(new PinionFit(first, blank.pinion().outline(), Map.of(side, grid), limits));
            }
        }
        if (first.duplex()) {
            fits.add(new PinionFit(first, blank.pinion().outline(), grids, limits));
        }
        aims.putAll(wanted);
    }

    private Trial search(Progress progress) {
        Trial best = trial(progress);
        Trial last = best;
        for (int round = 1; round < MOST_ROUNDS && best.worst() > (round < MOST_ROUNDS / 2 ? GOOD_SHARE : 1); round++) {
            steer(last.result);
            try {
                last = trial(progress);
            } catch (InputException beyondReach) {
                // The best so far is judged like any other.
                break;
            }
            best = last.worst() < best.worst() ? last : best;
        }
        return best;
    }

    private Trial trial(Progress progress) {
        progress.step("Fitting the pinion");
        CradleMachine machine = design.machine(PairKind.Member.PINION);
        for (PinionFit fit : fits) {
            machine = fit.fit(machine, aims, play, progress);
        }
        BevelModels.store(machine, design.model().getPinion());
        return judged(design);
    }

    /** Smaller edge radii make lower fillets, and need less of a narrow space. */
    private Trial sharpened(BevelPair found) {
        BevelDesign sharper = BevelDesign.of(found);
        for (BevelTeeth member :
                List.of(sharper.model().getPinion(), sharper.model().getWheel())) {
            for (Side side : Side.values()) {
                CradleCut cut = BevelModels.cut(member, side);
                cut.setEdgeRadius(cut.getEdgeRadius() / 2);
            }
        }
        return judged(sharper);
    }

    private Trial judged(BevelDesign tried) {
        ToothedPair pair = tried.toothed();
        Contact drive = new FlankPair(pair, MeshSide.DRIVE).contact(Misalignment.NONE);
        Contact coast = new FlankPair(pair, MeshSide.COAST).contact(Misalignment.NONE);
        Synthesis result =
                new Synthesis(EcoreUtil.copy(tried.model()), drive, coast, Backlash.of(drive, coast), List.of());
        Map<String, Double> misses = new LinkedHashMap<>();
        wanted.forEach((side, aim) -> judge(result.on(side), aim, misses));
        misses.put(
                "the backlash is " + Decimals.fixed(result.backlash().normal(), 3) + " mm",
                Math.abs(result.backlash().normal() - design.backlash()) / BACKLASH_TOLERANCE_MM);
        return new Trial(result, pair, misses);
    }

    private void judge(Contact contact, ConjugateGrid.Aim aim, Map<String, Double> misses) {
        String side = "the " + contact.side().key() + " side";
        double[] peak = contact.pair().wheel().outline().sharesOf(contact.peak());
        misses.put(
                side + "'s transmission error is " + Decimals.fixed(1e6 * contact.transmissionError(), 1) + " µrad",
                Math.abs(contact.transmissionError() / aim.error() - 1) / ERROR_TOLERANCE);
        misses.put(
                side + "'s pattern is " + Decimals.fixed(contact.patternLength(), 2) + " of the face long",
                Math.abs(contact.patternLength() - targets.patternLength())
                        / (targets.givenLength().isPresent() ? LENGTH_TOLERANCE : 3 * LENGTH_TOLERANCE));
        misses.put(
                side + "'s contact lies at " + Decimals.fixed(peak[0], 2) + " of the face and "
                        + Decimals.fixed(peak[1], 2) + " of the depth",
                Math.hypot(
                                peak[0] - aim.towardsHeel(),
                                (peak[1] - aim.towardsTip())
                                        / (targets.towardsTip().isPresent() ? 1 : 2))
                        / PLACE_TOLERANCE);
        if (contact.hasEdgeContact()) {
            misses.put(
                    side + " has edge contact at "
                            + Texts.listed(
                                    contact.edges().stream().map(Edge::key).toList())
                            + ", which more bias or a longer pattern may cure",
                    1 / GOOD_SHARE);
        }
    }

    private void steer(Synthesis last) {
        play += (design.backlash() - last.backlash().normal())
                / design.axes().lever(last.drive().pair().wheel());
        aims.replaceAll((side, aim) -> {
            Contact contact = last.on(side);
            ConjugateGrid.Aim goal = Objects.requireNonNull(wanted.get(side));
            double[] peak = contact.pair().wheel().outline().sharesOf(contact.peak());
            // Beyond its path, a pattern's length goes with the inverse root of the crowning.
            double path = Math.min(
                    Objects.requireNonNull(grids.get(side)).pathLength(aim.bias(), aim.error()),
                    PATH_PER_PATTERN * Math.min(contact.patternLength(), targets.patternLength()));
            double longer = (contact.patternLength() - path) / (targets.patternLength() - path);
            return new ConjugateGrid.Aim(
                    aim.error() * limited(goal.error() / contact.transmissionError()),
                    aim.crowning() * limited(longer * longer),
                    moved(aim.towardsHeel(), goal.towardsHeel() - peak[0]),
                    moved(aim.towardsTip(), goal.towardsTip() - peak[1]),
                    aim.bias() * (contact.hasEdgeContact() && targets.bias().isEmpty() ? 1.3 : 1));
        });
    }

    private static double limited(double factor) {
        return Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, factor));
    }

    private static double moved(double share, double miss) {
        return Math.max(0.15, Math.min(0.85, share + Math.max(-PLACE_TOLERANCE, Math.min(PLACE_TOLERANCE, miss))));
    }

    private List<String> outOfRange(BevelDesign found, PairKind.Member member) {
        List<String> causes = new ArrayList<>();

        CradleMachine machine = found.machine(member);
        for (Side side : Side.values()) {
            limits.forEach((setting, range) -> {
                double value = machine.get(side, setting);
                boolean idle = setting == CradleSetting.RATIO_OF_ROLL && !machine.rolls(side);
                if (!idle && (value < range.least() - 1e-8 || value > range.most() + 1e-8)) {
                    String name = member.key() + "." + setting.nameOn(side, machine.duplex());
                    causes.add(name + " must be "
                            + Attribute.named(found.model(), name).text() + ", which is out of its range");
                }
            });
        }
        return causes.stream().distinct().toList();
    }
}
