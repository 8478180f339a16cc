package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.fit.Element;
import org.gearwright.geometry.internal.fit.ElementFit;
import org.gearwright.geometry.internal.fit.Shape;
import org.gearwright.measuring.internal.calibration.ReferenceSphere;
import org.gearwright.measuring.internal.calibration.SpherePlans;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.plan.PlanCheck;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.internal.ModelSummary;

/** A routine on the reference sphere, planned and checked. */
public record SphereCheck(CentreSetup centre, Routine routine, ReferenceSphere sphere, ProbeTool tool, ProbePlan plan) {
    private static final int MOST_REPEATS = 200;

    /** How the probe moves against each of {@link SpherePlans#REPEATED}. */
    private static final List<String> WAYS = List.of("x_minus", "x_plus", "y_minus", "z_minus");

    /** What is found. */
    public enum Routine {
        /** The ball's effective size, and the probing form error. */
        SPHERE,
        /** The table's axis, midway between two positions of the sphere 180° apart. */
        TABLE,
        /** The scatter of one point, along each axis. */
        REPEATABILITY
    }

    /** What was found: values by their JSON names, and for people. */
    public record Found(boolean simulated, Map<String, Double> values, Report report) {}

    /** {@code points} is the pattern's size, or the number of repeats. The sphere's centre is in the table's frame. */
    public static SphereCheck of(
            CentreSetup centre, Routine routine, Vec3 at, double diameter, ProbeTool tool, int points) {
        if (!(diameter >= 5 && diameter <= 100 && at.length() < 2000)) {
            throw new InputException("the sphere must be from 5 to 100 mm in diameter, and on the table");
        }
        if (routine == Routine.REPEATABILITY && (points < 2 || points > MOST_REPEATS)) {
            throw new InputException("repeatability needs from 2 to " + MOST_REPEATS + " points");
        }
        ReferenceSphere sphere = new ReferenceSphere(centre.spec(), at, diameter / 2);
        SpherePlans plans = new SpherePlans(centre.spec(), sphere, tool);
        ProbePlan plan = switch (routine) {
            case SPHERE -> plans.pattern(points, 0);
            case TABLE -> plans.pattern(points, 0, Math.PI);
            case REPEATABILITY -> plans.repeats(points);
        };
        PlanCheck.require(centre.spec(), sphere, Alignment.NOMINAL, plan.start(), plan.features(), Progress.NONE);
        return new SphereCheck(centre, routine, sphere, tool, plan);
    }

    /** Reads "60:0:100". */
    public static Vec3 parsePlace(String text) {
        double[] place = Arrays.stream(text.strip().split("[\\s:;]+"))
                .mapToDouble(word -> Decimals.parseTyped(word).orElse(Double.NaN))
                .toArray();
        if (place.length != 3 || Double.isNaN(place[0] + place[1] + place[2])) {
            throw new InputException(
                    "the sphere's place " + Texts.quoted(text) + " must be X, Y and Z in mm, like 60:0:100");
        }
        return new Vec3(place[0], place[1], place[2]);
    }

    public Rig simulate(Simulation simulation) {
        return simulation.rig(centre, new Expansion(0, 0), sphere.simulated());
    }

    public Found run(Rig rig, Progress progress) {
        List<List<Vec3>> groups = new PlanRun(centre.spec(), sphere, plan, readings -> Alignment.NOMINAL, progress)
                .run(rig, Optional.empty(), progress).stream()
                        .map(feature -> feature.readings().stream()
                                .map(reading -> reading.position().ball())
                                .toList())
                        .toList();
        List<ModelSummary.Figure> figures = switch (routine) {
            case SPHERE -> ball(groups.get(0));
            case TABLE -> table(groups);
            case REPEATABILITY -> scatter(groups);
        };
        Map<String, Double> values = new LinkedHashMap<>();
        figures.forEach(figure -> values.put(figure.key(), figure.value()));
        boolean simulated = rig.machine().isSimulated();
        return new Found(
                simulated,
                values,
                new Report(
                        (simulated ? "Simulated calibration: " : "Calibration: ")
                                + routine.name().toLowerCase(Locale.ROOT),
                        List.of(
                                new Report.Paragraph((simulated ? "Simulated: " : "") + plan.pointCount()
                                        + " points on " + rig.machine().description() + ", with " + tool + "."),
                                new Report.Figures(List.of(chart(groups))),
                                new Report.Tabular(
                                        List.of("Quantity", "Value"),
                                        figures.stream()
                                                .map(figure -> List.of(figure.label(), figure.text()))
                                                .toList()))));
    }

    private Drawing chart(List<List<Vec3>> groups) {
        List<Plot.Series> series = new ArrayList<>();
        for (List<Vec3> group : groups) {
            Vec3 mean = group.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / group.size());
            ToDoubleFunction<Vec3> deviation = routine == Routine.REPEATABILITY
                    ? new SurfacePoint(mean, SpherePlans.REPEATED.get(series.size()))::heightOf
                    : ElementFit.of(Shape.SPHERE, group)::deviationOf;
            series.add(new Plot.Series(
                    routine == Routine.REPEATABILITY
                            ? WAYS.get(series.size()).replace('_', ' ')
                            : "C " + 180 * series.size(),
                    Plot.PALETTE.get(series.size()),
                    IntStream.rangeClosed(1, group.size()).asDoubleStream().toArray(),
                    group.stream().mapToDouble(deviation).map(mm -> 1000 * mm).toArray()));
        }
        return new Plot("Each point against the fit, µm", "point", series).draw(460, 260, OptionalDouble.empty());
    }

    private List<ModelSummary.Figure> ball(List<Vec3> centres) {
        Element fitted = ElementFit.of(Shape.SPHERE, centres);
        DoubleSummaryStatistics form =
                centres.stream().mapToDouble(fitted::deviationOf).summaryStatistics();
        List<ModelSummary.Figure> figures = new ArrayList<>(List.of(
                new ModelSummary.Figure(
                        "ball_diameter_mm", "Effective ball diameter, mm", 2 * (fitted.radius() - sphere.radius()), 5),
                new ModelSummary.Figure("form_um", "Form, µm", 1000 * (form.getMax() - form.getMin()), 2)));
        IntStream.range(0, 3)
                .forEach(axis -> figures.add(new ModelSummary.Figure(
                        "centre_" + "xyz".charAt(axis) + "_mm",
                        "Sphere's centre " + "XYZ".charAt(axis) + ", mm",
                        fitted.point().component(axis),
                        5)));
        return figures;
    }

    private List<ModelSummary.Figure> table(List<List<Vec3>> groups) {
        Vec3 first = ElementFit.of(Shape.SPHERE, groups.get(0)).point();
        Vec3 second = ElementFit.of(Shape.SPHERE, groups.get(1)).point();
        Vec3 axis = centre.tableCentre().plus(first.towards(second, 0.5));
        return List.of(
                new ModelSummary.Figure("table_x_mm", "Table centre X, mm", axis.x(), 5),
                new ModelSummary.Figure("table_y_mm", "Table centre Y, mm", axis.y(), 5),
                new ModelSummary.Figure(
                        "rise_um", "The sphere's rise over the half turn, µm", 1000 * (second.z() - first.z()), 2));
    }

    private static List<ModelSummary.Figure> scatter(List<List<Vec3>> groups) {

        List<ModelSummary.Figure> figures = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            double[] um = groups.get(i).stream()
                    .mapToDouble(SpherePlans.REPEATED.get(i).times(1000)::dot)
                    .toArray();
            DoubleSummaryStatistics all = Arrays.stream(um).summaryStatistics();
            double deviation = Math.sqrt(Arrays.stream(um)
                            .map(value -> Math.pow(value - all.getAverage(), 2))
                            .sum()
                    / (um.length - 1));
            String label = "Moving in " + WAYS.get(i).replace('_', ' ');
            figures.add(new ModelSummary.Figure(
                    WAYS.get(i) + "_deviation_um", label + ": standard deviation, µm", deviation, 3));
            figures.add(new ModelSummary.Figure(
                    WAYS.get(i) + "_range_um", label + ": range, µm", all.getMax() - all.getMin(), 3));
        }
        return figures;
    }

    /** Puts what the table routine found into a centre's model. */
    public static void applyTableCentre(Found found, MeasuringCentre model) {
        if (!found.values.containsKey("table_x_mm")) {
            throw new InputException("the table's centre comes from the routine 'table'");
        }
        model.setTableX(Math.rint(1e6 * found.values.get("table_x_mm")) / 1e6);
        model.setTableY(Math.rint(1e6 * found.values.get("table_y_mm")) / 1e6);
    }
}
