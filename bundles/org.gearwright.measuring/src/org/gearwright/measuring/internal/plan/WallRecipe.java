package org.gearwright.measuring.internal.plan;

import java.util.Optional;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.Stylus;

/**
 * What a plan is to measure on a part with closed walls.
 *
 * @param findsAxis whether the arbor is probed, so that results are about the part's axis and not the table's
 * @param points the fewest round each wall
 * @param stylus chosen by the planner if empty
 * @param head for the walls; chosen by the planner if empty
 */
public record WallRecipe(boolean findsAxis, int points, Optional<Stylus> stylus, Optional<HeadAngles> head) {}
