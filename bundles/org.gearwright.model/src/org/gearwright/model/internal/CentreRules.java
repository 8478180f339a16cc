package org.gearwright.model.internal;

import org.gearwright.model.internal.gw.Model;

/** The rules that tie a measuring centre's attributes together. */
final class CentreRules {
    private CentreRules() {}

    static void check(Model model, Validation validation) {}
}
