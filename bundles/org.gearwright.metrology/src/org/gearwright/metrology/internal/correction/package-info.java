/** Machine settings from measured flanks: the real ones, and corrected ones. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.metrology.internal.correction;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
