package org.gearwright.model.internal;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.model.internal.cam.CamPackage;
import org.gearwright.model.internal.centre.CentrePackage;
import org.gearwright.model.internal.cylindrical.CylindricalPackage;
import org.gearwright.model.internal.face.FacePackage;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.model.internal.hypoid.HypoidPackage;
import org.gearwright.model.internal.machine.Machine;
import org.gearwright.model.internal.machine.MachinePackage;
import org.gearwright.model.internal.template.ReportTemplate;
import org.gearwright.model.internal.template.TemplatePackage;

/**
 * A kind of model that can stand at the root of a file.
 *
 * @param name as commands spell it, such as "hypoid-gear"
 */
public record Kind(String name, String label, EClass type) {
    private static final List<EPackage> PACKAGES = List.of(
            HypoidPackage.eINSTANCE,
            CylindricalPackage.eINSTANCE,
            MachinePackage.eINSTANCE,
            CamPackage.eINSTANCE,
            FacePackage.eINSTANCE,
            CentrePackage.eINSTANCE,
            TemplatePackage.eINSTANCE);

    public static List<Kind> all() {
        return PACKAGES.stream()
                .flatMap(known -> known.getEClassifiers().stream())
                .filter(type -> Annotations.detail(type, "kind").isPresent())
                .map(type -> of((EClass) type))
                .toList();
    }

    public static Kind named(String name) {
        return all().stream()
                .filter(kind -> kind.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no kind " + Texts.quoted(name) + "; the kinds are "
                        + Texts.listed(all().stream().map(Kind::name).toList())));
    }

    public static Kind of(Model model) {
        return of(model.eClass());
    }

    private static Kind of(EClass type) {
        return new Kind(
                Annotations.detail(type, "kind").orElseThrow(),
                Annotations.detail(type, "label").orElseThrow(),
                type);
    }

    /** A model with every default written out, so that a later change of default cannot change a saved file. */
    public Model create() {
        Model model = (Model) withChildren(type);
        model.setFormatVersion(Migrations.RELEASED.currentVersion());
        Attribute.allOf(model).forEach(Attribute::setDefault);
        if (model instanceof Machine machine) {
            MachineLayouts.apply(machine);
        } else if (model instanceof ReportTemplate template) {
            TemplateFrames.addUsual(template);
        }
        return model;
    }

    private static EObject withChildren(EClass type) {
        EObject object = EcoreUtil.create(type);
        for (EReference child : type.getEAllContainments()) {
            if (!child.isMany()) {
                object.eSet(child, withChildren(child.getEReferenceType()));
            }
        }
        return object;
    }
}
