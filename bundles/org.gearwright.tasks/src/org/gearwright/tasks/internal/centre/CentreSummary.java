package org.gearwright.tasks.internal.centre;

import java.util.List;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;

/** What follows from the models of the measuring centre. */
public final class CentreSummary {
    private CentreSummary() {}

    public static ModelSummary of(Model model) { return new ModelSummary(model, List.of(), List.of(), List.of(), List.of()); }
}
