package org.gearwright.model.internal;

import org.gearwright.model.internal.gw.Model;

/** The rules that tie a cylindrical gear's attributes together. */
final class CylindricalRules {
    private CylindricalRules() {}

    static void check(Model model, Validation validation) {}
}
