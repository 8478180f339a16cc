package org.gearwright.kind.cam.internal;

import org.eclipse.emf.ecore.EPackage;
import org.gearwright.base.internal.InputException;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.kind.cam.internal.model.CamPackage;
import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.export.Shapes;

/** Cams. */
public final class CamKind implements KindDefinition, ModelSummary.Source, Shapes.Source {
    @Override
    public EPackage ecore() {
        return CamPackage.eINSTANCE;
    }

    /** The motion must be one: it closes, and its velocity is continuous. */
    @Override
    public void check(Model model, Validation validation) {
        try {
            CamDesign.of(model);
        } catch (InputException fault) {
            validation.report("motion", String.valueOf(fault.getMessage()));
        }
    }

    @Override
    public ModelSummary summary(Model model) {
        return CamSummary.of((Cam) model);
    }

    @Override
    public Shapes shapes(Model model) {
        return CamShapes.of(CamDesign.of(model));
    }
}
