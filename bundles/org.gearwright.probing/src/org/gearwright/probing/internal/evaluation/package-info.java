/** From the touches on a face gear to points of its flanks. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.probing.internal.evaluation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
