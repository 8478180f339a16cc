/** Spur and helical gears, their pairs and their mould cavities. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.kind.cylindrical.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
