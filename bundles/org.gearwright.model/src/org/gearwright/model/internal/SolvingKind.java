package org.gearwright.model.internal;

import java.util.List;
import org.gearwright.model.internal.gw.Model;

/** A kind that works some attributes out from the others. Its files keep what was last given for them, which has no effect. */
public interface SolvingKind {
    /** The names of the attributes that are now worked out. */
    List<String> unknowns(Model model);

    /** A copy in which the unknowns have their values. Throws if there are none. */
    Model solved(Model model);
}
