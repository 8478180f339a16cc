package org.gearwright.kind.cylindrical.internal.hob;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.hobbing.CrowningSolver;
import org.gearwright.envelope.internal.hobbing.EndRelief;
import org.gearwright.envelope.internal.hobbing.Hob;
import org.gearwright.envelope.internal.hobbing.Hobbing;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.model.internal.Validation;
import org.gearwright.report.internal.drawing.Xy;

/**
 * The settings that hob a wanted crowning, and what they cut.
 *
 * @param model the gear with its hob and these settings
 * @param hobPlaces the stretch of the hob, from its thinnest place, that finishes the flanks
 * @param feeds the feeds from mid-face at which it does
 * @param evenness against the diagonal ratio, at about the same crowning; empty for centre-distance crowning
 */
public record HobSetup(
        HobJob job,
        HobbedGear model,
        Hobbing hobbing,
        Settings settings,
        double[] radii,
        EndRelief relief,
        Map<FlankSide, Topography> topographies,
        Span hobPlaces,
        Span feeds,
        List<Xy> evenness) {
    private static final int CURVE_STEPS = 20;
    private static final double LEAST_TWISTING_HELIX_DEG = 0.5;

    public static HobSetup solve(HobJob job, Progress progress) {
        HobbedGear model = job.withHob();
        Hobbing exact = GearModels.hobbing(model);
        Hobbing hobbing = Hobbing.of(
                exact.gear(),
                new Hob(job.starts(), exact.hob().helixAngle(), exact.hob().normalThickness(), job.paperNormal()));
        double[] radii = job.radiiOn(hobbing.gear());
        progress.step("Solving the settings");
        Settings settings = settingsFor(job, new CrowningSolver(hobbing, radii, job.crowningUm() / 1000));
        model.setA(settings.get(Hobbing.A));
        model.setB(settings.get(Hobbing.B));
        model.setC(settings.get(Hobbing.C));
        Validation.require(model);
        Grid<AxialPoint> places =
                GearBody.area(radii[0], radii[2], model.getFaceWidth() / 2).divided(GridShape.STANDARD);
        Map<FlankSide, Topography> topographies = new EnumMap<>(FlankSide.class);
        DoubleSummaryStatistics along = new DoubleSummaryStatistics();
        DoubleSummaryStatistics feeds = new DoubleSummaryStatistics();
        for (FlankSide side : FlankSide.values()) {
            Grid<FlankPoint> points = FlankGrids.locate(hobbing.flank(side, settings), places);
            topographies.put(side, Topography.ofMillimetres(places.shape(), hobbing.deviations(side, points)));
            points.values().forEach(point -> {
                along.accept(hobbing.hobPlaceAt(side, settings, point));
                feeds.accept(Hobbing.feedAt(point));
            });
        }
        return new HobSetup(
                job,
                model,
                hobbing,
                settings,
                radii,
                EndRelief.of(hobbing, FlankSide.LEFT, settings, radii),
                topographies,
                new Span(along.getMin(), along.getMax()),
                new Span(feeds.getMin(), feeds.getMax()),
                evennessCurve(hobbing, settings, radii, progress));
    }

    /** The model to save. That of the paper's normal would not cut the crowning that it promises. */
    public HobbedGear modelToSave() {
        if (job.paperNormal()) {
            throw new InputException("settings from the paper's normal are for comparison only, and are not saved");
        }
        return model;
    }

    private static Settings settingsFor(HobJob job, CrowningSolver solver) {
        if (job.method() == HobMethod.CENTER_DISTANCE) {
            return solver.byCentreDistance();
        }
        if (job.diagonal().isPresent()) {
            return solver.byThickness(job.diagonal().getAsDouble());
        }
        if (Math.abs(job.gear().getHelixAngle()) < LEAST_TWISTING_HELIX_DEG) {
            throw new InputException(
                    "a spur gear has no twist-free diagonal ratio, and needs none; use the method center-distance, which leaves it almost no twist");
        }
        return solver.withoutTwist();
    }

    /** Crowning goes with b c². Ratios at which the flank does not exist are left out. */
    private static List<Xy> evennessCurve(Hobbing hobbing, Settings settings, double[] radii, Progress progress) {
        List<Xy> curve = new ArrayList<>();
        for (int step = 0; step <= CURVE_STEPS && settings.get(Hobbing.B) != 0; step++) {
            progress.checkCancelled();
            double factor = 0.5 + (double) step / CURVE_STEPS;
            double c = factor * settings.get(Hobbing.C);
            try {
                curve.add(new Xy(
                        c,
                        EndRelief.of(
                                        hobbing,
                                        FlankSide.LEFT,
                                        Hobbing.settings(0, settings.get(Hobbing.B) / (factor * factor), c),
                                        radii)
                                .evenness()));
            } catch (ConvergenceException noFlank) {
                continue;
            }
        }
        return curve;
    }
}
