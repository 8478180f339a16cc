/** Spur and helical gears: their sizes, generated roots, solids and pairs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.envelope.internal.involute;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
