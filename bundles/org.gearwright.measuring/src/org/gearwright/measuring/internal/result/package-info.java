/** From readings to the part's seat, pitch, runout, traces and topographies. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.measuring.internal.result;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
