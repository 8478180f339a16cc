/** Follower motion as a function of the cam's angle. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.cam.internal.motion;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
