/** Hobbing set-ups for a wanted crowning. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.kind.cylindrical.internal.hob;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
