package org.gearwright.ui.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.gearwright.model.internal.Kind;
import org.gearwright.ui.internal.Messages;

/** Reads what kinds add through the extension point org.gearwright.ui.design.extras. */
final class DesignExtras {
    private DesignExtras() {}

    static List<DerivedFile> files() {
        List<DerivedFile> files = new ArrayList<>();
        for (IConfigurationElement declaration : declared("derivedFile")) {
            try {
                files.add((DerivedFile) declaration.createExecutableExtension("class"));
            } catch (CoreException failure) {
                Messages.failure("A button cannot be created", failure);
            }
        }
        return files;
    }

    /** The kind that a new model has until the user picks another. */
    static Kind usualKind() {
        return declared("usualKind").stream()
                .map(declaration -> Kind.named(declaration.getAttribute("name")))
                .findFirst()
                .orElse(Kind.all().get(0));
    }

    private static List<IConfigurationElement> declared(String element) {
        return Arrays.stream(
                        Platform.getExtensionRegistry().getConfigurationElementsFor("org.gearwright.ui.design.extras"))
                .filter(declaration -> declaration.getName().equals(element))
                .toList();
    }
}
