package org.gearwright.kind.cylindrical.internal;

import java.util.ArrayList;
import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.GearSizes;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.envelope.internal.involute.ToothForm;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.report.internal.chart.SectionChart;
import org.gearwright.report.internal.chart.ToothCharts;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.part.Part;

/** The sizes, pictures and faults of one gear or cavity. */
public final class GearSummary {
    private static final double EXTERNAL_BALL_MODULES = 1.728;
    private static final double INTERNAL_BALL_MODULES = 1.44;
    private static final double THIN_TIP_MODULES = 0.2;

    private final Gear gear;
    private final List<ModelSummary.Figure> figures = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private GearSummary(Gear gear) {
        this.gear = gear;
    }

    /** Without the flanks' grids. */
    public static ModelSummary of(Gear gear) {
        GearSummary summary = new GearSummary(gear);
        GearBody body;
        try {
            body = GearModels.body(gear);
        } catch (InputException fault) {
            if (!(gear instanceof MouldCavity)) {
                summary.addFlankSizes(GearModels.teeth(gear));
            }
            return new ModelSummary(
                    gear, summary.figures, List.of(), List.of(), List.of(String.valueOf(fault.getMessage())));
        }
        ToothForm form = GearModels.form(gear);
        summary.warnings.addAll(warningsAbout(gear, form));
        summary.addFlankSizes(body.teeth());
        summary.addFormSizes(body, form);
        summary.addSpan(body);
        summary.addBalls(body);
        List<Drawing> drawings = new ArrayList<>(drawings(body));
        Part part = Part.of(gear);
        drawings.add(ToothCharts.axialSection(body.toothArea(), part.gridPoints(part.gridShape())));
        return new ModelSummary(gear, summary.figures, List.of(), drawings, summary.warnings);
    }

    public static List<String> warningsAbout(Gear gear, ToothForm form) {
        List<String> warnings = new ArrayList<>();
        if (form.isUndercut()) {
            warnings.add("the teeth are undercut up to diameter " + diameter(form.formRadius())
                    + "; more profileShift avoids it");
        }
        if (form.isPointed()) {
            warnings.add("the teeth come to a point at diameter " + diameter(form.tipRadius())
                    + "; lower addendum or profileShift");
        } else if (form.tipThickness() < THIN_TIP_MODULES * gear.getModule()) {
            warnings.add("the tips are only " + Decimals.fixed(form.tipThickness(), 3)
                    + " mm thick; lower addendum or profileShift");
        }
        if (form.tipRadius() < form.teeth().baseRadius()) {
            warnings.add("the tips reach inside the base circle of "
                    + diameter(form.teeth().baseRadius())
                    + ", where there is no involute; lower addendum or profileShift");
        }
        if (form.cornerRadius() < gear.getToolTipRadius() * gear.getModule() && !gear.isInternal()) {
            warnings.add("the tool's tip is too narrow for toolTipRadius, so a full round of "
                    + Decimals.fixed(form.cornerRadius() / gear.getModule(), 3) + " is used");
        }
        return warnings;
    }

    private void addFlankSizes(Teeth teeth) {
        if (gear instanceof MouldCavity) {
            figures.add(
                    new ModelSummary.Figure("cavity_module_mm", "Cavity's normal module, mm", teeth.normalModule(), 6));
            add(
                    "cavity_pressure_angle_deg",
                    "Cavity's pressure angle, deg",
                    Math.toDegrees(teeth.normalPressureAngle()));
            add("cavity_helix_angle_deg", "Cavity's helix angle, deg", Math.toDegrees(teeth.helixAngle()));
            add("cavity_profile_shift", "Cavity's profile shift", teeth.generatingShift());
            add("cavity_face_width_mm", "Cavity's depth, mm", teeth.faceWidth());
        }
        add("reference_diameter_mm", "Reference diameter, mm", 2 * teeth.referenceRadius());
        add("base_diameter_mm", "Base diameter, mm", 2 * teeth.baseRadius());
        add(
                "transverse_pressure_angle_deg",
                "Transverse pressure angle, deg",
                Math.toDegrees(teeth.transversePressureAngle()));
        add("normal_thickness_mm", "Normal thickness, mm", teeth.normalThickness());
        add("transverse_thickness_mm", "Transverse thickness, mm", teeth.transverseThickness());
        if (teeth.helixAngle() != 0) {
            add("lead_mm", "Lead, mm", 2 * Math.PI / teeth.turnPerHeight());
        }
    }

    private void addFormSizes(GearBody body, ToothForm form) {
        add("tip_diameter_mm", "Tip diameter, mm", 2 * body.tipRadius());
        add("root_diameter_mm", "Root diameter, mm", 2 * body.rootRadius());
        if (gear instanceof MouldCavity) {
            add("form_diameter_mm", "Tip form diameter, mm", 2 * body.tipEndRadius());
        } else {
            add("form_diameter_mm", "Root form diameter, mm", 2 * form.formRadius());
            add("tip_thickness_mm", "Transverse tip thickness, mm", form.tipThickness());
            add("tool_tip_radius_mm", "Tool tip radius used, mm", form.cornerRadius());
        }
    }

    private void addSpan(GearBody body) {
        Teeth teeth = body.teeth();
        int spanned = gear.getSpanTeeth() > 0
                ? gear.getSpanTeeth()
                : GearSizes.spanTeethFor(
                        teeth,
                        teeth.referenceRadius() + teeth.outwards() * teeth.generatingShift() * teeth.normalModule());
        GearSizes.Gauged span = GearSizes.span(teeth, spanned);
        figures.add(new ModelSummary.Figure(
                "span_teeth", teeth.internal() ? "Spaces spanned" : "Teeth spanned", spanned, 0));
        add("span_mm", "Span, mm", span.size());
        checkContact(body, span, "the span's anvils", "spanTeeth");
        if (span.size() * Math.abs(Math.sin(teeth.baseHelixAngle())) > teeth.faceWidth()) {
            warnings.add("the face is too narrow to measure the span; use the size over balls");
        }
    }

    private void addBalls(GearBody body) {
        Teeth teeth = body.teeth();
        double ball = gear.getBallDiameter() > 0
                ? gear.getBallDiameter()
                : gear.getModule() * (teeth.internal() ? INTERNAL_BALL_MODULES : EXTERNAL_BALL_MODULES);
        add("ball_diameter_mm", "Ball diameter, mm", ball);
        GearSizes.ballCentreRadius(teeth, ball)
                .ifPresentOrElse(
                        centre -> {
                            GearSizes.Gauged size = GearSizes.overBalls(teeth, ball, centre);
                            add(
                                    "over_balls_mm",
                                    teeth.internal() ? "Size between balls, mm" : "Size over balls, mm",
                                    size.size());
                            checkContact(body, size, "the balls", "ballDiameter");
                            if (teeth.outwards() * (centre - body.rootRadius()) < ball / 2) {
                                warnings.add("the balls rest on the root; raise ballDiameter");
                            }
                        },
                        () -> warnings.add("a ball of " + Decimals.upTo(ball, 4)
                                + " mm finds no involute to rest on; change ballDiameter"));
    }

    private void checkContact(GearBody body, GearSizes.Gauged gauged, String gauge, String attribute) {
        double relieved = body.teeth().relief().tip() == 0
                ? body.tipEndRadius()
                : body.teeth().radiusAt(body.teeth().relief().startRoll());
        Span involute = Span.between(
                gear instanceof MouldCavity ? body.tipEndRadius() : body.rootEndRadius(),
                gear instanceof MouldCavity && body.teeth().relief().tip() == 0 ? body.rootEndRadius() : relieved);
        if (!involute.contains(gauged.contactRadius())) {
            warnings.add(gauge + " touch at diameter " + diameter(gauged.contactRadius())
                    + ", off the true involute; change " + attribute);
        }
    }

    private void add(String key, String label, double value) {
        figures.add(new ModelSummary.Figure(key, label, value, 4));
    }

    private static String diameter(double radius) {
        return Decimals.fixed(2 * radius, 3) + " mm";
    }

    private static List<Drawing> drawings(GearBody body) {
        Teeth teeth = body.teeth();
        double height = 0.9 * Math.abs(body.tipRadius() - body.rootRadius());
        double upright = Math.PI / 2 - teeth.pitchAngle() / 2;
        return List.of(
                new SectionChart("Section at mid-face, seen from +z", Vec3.ZERO, 1.02 * body.outerRadius())
                        .body(body.outlines(SectionChart.toleranceFor(body.outerRadius())))
                        .finish(),
                new SectionChart(
                                "Tooth form",
                                new Vec3(0, (body.tipRadius() + body.rootRadius()) / 2 - 0.1 * height, 0),
                                height)
                        .body(body.outlines(SectionChart.toleranceFor(height)).stream()
                                .map(outline -> outline.moved(point -> point.turnedAboutZ(upright)))
                                .toList())
                        .circle("reference circle", Vec3.ZERO, teeth.referenceRadius(), Colour.ACCENT)
                        .circle("base circle", Vec3.ZERO, teeth.baseRadius(), Colour.MUTED)
                        .circle("root form circle", Vec3.ZERO, body.rootEndRadius(), Colour.EXTRA_METAL)
                        .finish());
    }
}
