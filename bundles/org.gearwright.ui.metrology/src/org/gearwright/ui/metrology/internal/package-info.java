/** The Metrology perspective: the correction editor and the deviations view. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.ui.metrology.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
