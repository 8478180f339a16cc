/** Finds teeth, flanks and traces in points that were scanned on a cylindrical gear. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.metrology.internal.scan;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
