/** A simulated machine, probe and part that run the text of a probing program. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.probing.internal.simulation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
