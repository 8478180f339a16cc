package org.gearwright.contact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.solve.Bisection;

/**
 * The wheel's lead as the pinion rolls: that of one pair of teeth, and the greatest over all pairs, which are taken as alike.
 *
 * <p>There are 32 steps in a pitch. The top of the curve, and each place where one pair hands over to the next, are found between them.
 * Throws if at some roll no teeth meet.
 */
public final class MotionCurve {
    static final int STEPS = 32;

    /** A pair is followed until it stands this far off, in millimetres, so that its curve is seen to cross its neighbours'. */
    private static final double FOLLOWED_GAP = 0.02;

    private static final double NEARLY_CARRYING_GAP = 0.002;
    private static final int END_HALVINGS = 10;
    private static final int MOST_HANDOVER_STEPS = 40;
    private static final double HANDOVER_RAD = 1e-9;
    private static final double PEAK_STEPS = 2e-3;

    private final double pitch;
    private final double origin;
    private final NavigableMap<Integer, Touch> steps = new TreeMap<>();
    private final double[] greatest = new double[STEPS];
    private final int[] carriers = new int[STEPS];
    private final List<Touch> path = new ArrayList<>();
    private final Touch peak;
    private final Set<Edge> edges = EnumSet.noneOf(Edge.class);
    private double least;

    /**
     * @param meetings of points all over the wheel's flank, which tell over which rolls the teeth may carry
     * @param arm the normal's lever about the wheel's axis
     */
    MotionCurve(Engagement engagement, List<Engagement.Meeting> meetings, double pitch, double arm) {
        this.pitch = pitch;
        origin = meetings.stream()
                .max(Comparator.comparingDouble(Engagement.Meeting::lead))
                .orElseThrow(Engagement::apart)
                .roll();
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        IntStream.range(-STEPS / 2, STEPS / 2).forEach(step -> take(step, engagement.roughTouchAt(rollOf(step))));
        double slack = FOLLOWED_GAP / arm;
        DoubleSummaryStatistics near = meetings.stream()
                .filter(meeting ->
                        meeting.lead() > leadAt(meeting.roll()) - slack / 2 || !Double.isFinite(leadAt(meeting.roll())))
                .mapToDouble(Engagement.Meeting::roll)
                .summaryStatistics();
        int halfTurn = (int) (STEPS * Math.PI / pitch);
        for (int way = -1; way <= 1; way += 2) {
            int step = way < 0 ? steps.firstKey() : steps.lastKey();
            double end = way < 0 ? near.getMin() : near.getMax();
            while (way * (end - rollOf(step)) > 0
                    || Math.abs(step) < halfTurn && at(step).lead() > greatest[Math.floorMod(step, STEPS)] - slack) {
                step += way;
                take(step, engagement.roughTouchAt(rollOf(step)));
            }
        }
        makeExact(engagement, NEARLY_CARRYING_GAP / arm);
        if (!Arrays.stream(greatest).allMatch(Double::isFinite)) {
            throw new InputException(
                    "the teeth lose contact: one pair parts before the next meets; check the mounting and the teeth's height");
        }
        steps.forEach((step, touch) -> {
            if (carries(step)) {
                path.add(touch);
                addEndOfSharing(engagement, step, -1);
                addEndOfSharing(engagement, step, 1);
            }
        });
        least = Arrays.stream(greatest).min().orElseThrow();
        path.sort(Comparator.comparingDouble(Touch::roll));
        peak = findPeak(engagement);
        double firstStep = path.get(0).roll();
        double lastStep = path.get(path.size() - 1).roll();
        IntStream.range(0, STEPS)
                .forEach(phase -> addHandover(engagement, carriers[phase], carriers[(phase + 1) % STEPS] - 1));
        path.sort(Comparator.comparingDouble(Touch::roll));
        findEdges(engagement, firstStep, lastStep);
    }

    /** The pinion's. */
    public double pitch() {
        return pitch;
    }

    /** The contact where the wheel leads most; the middle one, if it does so for a while. */
    public Touch peak() {
        return peak;
    }

    /** Peak to peak, in radians of the wheel. */
    public double transmissionError() {
        return peak.lead() - least;
    }

    /** The contacts of one pair of teeth while it carries, from entry to exit. */
    public List<Touch> path() {
        return Collections.unmodifiableList(path);
    }

    /**
     * The borders that the path runs on. One that it reaches only within a step of handing over to the next pair, or of taking over from
     * the last, is not counted.
     */
    public Set<Edge> edges() {
        return Collections.unmodifiableSet(edges);
    }

    /** The contacts of one pair at even steps, from a while before it carries to a while after. */
    public List<Touch> onePair() {
        return steps.values().stream().filter(Touch::exists).toList();
    }

    /** Over all teeth, at any roll. Each pair's lead is taken as straight between the steps. */
    public double leadAt(double roll) {
        double place = (roll - origin) / pitch * STEPS;
        int step = (int) Math.floor(place);
        int phase = Math.floorMod(step, STEPS);
        int next = (phase + 1) % STEPS;
        double share = place - step;
        if (carriers[next] == carriers[phase] + 1) {
            return greatest[phase] + share * (greatest[next] - greatest[phase]);
        }
        double lead = Math.max(between(carriers[phase], share), between(carriers[next] - 1, share));
        return Double.isFinite(lead) ? lead : Math.min(greatest[phase], greatest[next]);
    }

    /** The rolls at which the greatest lead has its corners and steps, over a pitch or more. */
    public DoubleStream knownRolls() {
        return DoubleStream.concat(path.stream().mapToDouble(Touch::roll), DoubleStream.of(peak.roll()));
    }

    private double between(int step, double share) {
        return steps.containsKey(step)
                        && steps.containsKey(step + 1)
                        && at(step).exists()
                        && at(step + 1).exists()
                ? at(step).lead() + share * (at(step + 1).lead() - at(step).lead())
                : Double.NEGATIVE_INFINITY;
    }

    private Touch at(int step) {
        return Objects.requireNonNull(steps.get(step));
    }

    private double rollOf(double step) {
        return origin + step * pitch / STEPS;
    }

    /** Only the contacts that carry, or nearly do, are worth it. */
    private void makeExact(Engagement engagement, double slack) {
        Map<Integer, Touch> rough = new TreeMap<>(steps);
        double[] roughGreatest = greatest.clone();
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        rough.forEach((step, touch) -> take(
                step,
                touch.lead() > roughGreatest[Math.floorMod(step, STEPS)] - slack ? engagement.exact(touch) : touch));
    }

    private void take(int step, Touch touch) {
        steps.put(step, touch);
        int phase = Math.floorMod(step, STEPS);
        if (touch.lead() > greatest[phase]) {
            greatest[phase] = touch.lead();
            carriers[phase] = step;
        }
    }

    /** The path has grown beyond these two rolls where it ends in a handover. */
    private void findEdges(Engagement engagement, double firstStep, double lastStep) {
        double entry = path.get(0).roll();
        double exit = path.get(path.size() - 1).roll();
        double from = entry < firstStep ? entry + pitch / STEPS : entry;
        double to = exit > lastStep ? exit - pitch / STEPS : exit;
        Stream.concat(
                        path.stream().filter(touch -> touch.roll() >= from && touch.roll() <= to),
                        Stream.of(engagement.touchAt(from), engagement.touchAt(to))
                                .filter(Touch::exists))
                .forEach(touch -> edges.addAll(touch.edges()));
    }

    private boolean carries(int step) {
        return steps.containsKey(step) && at(step).lead() > greatest[Math.floorMod(step, STEPS)] - Engagement.TIE_RAD;
    }

    /** Conjugate teeth carry together, and hand nothing over. One stops where its flank or its mate's ends, or is relieved. */
    private void addEndOfSharing(Engagement engagement, int step, int way) {
        boolean isShared = IntStream.rangeClosed(steps.firstKey(), steps.lastKey())
                .anyMatch(other -> other != step && (other - step) % STEPS == 0 && carries(other));
        if (isShared && !carries(step + way)) {
            path.add(engagement.touchAt(Bisection.boundary(
                    roll -> engagement.touchAt(roll).lead() > leadAt(roll) - Engagement.TIE_RAD,
                    rollOf(step),
                    rollOf(step + way),
                    END_HALVINGS)));
        }
    }

    private Touch findPeak(Engagement engagement) {
        Touch best = path.stream().max(Comparator.comparingDouble(Touch::lead)).orElseThrow();
        List<Touch> level = path.stream()
                .filter(touch -> touch.lead() > best.lead() - Engagement.TIE_RAD)
                .toList();
        if (level.size() > 2) {
            Touch middle = level.get(level.size() / 2);
            return new Touch(
                    middle.roll(), best.lead(), middle.onPinion(), middle.onWheel(), middle.line(), middle.edges());
        }
        DoubleUnaryOperator lead = roll -> engagement.touchAt(roll).lead();
        double step = pitch / STEPS;
        return engagement.touchAt(Summit.climb(
                        lead,
                        Summit.of(lead, best.roll() - step),
                        new Summit(best.roll(), best.lead()),
                        Summit.of(lead, best.roll() + step),
                        PEAK_STEPS * step)
                .at());
    }

    /** Within one step, the pair that carries at its start gives way to the one that carries at its end. By false position. */
    private void addHandover(Engagement engagement, int leaving, int entering) {
        if (leaving == entering) {
            return;
        }
        double low = 0;
        double high = 1;
        double ahead = at(leaving).lead() - between(entering, 0);
        double behind = between(leaving, 1) - at(entering + 1).lead();
        if (ahead < Engagement.TIE_RAD || behind > -Engagement.TIE_RAD) {
            return;
        }
        Touch last = at(leaving);
        Touch first = at(entering + 1);
        for (int count = 0; count < MOST_HANDOVER_STEPS; count++) {
            // Every third step halves, for a pair that parts at a corner with a jump.
            double share = low
                    + (high - low)
                            * (count % 3 < 2 && Double.isFinite(ahead - behind) ? ahead / (ahead - behind) : 0.5);
            Touch old = engagement.touchAt(rollOf(leaving + share));
            Touch young = engagement.touchAt(rollOf(entering + share));
            double difference = old.lead() - young.lead();
            if (difference > -HANDOVER_RAD) {
                last = old;
                low = share;
                ahead = difference;
            }
            if (!(difference > HANDOVER_RAD)) {
                first = young.exists() ? young : first;
                high = share;
                behind = difference;
            }
            if (high - low < HANDOVER_RAD / pitch) {
                break;
            }
        }
        path.add(last);
        path.add(first);
        least = Math.min(least, Math.min(last.lead(), first.lead()));
    }
}
