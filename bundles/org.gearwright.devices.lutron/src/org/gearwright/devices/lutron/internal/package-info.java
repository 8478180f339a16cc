/** Lutron's TM-946 thermometer and PS-9302 pressure meter. Not tried on real meters. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.devices.lutron.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
