/** Controller dialects as data, and the writer of NC programs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.nc.internal.dialect;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
