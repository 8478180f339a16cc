/** Running a plan on any machine: supervision, the journal, and resuming. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.measuring.internal.run;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
