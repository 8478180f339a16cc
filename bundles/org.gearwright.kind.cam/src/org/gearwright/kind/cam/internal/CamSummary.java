package org.gearwright.kind.cam.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.CamChecks;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.Contact;
import org.gearwright.cam.internal.Extreme;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.ModelSummary;

/** The checks of a cam, with its picture. */
public final class CamSummary {
    private static final double SECONDS_PER_MINUTE = 60;

    private static final double NOTABLE_DIP = 0.01;

    private final Cam cam;
    private final List<ModelSummary.Figure> figures = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private CamSummary(Cam cam) {
        this.cam = cam;
    }

    public static ModelSummary of(Cam cam) {
        CamDesign design = CamDesign.of(cam);
        CamSummary summary = new CamSummary(cam);
        summary.checkDip(design);
        List<Drawing> drawings = new ArrayList<>();
        try {
            CamProfile profile = design.profile();
            summary.check(design, new CamChecks(profile));
            drawings.add(CamCharts.mechanism(profile, 0));
            drawings.add(design.plots().get(0).draw(460, 380, OptionalDouble.empty()));
        } catch (InputException unbuildable) {
            summary.warnings.add(unbuildable.getMessage());
        }
        CamChecks.smallestBaseRadius(
                        design::withBaseRadius, Math.toRadians(cam.getMaxPressureAngle()), cam.getMinCurvatureRadius())
                .ifPresentOrElse(
                        radius -> summary.add(
                                "smallest_base_radius_mm", "Smallest base radius within the limits, mm", radius, 4),
                        () -> summary.warnings.add("no base radius meets the limits"));
        return new ModelSummary(cam, summary.figures, List.of(), drawings, summary.warnings);
    }

    /** A table of the lobe alone leaves the spline free to swing through the base circle. */
    private void checkDip(CamDesign design) {
        CamMotion motion = design.motion();
        Extreme lowest = Extreme.least(motion, at -> motion.at(at).value());
        double angle = lowest.angle();
        double dip = -lowest.value();
        if (dip > NOTABLE_DIP) {
            warnings.add("the lift dips " + Decimals.fixed(dip, 3) + " " + design.liftUnit()
                    + " under the base circle at " + Decimals.fixed(Math.toDegrees(angle), 1) + "° in "
                    + motion.partAt(angle) + "; give more points there");
        }
    }

    private void check(CamDesign design, CamChecks checks) {
        Optional<String> impossibility = design.impossibility(checks);
        impossibility.ifPresent(warnings::add);
        Extreme pressure = checks.largestPressureAngle();
        add("max_pressure_angle_deg", "Largest pressure angle, deg", Math.toDegrees(pressure.value()), 3);
        if (Math.toDegrees(pressure.value()) > cam.getMaxPressureAngle() + 1e-4) {
            warnings.add("the pressure angle is " + Decimals.fixed(Math.toDegrees(pressure.value()), 2) + "° at "
                    + checks.place(pressure) + ", over the limit of " + Decimals.exact(cam.getMaxPressureAngle())
                    + "°");
        }
        Extreme convex = checks.leastConvexRadius();
        addRadius("min_curvature_radius_mm", "Least convex radius, mm", convex);
        if (impossibility.isEmpty() && convex.value() < cam.getMinCurvatureRadius() - 1e-4) {
            warnings.add(
                    "the radius of curvature is " + Decimals.fixed(convex.value(), 3) + " mm at " + checks.place(convex)
                            + ", under the limit of " + Decimals.exact(cam.getMinCurvatureRadius()) + " mm");
        }
        addRadius("min_concave_radius_mm", "Least concave radius, mm", checks.leastConcaveRadius());
        if (checks.profile().mechanism().isFlat()) {
            add(
                    "face_width_mm",
                    "Face width that the contact sweeps, mm",
                    checks.greatest(Contact::along).value()
                            - checks.least(Contact::along).value(),
                    4);
        }
        add(
                "max_lubrication_angle_deg",
                "Largest lubrication angle, deg",
                Math.toDegrees(checks.greatest(Contact::lubricationAngle).value()),
                2);
        // A knife edge scrapes along the whole profile, and carries no film of oil.
        if (!checks.profile().mechanism().isKnife()) {
            checkOilFilm(checks, impossibility.isEmpty());
        }
    }

    private void checkOilFilm(CamChecks checks, boolean possible) {
        Extreme entraining = checks.least(Contact::entrainingSpeed);
        add(
                "min_entraining_speed_mm_s",
                "Least entraining speed, mm/s",
                entraining.value() * cam.getSpeed() * 2 * Math.PI / SECONDS_PER_MINUTE,
                1);
        if (possible && entraining.value() <= 0) {
            warnings.add("the entraining speed passes through zero on both sides of " + checks.place(entraining)
                    + ", and the oil film fails there");
        }
    }

    private void addRadius(String key, String label, Extreme radius) {
        if (radius.value() < CamChecks.NO_RADIUS) {
            add(key, label, radius.value(), 4);
        }
    }

    private void add(String key, String label, double value, int decimals) {
        if (Double.isFinite(value)) {
            figures.add(new ModelSummary.Figure(key, label, value, decimals));
        }
    }
}
