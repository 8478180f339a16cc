/** Unloaded contact of any toothed pair, in millimetres and radians. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.contact.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
