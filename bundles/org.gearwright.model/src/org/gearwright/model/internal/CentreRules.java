package org.gearwright.model.internal;

import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.model.internal.centre.MeasuringCentre;
import org.gearwright.model.internal.centre.MeasuringPlan;
import org.gearwright.model.internal.gw.Model;

/** The rules that tie a measuring centre's attributes together, and the texts in it that must parse. */
final class CentreRules {
    private static final double LEAST_Y_TRAVEL_MM = 20;

    private CentreRules() {}

    static void check(Model model, Validation validation) {
        if (model instanceof MeasuringCentre centre) {
            if (centre.getYMost() - centre.getYLeast() < LEAST_Y_TRAVEL_MM) {
                validation.report("yLeast", "yLeast must be at least 20 mm less than yMost");
            }
            parses("styli", centre.getStyli(), Stylus::parseAll, validation);
        }
        if (model instanceof MeasuringPlan plan) {
            if (plan.getGridSections() == 1 || plan.getGridPoints() == 1) {
                String attribute = plan.getGridSections() == 1 ? "gridSections" : "gridPoints";
                validation.report(
                        attribute, attribute + " is 1; it must be from 2 to 50, or 0 for the part's own grid");
            }
            if (!plan.getStylus().isBlank()) {
                parses("stylus", plan.getStylus(), Stylus::parse, validation);
            }
            if (!plan.getHead().isBlank()) {
                parses("head", plan.getHead(), HeadAngles::parse, validation);
            }
            parses("clamps", plan.getClamps(), Clamp::parseAll, validation);
        }
    }

    private static void parses(String attribute, String text, Consumer<String> parser, Validation validation) {
        try {
            parser.accept(text);
        } catch (InputException fault) {
            validation.report(attribute, attribute + ": " + fault.getMessage());
        }
    }
}
