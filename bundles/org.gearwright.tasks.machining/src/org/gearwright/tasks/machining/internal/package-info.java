/** Milling machines and their programs: posting, the ball test and errors. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.tasks.machining.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
