/** Errors, numbers as text and cancellation: what every other bundle shares. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.base.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
