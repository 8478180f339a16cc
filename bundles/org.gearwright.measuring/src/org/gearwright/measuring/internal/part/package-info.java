/** What stands on the table: a toothed part of any kind, its arbor and its clamps. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.measuring.internal.part;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
