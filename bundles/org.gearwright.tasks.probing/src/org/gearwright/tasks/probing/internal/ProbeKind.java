package org.gearwright.tasks.probing.internal;

import org.eclipse.emf.ecore.EPackage;
import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.probing.internal.model.Probe;
import org.gearwright.tasks.probing.internal.model.ProbePackage;

/** Touch probes. */
public final class ProbeKind implements KindDefinition, ModelSummary.Source {
    @Override
    public EPackage ecore() {
        return ProbePackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        validation.requireBelow("stemRadius", 1, "ballRadius");
        validation.requireBelow("ballRadius", 1, "stylusLength");
        validation.requireBelow("clearance", 1, "approach");
    }

    @Override
    public ModelSummary summary(Model model) {
        return ProbeSummary.of((Probe) model);
    }
}
