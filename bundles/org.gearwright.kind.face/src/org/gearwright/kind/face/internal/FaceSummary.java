package org.gearwright.kind.face.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.envelope.internal.face.FaceTeeth;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.face.internal.model.FaceGear;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.ToothCharts;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.ModelSummary;

/** What follows from a face gear's attributes: its limits, and pictures of the tooth. */
public final class FaceSummary {
    private static final int CHORDS = 8;

    private FaceSummary() {}

    /** Without the flanks' grids, and without drawings if the teeth cannot be made. */
    public static ModelSummary of(FaceGear gear) {
        FacePart part = new FacePart(gear);
        List<ModelSummary.Figure> figures = new ArrayList<>();
        List<Drawing> drawings = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        try {
            FaceBody body = part.body();
            FaceTeeth teeth = body.teeth();
            figures.add(
                    new ModelSummary.Figure("undercut_radius_mm", "Undercut radius, mm", teeth.undercutRadius(), 4));
            figures.add(
                    new ModelSummary.Figure("pointing_radius_mm", "Pointing radius, mm", teeth.pointingRadius(), 4));
            figures.add(new ModelSummary.Figure("tip_z_mm", "Tip plane z, mm", teeth.tipZ(), 4));
            figures.add(new ModelSummary.Figure("root_z_mm", "Root plane z, mm", teeth.rootZ(), 4));
            body.sound();
            figures.add(new ModelSummary.Figure(
                    "toe_top_land_mm", "Top land at the toe, mm", teeth.topLand(body.innerRadius()), 4));
            figures.add(new ModelSummary.Figure(
                    "heel_top_land_mm", "Top land at the heel, mm", teeth.topLand(body.outerRadius()), 4));
            warnings.addAll(warningsAbout(body));
            drawings.add(ToothCharts.axialSection(part.outline(), part.gridPoints(part.gridShape())));
            drawings.add(sections(body));
            if (gear.getGrid().getTopAboveTip() > 0) {
                warnings.add("grid.topAboveTip lifts the grid over the tip plane, where there is no metal to measure");
            }
        } catch (InputException fault) {
            warnings.add(String.valueOf(fault.getMessage()));
        }
        return new ModelSummary(gear, figures, List.of(), drawings, warnings);
    }

    static List<String> warningsAbout(FaceBody body) {
        double shortfall = body.teeth().tipZ() - body.teeth().involuteTopZ(body.innerRadius());
        return shortfall <= 0
                ? List.of()
                : List.of(
                        "at the toe the top " + Decimals.fixed(shortfall, 3)
                                + " mm of the tooth is cut from inside the shaper's base circle; it is drawn straight, and the grid stops under it");
    }

    private static Drawing sections(FaceBody body) {
        List<Plot.Series> series = new ArrayList<>();
        List<String> names = List.of("toe", "middle", "heel");
        for (int i = 0; i < names.size(); i++) {
            List<Vec3> space = space(body, body.innerRadius() + body.faceWidth() * i / 2);
            series.add(new Plot.Series(
                    names.get(i),
                    Plot.PALETTE.get(i),
                    space.stream()
                            .mapToDouble(point -> point.radius() * point.azimuth())
                            .toArray(),
                    space.stream().mapToDouble(Vec3::z).toArray()));
        }
        return new Plot("Tooth space, z in mm", "arc, mm", series).draw(460, 290, OptionalDouble.empty());
    }

    private static List<Vec3> space(FaceBody body, double radius) {
        List<Vec3> half = body.halfSection(
                radius, zone -> zone == FaceBody.Zone.FLANK ? 2 * CHORDS : zone == FaceBody.Zone.FILLET ? CHORDS : 1);
        List<Vec3> points = new ArrayList<>(half);
        half.stream().skip(1).forEach(point -> points.add(0, new Vec3(point.x(), -point.y(), point.z())));
        return points;
    }
}
