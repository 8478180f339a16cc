package org.gearwright.tasks.internal.part;

import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.gw.Model;

/** A kind with teeth. From its {@link Part} it gets grids, a summary, a solid, measuring, probing and correction. */
public interface PartKind extends KindDefinition {
    Part part(Model model);
}
