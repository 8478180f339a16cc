/** Models seen as parts with flanks: the bridge from EMF to the engine. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.tasks.internal.part;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
