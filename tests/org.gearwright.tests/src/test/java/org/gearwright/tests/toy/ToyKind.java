package org.gearwright.tests.toy;

import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.gearwright.model.internal.gw.GwPackage;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tasks.internal.part.PartKind;

/** A kind that the product has never heard of. CONTRIBUTING.md teaches from it. */
public final class ToyKind implements PartKind {
    public static final String NAME = "toy-coupling";

    /** A bundle's kind gives its generated package instead. */
    private static final EPackage ECORE = load();

    private static EPackage load() {
        ResourceSet files = new ResourceSetImpl();
        files.getResourceFactoryRegistry().getExtensionToFactoryMap().put("ecore", new EcoreResourceFactoryImpl());
        files.getPackageRegistry().put(GwPackage.eNS_URI, GwPackage.eINSTANCE);
        URI place = URI.createURI(
                Objects.requireNonNull(ToyKind.class.getResource("toy.ecore")).toString());
        EPackage ecore = (EPackage) files.getResource(place, true).getContents().get(0);
        EcoreUtil.resolveAll(ecore);
        return ecore;
    }

    @Override
    public EPackage ecore() {
        return ECORE;
    }

    @Override
    public Part part(Model model) {
        return new ToyPart(model);
    }
}
