/** Toothed parts and their pairs, whatever their kind. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.envelope.internal.part;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
