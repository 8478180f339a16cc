/** Measurements of cylindrical gears, from measuring machines and from tables. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.io.internal.gear;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
