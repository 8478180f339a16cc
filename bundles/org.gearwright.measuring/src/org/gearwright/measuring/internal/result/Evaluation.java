package org.gearwright.measuring.internal.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Spectrum;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.measuring.internal.plan.FeatureLabel;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.ProbedPoint;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;

/** Deviations about the part's own axis, at 20 °C. They come from where the ball was, never from where it was sent. */
public record Evaluation(PartFinder finder, Alignment alignment, List<FeatureReadings> features) implements Readout {

    /** Refuses a plan whose labels do not fit the part, before it is run. */
    public static void requireFit(ProbePlan plan, Workpiece part) {
        Set<FeatureLabel> seen = new HashSet<>();
        for (PlanFeature feature : plan.features()) {
            FeatureLabel label = feature.label();
            int points = feature.targets().size();
            boolean fits = switch (label.purpose()) {
                case SPACE, PITCH -> points == 2;
                case PROFILE, HELIX -> part.cylindrical().isPresent() && points >= 5;
                case TOPOGRAPHY -> points == label.grid().orElseThrow().size();
                case POINTS -> true;
                case TURN, WALL -> false;
                default -> points > 0;
            };
            if (!fits
                    || label.number() > part.count()
                    || label.purpose().isOnOneFlank()
                            && part.toothed().flank(label.flank()).isEmpty()
                    || label.purpose() != Purpose.POINTS && !seen.add(label)) {
                throw new InputException("'" + label + "' comes twice, has a wrong number of points (" + points
                        + "), or is not on this part");
            }
        }
        long spaces =
                seen.stream().filter(label -> label.purpose() == Purpose.PITCH).count();
        if (spaces > 0 && spaces < part.count()) {
            throw new InputException(
                    "the plan measures the pitch of " + spaces + " spaces, and the part has " + part.count());
        }
    }

    /** For each flank, how far each tooth stands ahead, as an arc on the pitch circle. Empty if pitch was not measured. */
    public Map<String, Round> pitch() {
        Map<Integer, double[]> turns = turnsBySpace();
        Map<String, Round> rounds = new TreeMap<>();
        for (int side = 0; side < 2 && !turns.isEmpty(); side++) {
            int index = side;
            ToothFlank flank = part().flanks().get(side);
            rounds.put(
                    flank.name(),
                    Round.of(
                            part().count(),
                            i -> UM_PER_MM * part().pitchRadius() * turns.get(part().spaceOf(i + 1, flank))[index]));
        }
        return rounds;
    }

    /** How far a ball that touches both flanks of each space would move: outwards on a cylindrical gear, else towards the tips. */
    public Optional<Round> runout() {
        Map<Integer, double[]> turns = turnsBySpace();
        Vec3 out = part().cylindrical().isPresent()
                ? new Vec3(1, 0, 0)
                : part().outline().tipDirection();
        SurfacePoint behind = part().flanks().get(0).at(part().pitchPlace());
        SurfacePoint ahead = part().flanks().get(1).at(part().pitchPlace());
        double wedge = behind.normal().dot(out) * ahead.normal().y()
                - ahead.normal().dot(out) * behind.normal().y();
        return Optional.of(turns)
                .filter(all -> !all.isEmpty())
                .map(all -> Round.of(part().count(), i -> {
                    double[] turn = all.get((i + 1) % part().count());
                    return UM_PER_MM
                            * (turn[0]
                                            * ToothFlank.heightPerTurn(behind)
                                            * ahead.normal().y()
                                    - turn[1]
                                            * ToothFlank.heightPerTurn(ahead)
                                            * behind.normal().y())
                            / wedge;
                }));
    }

    /** Against the plain involute and helix. A trace in progress may be asked for too. */
    public List<Trace> traces() {
        return features.stream()
                .filter(feature -> List.of(Purpose.PROFILE, Purpose.HELIX)
                                .contains(feature.label().purpose())
                        && !feature.readings().isEmpty())
                .map(this::trace)
                .toList();
    }

    private Trace trace(FeatureReadings feature) {
        Teeth teeth = part().cylindrical().orElseThrow().teeth();
        FlankSide side = FlankSide.valueOf(feature.label().flank().toUpperCase(Locale.ROOT));
        boolean profile = feature.label().purpose() == Purpose.PROFILE;
        List<ProbedPoint> points = finder.inSpace(feature, alignment, 0).stream()
                .map(centre -> ProbedPoint.of(teeth, feature.label().number(), side, centre, feature.ballRadius()))
                .toList();
        double level = points.stream()
                .mapToDouble(point -> profile ? point.z() : point.roll())
                .average()
                .orElseThrow();
        return Trace.through(
                new TracePlace(
                        profile ? TraceKind.PROFILE : TraceKind.HELIX,
                        feature.label().number(),
                        side,
                        Math.rint(1000 * level) / 1000),
                points);
    }

    public List<FlankMap> topographies() {
        return of(Purpose.TOPOGRAPHY).map(this::topography).toList();
    }

    private FlankMap topography(FeatureReadings feature) {
        FeatureLabel label = feature.label();
        GridShape shape = label.grid().orElseThrow();
        ToothFlank flank = part().toothed().flank(label.flank()).orElseThrow();
        List<Vec3> centres = finder.inSpace(feature, alignment, part().spaceOf(label.number(), flank));
        double radius = feature.ballRadius();
        double turn = flank.turnTo(centres.get(FeatureLabel.serpentine(shape, shape.centre())), radius);
        double[] deviations = new double[shape.size()];
        double[][] plane = new double[shape.size()][];
        List<AxialPoint> places = new ArrayList<>();
        for (int i = 0; i < deviations.length; i++) {
            Vec3 centre = centres.get(FeatureLabel.serpentine(shape, i)).turnedAboutZ(-turn);
            SurfacePoint foot = flank.footOf(centre, radius);
            places.add(AxialPoint.of(foot.position()));
            double[] shares = part().toothed().gridArea().sharesOf(places.get(i));
            deviations[i] = foot.heightOf(centre) - radius;
            plane[i] = new double[] {1, shares[0], shares[1]};
        }
        double[] slopes = new Spectrum(plane).solve(deviations);
        return new FlankMap(
                label.number(),
                label.flank(),
                new Grid<>(shape, places),
                Topography.ofMillimetres(shape, deviations),
                UM_PER_MM * slopes[2],
                UM_PER_MM * slopes[1],
                turn);
    }

    /** The unmatched deviations of those points of a pitch or topography feature that lie on this flank. It may be unfinished. */
    public DoubleStream extraMetalUm(FeatureReadings feature, ToothFlank flank) {
        FeatureLabel label = feature.label();
        Stream<Vec3> centres = label.purpose() == Purpose.PITCH
                ? finder.inSpace(feature, alignment, label.number()).stream()
                        .skip(part().flanks().indexOf(flank))
                        .limit(1)
                : finder.inSpace(feature, alignment, part().spaceOf(label.number(), flank)).stream()
                        .filter(centre -> label.flank().equals(flank.name()));
        return centres.mapToDouble(centre ->
                UM_PER_MM * (flank.footOf(centre, feature.ballRadius()).heightOf(centre) - feature.ballRadius()));
    }

    private Map<Integer, double[]> turnsBySpace() {
        return of(Purpose.PITCH)
                .collect(Collectors.toMap(
                        feature -> feature.label().number() % part().count(),
                        feature -> finder.turnsOfFlanks(feature, alignment)));
    }

    public Workpiece part() {
        return finder.mounted().part();
    }

    @Override
    public ArborLoad mounted() {
        return finder.mounted();
    }

    @Override
    public Expansion expansion() {
        return finder.expansion();
    }
}
