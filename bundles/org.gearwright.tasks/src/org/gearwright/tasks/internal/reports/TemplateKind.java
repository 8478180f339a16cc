package org.gearwright.tasks.internal.reports;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.template.Paper;
import org.gearwright.tasks.internal.template.ReportTemplate;
import org.gearwright.tasks.internal.template.TemplatePackage;

/** Report templates. */
public final class TemplateKind implements KindDefinition, ModelSummary.Source {
    @Override
    public EPackage ecore() {
        return TemplatePackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        TemplateFrames.check((ReportTemplate) model, validation);
    }

    @Override
    public void complete(Model model) {
        TemplateFrames.addUsual((ReportTemplate) model);
    }

    @Override
    public void follow(Model model, Attribute changed, Object before) {
        if (before instanceof Paper paper) {
            TemplateFrames.rescale((ReportTemplate) model, paper);
        }
    }

    @Override
    public boolean isSetFirst(String attribute) {
        return attribute.equalsIgnoreCase("paper");
    }

    @Override
    public ModelSummary summary(Model model) {
        return new ModelSummary(
                model,
                List.of(),
                List.of(),
                Templates.layoutOf(model)
                        .pages(Templates.sample(), LocalDate.now())
                        .subList(0, 1),
                List.of());
    }
}
