/** Measuring plans: what they hold, how they are made and checked, and their G-code. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.measuring.internal.plan;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
