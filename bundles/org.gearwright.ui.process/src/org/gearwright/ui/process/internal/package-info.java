/** The Process perspective: what goes to the machine. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.ui.process.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
