/** Tool paths, in the part's frame and in millimetres, whatever made them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.nc.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
