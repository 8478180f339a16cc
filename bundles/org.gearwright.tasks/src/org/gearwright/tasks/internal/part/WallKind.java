package org.gearwright.tasks.internal.part;

import org.gearwright.base.internal.UnfitException;
import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.gw.Model;

/** A kind that has no teeth, but a closed wall on which a follower runs. From its {@link WalledPart} it gets measuring. */
public interface WallKind extends KindDefinition {
    /** Throws an {@link UnfitException} for a part that cannot be made. */
    WalledPart walled(Model model);
}
