/** Draws bodies and lines in space into pixels, with a depth buffer. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.report.internal.shading;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
