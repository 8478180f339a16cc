/** Pictures that are drawn once and go to the screen, SVG and PDF. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.report.internal.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
