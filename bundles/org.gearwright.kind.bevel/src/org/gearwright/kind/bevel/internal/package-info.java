/** Spiral bevel and hypoid gears and pairs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.kind.bevel.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
