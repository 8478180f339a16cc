/** Profile, helix, pitch and runout of cylindrical gears, and their tolerances in ISO 1328-1. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.metrology.internal.iso;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
