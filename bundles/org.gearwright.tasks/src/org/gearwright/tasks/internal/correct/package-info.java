/** Machine settings from measurements: corrected ones and real ones. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.tasks.internal.correct;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
