package org.gearwright.kind.cylindrical.internal.hob;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.hobbing.HobMesh;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.LineChart;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.tasks.internal.ModelSummary;

/** The set-up sheet and pictures of a hobbing set-up. */
public final class HobReport {
    private static final double LONG_HOB_DIAMETERS = 3;

    private HobReport() {}

    /** Every figure of the sheet, with its JSON name. */
    public static List<ModelSummary.Figure> figures(HobSetup setup) {
        HobMesh mesh = setup.hobbing().mesh();
        HobbedGear model = setup.model();
        double farthest = Math.max(-setup.hobPlaces().from(), setup.hobPlaces().to()) / Math.cos(mesh.hobHelix());
        return List.of(
                new ModelSummary.Figure("a", "Plunge a, 1/mm", model.getA(), 8),
                new ModelSummary.Figure("b", "Thickening b, 1/mm", model.getB(), 13),
                new ModelSummary.Figure("c", "Diagonal ratio c", model.getC(), 5),
                new ModelSummary.Figure(
                        "center_distance_mm", "Centre distance at mid-face, mm", mesh.centreDistance(), 4),
                new ModelSummary.Figure(
                        "crossing_angle_deg",
                        "Crossing angle of the axes, deg",
                        Math.toDegrees(mesh.crossingAngle()),
                        4),
                new ModelSummary.Figure(
                        "swivel_deg",
                        "Hob head from square, deg",
                        Math.toDegrees(mesh.crossingAngle()) - 90 * Math.signum(mesh.hobHelix()),
                        4),
                new ModelSummary.Figure(
                        "differential_deg_per_mm",
                        "Table differential, deg/mm of feed",
                        Math.toDegrees(setup.hobbing().differential(model.getC())),
                        6),
                new ModelSummary.Figure("hob_diameter_mm", "Hob's operating diameter, mm", 2 * mesh.hobRadius(), 3),
                new ModelSummary.Figure(
                        "hob_length_mm",
                        "Hob length that finishes, mm",
                        setup.hobPlaces().length(),
                        2),
                new ModelSummary.Figure(
                        "hob_thickening_um",
                        "Thread's growth at its ends, µm",
                        1000 * model.getB() * farthest * farthest,
                        1),
                new ModelSummary.Figure(
                        "feed_travel_mm",
                        "Feed that finishes, mm",
                        setup.feeds().length(),
                        2),
                new ModelSummary.Figure(
                        "shift_travel_mm",
                        "Hob shift in that feed, mm",
                        Math.abs(model.getC()) * setup.feeds().length(),
                        2),
                new ModelSummary.Figure(
                        "crowning_um", "Crowning, µm", 1000 * setup.relief().crowning(), 2),
                new ModelSummary.Figure(
                        "twist_um",
                        "Twist, root to tip at one face, µm",
                        1000 * setup.relief().twist(),
                        2),
                new ModelSummary.Figure(
                        "four_corner_twist_um",
                        "Four-corner twist, µm",
                        1000 * Math.abs(setup.relief().fourCornerTwist()),
                        2),
                new ModelSummary.Figure("evenness", "Evenness", setup.relief().evenness(), 3));
    }

    public static Report of(HobSetup setup) {
        List<Report.Block> blocks = new ArrayList<>();
        warnings(setup).forEach(warning -> blocks.add(new Report.Warning(warning)));
        HobbedGear model = setup.model();
        blocks.add(new Report.Paragraph(ModelSummary.titleOf(setup.job().gear()) + ". " + model.getTeeth()
                + " teeth, module " + Decimals.exact(model.getModule())
                + ", helix " + Decimals.exact(model.getHelixAngle()) + "°; " + model.getHobStarts()
                + "-start hob, helix " + Decimals.exact(model.getHobHelixAngle())
                + "°. Relief is judged at both faces, at radii "
                + Texts.listed(Arrays.stream(setup.radii())
                        .mapToObj(radius -> Decimals.fixed(radius, 3))
                        .toList())
                + " mm. The toe is the face at −z."));
        blocks.add(new Report.Tabular(
                List.of("Set-up sheet", "Value"),
                figures(setup).stream()
                        .map(figure -> List.of(figure.label(), figure.text()))
                        .toList()));
        double largest = Topography.maxUm(List.copyOf(setup.topographies().values()));
        blocks.add(new Report.Figures(setup.topographies().entrySet().stream()
                .map(flank -> TopographyChart.draw(
                        "The " + flank.getKey().label() + " flank against the involute", flank.getValue(), largest))
                .toList()));
        Topography left = setup.topographies().get(FlankSide.LEFT);
        double width = model.getFaceWidth();
        List<Drawing> curves = new ArrayList<>(List.of(LineChart.draw(
                "Left flank's tip less its root, µm",
                "z, mm",
                IntStream.rangeClosed(1, 9)
                        .mapToObj(section -> new Xy(
                                width * (section - 5) / 8,
                                left.um(new GridIndex(section, 5)) - left.um(new GridIndex(section, 1))))
                        .toList(),
                List.of())));
        if (!setup.evenness().isEmpty()) {
            curves.add(LineChart.draw(
                    "Evenness: least over most end relief",
                    "diagonal ratio c",
                    setup.evenness(),
                    List.of(new Xy(model.getC(), setup.relief().evenness()))));
        }
        blocks.add(new Report.Figures(curves));
        return new Report("Hobbing set-up: " + setup.job().method().description(), blocks);
    }

    private static List<String> warnings(HobSetup setup) {
        List<String> warnings = new ArrayList<>();
        if (setup.job().paperNormal()) {
            warnings.add("this uses the paper's simplified normal; a real hob with this b cuts more crowning");
        }
        if (setup.hobPlaces().length()
                > LONG_HOB_DIAMETERS * 2 * setup.hobbing().mesh().hobRadius()) {
            warnings.add(
                    "the hob must be " + Decimals.fixed(setup.hobPlaces().length(), 0)
                            + " mm long, over three times its diameter; a smaller diagonal ratio shortens it, and leaves some twist");
        }
        if (setup.model().getTipRelief() > 0) {
            warnings.add("the hob has straight flanks, so it does not cut the gear's tip relief");
        }
        return warnings;
    }
}
