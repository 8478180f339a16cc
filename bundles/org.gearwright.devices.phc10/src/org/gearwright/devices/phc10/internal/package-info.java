/** Renishaw's PHC10 head controller. Not tried on a real one. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.devices.phc10.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
