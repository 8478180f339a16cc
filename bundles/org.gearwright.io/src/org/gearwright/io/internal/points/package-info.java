/** Reads and writes files of points and grids. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.io.internal.points;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
