package org.gearwright.tasks.centre.internal;

import org.eclipse.emf.ecore.EPackage;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.model.CentrePackage;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.ModelSummary;

/** Measuring centres and their plans. */
public final class CentreKind implements KindDefinition, ModelSummary.Source {
    private static final double LEAST_Y_TRAVEL_MM = 20;

    @Override
    public EPackage ecore() {
        return CentrePackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        if (model instanceof MeasuringCentre centre) {
            checkCentre(centre, validation);
        } else {
            checkPlan((MeasuringPlan) model, validation);
        }
    }

    @Override
    public ModelSummary summary(Model model) {
        return CentreSummary.of(model);
    }

    private static void checkCentre(MeasuringCentre centre, Validation validation) {
        if (centre.getYMost() - centre.getYLeast() < LEAST_Y_TRAVEL_MM) {
            validation.report("yLeast", "yLeast must be at least 20 mm less than yMost");
        }
        validation.requireParses("styli", Stylus::parseAll);
    }

    private static void checkPlan(MeasuringPlan plan, Validation validation) {
        if (plan.getGridSections() == 1 || plan.getGridPoints() == 1) {
            String attribute = plan.getGridSections() == 1 ? "gridSections" : "gridPoints";
            validation.report(attribute, attribute + " is 1; it must be from 2 to 50, or 0 for the part's own grid");
        }
        if (!plan.getStylus().isBlank()) {
            validation.requireParses("stylus", Stylus::parse);
        }
        if (!plan.getHead().isBlank()) {
            validation.requireParses("head", HeadAngles::parse);
        }
        validation.requireParses("clamps", Clamp::parseAll);
    }
}
