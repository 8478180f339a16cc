/** Cutter paths for cams. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.cam.internal.mill;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
