/** B-spline curves and surfaces through or near points (Piegl and Tiller, The NURBS Book, chapter 9). */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.geometry.internal.spline;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
