package org.gearwright.tasks.probing.internal;

import java.util.Locale;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.probing.internal.evaluation.ProbedFlank;

/** How a gear's probed flanks are matched to the design. */
public record Matching(RigidMatch.Freedom freedom, Scope scope, double limitMm) {
    /** The datums fix all but the turn about the axis, and one turn for all flanks keeps thickness and pitch in view. */
    public static final Matching USUAL =
            new Matching(RigidMatch.Freedom.ROTATION, Scope.ALL, RigidMatch.USUAL_LIMIT_MM);

    /** Which flanks share one motion. */
    public enum Scope {
        ALL,
        SPACE,
        FLANK;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        String groupOf(ProbedFlank flank) {
            return this == ALL ? "all flanks" : this == SPACE ? "space " + flank.space() : flank.label();
        }
    }
}
