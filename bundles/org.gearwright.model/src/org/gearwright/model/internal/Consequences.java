package org.gearwright.model.internal;

import org.gearwright.model.internal.gw.Model;
import org.gearwright.model.internal.machine.Machine;
import org.gearwright.model.internal.template.Paper;
import org.gearwright.model.internal.template.ReportTemplate;

/** What else changes when a user sets an attribute. */
public final class Consequences {
    private Consequences() {}

    /** Sets the attribute from typed text, as every command and form does. */
    public static void set(Model model, String name, String text) {
        Attribute attribute = Attribute.named(model, name);
        Object before = attribute.value();
        attribute.set(text);
        if (model instanceof ReportTemplate template && before instanceof Paper paper) {
            TemplateFrames.rescale(template, paper);
        }
        if (model instanceof Machine machine && attribute.name().equals("layout")) {
            MachineLayouts.apply(machine);
        }
    }

    /** An attribute that creates or resets others must be set before them. */
    public static boolean comesFirst(String name) {
        return name.equalsIgnoreCase("layout") || name.equalsIgnoreCase("paper");
    }
}
