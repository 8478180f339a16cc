package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.gearwright.devices.internal.Position;
import org.gearwright.measuring.internal.part.Alignment;

/** The steps that measure one thing, with the way there. A run resumes at the start of one. */
public record PlanFeature(FeatureLabel label, List<ProbeStep> steps) {
    public PlanFeature {
        steps = List.copyOf(steps);
    }

    public PlanFeature aligned(Alignment alignment) {
        return new PlanFeature(
                label,
                steps.stream().map(step -> step.mapped(alignment::corrected)).toList());
    }

    /** The planned ball centres of its readings. */
    public List<Position> targets() {
        List<Position> targets = new ArrayList<>();
        for (ProbeStep step : steps) {
            if (step instanceof ProbeStep.Touch touch) {
                targets.add(touch.nominal());
            } else if (step instanceof ProbeStep.Scan scan) {
                scan.path().forEach(point -> targets.add(point.position()));
            }
        }
        return targets;
    }
}
