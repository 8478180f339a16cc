package org.gearwright.tasks.internal.part;

import java.util.Locale;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.gw.Model;

/** A kind that holds two toothed parts in mesh. */
public interface PairKind extends KindDefinition {
    /** The two parts of a pair. */
    enum Member {
        PINION,
        WHEEL;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A new model of a {@link PartKind}, in the member's own frame. */
    Model member(Model model, Member member);

    ToothedPair pair(Model model);
}
