package org.gearwright.model.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads the details that the ecore attaches to its classes and features. */
final class Annotations {
    private static final String SOURCE = "urn:gearwright";

    private Annotations() {}

    static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
    }
}
