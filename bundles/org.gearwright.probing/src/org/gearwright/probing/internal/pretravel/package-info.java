/** Pre-travel: how far the probe moves on between contact and trip, and the models that predict it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.probing.internal.pretravel;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
