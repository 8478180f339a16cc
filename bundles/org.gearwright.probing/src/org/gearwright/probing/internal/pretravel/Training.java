package org.gearwright.probing.internal.pretravel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.probing.internal.Direction;

/**
 * Trains the three models on the same touches, and scores them on a fifth of the directions, at all their speeds.
 * Those take no part in any fit. The swarm and the smooth model's stiffness are tuned on another fifth of the rest.
 *
 * @param trialEpochs for each network that the swarm tries
 * @param epochs for the two networks that are kept
 */
public record Training(Swarm swarm, int trialEpochs, int epochs) {
    public static final Training FULL = new Training(new Swarm(6, 5), 150, 600);
    /** For a first look: the smooth model is as good, and the networks are rough. */
    public static final Training QUICK = new Training(new Swarm(4, 2), 10, 60);

    private static final int LEAST_DIRECTIONS = 50;
    private static final int MOST_SAMPLES = 20_000;
    private static final int SHARE = 5;
    private static final List<Double> STIFFNESSES = List.of(1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2);
    private static final double FALSE_TOUCH_MM = 0.01;
    private static final double FALSE_TOUCH_MEDIANS = 12;
    private static final double WIDEST_GAP = Math.toRadians(60);

    public PreTravel train(List<Sample> samples, long seed, Progress progress) {
        List<Direction> directions = shuffledDirections(samples, seed);
        int held = directions.size() / SHARE;
        int tuning = held + (directions.size() - held) / SHARE;
        CalibratedRange range = CalibratedRange.of(samples);
        Set<Direction> heldOut = Set.copyOf(directions.subList(0, held));
        Set<Direction> forTuning = Set.copyOf(directions.subList(held, tuning));
        double mean = samples.stream().mapToDouble(Sample::preTravel).average().orElseThrow();
        Function<Predicate<Direction>, TrainingSet> pick = wanted -> examples(
                samples.stream()
                        .filter(sample -> wanted.test(sample.conditions().direction()))
                        .toList(),
                range,
                mean);
        TrainingSet test = pick.apply(heldOut::contains);
        TrainingSet all = pick.apply(direction -> !heldOut.contains(direction));
        TrainingSet trial = pick.apply(direction -> !heldOut.contains(direction) && !forTuning.contains(direction));
        TrainingSet judge = pick.apply(forTuning::contains);

        progress.step("Fitting the smooth model");
        int speedDegree = (int) Math.min(
                Harmonics.HIGHEST_SPEED_DEGREE,
                samples.stream()
                                .map(sample -> sample.conditions().speed())
                                .distinct()
                                .count()
                        - 1);
        List<Double> errors = Harmonics.fit(trial, Harmonics.HIGHEST_DEGREE, speedDegree, STIFFNESSES).stream()
                .map(judge::rmsErrorOf)
                .toList();
        Harmonics smooth = Harmonics.fit(
                        all,
                        Harmonics.HIGHEST_DEGREE,
                        speedDegree,
                        List.of(STIFFNESSES.get(errors.indexOf(Collections.min(errors)))))
                .get(0);
        requireNoFalseTouch(samples, pick.apply(direction -> true).errorsOf(smooth));

        Recipe tuned = Recipe.at(swarm.minimise(
                Recipe.TUNED_VALUES,
                place -> judge.rmsErrorOf(Recipe.at(place).train(trial, trialEpochs, seed, progress)),
                seed,
                progress));
        progress.step("Training the networks");
        List<Network> networks = Stream.of(Recipe.PLAIN, tuned)
                .parallel()
                .map(recipe -> recipe.train(all, epochs, seed, progress))
                .toList();
        return new PreTravel(
                range,
                mean,
                List.of(
                        scored(Method.SMOOTH, smooth, test),
                        scored(Method.CNN, networks.get(0), test),
                        scored(Method.PSO_CNN, networks.get(1), test)));
    }

    /** A touch that is trained on bends every model, and the score would not show it. */
    private static void requireNoFalseTouch(List<Sample> samples, double[] scaledErrors) {
        double[] sorted = Arrays.stream(scaledErrors).sorted().toArray();
        double worst = sorted[sorted.length - 1];
        if (worst * PreTravel.SCALE_MM > FALSE_TOUCH_MM && worst > FALSE_TOUCH_MEDIANS * sorted[sorted.length / 2]) {
            Conditions at = samples.get(IntStream.range(0, sorted.length)
                            .filter(i -> scaledErrors[i] == worst)
                            .findFirst()
                            .orElseThrow())
                    .conditions();
            throw new InputException("the touch at latitude "
                    + Decimals.upTo(Math.toDegrees(at.direction().latitude()), 2) + ", longitude "
                    + Decimals.upTo(Math.toDegrees(at.direction().longitude()), 2) + " and speed "
                    + Decimals.upTo(at.speed(), 2) + " lies " + Decimals.fixed(1000 * PreTravel.SCALE_MM * worst, 0)
                    + " µm off its neighbours; clean the sphere and probe again, or remove that line");
        }
    }

    /** Without the pole, which is always trained on: nothing else stands in for it, and the top plane needs it. */
    private static List<Direction> shuffledDirections(List<Sample> samples, long seed) {
        List<Direction> directions = new ArrayList<>(samples.stream()
                .map(sample -> sample.conditions().direction())
                .filter(direction -> direction.unit().radius() > 1e-6)
                .distinct()
                .sorted(Comparator.comparingDouble(Direction::latitude).thenComparingDouble(Direction::longitude))
                .toList());
        if (directions.size() < LEAST_DIRECTIONS || samples.size() > MOST_SAMPLES) {
            throw new InputException("there are " + samples.size() + " touches in " + directions.size()
                    + " directions; a calibration needs " + LEAST_DIRECTIONS + " directions, and takes " + MOST_SAMPLES
                    + " touches at most");
        }
        double[] around = directions.stream()
                .mapToDouble(direction -> direction.unit().azimuth())
                .sorted()
                .toArray();
        if (IntStream.range(0, around.length)
                .anyMatch(i ->
                        around[i] - (i == 0 ? around[around.length - 1] - 2 * Math.PI : around[i - 1]) > WIDEST_GAP)) {
            throw new InputException(
                    "the touches leave more than 60° of longitude out; a calibration must go all round the sphere");
        }
        Collections.shuffle(directions, new Random(seed));
        return directions;
    }

    private static TrainingSet examples(List<Sample> samples, CalibratedRange range, double mean) {
        return new TrainingSet(
                samples.stream()
                        .map(sample -> range.inputs(sample.conditions()))
                        .toArray(double[][]::new),
                samples.stream()
                        .mapToDouble(sample -> (sample.preTravel() - mean) / PreTravel.SCALE_MM)
                        .toArray());
    }

    /** Rounded first to what a file keeps, so that the score is that of the saved model. */
    private static PreTravel.Fit scored(Method method, Regression model, TrainingSet test) {
        Regression saved = method.restore(Arrays.stream(model.numbers())
                .map(number -> Double.parseDouble(Decimals.fixed(number, 6)))
                .toArray());
        DoubleSummaryStatistics errors = Arrays.stream(test.errorsOf(saved))
                .map(error -> 1000 * PreTravel.SCALE_MM * error)
                .summaryStatistics();
        return new PreTravel.Fit(
                method,
                saved,
                errors.getAverage(),
                1000 * PreTravel.SCALE_MM * test.rmsErrorOf(saved),
                errors.getMax());
    }
}
