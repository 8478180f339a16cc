package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.ModelSummary;

/** What follows from the models of the measuring centre. */
public final class CentreSummary {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 290;
    private static final double BORDER = 36;

    private CentreSummary() {}

    public static ModelSummary of(Model model) {
        if (model instanceof MeasuringPlan plan) {

            return new ModelSummary(
                    model,
                    List.of(new ModelSummary.Figure(
                            "trace_points",
                            "Points on traces",
                            2 * plan.getTracedTeeth() * (plan.getProfilePoints() + plan.getHelixPoints()),
                            0)),
                    List.of(),
                    List.of(setUp(plan)),
                    List.of());
        }
        CentreSetup centre = new CentreSetup((MeasuringCentre) model, Path.of(""));
        CentreSpec spec = centre.spec();
        return new ModelSummary(
                model,
                List.of(
                        new ModelSummary.Figure(
                                "least_radius_mm",
                                "Least radius, stylus down, mm",
                                Math.max(0, spec.least().y() - spec.ramOffset()),
                                1),
                        new ModelSummary.Figure(
                                "most_radius_mm",
                                "Greatest radius, stylus down, mm",
                                spec.most().y() - spec.ramOffset(),
                                1)),
                List.of(),
                List.of(reach(spec)),
                List.of());
    }

    private static Drawing reach(CentreSpec spec) {
        Map<String, double[]> boxes = new LinkedHashMap<>();
        boxes.put("table", new double[] {-spec.largestDiameter() / 2, -25, spec.largestDiameter() / 2, 0});
        for (HeadAngles head : List.of(HeadAngles.DOWN, new HeadAngles(90, 0))) {
            Vec3 arm = spec.ballFromSlides(new ProbeTool(spec.styli().get(0), head));
            boxes.put("ball at " + head, new double[] {
                spec.least().y() + arm.y(),
                Math.max(0, arm.z()),
                spec.most().y() + arm.y(),
                spec.most().z() + arm.z()
            });
        }
        return sideView("Where the stylus " + spec.styli().get(0).name() + " reaches, in Y and Z", boxes);
    }

    private static Drawing setUp(MeasuringPlan plan) {
        double radius = plan.getArborDiameter() / 2;
        double flange = radius + ArborLoad.FLANGE_WIDTH;
        Map<String, double[]> boxes = new LinkedHashMap<>();
        boxes.put("flange", new double[] {-flange, 0, flange, ArborLoad.FLANGE_HEIGHT});
        boxes.put("arbor", new double[] {-radius, ArborLoad.FLANGE_HEIGHT, radius, plan.getMountHeight()});
        Clamp.parseAll(plan.getClamps())
                .forEach(clamp -> boxes.put("clamp " + (boxes.size() - 1), new double[] {
                    clamp.corner().x(),
                    clamp.corner().z(),
                    clamp.opposite().x(),
                    clamp.opposite().z()
                }));
        return sideView("The set-up under the part, in X and Z", boxes);
    }

    /** Each box is left, bottom, right and top, in millimetres. */
    private static Drawing sideView(String title, Map<String, double[]> boxes) {
        DoubleSummaryStatistics across = boxes.values().stream()
                .flatMapToDouble(box -> DoubleStream.of(box[0], box[2]))
                .summaryStatistics();
        DoubleSummaryStatistics up = boxes.values().stream()
                .flatMapToDouble(box -> DoubleStream.of(box[1], box[3]))
                .summaryStatistics();
        double scale = Math.min(
                (WIDTH - 2 * BORDER) / (across.getMax() - across.getMin()),
                (HEIGHT - 2 * BORDER) / (up.getMax() - up.getMin()));
        Xy origin = new Xy(
                WIDTH / 2 - scale * (across.getMax() + across.getMin()) / 2, HEIGHT - BORDER + scale * up.getMin());
        Sketch sketch = new Sketch();
        sketch.title(title);
        sketch.line(Colour.RULE, 0.7, new Xy(origin.x(), BORDER), new Xy(origin.x(), HEIGHT - BORDER / 2));
        int index = 0;
        for (Map.Entry<String, double[]> entry : boxes.entrySet()) {
            double[] box = entry.getValue();
            Colour colour = Plot.PALETTE.get(index++ % Plot.PALETTE.size());
            List<Xy> corners = Stream.of(
                            new int[] {0, 3}, new int[] {2, 3}, new int[] {2, 1}, new int[] {0, 1}, new int[] {0, 3})
                    .map(pick -> origin.moved(scale * box[pick[0]], -scale * box[pick[1]]))
                    .toList();
            sketch.line(colour, 1.4, corners);
            sketch.label(corners.get(0).moved(5, 13), entry.getKey(), 11, Drawing.Anchor.START, colour);
        }
        return sketch.finish(title, WIDTH, HEIGHT);
    }
}
