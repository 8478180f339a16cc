/** Face gears: the flank from a shaper or a grinding worm, its limits and the whole tooth. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.envelope.internal.face;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
