/** The command line. It runs on a flat class path, without OSGi or a display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.cli.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
