package org.gearwright.model.internal;

import org.eclipse.emf.ecore.EPackage;
import org.gearwright.model.internal.gw.Model;

/**
 * What a bundle says about the kinds that it lists in its index; see {@link KindIndex}. It needs a public constructor without
 * arguments. The use cases ask for more through further interfaces, which {@link Kind#as} finds.
 */
public interface KindDefinition {
    /** Holds the classes that the index names. */
    EPackage ecore();

    /** The rules that tie attributes together. Each attribute is within its range by then. */
    default void check(Model model, Validation validation) {}

    /** Fills the lists of a new model, whose attributes have their defaults. */
    default void complete(Model model) {}

    /** Makes the changes that follow from one that a user made. */
    default void follow(Model model, Attribute changed, Object before) {}

    /** Whether {@link #follow} creates or resets other attributes for this one, which must then be set before them. */
    default boolean isSetFirst(String attribute) {
        return false;
    }
}
