/** One class for each thing a user does. The command line and the workbench both call these. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.tasks.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
