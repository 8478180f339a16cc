package org.gearwright.kind.bevel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.hypoid.BevelBlank;
import org.gearwright.envelope.internal.hypoid.BevelChecks;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.kind.bevel.internal.model.SettingsState;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.ModelSummary;

/** What follows from a pair's model. */
final class BevelSummary {
    private BevelSummary() {}

    static ModelSummary of(BevelPair pair) {
        List<ModelSummary.Figure> figures = new ArrayList<>();
        List<Drawing> drawings = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        try {
            BevelDesign design = BevelDesign.of(pair);
            design.blank().ifPresent(blank -> addBlank(blank, figures));
            drawings.add(BlankSection.of(
                    "Pinion",
                    BevelModels.outline(design.model().getPinion()),
                    design.blank().map(BevelBlank::pinion)));
            drawings.add(BlankSection.of(
                    "Wheel",
                    BevelModels.outline(design.model().getWheel()),
                    design.blank().map(BevelBlank::wheel)));
            if (!design.hasSettingsOf(pair)) {
                warnings.add(
                        "the settings listed are not the first settings of this blank, and are not used; set settings=given to use them, or settings=first to renew them");
            }
            ToothedPair toothed = design.toothed();
            double backlash = design.axes().play(toothed.pinion(), toothed.wheel())
                    * design.axes().lever(toothed.wheel());
            figures.add(new ModelSummary.Figure("backlash_mm", "Normal backlash, mm", backlash, 3));
            if (backlash < 0) {
                warnings.add("the teeth jam by " + Decimals.fixed(-backlash, 3)
                        + " mm; synthesize new settings, or check the point radii");
            }
            BevelChecks checks = design.checks(toothed);
            add(figures, "top_land_mm", "narrowest top land", checks.topLands(), Double::doubleValue);
            add(figures, "point_width_mm", "narrowest point width", checks.pointWidths(), Double::doubleValue);
            add(figures, "clearance_mm", "least root clearance", checks.clearances(), Double::doubleValue);
            warnings.addAll(checks.faults());
            if (pair.getSettings() == SettingsState.FIRST && !warnings.isEmpty()) {
                warnings.add("these are only first settings; synthesize may find better ones for the same blank");
            }
        } catch (InputException fault) {
            warnings.add(String.valueOf(fault.getMessage()));
        }
        return new ModelSummary(pair, figures, List.of(), drawings, warnings);
    }

    private static void addBlank(BevelBlank blank, List<ModelSummary.Figure> figures) {
        figures.add(new ModelSummary.Figure("mean_normal_module_mm", "Mean normal module, mm", blank.module(), 4));
        figures.add(new ModelSummary.Figure(
                "cutter_radius_mm", "Cutter radius, mm", blank.layout().cutterRadius(), 3));
        figures.add(new ModelSummary.Figure(
                "drive_pressure_angle_deg",
                "Pressure angle, drive side, deg",
                Math.toDegrees(blank.pressureAngle(Side.CONCAVE)),
                3));
        figures.add(new ModelSummary.Figure(
                "coast_pressure_angle_deg",
                "Pressure angle, coast side, deg",
                Math.toDegrees(blank.pressureAngle(Side.CONVEX)),
                3));
        double heel = blank.wheel().heel();
        figures.add(new ModelSummary.Figure(
                "toe_spiral_angle_deg",
                "Wheel's spiral angle at the toe, deg",
                Math.toDegrees(blank.wheelSpiralAngle(heel - blank.layout().faceWidth())),
                3));
        figures.add(new ModelSummary.Figure(
                "heel_spiral_angle_deg",
                "Wheel's spiral angle at the heel, deg",
                Math.toDegrees(blank.wheelSpiralAngle(heel)),
                3));
        addMembers(List.of(blank.pinion(), blank.wheel()), figures);
    }

    private static void addMembers(List<BevelBlank.Member> both, List<ModelSummary.Figure> figures) {
        add(
                figures,
                "pitch_angle_deg",
                "pitch angle",
                both,
                member -> Math.toDegrees(member.cones().pitchAngle()));
        add(
                figures,
                "face_angle_deg",
                "face angle",
                both,
                member -> Math.toDegrees(member.cones().faceAngle()));
        add(
                figures,
                "root_angle_deg",
                "root angle",
                both,
                member -> Math.toDegrees(member.cones().rootConeAngle()));
        add(figures, "spiral_angle_deg", "mean spiral angle", both, member -> Math.toDegrees(member.spiralAngle()));
        add(
                figures,
                "mean_diameter_mm",
                "mean pitch diameter",
                both,
                member -> 2 * member.meanPoint().radius());
        add(figures, "outer_pitch_diameter_mm", "outer pitch diameter", both, BevelBlank.Member::outerPitchDiameter);
        add(
                figures,
                "outside_diameter_mm",
                "outside diameter",
                both,
                member -> 2 * member.outline().heelTip().radius());
        add(figures, "mean_cone_distance_mm", "mean cone distance", both, BevelBlank.Member::meanDistance);
        add(
                figures,
                "face_width_mm",
                "face width",
                both,
                member -> member.cones().faceWidth());
        add(
                figures,
                "pitch_apex_mm",
                "pitch apex beyond crossing point",
                both,
                member -> member.cones().apexBeyondCrossing());
        add(figures, "face_apex_mm", "face apex beyond crossing point", both, BevelBlank.Member::faceApex);
        add(figures, "root_apex_mm", "root apex beyond crossing point", both, BevelBlank.Member::rootApex);
        add(
                figures,
                "crown_to_crossing_mm",
                "crown to crossing point",
                both,
                member -> -member.outline().heelTip().z());
        add(figures, "mean_dedendum_mm", "mean dedendum", both, BevelBlank.Member::dedendum);
        add(
                figures,
                "outer_depth_mm",
                "outer whole depth",
                both,
                member -> member.outline().heelTip().distanceTo(member.outline().heelRoot()));
        add(figures, "mean_thickness_mm", "mean normal thickness", both, BevelBlank.Member::thickness);
    }

    private static <T> void add(
            List<ModelSummary.Figure> figures, String key, String label, List<T> both, ToDoubleFunction<T> value) {
        for (int i = 0; i < 2; i++) {
            figures.add(new ModelSummary.Figure(
                    key,
                    (i == 0 ? "Pinion's " : "Wheel's ") + label + ", " + key.substring(key.lastIndexOf('_') + 1),
                    value.applyAsDouble(both.get(i)),
                    3));
        }
    }
}
