/** Documents, and their forms as text, HTML and PDF. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.report.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
