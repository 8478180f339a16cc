package org.gearwright.tasks.machining.internal;

import org.eclipse.emf.ecore.EPackage;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.export.SolidScene;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.tasks.machining.internal.model.MachinePackage;

/** Milling machines. */
public final class MachineKind implements KindDefinition, ModelSummary.Source, SolidScene.Source {
    @Override
    public EPackage ecore() {
        return MachinePackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        MachineRules.check((Machine) model, validation);
    }

    @Override
    public void complete(Model model) {
        MachineLayouts.apply((Machine) model);
    }

    @Override
    public void follow(Model model, Attribute changed, Object before) {
        if (isSetFirst(changed.name())) {
            complete(model);
        }
    }

    @Override
    public boolean isSetFirst(String attribute) {
        return attribute.equalsIgnoreCase("layout");
    }

    @Override
    public ModelSummary summary(Model model) {
        return MachineSummary.of((Machine) model);
    }

    @Override
    public Scene scene(Model model) {
        MachineJog jog = MachineJog.of(model);
        return jog.scene(jog.showing());
    }
}
