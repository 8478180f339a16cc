/** Probing programs for the calibration sphere and the face gear. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.probing.internal.program;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
