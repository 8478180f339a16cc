/** Kinematic chains whose joints follow named settings and motions. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.geometry.internal.chain;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
