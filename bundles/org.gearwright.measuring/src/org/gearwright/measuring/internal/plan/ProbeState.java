package org.gearwright.measuring.internal.plan;

import java.util.List;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.measuring.internal.machine.CentreSpec;

/** The machine between two steps. */
public record ProbeState(ProbeTool tool, Position position) {
    public ProbeState after(ProbeStep step, CentreSpec spec) {
        if (step instanceof ProbeStep.Index index) {
            return new ProbeState(
                    index.tool(),
                    position.moved(spec.ballFromSlides(index.tool()).minus(spec.ballFromSlides(tool))));
        }
        if (step instanceof ProbeStep.Scan scan) {
            return new ProbeState(tool, scan.end());
        }
        return step instanceof ProbeStep.Go go ? new ProbeState(tool, go.to()) : this;
    }

    public ProbeState after(List<ProbeStep> steps, CentreSpec spec) {
        ProbeState state = this;
        for (ProbeStep step : steps) {
            state = state.after(step, spec);
        }
        return state;
    }
}
