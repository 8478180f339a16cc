/** Milling machines of up to five axes: ideal kinematics. Angles count tool relative to work (ISO 841). */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.fiveaxis.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
