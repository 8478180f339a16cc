/** The commands for spiral bevel and hypoid pairs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.cli.internal.bevel;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
