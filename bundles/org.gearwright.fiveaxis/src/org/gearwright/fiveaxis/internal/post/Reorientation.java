package org.gearwright.fiveaxis.internal.post;

import org.gearwright.fiveaxis.internal.Angles;

/** At this fraction of this move (counted from 0), the rotary axes go to other angles for the same tool axis. */
record Reorientation(long move, double fraction, Angles angles) {}
