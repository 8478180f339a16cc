/** The probe's map, the reference sphere, the table's centre and repeatability. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.measuring.internal.calibration;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
